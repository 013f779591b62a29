import Big from "big.js";
import { requireOption } from "../../client/settings.ts";
import { buildInvoice } from "../../invoice/build.ts";
import { InvoiceError, schemaFault } from "../../invoice/faults.ts";
import { type Block, isObject, type Layout, layoutOf } from "../../invoice/layout.ts";
import { cardMismatch } from "../../invoice/payment.ts";
import { readInvoice } from "../../invoice/read.ts";
import type { InvoiceTable } from "../../invoice/tables/fields.ts";
import type { InvoiceInput, InvoiceKind, InvoiceValues } from "../../invoice/types.ts";
import type { InvoiceRecord } from "../../store/records.ts";
import type { Context } from "../context.ts";

type Values = Readonly<Record<string, unknown>>;
type Data = { cabecera: InvoiceValues };

/** A sale that has passed our checks, with stand-ins for its number, date and codes. */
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
}

const LONGEST_KEY = 200;
const NUMBER_FIELDS = ["numeroNotaCreditoDebito", "numeroNotaConciliacion"];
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

  const known = { nitEmisor: context.client.nit, ...context.settings.place, ...(cafc && { cafc }) };
  const own: Record<string, unknown> = { ...STAND_INS, [start.numberField]: 1, ...known };
  if (cafc) for (const name of [start.numberField, "fechaEmision"]) delete own[name];
  const faults = Object.keys(own)
    .filter((name) => name in given && !(name in known && scalarText(given[name]) === String(own[name])))
    .map((name) => schemaFault(`cabecera.${name}`, "is filled in by the issuer; leave it out"));
  if (faults.length > 0) throw new InvoiceError(faults);

  const usual = { ...context.settings.emisor, direccion: "0", leyenda: "0" };
  const header = { ...fieldsIn(start.layout.header, { ...usual, ...own }), ...given };
  const { xml: _, ...data } = build(start, { ...lines, cabecera: header });
  const mismatch = cardMismatch(data.cabecera);
  if (mismatch) throw new InvoiceError([schemaFault("cabecera.numeroTarjeta", mismatch)]);
  const filled = new Set([...Object.keys(own), ...Object.keys(usual).filter((name) => !(name in given))]);
  return { ...start, data, filled };
}

/** The sale that a stored invoice was made from. */
export function draftStored(context: Context, { saleKey, sector, xml }: InvoiceRecord): Draft {
  const start = startDraft(context, saleKey, sector);
  return { ...start, data: readInvoice(xml, start.kind), filled: new Set() };
}

function startDraft(context: Context, key: string, sector: number): Omit<Draft, "data" | "filled"> {
  const kind = kindOf(context, sector);
  const layout = layoutOf(kind, kind.table);
  const numberField = NUMBER_FIELDS.find((name) => layout.header.names.has(name)) ?? "numeroFactura";
  return { key, kind, layout, numberField };
}

/** Those of the values that the block has a field for. */
export function fieldsIn({ names }: Block, values: Values): Values {
  return Object.fromEntries(Object.entries(values).filter(([name]) => names.has(name)));
}

function build({ kind }: Pick<Draft, "kind">, data: Values): Data & { xml: string } {
  return buildInvoice({ ...data, ...kind } as InvoiceInput);
}

/** The unsigned XML, with these values in the header where the sector has such fields. */
export function writeDraft(draft: Draft, values: Values): string {
  const cabecera = { ...draft.data.cabecera, ...fieldsIn(draft.layout.header, values) };
  return build(draft, { ...draft.data, cabecera }).xml;
}

export const linesOf = (data: Data, name = "detalle"): InvoiceValues[] =>
  ((data as Values)[name] ?? []) as InvoiceValues[];

/** The first field in which a sale differs from a stored invoice. 12.5 and "12.50" are the same, and so are 0 and nil. */
export function firstDifference(draft: Draft, invoice: InvoiceRecord): string | undefined {
  const { kind, layout, filled } = draft;
  if (invoice.sector !== kind.sector) return "sector";
  if (!invoice.channel.startsWith(`${kind.generation}/`)) return "the generation";
  const theirs: Data = readInvoice(invoice.xml, { sector: kind.sector, table: kind.table });
  const ours: Data = readInvoice(writeDraft(draft, {}), kind);
  // The issuer sets codigoExcepcion itself when it is offline.
  const isCompared = (name: string): boolean => !filled.has(name) && name !== "codigoExcepcion";
  const inHeader = differences(layout.header, ours.cabecera, theirs.cabecera).find(isCompared);
  if (inHeader) return `cabecera.${inHeader}`;
  for (const block of layout.lines) {
    const [ourLines, theirLines] = [linesOf(ours, block.name), linesOf(theirs, block.name)];
    if (ourLines.length !== theirLines.length) return `the number of lines in ${block.name}`;
    for (const [index, line] of ourLines.entries()) {
      const [name] = differences(block, line, theirLines[index] ?? {});
      if (name) return `${block.name}[${index}].${name}`;
    }
  }
  return undefined;
}

function differences({ slots }: Block, ours: InvoiceValues, theirs: InvoiceValues): string[] {
  const differing = slots.filter(({ name, field }) => {
    if (field.kind === "decimal") return !Big(ours[name] ?? 0).eq(theirs[name] ?? 0);
    return (ours[name] ?? "") !== (theirs[name] ?? "");
  });
  return differing.map(({ name }) => name);
}
