import { requireOption } from "../../client/settings.ts";
import { Decimal, ORIGINAL, RETURNED } from "../../invoice/formulas.ts";
import { layoutOf } from "../../invoice/layout.ts";
import { readInvoice } from "../../invoice/read.ts";
import type { InvoiceValues } from "../../invoice/types.ts";
import type { InvoiceRecord } from "../../store/records.ts";
import type { Context } from "../context.ts";
import { isNote } from "../sector.ts";
import { type Draft, draftSale, fieldsIn, kindOf, scalarText } from "../selling/draft.ts";
import type { CreditNote } from "../types.ts";
import { amount } from "./returns.ts";

const CREDIT_NOTE = 24;
const CENTS = 2;
const BUYER = ["nombreRazonSocial", "codigoTipoDocumentoIdentidad", "numeroDocumento", "complemento", "codigoCliente"];

/** A note of sector 24: the invoice's lines, then the returned ones, with each discount shared out in proportion. */
export function draftCreditNote(context: Context, note: CreditNote, invoice: InvoiceRecord): Draft {
  const kind = kindOf(context, CREDIT_NOTE);
  requireOption(!isNote(context, invoice.sector), "A credit note adjusts an invoice, not another note.");
  requireOption(
    invoice.channel.startsWith(`${kind.generation}/`),
    "The invoice is of the other generation, whose prices mean something else. Give issue() the note's own fields.",
  );
  const { cabecera, detalle } = readInvoice(invoice.xml, { table: context.settings.tables[invoice.sector] });
  const { returned = detalle.map((_, line) => ({ line, cantidad: undefined })) } = note;
  requireOption(Array.isArray(returned) && returned.length > 0, "returned must list at least one { line, cantidad }.");
  requireOption(new Set(returned.map((item) => item?.line)).size === returned.length, "returned names a line twice.");

  const originals = detalle.map((line, index): InvoiceValues => {
    return { ...line, nroItem: index + 1, codigoDetalleTransaccion: ORIGINAL };
  });
  const returns = returned.map((item) => returnOf(originals[item?.line], item?.cantidad));
  const { header, lines } = layoutOf(kind, kind.table);
  return draftSale(context, {
    key: note.key,
    sector: CREDIT_NOTE,
    cabecera: fieldsIn(header, {
      ...Object.fromEntries([...BUYER, "codigoExcepcion"].map((name) => [name, cabecera[name]])),
      usuario: note.usuario ?? cabecera.usuario,
      numeroFactura: invoice.numero,
      numeroAutorizacionCuf: invoice.cuf,
      fechaEmisionFactura: cabecera.fechaEmision,
      // V2 is told the returned part of the discount. V3 is told the invoice's totals, and works it out.
      montoDescuentoCreditoDebito: share(
        cabecera.descuentoAdicional,
        amount(returns).toFixed(),
        amount(originals).toFixed(),
      ),
      descuentoAdicionalOriginal: cabecera.descuentoAdicional,
      totalPrecioNetoOriginal: cabecera.totalPrecioNeto,
    }),
    detalle: [...originals, ...returns].map((line) => lines[0] && fieldsIn(lines[0], line)),
  });
}

function returnOf(line: InvoiceValues | undefined, given: string | number | undefined): InvoiceValues {
  requireOption(line?.cantidad != null, "Each of returned needs line, which counts the invoice's lines from 0.");
  const whole = { ...line, codigoDetalleTransaccion: RETURNED };
  if (given === undefined) return whole;
  const cantidad = scalarText(given) ?? "";
  requireOption(
    /^\d{1,20}(\.\d{1,10})?$/.test(cantidad) && Decimal(cantidad).gt(0) && Decimal(cantidad).lte(line.cantidad),
    `The returned cantidad must be above 0 and at most the ${line.cantidad} that the line sold.`,
  );
  const montoDescuento = share(line.montoDescuento, cantidad, line.cantidad);
  const price = line.precioUnitario ?? line.precioNetoUnitario ?? 0;
  const subTotal = Decimal(cantidad)
    .times(price)
    .minus(montoDescuento ?? 0)
    .toFixed(CENTS);
  return { ...whole, cantidad, montoDescuento, subTotal };
}

function share(total: InvoiceValues[string] | undefined, part: string, whole: string | number): string | null {
  if (total == null || Decimal(whole).eq(0)) return null;
  return Decimal(total).times(part).div(whole).toFixed(CENTS);
}
