import { LacreError, quote } from "@lacre/core";
import { requireOption } from "../../client/settings.ts";
import { isObject } from "../../invoice/layout.ts";
import type { InvoiceRecord } from "../../store/records.ts";
import type { InvoiceStatus } from "../../store/status.ts";
import type { Context } from "../context.ts";
import { readKey } from "../selling/draft.ts";
import { isWithin } from "../settings.ts";
import type { InvoiceQuery } from "../types.ts";

export const STATUSES: readonly InvoiceStatus[] = [
  "unknown",
  "offline",
  "queued",
  "pending",
  "accepted",
  "rejected",
  "annulled",
];
export const LAST_SECTOR = 99;
const ADVICE = "Name an invoice by its key, by { cuf }, or by { numeroFactura, sector }.";

const isText = (value: unknown): value is string => typeof value === "string" && !value.includes("\0");

export async function findInvoice({ ledger }: Context, query: InvoiceQuery): Promise<InvoiceRecord | undefined> {
  if (!isObject(query)) return ledger.byKey(readKey(query));
  const { key, cuf, numeroFactura, sector = 1, cafc = "" } = query as Record<string, unknown>;
  if (key !== undefined) return ledger.byKey(readKey(key));
  if (isText(cuf)) return ledger.byCuf(cuf.trim());
  requireOption(
    isWithin(numeroFactura, 0, Number.MAX_SAFE_INTEGER) && isWithin(sector, 1, LAST_SECTOR) && isText(cafc),
    ADVICE,
  );
  return ledger.byNumber(sector, cafc, numeroFactura);
}

export async function requireInvoice(context: Context, query: InvoiceQuery): Promise<InvoiceRecord> {
  const invoice = await findInvoice(context, query);
  if (invoice) return invoice;
  throw new LacreError("invoice-not-found", `This point of sale has no such invoice. ${ADVICE}`);
}

/** A key is taken as it is, since its sale may be on its way into the store. */
export async function keyOf(context: Context, query: InvoiceQuery): Promise<string> {
  const key = isObject(query) ? (query as { key?: string }).key : query;
  return isObject(query) && key === undefined ? (await requireInvoice(context, query)).saleKey : readKey(key);
}

export function requireStatus(invoice: InvoiceRecord, allowed: readonly InvoiceStatus[], action: string): void {
  if (allowed.includes(invoice.status)) return;
  throw new LacreError(
    "wrong-invoice-status",
    `The invoice of ${quote(invoice.saleKey)} is ${invoice.status}, and only one that is ${allowed.join(" or ")} can ` +
      `be ${action}. recover() settles those that are waiting for SIAT.`,
  );
}
