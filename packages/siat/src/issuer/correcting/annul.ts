import { SiatError, SiatOutcomeUnknownError, SiatRefusedError } from "../../client/errors.ts";
import type { ChangeRequest, InvoiceRecord } from "../../store/records.ts";
import type { Context } from "../context.ts";
import { withCodes } from "../line/codes.ts";
import { reconnect } from "../line/outage.ts";
import { requireStatus } from "../looking-up/find.ts";
import { addressOf } from "../sector.ts";
import { ask } from "../selling/send.ts";
import { advance, type Change } from "../transitions.ts";

const OUTCOMES = {
  annul: { status: "annulled", step: "annulled" },
  revert: { status: "accepted", step: "reverted" },
} as const;

/** Annuls an invoice, or reverts its annulment. The request is stored first, so that a crash cannot hide its effect. */
export async function requestChange(
  context: Context,
  found: InvoiceRecord,
  request: ChangeRequest,
): Promise<InvoiceRecord> {
  const { status, step } = OUTCOMES[request.action];
  requireStatus(found, ["accepted", "annulled"], step);
  if (found.status === status && !found.request) return found;
  await reconnect(context);
  return makeChange(context, found, request);
}

export async function makeChange(
  context: Context,
  found: InvoiceRecord,
  request: ChangeRequest,
): Promise<InvoiceRecord> {
  const { status } = OUTCOMES[request.action];
  const current = found.request ? await finishChange(context, found, true) : found;
  const log = { step: `${request.action}-requested` } as const;
  const invoice = await advance(context, current, (latest) =>
    latest.status === status ? undefined : { request, log },
  );
  return invoice.status === status ? invoice : finishChange(context, invoice, false);
}

/** Carries out the stored request. It stays stored for as long as SIAT may have acted on it without our knowing. */
export async function finishChange(
  context: Context,
  invoice: InvoiceRecord,
  isInDoubt: boolean,
): Promise<InvoiceRecord> {
  const { request } = invoice;
  if (!request) return invoice;
  const { status, step } = OUTCOMES[request.action];
  const conclude = (change: Change): Promise<InvoiceRecord> =>
    advance(context, invoice, (latest) => {
      const isSameRequest = latest.request?.action === request.action && !hasFlippedSince(invoice, latest);
      return isSameRequest ? { request: null, ...change } : undefined;
    });
  const isDone = async (): Promise<boolean> => (await ask(context, invoice))?.status === status;

  if (isInDoubt && (await isDone())) return conclude({ status, log: { step } });
  await context.archive?.keep(invoice);
  try {
    await sendChange(context, invoice, request);
  } catch (error) {
    if (!(error instanceof SiatError)) throw error;
    // SIAT refuses what has been done already, whether by an earlier copy or in its portal.
    const isRefused = error instanceof SiatRefusedError;
    if (!(isRefused && (await isDone()))) {
      const isOpen = !isRefused && (isInDoubt || error instanceof SiatOutcomeUnknownError);
      await conclude({ request: isOpen ? request : null, log: { step: "failed", detail: error.message } });
      throw error;
    }
  }
  return conclude({ status, log: { step } });
}

/** An annulment that was confirmed and then reverted leaves the status as it was, but not the history. */
function hasFlippedSince(earlier: InvoiceRecord, latest: InvoiceRecord): boolean {
  const flips = ({ history }: InvoiceRecord): number => history.filter(({ step }) => step === "reverted").length;
  return flips(latest) !== flips(earlier);
}

export async function sendChange(
  context: Context,
  { sector, cuf }: Pick<InvoiceRecord, "sector" | "cuf">,
  request: ChangeRequest,
): Promise<void> {
  const { client } = context;
  const { head, call } = addressOf(context, sector);
  await withCodes<unknown>(context, (codes) => {
    const named = { ...codes, ...head, cuf };
    return request.action === "annul"
      ? client.anulacionFactura({ ...named, codigoMotivo: request.codigoMotivo }, call)
      : client.reversionAnulacionFactura(named, call);
  });
}
