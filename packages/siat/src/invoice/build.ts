import { LacreError } from "@lacre/core";
import { checkOptions, is } from "@lacre/core/internal";
import { conclude, type InvoiceFault, type InvoiceWarning } from "./faults.ts";
import { type Data, readGiven } from "./given.ts";
import type { Generation } from "./kinds.ts";
import { isObject, type Layout, layoutOf } from "./layout.ts";
import { type Rows, toInvoice } from "./rows.ts";
import { applyRules } from "./rules.ts";
import type { InvoiceTable } from "./tables/fields.ts";
import { settleTotals } from "./totals/settle.ts";
import type { BuiltInvoice, Invoice, InvoiceInput, InvoiceKind } from "./types.ts";
import { writeXml } from "./write.ts";

const OPTIONS = { strict: is.flag };

/**
 * Checks an invoice's data, completes its totals and writes its XML, ready for `signInvoice`. Throws an `InvoiceError`
 * that lists every fault. What is only likely to be wrong comes back as `warnings`, which `strict` makes faults too.
 *
 * @example
 * const { xml, cabecera } = buildInvoice({
 *   generation: "v2",
 *   modality: "electronica",
 *   sector: 1,
 *   strict: true,
 *   cabecera: { ...emisor, ...cliente, numeroFactura: 1, cuf, cufd, fechaEmision },
 *   detalle: [{ ...producto, cantidad: 3, precioUnitario: "12.50" }],
 * });
 * cabecera.montoTotal; // "37.50"
 */
export function buildInvoice<
  G extends Generation,
  S extends number,
  const Own extends InvoiceTable | undefined = undefined,
>(input: InvoiceInput<G, S, Own>): BuiltInvoice<G, S, Own> & { warnings: InvoiceWarning[] } {
  if (!isObject(input)) {
    throw new LacreError("invalid-option", "buildInvoice takes { generation, modality, sector, cabecera, detalle }.");
  }
  const { generation, modality, sector, cabecera: _, detalle: __, ...options } = input as InvoiceInput;
  checkOptions(options, OPTIONS, "buildInvoice");
  const kind: InvoiceKind = { generation, modality, sector: typeof sector === "string" ? Number(sector) : sector };
  const layout = layoutOf(kind, input.table);

  const found: InvoiceFault[] = [];
  const rows = completeRows(input as object as Data, kind, layout, found);
  const warnings = conclude(found, input.strict);
  const xml = writeXml(layout, kind.modality, rows.header, rows.lines);
  return Object.assign(toInvoice(kind, layout, rows) as unknown as Invoice<G, S, Own>, { xml, warnings });
}

/** Reads the data, settles its totals and applies the rules, adding to `found`. No rule judges the `standIns`. */
export function completeRows(
  data: Data,
  kind: InvoiceKind,
  layout: Layout,
  found: InvoiceFault[],
  standIns?: ReadonlySet<string>,
): Rows {
  const rows = readGiven(data, layout, found);
  settleTotals(rows, found);
  applyRules(rows.header, kind, layout, found, standIns);
  return rows;
}
