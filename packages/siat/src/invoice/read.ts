import { LacreError, type Limits, quote } from "@lacre/core";
import { is, type OptionShape } from "@lacre/core/internal";
import { rootElement, type XmlInput } from "@lacre/xml";
import { nameOf, readRows } from "./elements.ts";
import { conclude, faultsAmong, InvoiceError, type InvoiceFault, schemaFault } from "./faults.ts";
import { identify } from "./identify.ts";
import { type Layout, layoutOf } from "./layout.ts";
import { checkIfGiven } from "./options.ts";
import { type Rows, toInvoice } from "./rows.ts";
import { applyRules } from "./rules.ts";
import { rootName } from "./sectors.ts";
import type { InvoiceTable } from "./tables/fields.ts";
import { settleTotals } from "./totals/settle.ts";
import type { Invoice, InvoiceKind } from "./types.ts";

/** `generation`, `modality` and `sector` say what the document must be. Those left out are taken from it. */
export interface ReadInvoiceOptions extends Partial<InvoiceKind> {
  /** Your own table, as for `buildInvoice`. */
  table?: InvoiceTable;
  limits?: Partial<Limits>;
  /** Makes every warning a fault. Such faults have `warning: true`. */
  strict?: boolean;
}

const OPTIONS: OptionShape<ReadInvoiceOptions> = {
  generation: is.any,
  modality: is.any,
  sector: is.any,
  table: is.any,
  limits: is.any,
  strict: is.flag,
};

interface Reading {
  kind: InvoiceKind;
  layout: Layout;
  rows: Rows;
}

/**
 * Reads an invoice's XML into data that `buildInvoice` takes back. Throws an `InvoiceError` if it does not fit its
 * sector's table. Neither totals nor the signature are checked: see `validateInvoice` and `verifyInvoice`.
 *
 * @example
 * const { sector, cabecera, detalle } = readInvoice(await readFile("factura.xml"));
 */
export function readInvoice(xml: XmlInput, options?: ReadInvoiceOptions): Invoice {
  checkIfGiven(options, OPTIONS, "readInvoice");
  const found: InvoiceFault[] = [];
  const reading = readDocument(xml, options ?? {}, found);
  if (!reading) throw new InvoiceError(found);
  conclude(found, options?.strict);
  return toInvoice(reading.kind, reading.layout, reading.rows);
}

/**
 * Lists what is wrong with an invoice's root, elements, values, totals and rules: nothing, if it is sound. An electronic
 * invoice may be signed or not yet, and its signature is not checked. XML that is not well formed throws.
 */
export function validateInvoice(xml: XmlInput, options?: ReadInvoiceOptions): InvoiceFault[] {
  checkIfGiven(options, OPTIONS, "validateInvoice");
  return faultsAmong(inspectInvoice(xml, options ?? {}).found, options?.strict);
}

/** Every fault and warning of a document, and its values if it fits its table. */
export function inspectInvoice(
  xml: XmlInput,
  options: ReadInvoiceOptions,
): { found: InvoiceFault[]; invoice?: Invoice } {
  const found: InvoiceFault[] = [];
  const reading = readDocument(xml, options, found);
  if (!reading) return { found };
  const { kind, layout, rows } = reading;
  const fits = found.every(({ warning }) => warning);
  settleTotals(rows, found);
  applyRules(rows.header, kind, layout, found);
  return { found, invoice: fits ? toInvoice(kind, layout, rows) : undefined };
}

/** Reads an invoice that Lacre wrote, perhaps under a looser table than today's. A value that does not fit stays text. */
export function readStoredInvoice(xml: string, options: ReadInvoiceOptions): Invoice {
  const found: InvoiceFault[] = [];
  const reading = readDocument(xml, options, found, true);
  if (!reading) throw new InvoiceError(found);
  return toInvoice(reading.kind, reading.layout, reading.rows);
}

function readDocument(
  xml: XmlInput,
  options: ReadInvoiceOptions,
  faults: InvoiceFault[],
  isStored = false,
): Reading | undefined {
  const root = rootElement(xml, { limits: options.limits });
  const found = identify(root);
  const { generation = found.generation, modality = found.modality, sector = found.sector } = options;
  const kind = { generation, modality, sector };
  const layout = findLayout(kind, options, faults);
  if (!layout) return undefined;
  const expected = rootName(layout.rootPattern, modality);
  if (nameOf(root) === expected) return { kind, layout, rows: readRows(root, kind, layout, faults, isStored) };
  faults.push(schemaFault("root", `is ${quote(nameOf(root))} but should be ${expected}`));
  return undefined;
}

/** A sector that only the document names is the document's fault, but a V3 table that we lack is not. */
function findLayout(kind: InvoiceKind, options: ReadInvoiceOptions, faults: InvoiceFault[]): Layout | undefined {
  const isInvoice = Number.isInteger(kind.sector) && kind.sector > 0;
  try {
    if (isInvoice || options.sector !== undefined) return layoutOf(kind, options.table);
  } catch (error) {
    const isUnknown = error instanceof LacreError && error.code === "unknown-sector";
    if (!isUnknown || options.sector !== undefined || kind.generation === "v3") throw error;
  }
  faults.push(schemaFault("root", "is not that of any known SIAT invoice or note"));
  return undefined;
}
