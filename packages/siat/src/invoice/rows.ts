import { type InvoiceFault, schemaFault, warningOn } from "./faults.ts";
import type { Block, Layout, Slot } from "./layout.ts";
import type { Invoice, InvoiceKind } from "./types.ts";
import { Refusal, readValue } from "./values.ts";

/** A header or a line being checked. */
export interface Row {
  block: Block;
  /** Such as `detalle[3]`. */
  path: string;
  /** `undefined` is a value that was refused, or a total that is still to be computed. */
  values: Record<string, string | number | null | undefined>;
  /** Names of the totals that were left out. */
  leftOut: string[];
}

export interface Rows {
  header: Row;
  /** In document order, of all kinds. */
  lines: Row[];
}

const INFERRED = ", going by other sectors: this one's schema is not known";

export const newRow = (block: Block, path: string): Row => ({ block, path, values: { ...block.blank }, leftOut: [] });

/** Puts a value in its row, unless it does not fit. One that is past only an inferred limit goes in with a warning. */
export function setValue(row: Row, slot: Slot, value: unknown, found: InvoiceFault[], lead = ""): void {
  const { name, field, certain, isText } = slot;
  let reading = readValue(value, field);
  if (reading instanceof Refusal) {
    const path = `${row.path}.${name}`;
    const problem = lead + reading.reason;
    reading = certain ? readValue(value, certain) : reading;
    found.push(
      reading instanceof Refusal ? schemaFault(path, lead + reading.reason) : warningOn(path, problem + INFERRED),
    );
    if (reading instanceof Refusal) return;
  }
  row.values[name] = isText ? String(reading) : reading;
}

export function checkLineCount({ name, min, max, inferred }: Block, count: number, found: InvoiceFault[]): void {
  if (count >= min && count <= max) return;
  const bound = count < min ? min : max;
  const problem = `at ${count < min ? "least" : "most"} ${bound} ${bound === 1 ? "line" : "lines"}, not ${count}`;
  found.push(inferred && count > 0 ? warningOn(name, problem + INFERRED) : schemaFault(name, problem));
}

/** Only for rows without faults, which have every value. `detalle` is empty in a sector that has none. */
export function toInvoice(kind: InvoiceKind, layout: Layout, { header, lines }: Rows): Invoice {
  const { generation, modality, sector } = kind;
  const invoice: Record<string, unknown> = { generation, modality, sector, cabecera: header.values, detalle: [] };
  for (const block of layout.lines) {
    invoice[block.name] = lines.filter((line) => line.block === block).map((line) => line.values);
  }
  return invoice as unknown as Invoice;
}
