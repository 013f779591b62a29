import { requireOption } from "../../client/settings.ts";
import type { InvoiceRecord } from "../../store/records.ts";
import type { Context } from "../context.ts";
import { draftCreditNote } from "../correcting/credit-note.ts";
import { checkAdjustment } from "../correcting/returns.ts";
import { readEmail } from "../delivering/email.ts";
import { isNote } from "../sector.ts";
import type { CreditNote } from "../types.ts";
import { draftSale } from "./draft.ts";
import { issue, type Order } from "./issue.ts";
import { chooseRoute } from "./route.ts";

export function issueSale(context: Context, sale: unknown): Promise<InvoiceRecord> {
  return issueOnline(context, { draft: draftSale(context, sale), email: readEmail(sale) });
}

export async function issueNote(context: Context, note: CreditNote): Promise<InvoiceRecord> {
  return issueOnline(context, { draft: await draftCreditNote(context, note), email: readEmail(note) });
}

export function issueMassive(context: Context, sale: unknown): Promise<InvoiceRecord> {
  const draft = draftSale(context, sale);
  const { sector } = draft.kind;
  requireOption(!isNote(context, sector), "Notes have no massive issue. Use issue().");
  return issue(context, { draft, email: readEmail(sale) }, (timed) => chooseRoute(timed, sector, true));
}

/** A note about one of our invoices that SIAT does not hold would be rejected, and would cost a number. */
function issueOnline(context: Context, order: Order): Promise<InvoiceRecord> {
  return issue(context, order, async (timed) => {
    const adjustment = await checkAdjustment(timed, order.draft);
    return { ...(await chooseRoute(timed, order.draft.kind.sector)), adjustment };
  });
}
