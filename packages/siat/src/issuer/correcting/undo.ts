import { requireOption } from "../../client/settings.ts";
import type { InvoiceRecord } from "../../store/records.ts";
import { isHeldBySiat } from "../../store/records.ts";
import type { Context } from "../context.ts";
import { reconnect } from "../line/outage.ts";
import { requireStatus } from "../looking-up/find.ts";
import { ask, reissue } from "../selling/send.ts";
import { advance, amend, held } from "../transitions.ts";
import { requestChange } from "./annul.ts";
import { checkRevival } from "./returns.ts";

/** Takes back a cancellation, and has SIAT undo the annulment if there was one. */
export async function revert(context: Context, found: InvoiceRecord): Promise<InvoiceRecord> {
  await checkRevival(context, found);
  const invoice = await amend(context, found, ({ cancelled }) =>
    cancelled === null ? undefined : { cancelled: null, obstacle: null, log: { step: "revert-requested" } },
  );
  return found.cancelled !== null && !isHeldBySiat(invoice)
    ? invoice
    : requestChange(context, invoice, { action: "revert" });
}

/** Issues anew, dated now, an invoice that SIAT will not take as it is. */
export async function reissueByHand(context: Context, found: InvoiceRecord): Promise<InvoiceRecord> {
  if (found.obstacle?.reason !== "other-month") requireStatus(found, ["offline", "queued"], "reissued");
  requireOption(found.cafc === "", "A paper invoice cannot be reissued, since its number belongs to its CAFC.");
  await reconnect(context);
  const holding = await ask(context, found);
  return holding ? advance(context, found, held(holding)) : reissue(context, found, true);
}
