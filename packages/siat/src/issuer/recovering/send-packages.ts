import { randomUUID } from "@lacre/core/internal";
import { SiatError, SiatOutcomeUnknownError, SiatRefusedError } from "../../client/errors.ts";
import type { SiatResult } from "../../client/types.ts";
import { packInvoices } from "../../invoice/archive.ts";
import type { Backlog } from "../../store/ledger.ts";
import type { EventRecord, InvoiceRecord, PackageRecord } from "../../store/records.ts";
import { stored } from "../../store/records.ts";
import type { Context } from "../context.ts";
import { MINUTE } from "../durations.ts";
import { isAboutCodes, withCodes } from "../line/codes.ts";
import { lastCall } from "../line/outage.ts";
import { addressOf } from "../sector.ts";
import { changed } from "../transitions.ts";
import { refusalOf, saveRefusal } from "./refusals.ts";
import { type EndedEvent, registerEvent } from "./register-event.ts";
import type { Run } from "./run.ts";
import { applyVerdict, takeBack } from "./settle-packages.ts";

const MOST_INVOICES = { offline: 500, queued: 1000 };
/** Long invoices make smaller packages, which bounds memory and stays far below SIAT's 100 MB. */
const MOST_CHARACTERS = 16 * 1024 * 1024;

/** How long the timer's recoveries leave a refused package alone. */
const REFUSED_PAUSE_MS = 15 * MINUTE;
/** The package came after its event's 48 hours. */
const TOO_LATE = 983;

type Waiting = Backlog & { status: keyof typeof MOST_INVOICES };

/** The fields that tie an offline package to its event. */
interface Contingency {
  codigoEvento: string;
  cafc: string | undefined;
}

/** Uploads all that waits for a package, oldest first, but for an outage that has not ended. */
export async function sendPackages(run: Run): Promise<void> {
  const { ledger, settings } = run.context;
  for (const group of await ledger.backlog()) {
    if (group.channel !== settings.channel || !(group.status in MOST_INVOICES)) continue;
    await run.attempt(group.sector, () => sendUnlessRefused(run, group as Waiting));
  }
}

/** A refusal is kept, so that a person hears of it and it is not provoked every minute. */
async function sendUnlessRefused(run: Run, group: Waiting): Promise<void> {
  const { context, options } = run;
  const { journal, ledger, database, marks, clock } = context;
  const event =
    group.eventId === null ? undefined : stored(await journal.event(group.eventId), "the event of an invoice");
  if (event?.endedAt === null) return;
  const last = await refusalOf(marks, group);
  const isTooSoon = last && options.isByTimer && !clock.isOlderThan(last.at, REFUSED_PAUSE_MS);
  if (isTooSoon || (last?.isFinal && !options.retryRefused)) return;
  try {
    await sendGroup(run, group, event);
    if (last) await saveRefusal(context, group, null);
  } catch (error) {
    if (!(error instanceof SiatRefusedError) || !/^(recepcion|registroEvento)/.test(error.operation)) throw error;
    const isFinal = error.has(TOO_LATE) || (event !== undefined && clock.now() > lastCall(event));
    const refusal = { detail: error.message, at: clock.now(), isFinal };
    if (isAboutCodes(error) && !isFinal) throw error;
    // SIAT may hold them all the same, from an upload that this store has no record of.
    if (event && isFinal) await database.commit([ledger.markUnverified(event.id)]);
    await saveRefusal(context, group, refusal);
    throw error;
  }
}

async function sendGroup(run: Run, group: Waiting, event: EventRecord | undefined): Promise<void> {
  const { context } = run;
  const contingency = event && {
    codigoEvento: await registerEvent(context, event as EndedEvent),
    cafc: event.cafc ?? undefined,
  };
  // Invoices that join meanwhile are left for the next run, so that this one ends.
  for (let left = group.count; left > 0 && !run.isStopped; ) {
    const invoices = await nextInvoices(context, group);
    if (invoices.length === 0) return;
    left -= invoices.length;
    await sendPackage(run, group, invoices, contingency);
  }
}

async function nextInvoices(
  { ledger }: Context,
  { status, channel, sector, eventId }: Waiting,
): Promise<InvoiceRecord[]> {
  const invoices: InvoiceRecord[] = [];
  let characters = 0;
  for await (const invoice of ledger.each({ status, channel, sector, eventId: eventId ?? undefined })) {
    characters += invoice.xml.length;
    if (invoices.push(invoice) === MOST_INVOICES[status] || characters >= MOST_CHARACTERS) break;
  }
  return invoices;
}

/** The package and its members' positions are stored first, so that a crash at any later point can be resumed. */
async function sendPackage(
  run: Run,
  { sector, eventId }: Waiting,
  invoices: readonly InvoiceRecord[],
  contingency: Contingency | undefined,
): Promise<void> {
  const { context } = run;
  const { database, ledger, journal, clock } = context;
  for (const invoice of invoices) await context.archive?.keep(invoice);
  const parcel: PackageRecord = { id: randomUUID(), sector, eventId, receptionCode: null, createdAt: clock.now() };
  const members = invoices.map((invoice, packagePosition) => {
    const change = { status: "pending", packageId: parcel.id, packagePosition, sends: invoice.sends + 1 } as const;
    return ledger.save(changed(context, invoice, { ...change, log: { step: "packed" } }));
  });
  if (!(await database.commit([journal.addPackage(parcel), ...members]))) {
    run.isWorthRepeating = true;
    return;
  }

  try {
    const { codigoRecepcion } = await upload(context, sector, invoices, contingency);
    await database.commit([journal.changePackage(parcel.id, { receptionCode: codigoRecepcion })]);
    run.count("sent", invoices.length);
  } catch (error) {
    if (!(error instanceof SiatError) || error instanceof SiatOutcomeUnknownError) throw error;
    const messages = error instanceof SiatRefusedError ? error.mensajesList : [];
    if (messages.some(({ numeroArchivo }) => numeroArchivo !== undefined)) {
      return applyVerdict(run, parcel, { messages, isFinal: true });
    }
    await takeBack(context, parcel, error.message);
    throw error;
  }
}

async function upload(
  context: Context,
  sector: number,
  invoices: readonly InvoiceRecord[],
  contingency: Contingency | undefined,
): Promise<SiatResult<"recepcionMasivaFactura">> {
  const { client, clock } = context;
  const { head, call } = addressOf(context, sector);
  const archive = await packInvoices(invoices.map(({ xml }) => xml));
  const file = { ...archive, ...head, cantidadFacturas: invoices.length };
  return withCodes(context, (codes) => {
    const request = { ...codes, ...file, fechaEnvio: new Date(clock.now()) };
    return contingency
      ? client.recepcionPaqueteFactura({ ...request, ...contingency }, call)
      : client.recepcionMasivaFactura(request, call);
  });
}
