import { requireOption } from "../../client/settings.ts";
import { completeRows } from "../../invoice/build.ts";
import { conclude, InvoiceError, type InvoiceFault, type InvoiceWarning, schemaFault } from "../../invoice/faults.ts";
import { readField, tidied } from "../../invoice/given.ts";
import { fieldsIn, isObject, type Layout, layoutOf } from "../../invoice/layout.ts";
import { readStoredInvoice } from "../../invoice/read.ts";
import { newRow, type Rows, toInvoice } from "../../invoice/rows.ts";
import type { InvoiceTable } from "../../invoice/tables/fields.ts";
import type { InvoiceKind, InvoiceValues } from "../../invoice/types.ts";
import { writeXml } from "../../invoice/write.ts";
import type { InvoiceRecord } from "../../store/records.ts";
import type { Context } from "../context.ts";

type Values = Readonly<Record<string, unknown>>;
type Data = { cabecera: InvoiceValues };

/** A sale, with stand-ins for its number, date and codes. */
export interface Draft {
  key: string;
  kind: InvoiceKind & { table: InvoiceTable | undefined };
  layout: Layout;
  /** The header field that holds the document's own number. */
  numberField: string;
  /** A copy with the totals completed, so the caller may reuse its objects. */
  data: Data;
  /** Header fields that the issuer fills in, and that so make no difference between two sales. */
  filled: ReadonlySet<string>;
  /** Totals that the sale left out, such as `detalle[0].subTotal`. They may have been worked out differently before. */
  computed: ReadonlySet<string>;
  /** Faults and warnings, which are held against a sale only if its key has no invoice for it. */
  found: readonly InvoiceFault[];
  /** Set by `reviewDraft`. */
  warnings: InvoiceWarning[];
}

export const LONGEST_KEY = 200;
const UNJUDGED = new Set(["cuf"]);
const STAND_INS = { cuf: "0", cufd: "0", codigoInterno: "0", fechaEmision: "2000-01-01T00:00:00.000", cafc: null };

/** What a number or a string says, and nothing for any other value. */
export const scalarText = (value: unknown): string | undefined =>
  ["string", "number", "bigint"].includes(typeof value) ? String(value).trim() : undefined;

export function readKey(given: unknown): string {
  const key = Number.isSafeInteger(given) || typeof given === "bigint" ? String(given) : given;
  requireOption(
    typeof key === "string" && key.trim() !== "" && key.length <= LONGEST_KEY && !/[\0\p{Cs}]/u.test(key),
    `key must be your own ID for the sale: text of 1 to ${LONGEST_KEY} characters.`,
  );
  return key;
}

export function kindOf({ client, settings }: Context, sector: number): Draft["kind"] {
  return { generation: client.generation, modality: client.modality, sector, table: settings.tables[sector] };
}

/** Checks a sale without touching the store or SIAT. A paper invoice, which has a `cafc`, brings its number and date. */
export function draftSale(context: Context, sale: unknown, cafc?: string): Draft {
  requireOption(isObject(sale), "A sale is { key, sector, cabecera, detalle }.");
  const { key, sector, cabecera, ...lines } = sale as Values;
  const start = startDraft(context, readKey(key), Number(scalarText(sector)));
  if (!isObject(cabecera)) throw new InvoiceError([schemaFault("cabecera", "must be an object of fields")]);
  const given = Object.fromEntries(Object.entries(cabecera as Values).filter(([, value]) => (value ?? "") !== ""));
  // buildInvoice leaves this one as it is, since SIN's own sample has a line break in it.
  if (typeof given.numeroAutorizacionCuf === "string") given.numeroAutorizacionCuf = given.numeroAutorizacionCuf.trim();

  const known = { nitEmisor: context.client.nit, ...context.settings.place, ...(cafc && { cafc }) };
  const own: Record<string, unknown> = { ...STAND_INS, [start.numberField]: 1, ...known };
  if (cafc) for (const name of [start.numberField, "fechaEmision"]) delete own[name];
  const faults = Object.keys(own)
    .filter((name) => name in given && !(name in known && scalarText(given[name]) === String(own[name])))
    .map((name) => schemaFault(`cabecera.${name}`, "is filled in by the issuer; leave it out"));
  if (faults.length > 0) throw new InvoiceError(faults);

  const usual = { ...context.settings.emisor, direccion: "0", leyenda: "0" };
  const header = { ...fieldsIn(start.layout.header, { ...usual, ...own }), ...given };
  const found: InvoiceFault[] = [];
  const data = { ...lines, cabecera: header };
  const rows = completeRows(data, start.kind, start.layout, found, UNJUDGED);
  if (found.some(isMisfit) && !keepMisfits(rows, data, start.layout, found)) conclude(found, context.settings.strict);
  const filled = new Set([...Object.keys(own), ...Object.keys(usual).filter((name) => !(name in given))]);
  const computed = [rows.header, ...rows.lines].flatMap(({ path, leftOut }) =>
    leftOut.map((name) => `${path}.${name}`),
  );
  return {
    ...start,
    data: toInvoice(start.kind, start.layout, rows),
    filled,
    computed: new Set(computed),
    found,
    warnings: [],
  };
}

/** A value, a total or a number of lines that the sector's table refuses. */
export const isMisfit = ({ warning, siatCode }: InvoiceFault): boolean => !warning && !siatCode;

/** Puts refused values back as they were typed, to be compared. False if a fault is about something that no invoice has. */
function keepMisfits({ header, lines }: Rows, data: Values, layout: Layout, found: readonly InvoiceFault[]): boolean {
  const places = new Set(found.filter(isMisfit).map(({ field }) => field));
  const typed = [data.cabecera, ...layout.lines.flatMap(({ name }) => (Array.isArray(data[name]) ? data[name] : []))];
  for (const { name } of layout.lines) places.delete(name);
  for (const [index, { block, path, values }] of [header, ...lines].entries()) {
    const row: Values = Object(typed[index]);
    for (const slot of block.slots) {
      if (!places.delete(`${path}.${slot.name}`)) continue;
      const value = tidied(row[slot.name] ?? "", slot, row);
      const text = scalarText(value);
      if (text === undefined) return false;
      if (text !== "") values[slot.name] = slot.field.kind === "text" ? String(value) : text;
    }
  }
  return places.size === 0;
}

/** The sale that a stored invoice was made from. */
export function draftStored(context: Context, { saleKey, sector, xml }: InvoiceRecord): Draft {
  const start = startDraft(context, saleKey, sector);
  return {
    ...start,
    data: readStoredInvoice(xml, start.kind),
    filled: new Set(),
    computed: new Set(),
    found: [],
    warnings: [],
  };
}

function startDraft(
  context: Context,
  key: string,
  sector: number,
): Pick<Draft, "key" | "kind" | "layout" | "numberField"> {
  const kind = kindOf(context, sector);
  const layout = layoutOf(kind, kind.table);
  return { key, kind, layout, numberField: layout.numberField };
}

/** The unsigned XML, with these values in the header where the sector has such fields. */
export function writeDraft({ kind, layout, data }: Draft, values: Values): string {
  const header = { ...newRow(layout.header, "cabecera"), values: { ...data.cabecera } };
  const found: InvoiceFault[] = [];
  for (const slot of layout.header.slots) if (slot.name in values) readField(values, slot, header, found);
  conclude(found);
  const lines = layout.lines.flatMap((block) => linesOf(data, block.name).map((line) => ({ block, values: line })));
  return writeXml(layout, kind.modality, header, lines);
}

export const linesOf = (data: Data, name = "detalle"): InvoiceValues[] =>
  ((data as Values)[name] ?? []) as InvoiceValues[];
