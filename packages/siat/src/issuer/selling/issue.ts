import { LacreError, quote } from "@lacre/core";
import { SiatError, SiatNotSentError, SiatTokenError } from "../../client/errors.ts";
import type { InvoiceRecord } from "../../store/records.ts";
import { verify } from "../archiving/verify.ts";
import { type Context, isOutage, isTimeout } from "../context.ts";
import { address } from "../delivering/owed.ts";
import { afterStoring } from "../failures.ts";
import { startOutage } from "../line/outage.ts";
import { requireWorkingToken } from "../line/token.ts";
import { canGoOffline, withOneDeadline } from "../sector.ts";
import { advance, held, reload } from "../transitions.ts";
import { firstDifference, requireFit } from "./compare.ts";
import type { Draft } from "./draft.ts";
import { recordSale } from "./record.ts";
import { reviewDraft } from "./review.ts";
import type { Route } from "./route.ts";
import { ask, claim, reissue, send, settle } from "./send.ts";

/** For the one question that follows a dropped connection, while the buyer waits. */
const SECOND_TRY_MS = 3000;
const UNREACHABLE = ["no-cufd", "siat-unreachable", "wrong-clock"];

/** Finds the way for a sale that has to be stored. It can be asked more than once. */
export type Router = (context: Context) => Promise<Route>;

export interface Order {
  draft: Draft;
  email: string | undefined;
  cafc?: string;
}

/** Gives the key's invoice, making it if there is none or if the last one was rejected. */
export function issue(base: Context, { draft, email, cafc = "" }: Order, route: Router): Promise<InvoiceRecord> {
  const context = withOneDeadline(base, draft.kind.sector);
  const { ledger, turns, archive } = context;
  // A call that overlaps another with its key shares that one's result, rather than trying SIAT again.
  const isRepeat = turns.keys.isBusy(draft.key);
  return turns.keys.run(draft.key, async () => {
    await archive?.catchUp();
    for (;;) {
      let previous = await ledger.byKey(draft.key);
      requireFit(context, draft, previous);
      if (previous && isCorrectable(previous)) {
        if (isRepeat && !firstDifference(draft, previous)) return previous;
        previous = await confirmRejection(context, previous);
      }
      if (previous) requireSameSale(draft, previous, cafc);
      if (previous && !isCorrectable(previous)) {
        const known = previous;
        return afterStoring(context, known, async () =>
          resume(context, await address(context, known, email), isRepeat),
        );
      }

      const reviewed = await reviewDraft(context, draft);
      if (!previous) await archive?.requireRoomFor(draft.key);
      if (!cafc) await requireWorkingToken(context);
      const invoice = await recordSale(context, { draft: reviewed, email }, await route(context), previous);
      if (invoice?.status === "unknown") return afterStoring(context, invoice, () => sendFirst(context, invoice));
      if (invoice) return invoice;
    }
  });
}

const isCorrectable = ({ status, cancelled }: InvoiceRecord): boolean => status === "rejected" && cancelled === null;

/** A rejected sale may change in all but its sector and series, which its number belongs to. */
function requireSameSale(draft: Draft, invoice: InvoiceRecord, cafc: string): void {
  const mayChange = isCorrectable(invoice) && invoice.sector === draft.kind.sector;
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

export async function canCallAbout({ settings, journal }: Context, { channel }: InvoiceRecord): Promise<boolean> {
  return channel === settings.channel && !(await journal.outage());
}

async function resume(context: Context, invoice: InvoiceRecord, isRepeat: boolean): Promise<InvoiceRecord> {
  await context.archive?.keep(invoice);
  const isUnknown = invoice.status === "unknown";
  if (!isUnknown && !invoice.unverified) return invoice;
  if (isRepeat || !(await canCallAbout(context, invoice))) return claim(context, invoice);
  return (isUnknown ? settle : verify)(context, invoice).catch((error: unknown) =>
    leaveUnknown(context, invoice, error),
  );
}

async function sendFirst(context: Context, invoice: InvoiceRecord): Promise<InvoiceRecord> {
  const giveUp = (error: unknown): Promise<InvoiceRecord> => leaveUnknown(context, invoice, error, invoice.issuedAt);
  try {
    return await send(context, invoice, true);
  } catch (error) {
    if (error instanceof SiatNotSentError && error.operation === "recepcionFactura") {
      // The bytes never left. If nobody else has had them, the sale can be an offline invoice like the later ones.
      const latest = await giveUp(error);
      const isUnseen = latest.status === "unknown" && latest.sends === 1;
      return isUnseen && canGoOffline(context, latest.sector) ? reissue(context, latest, false).catch(giveUp) : latest;
    }
    if (!isOutage(error) || isTimeout(error)) return giveUp(error);
  }
  // One dropped connection is not yet an outage.
  const call = { ...context.call, timeoutMs: Math.min(context.client.timeoutMs, SECOND_TRY_MS) };
  return settle({ ...context, call }, await reload(context, invoice)).catch(giveUp);
}

/** The sale is stored, so SIAT's failure is not the caller's: recovery settles it. Only a bad token is an error. */
async function leaveUnknown(
  context: Context,
  invoice: InvoiceRecord,
  error: unknown,
  since?: number,
): Promise<InvoiceRecord> {
  const isUnreachable = error instanceof LacreError && UNREACHABLE.includes(error.code);
  if (error instanceof SiatTokenError || !(error instanceof SiatError || isUnreachable)) throw error;
  const { sector, saleKey } = invoice;
  // The notes' service is often slow or down alone, which is no reason to take the till offline.
  if (isOutage(error) && canGoOffline(context, sector)) {
    const lateKey = isTimeout(error) && !(error instanceof SiatNotSentError) ? saleKey : undefined;
    await startOutage(context, { reason: error.message, sector, since, lateKey });
  }
  return reload(context, invoice);
}
