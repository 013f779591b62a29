import { join } from "node:path";
import {
  type InvoiceStore,
  type IssuedInvoice,
  type Issuer,
  type IssuerEvents,
  type IssuerOptions,
  openIssuer,
  SiatClient,
  type SiatClientOptions,
} from "@lacre/siat";
import { CommandError, toCommandError, wrongUse } from "../errors.ts";
import { emit, isFolder } from "../io/convert.ts";
import { STANDARD_STREAM } from "../io/read.ts";
import { makeFolder, realPathOf } from "../io/write.ts";
import { count, type Report } from "../report.ts";
import type { Session } from "../session.ts";
import { mailFor } from "./mail.ts";
import { isPostgresUrl, Settings, type SettingsFlags } from "./settings.ts";

/** What someone at the till or reading cron's mail has to know. */
const WARNINGS: { [Name in keyof IssuerEvents]?: (detail: IssuerEvents[Name]) => string } = {
  offline: ({ reason }) =>
    reason.startsWith("goOffline")
      ? "Sales are now issued offline."
      : `SIAT cannot be reached, so sales go on offline. ${reason}`,
  deadline: ({ what, at, invoices }) =>
    what === "send-packages"
      ? `${count(invoices, "offline invoice")} must reach SIAT by ${at.toISOString()}.`
      : `Offline sales must stop at ${at.toISOString()}.`,
  expiring: ({ what, at }) => `The ${what} expires at ${at.toISOString()}.`,
  reissued: ({ invoice }) =>
    `The sale ${invoice.key} has a new CUF, ${invoice.cuf}. A buyer with the old copy needs the new one.`,
  error: (error) => toCommandError(error).message,
};

export const ACCOUNT = ["nit", "codigoSistema", "environment", "generation", "modality"] as const;

/** Opens the point of sale for `work`, and closes it whatever happens. */
export async function withIssuer(
  session: Session,
  flags: SettingsFlags,
  work: (issuer: Issuer, store: InvoiceStore, till: string) => Promise<void>,
): Promise<void> {
  const settings = await Settings.read(session, flags);
  const given = settings.require(...ACCOUNT, "store", "emisor.razonSocial", "emisor.municipio");
  const client = await clientFor(settings);
  const firstNumber = settings.number("firstNumber");
  const store = await storeAt(session, given.store);
  const [sucursal = 0, puntoVenta = 0] = [settings.number("sucursal"), settings.number("puntoVenta")];
  const issuer = await openIssuer({
    client,
    credentials: client.modality === "electronica" ? await settings.credentials() : undefined,
    store,
    archive: settings.get("archive"),
    emisor: emisorOf(settings),
    deliver: await mailFor(session, settings),
    sucursal,
    puntoVenta,
    firstNumbers: firstNumber === undefined ? undefined : { 1: firstNumber },
    strict: settings.isStrict(),
    recoverEveryMs: 0,
    lazy: true,
  });
  for (const [name, describe] of Object.entries(WARNINGS)) {
    issuer.on(name as keyof IssuerEvents, (detail) => session.tell([`lacre: warning: ${describe(detail as never)}`]));
  }
  issuer.on("issued", ({ key, email }) => {
    if (email === undefined || settings.get("smtpUrl")) return;
    session.tell([
      `lacre: warning: The sale ${key} has an email, but nothing is sent until the setting smtpUrl is given.`,
    ]);
  });
  const till = [client.environment, client.nit, sucursal, puntoVenta].join("/");
  await work(issuer, store, till).finally(() => issuer.close());
}

export async function clientFor(settings: Settings): Promise<SiatClient> {
  return new SiatClient({
    ...settings.require(...ACCOUNT),
    token: await settings.token(),
    baseUrl: settings.get("baseUrl"),
    timeoutMs: settings.number("timeoutMs"),
    connectTimeoutMs: settings.number("connectTimeoutMs"),
  } as SiatClientOptions);
}

export function emisorOf(settings: Settings): IssuerOptions["emisor"] {
  const given = settings.require("emisor.razonSocial", "emisor.municipio");
  const telefono = settings.get("emisor.telefono");
  return { razonSocial: given["emisor.razonSocial"], municipio: given["emisor.municipio"], telefono };
}

export async function storeAt(session: Session, store: string): Promise<InvoiceStore> {
  if (isPostgresUrl(store)) return (await import("@lacre/siat/postgres")).postgresStore(store);
  if (store.includes(":/") && !/^\w:/.test(store))
    throw wrongUse("The setting store is a file's path, or a postgres:// URL.");
  const path = await realPathOf(store);
  session.protectedPaths.add(path);
  return (await import("@lacre/siat/sqlite")).sqliteStore(path);
}

const WAITING = ["unknown", "offline", "queued", "pending"];

export function presentInvoice(invoice: IssuedInvoice): Report {
  const { key, status, numeroFactura, cuf, mensajesList, requested, cancelled } = invoice;
  const note = WAITING.includes(status) || requested ? ' (stored; "lacre siat recover" settles it)' : "";
  return {
    lines: [
      `${key}: ${status}${cancelled ? ", cancelled" : ""}${requested ? `, ${requested} requested` : ""}${note}, number ${numeroFactura}, CUF ${cuf}`,
      ...mensajesList.map(({ codigo, descripcion }) => `  SIAT ${codigo}: ${descripcion}`),
    ],
    data: invoice,
  };
}

/** Gives the function that adds an invoice's XML to its report, where -o says. */
export async function xmlSaver(
  session: Session,
  output: string | undefined,
  areSeveral: boolean,
): Promise<(invoice: IssuedInvoice, report: Report) => Promise<Report>> {
  if (output === undefined) return async (_, report) => report;
  if (output === STANDARD_STREAM && areSeveral) throw wrongUse("Several invoices need a folder. Give -o FOLDER.");
  const inFolder = areSeveral || (await isFolder(output));
  if (inFolder) await makeFolder(output);
  return async ({ xml, cuf }, report) => {
    const path = inFolder ? join(output, `${cuf.replace(/\W/g, "_")}.xml`) : output;
    try {
      const { data } = await emit(session, xml, { output: path });
      return { ...report, lines: output === STANDARD_STREAM ? [] : report.lines, data: { ...report.data, ...data } };
    } catch (error) {
      const { code, message, exitCode } = toCommandError(error);
      const advice = 'The invoice is stored, and "lacre siat status KEY -o FILE" saves it.';
      return { ...report, failure: new CommandError(code, `${message} ${advice}`, exitCode) };
    }
  };
}
