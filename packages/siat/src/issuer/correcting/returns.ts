import { quote } from "@lacre/core";
import type Big from "big.js";
import { InvoiceError } from "../../invoice/faults.ts";
import { Decimal, ORIGINAL, RETURNED } from "../../invoice/formulas.ts";
import { readInvoice } from "../../invoice/read.ts";
import type { InvoiceValues } from "../../invoice/types.ts";
import type { InvoiceRecord } from "../../store/records.ts";
import type { Context } from "../context.ts";
import { linesOf } from "../selling/draft.ts";

/** A returned line's share of a discount is rounded, and so is its total. */
const ROUNDING_PER_LINE = "0.01";

export function storedLines({ settings }: Context, { sector, xml }: InvoiceRecord): InvoiceValues[] {
  return linesOf(readInvoice(xml, { sector, table: settings.tables[sector] }));
}

/** Refuses a note's lines if, with the invoice's other notes that stand or may, they return more than it sold. */
export async function requireWithinSale(
  context: Context,
  invoiceKey: string,
  lines: readonly InvoiceValues[],
  noteKey: string,
): Promise<void> {
  const sold = ofKind(lines, ORIGINAL);
  const returned = ofKind(lines, RETURNED);
  for await (const note of context.ledger.each({ adjusts: invoiceKey })) {
    const isVoid = note.status === "rejected" || (note.status === "annulled" && !note.request);
    if (isVoid || note.saleKey === noteKey) continue;
    for (const line of ofKind(storedLines(context, note), RETURNED)) returned.push(line);
  }

  const quantitiesSold = quantities(sold);
  for (const [goods, quantity] of quantities(returned)) {
    const most = quantitiesSold.get(goods);
    if (most?.lt(quantity)) throw tooMuch(`${quantity.toFixed()} of ${goods}`, most);
  }
  const [paid, refunded] = [amount(sold), amount(returned)];
  if (refunded.gt(paid.plus(Decimal(ROUNDING_PER_LINE).times(returned.length)))) {
    throw tooMuch(`an amount of ${refunded.toFixed()}`, paid);
  }
}

const ofKind = (lines: readonly InvoiceValues[], kind: number): InvoiceValues[] =>
  lines.filter(({ codigoDetalleTransaccion }) => codigoDetalleTransaccion === kind);

export const amount = (lines: readonly InvoiceValues[]): Big =>
  lines.reduce((total, { subTotal }) => total.plus(subTotal ?? 0), Decimal(0));

/** By product and price, since V2 does not number a note's lines. */
function quantities(lines: readonly InvoiceValues[]): Map<string, Big> {
  const totals = new Map<string, Big>();
  for (const { codigoProducto, precioUnitario, precioNetoUnitario, cantidad } of lines) {
    const price = Decimal(precioUnitario ?? precioNetoUnitario ?? 0).toFixed();
    const goods = `${quote(String(codigoProducto))} at ${price}`;
    totals.set(goods, Decimal(cantidad ?? 0).plus(totals.get(goods) ?? 0));
  }
  return totals;
}

function tooMuch(returned: string, sold: Big): InvoiceError {
  const message = `with the invoice's other notes this returns ${returned}, more than the ${sold.toFixed()} sold`;
  return new InvoiceError([{ field: "detalle", message, kind: "returned-over-original" }]);
}
