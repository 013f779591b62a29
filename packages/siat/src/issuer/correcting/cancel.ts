import { SiatError, SiatRefusedError } from "../../client/errors.ts";
import type { InvoiceRecord } from "../../store/records.ts";
import type { Context } from "../context.ts";
import { afterStoring } from "../failures.ts";
import { isAboutCodes } from "../line/codes.ts";
import { noteRefusedToken } from "../line/token.ts";
import { refusalOf } from "../recovering/refusals.ts";
import { withOneDeadline } from "../sector.ts";
import { canCallAbout } from "../selling/issue.ts";
import { ask, settle } from "../selling/send.ts";
import { advance, amend, held, rejection, reload } from "../transitions.ts";
import { makeChange } from "./annul.ts";

/** Records the wish, which needs no SIAT, and carries it out now if it can. Of SIAT's failures only a final no throws. */
export async function cancel(base: Context, found: InvoiceRecord, codigoMotivo: number): Promise<InvoiceRecord> {
  const context = withOneDeadline(base, found.sector);
  const invoice = await amend(context, found, ({ status, request, cancelled, obstacle }) => {
    const isRefused = obstacle?.reason === "cancellation-refused";
    if (!request && (status === "annulled" || (cancelled !== null && !isRefused))) return undefined;
    return {
      cancelled: codigoMotivo,
      // A reversal that got no answer must not be finished now.
      request: request && { action: "annul", codigoMotivo },
      obstacle: isRefused ? null : obstacle,
      log: { step: "annul-requested", detail: "The sale was cancelled." },
    };
  });
  return afterStoring(context, invoice, async () => {
    await context.archive?.keep(invoice);
    const canCall = await canCallAbout(context, invoice);
    return carryOut(context, invoice, canCall).catch(async (error: unknown) => {
      if (!(error instanceof SiatError)) throw error;
      await noteRefusedToken(context, error);
      const latest = await reload(context, invoice);
      if (latest.obstacle?.reason === "cancellation-refused") throw error;
      return latest;
    });
  });
}

/** Takes a cancelled sale as far as it can go. One that waits for a package is annulled once SIAT has accepted it. */
export async function carryOut(context: Context, wished: InvoiceRecord, canCall = true): Promise<InvoiceRecord> {
  const { cancelled: codigoMotivo } = wished;
  if (codigoMotivo === null) return wished;
  if (wished.obstacle?.reason === "other-month") return giveUp(context, wished);
  if (!canCall) return wished;
  let invoice = wished;
  if (invoice.status === "unknown") invoice = await settle(context, invoice);
  else if ((invoice.status === "offline" || invoice.status === "queued") && (await refusalOf(context.marks, invoice))) {
    const holding = await ask(context, invoice);
    invoice = await (holding ? advance(context, invoice, held(holding)) : giveUp(context, invoice));
  }
  if (invoice.status !== "accepted" || invoice.obstacle || invoice.cancelled === null) return invoice;
  try {
    return await makeChange(context, invoice, { action: "annul", codigoMotivo });
  } catch (error) {
    const isRefused = error instanceof SiatRefusedError && error.operation.startsWith("anulacion");
    if (isRefused && !error.isUnknownCuf && !isAboutCodes(error)) {
      const obstacle = { reason: "cancellation-refused", detail: (error as SiatRefusedError).message } as const;
      await advance(context, invoice, ({ status }) => (status === "accepted" ? { obstacle } : undefined));
    }
    throw error;
  }
}

/** SIAT will not take the invoice, so there is nothing to annul. */
function giveUp(context: Context, invoice: InvoiceRecord): Promise<InvoiceRecord> {
  const change = rejection([], "The sale was cancelled, and SIAT never held it.");
  return advance(context, invoice, ({ status }) => (status === invoice.status ? change : undefined));
}
