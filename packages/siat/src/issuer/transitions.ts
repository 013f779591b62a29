import { summarize } from "../client/errors.ts";
import type { SiatMessage } from "../client/types.ts";
import type { Generation, Modality } from "../invoice/kinds.ts";
import { formatInstant } from "../invoice/time.ts";
import type { InvoiceRecord, StepRecord } from "../store/records.ts";
import { isHeldBySiat, stored } from "../store/records.ts";
import type { Context } from "./context.ts";
import { emailWarnings } from "./delivering/email.ts";
import { statementsFor } from "./stores.ts";
import type { IssuedInvoice } from "./types.ts";

export type Change = Partial<InvoiceRecord> & { log?: Omit<StepRecord, "at"> };

/** Says what becomes of an invoice in its latest state, or undefined if the step no longer applies. */
export type Transition = (invoice: InvoiceRecord) => Change | undefined;

/** A document that is stuck would otherwise grow by a step a minute. The first and the last steps are kept. */
const LONGEST_HISTORY = 200;

export const reload = async ({ ledger }: Context, { saleKey }: InvoiceRecord): Promise<InvoiceRecord> =>
  stored(await ledger.byKey(saleKey), "an invoice");

export function changed({ clock }: Context, invoice: InvoiceRecord, { log, ...change }: Change): InvoiceRecord {
  let history = log ? [...invoice.history, { at: clock.now(), ...log }] : invoice.history;
  if (history.length > LONGEST_HISTORY) history = history.toSpliced(LONGEST_HISTORY / 2, 1);
  const after = { ...invoice, ...change, history, revision: invoice.revision + 1 };
  if (after.status !== invoice.status || after.version !== invoice.version) after.obstacle = null;
  if (essenceOf(after) === essenceOf(invoice)) return after;
  return { ...after, milestone: after.milestone + 1, milestoneAt: clock.now() };
}

/** What SIAT could not tell a restored store, or a buyer has to hear. The way to acceptance is no part of it. */
const essenceOf = (invoice: InvoiceRecord): string =>
  JSON.stringify([
    invoice.version,
    isVoid(invoice) && invoice.status,
    invoice.request,
    invoice.cancelled,
    invoice.email,
  ]);

export const isVoid = ({ status }: InvoiceRecord): boolean => status === "rejected" || status === "annulled";

/**
 * Applies a transition to the document that `invoice` has. If another process has written meanwhile it is applied to
 * what that one wrote, so a slow process never undoes a newer result. Gives the invoice as it then stands.
 */
export async function advance(context: Context, invoice: InvoiceRecord, step: Transition): Promise<InvoiceRecord> {
  for (let before = invoice; ; before = await reload(context, invoice)) {
    const change = before.version === invoice.version ? step(before) : undefined;
    if (!change) return before;
    const after = changed(context, before, change);
    if (!(await context.database.commit(statementsFor(context, before, after)))) continue;
    await announce(context, before, after);
    return after;
  }
}

/** `advance` for what concerns the sale, whichever document it has by then. */
export async function amend(context: Context, invoice: InvoiceRecord, step: Transition): Promise<InvoiceRecord> {
  const latest = await advance(context, invoice, step);
  return latest.version === invoice.version ? latest : amend(context, latest, step);
}

/** `advance` for many, in one transaction if nobody else has touched them. */
export async function advanceAll(
  context: Context,
  invoices: readonly InvoiceRecord[],
  step: Transition,
): Promise<void> {
  const pairs = invoices.flatMap((before) => {
    const change = step(before);
    return change ? [[before, changed(context, before, change)] as const] : [];
  });
  if (await context.database.commit(pairs.flatMap(([before, after]) => statementsFor(context, before, after)))) {
    for (const [before, after] of pairs) await announce(context, before, after);
  } else {
    for (const invoice of invoices) await advance(context, invoice, step);
  }
}

async function announce(context: Context, before: InvoiceRecord, after: InvoiceRecord): Promise<void> {
  // The change stands though this fails. Whatever sends the invoice next insists on the archive, and so does recovery.
  if (after.milestone > before.milestone)
    await context.archive?.keep(after).catch((error) => context.emit("error", error));
  if (after.status === before.status || before.status === "annulled") return;
  if (after.status === "accepted" || after.status === "rejected") context.emit(after.status, present(after));
}

/** The history since the caller last issued the sale. */
export const recentSteps = ({ history }: InvoiceRecord): StepRecord[] =>
  history.slice(history.findLastIndex(({ step }) => step === "stored"));

export interface Holding {
  status: "accepted" | "annulled";
  codigoRecepcion?: string | undefined;
  mensajesList?: SiatMessage[] | undefined;
}

/** SIAT holds the document, which outweighs whatever else was thought of it. */
export function held({ status, codigoRecepcion, mensajesList = [] }: Holding): Transition {
  const change = {
    status,
    receptionCode: codigoRecepcion ?? null,
    messages: mensajesList,
    unverified: 0,
    log: { step: status },
  } as const;
  return (invoice) => (isHeldBySiat(invoice) ? undefined : change);
}

export function rejection(messages: readonly SiatMessage[], detail = summarize(messages)): Change {
  return { status: "rejected", messages: [...messages], log: { step: "rejected", detail } };
}

export function present(invoice: InvoiceRecord): IssuedInvoice {
  const { status, sector, cuf, cufd, xml } = invoice;
  const [generation, modality] = invoice.channel.split("/") as [Generation, Modality];
  return {
    key: invoice.saleKey,
    status,
    generation,
    modality,
    sector,
    numeroFactura: invoice.numero,
    cuf,
    cufd,
    fechaEmision: formatInstant(invoice.issuedAt),
    tipoEmision: invoice.emission,
    cafc: invoice.cafc || undefined,
    xml,
    codigoRecepcion: invoice.receptionCode ?? undefined,
    mensajesList: invoice.messages.map((message) => ({ ...message })),
    requested: invoice.request?.action ?? (invoice.cancelled === null || isVoid(invoice) ? undefined : "annul"),
    history: invoice.history.map((step) => ({ ...step, at: new Date(step.at) })),
    cancelled: invoice.cancelled !== null,
    email: invoice.email ?? undefined,
    warnings: [...invoice.warnings.map((warning) => ({ ...warning })), ...emailWarnings(invoice.email)],
  };
}
