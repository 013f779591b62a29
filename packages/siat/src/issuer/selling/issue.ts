import { LacreError, quote } from "@lacre/core";
import { SiatError, SiatNotSentError, SiatTokenError } from "../../client/errors.ts";
import type { InvoiceRecord } from "../../store/records.ts";
import { type Context, isOutage, isTimeout } from "../context.ts";
import { startOutage } from "../line/outage.ts";
import { canGoOffline } from "../sector.ts";
import { advance, held, reload } from "../transitions.ts";
import { type Draft, firstDifference } from "./draft.ts";
import { recordSale } from "./record.ts";
import { reviewDraft } from "./review.ts";
import type { Route } from "./route.ts";
import { ask, claim, reissue, send, settle } from "./send.ts";

/** For the one question that follows a dropped connection, while the buyer waits. */
const SECOND_TRY_MS = 3000;

/** Finds the way for a sale that has to be stored. It can be asked more than once. */
export type Router = () => Promise<Route>;

/** Gives the key's invoice, making it if there is none or if the last one was rejected. */
export function issue(context: Context, draft: Draft, route: Router, cafc = ""): Promise<InvoiceRecord> {
  const { ledger, turns } = context;
  // A call that overlaps another with its key shares that one's result, rather than trying SIAT again.
  const isRepeat = turns.keys.isBusy(draft.key);
  return turns.keys.run(draft.key, async () => {
    for (;;) {
      let previous = await ledger.byKey(draft.key);
      if (previous?.status === "rejected") {
        if (isRepeat && !firstDifference(draft, previous)) return previous;
        previous = await confirmRejection(context, previous);
      }
      if (previous) requireSameSale(draft, previous, cafc);
      if (previous && previous.status !== "rejected") return resume(context, previous, isRepeat);

      const invoice = await recordSale(context, await reviewDraft(context, draft), await route(), previous);
      if (invoice) return invoice.status === "unknown" ? sendFirst(context, invoice) : invoice;
    }
  });
}

/** A rejected sale may change in all but its sector and series, which its number belongs to. */
function requireSameSale(draft: Draft, invoice: InvoiceRecord, cafc: string): void {
  const mayChange = invoice.status === "rejected" && invoice.sector === draft.kind.sector;
  const isSameSeries = mayChange ? (invoice.cafc === "") === (cafc === "") : invoice.cafc === cafc;
  const difference = isSameSeries ? !mayChange && firstDifference(draft, invoice) : "the CAFC";
  if (!difference) return;
  throw new LacreError(
    "key-conflict",
    `The key ${quote(draft.key)} already has invoice ${invoice.numero}, which differs from this sale in ${difference}. ` +
      "Give a new sale a new key. To correct an accepted invoice, annul it and issue under a new key.",
  );
}

/** A copy that was sent earlier may have arrived since. If SIAT cannot be asked now, recovery asks later. */
async function confirmRejection(context: Context, invoice: InvoiceRecord): Promise<InvoiceRecord> {
  if (invoice.sends <= 1 || !(await canCallAbout(context, invoice))) return invoice;
  const holding = await ask(context, invoice).catch((error: unknown) => {
    if (!isOutage(error)) throw error;
  });
  return holding ? advance(context, invoice, held(holding)) : invoice;
}

async function canCallAbout({ settings, journal }: Context, { channel }: InvoiceRecord): Promise<boolean> {
  return channel === settings.channel && !(await journal.outage());
}

async function resume(context: Context, invoice: InvoiceRecord, isRepeat: boolean): Promise<InvoiceRecord> {
  if (invoice.status !== "unknown") return invoice;
  if (isRepeat || !(await canCallAbout(context, invoice))) return claim(context, invoice);
  return settle(context, invoice).catch((error: unknown) => leaveUnknown(context, invoice, error));
}

async function sendFirst(context: Context, invoice: InvoiceRecord): Promise<InvoiceRecord> {
  try {
    return await send(context, invoice);
  } catch (error) {
    const neverLeft = error instanceof SiatNotSentError && error.operation === "recepcionFactura";
    if (neverLeft) return takeOffline(context, invoice, error);
    if (!isOutage(error) || isTimeout(error)) return leaveUnknown(context, invoice, error);
  }
  // One dropped connection is not yet an outage.
  const call = { ...context.call, timeoutMs: Math.min(context.client.timeoutMs, SECOND_TRY_MS) };
  const latest = await reload(context, invoice);
  return settle({ ...context, call }, latest).catch((error: unknown) => leaveUnknown(context, invoice, error));
}

/** The bytes never left and nobody else has had them, so the sale can be an offline invoice like the later ones. */
async function takeOffline(context: Context, invoice: InvoiceRecord, error: SiatError): Promise<InvoiceRecord> {
  const latest = await leaveUnknown(context, invoice, error);
  const isUnseen = latest.status === "unknown" && latest.version === invoice.version && latest.sends === 1;
  if (!isUnseen || !canGoOffline(context, latest.sector)) return latest;
  return reissue(context, latest).catch((failure: unknown) => leaveUnknown(context, invoice, failure));
}

/** The sale is stored, so SIAT's failure is not the caller's: recovery settles it. Only a bad token is an error. */
async function leaveUnknown(context: Context, invoice: InvoiceRecord, error: unknown): Promise<InvoiceRecord> {
  const isUnreachable = error instanceof LacreError && (error.code === "no-cufd" || error.code === "siat-unreachable");
  if (error instanceof SiatTokenError || !(error instanceof SiatError || isUnreachable)) throw error;
  const { sector } = invoice;
  // The notes' service is often slow or down alone, which is no reason to take the till offline.
  if (isOutage(error) && canGoOffline(context, sector)) await startOutage(context, { reason: error.message, sector });
  return reload(context, invoice);
}
