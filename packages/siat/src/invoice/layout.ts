import { LacreError, quote } from "@lacre/core";
import type { Generation } from "./kinds.ts";
import { knownSectors, rootName, rootPattern, SECTOR_SERVICES, sectorInfo } from "./sectors.ts";
import { certainPart } from "./tables/evidence.ts";
import type { Field, Fields, InvoiceTable } from "./tables/fields.ts";
import { TABLES } from "./tables/index.ts";
import { FORMULAS } from "./totals/index.ts";
import type { InvoiceKind } from "./types.ts";
import { isFieldKind, readValue } from "./values.ts";

/** A field, ready to be checked and written. */
export interface Slot {
  name: string;
  field: Field;
  /** Of an inferred field, what still holds for a value that does not fit it. */
  certain: Field | undefined;
  /** Whether it is a total whose formula is not confirmed. */
  isDoubtful: boolean;
  /** Whether an integer is given back as text. */
  isText: boolean;
  /** Set for a code, of which spaces around it are no part. */
  code: "nit" | "other" | undefined;
  open: string;
  close: string;
  nil: string;
}

/** The header, or one kind of line. */
export interface Block {
  name: string;
  min: number;
  max: number;
  inferred?: boolean;
  slots: readonly Slot[];
  /** Every field without a value, in order. Copying it is quicker than adding them one by one. */
  blank: Readonly<Record<string, undefined>>;
  names: ReadonlySet<string>;
  /** The slots that have a formula, in the order in which they are worked out. */
  totals: readonly Slot[];
}

/** A table compiled for one sector. */
export interface Layout {
  rootPattern: string;
  /** The header field that holds the document's own number. */
  numberField: string;
  /** Its `tipoFacturaDocumento`, if that is known. */
  documentType: number | undefined;
  header: Block;
  lines: readonly Block[];
}

const ELECTRONIC_ONLY = 52;
const RULES = Object.keys(FORMULAS);
const NAME = /^[A-Za-z]\w*$/;
/** Keys that stand beside the lines in an invoice's data. */
const RESERVED = ["generation", "modality", "sector", "table", "strict", "cabecera", "xml", "warnings"];
const NOTE_NUMBERS = ["numeroNotaCreditoDebito", "numeroNotaConciliacion"];
const CODES = /^(codigo|cuf|cafc|complemento|actividadEconomica$|numeroDocumento$)/;

const layouts = new WeakMap<InvoiceTable, Map<number, Layout>>();

/** A copy of a sector's table: to see its fields and their limits, or as the start of your own. */
export function invoiceTable(generation: Generation, sector: number): InvoiceTable {
  return structuredClone(builtInTable(generation, sector));
}

/** The names of a sector's header fields, in order. */
export function headerFields(generation: Generation, sector: number, table?: InvoiceTable): string[] {
  return [...layoutOf({ generation, sector, modality: "electronica" }, table).header.names];
}

export function layoutOf({ generation, modality, sector }: InvoiceKind, own?: InvoiceTable): Layout {
  tablesOf(generation);
  if (modality !== "electronica" && modality !== "computarizada") {
    throw new LacreError("invalid-option", 'modality must be "electronica" or "computarizada".');
  }
  if (!own && sector === ELECTRONIC_ONLY && modality !== "electronica") {
    throw new LacreError("unknown-sector", `Sector ${sector} exists only in the "electronica" modality.`);
  }
  const table = own ?? builtInTable(generation, sector);
  const bySector = layouts.get(table) ?? new Map<number, Layout>();
  let layout = bySector.get(sector);
  if (!layout) {
    layout = compile(table, sector);
    layouts.set(table, bySector.set(sector, layout));
  }
  return layout;
}

function tablesOf(generation: Generation): Readonly<Record<number, InvoiceTable>> {
  if (generation === "v2" || generation === "v3") return TABLES[generation];
  throw new LacreError("invalid-option", 'generation must be "v2" (prices include VAT) or "v3" (prices are net).');
}

function builtInTable(generation: Generation, sector: number): InvoiceTable {
  const tables = tablesOf(generation);
  const { code, name } = sectorInfo(sector);
  const table = tables[code];
  if (table) return table;
  throw new LacreError(
    "unknown-sector",
    `The V3 schema of sector ${code} (${name}) is not known, and V2's cannot stand in for it. Pass its fields as table.`,
  );
}

function compile(table: InvoiceTable, sector: number): Layout {
  demand(isObject(table) && isObject(table.lines), "it needs cabecera and lines");
  demand(Number.isInteger(sector) && sector > 0, "its sector must be a whole number");
  demand([1, 2, 3, 4].includes(table.tipoFacturaDocumento ?? 1), "tipoFacturaDocumento must be 1, 2, 3 or 4");
  demand(
    SECTOR_SERVICES.includes(table.service ?? "byModality"),
    `service must be one of ${SECTOR_SERVICES.join(", ")}`,
  );
  demand([table.doubtful ?? [], table.asText ?? []].every(Array.isArray), "doubtful and asText are lists of names");
  const pattern = table.root ?? rootPattern(sector);
  demand(typeof pattern === "string" && NAME.test(rootName(pattern, "electronica")), "root is not an element's name");
  const lines = Object.entries(table.lines).map(([name, block]) => {
    demand(NAME.test(name) && !RESERVED.includes(name), `lines cannot be called ${quote(name)}`);
    demand(
      isObject(block) && typeof block.min === "number" && typeof block.max === "number",
      `${name} needs min and max`,
    );
    return {
      ...compileBlock(name, block.fields, table, sector),
      min: block.min,
      max: block.max,
      inferred: block.inferred,
    };
  });
  const header = compileBlock("cabecera", table.cabecera, table, sector);
  const numberField = NOTE_NUMBERS.find((name) => header.names.has(name)) ?? "numeroFactura";
  const documentType = (knownSectors().includes(sector) ? sectorInfo(sector, table) : table).tipoFacturaDocumento;
  return { rootPattern: pattern, numberField, documentType, header, lines };
}

function compileBlock(blockName: string, fields: Fields, table: InvoiceTable, sector: number): Block {
  demand(isObject(fields) && Object.keys(fields).length > 0, `${blockName} has no fields`);
  const slots = Object.entries(fields).map(([name, given]): Slot => {
    demand(
      NAME.test(name) && isField(given),
      `${quote(name)} is not a field's name with a kind, a presence and sound limits`,
    );
    const field = name === "codigoDocumentoSector" ? { ...given, fixed: String(sector) } : { ...given };
    const isText = table.asText?.includes(name) ?? false;
    return {
      name,
      field,
      certain: field.inferred ? certainPart(name, isText ? { ...field, kind: "text" } : field) : undefined,
      isDoubtful: table.doubtful?.includes(name) ?? false,
      isText,
      code: /^nit[A-Z]/.test(name) ? "nit" : CODES.test(name) ? "other" : undefined,
      open: `<${name}>`,
      close: `</${name}>`,
      nil: `<${name} xsi:nil="true"/>`,
    };
  });
  const totals = RULES.flatMap((rule) => slots.filter(({ field }) => field.total === rule));
  const blank = Object.fromEntries(slots.map(({ name }) => [name, undefined]));
  return { name: blockName, min: 1, max: 1, slots, blank, names: new Set(Object.keys(fields)), totals };
}

function isField(field: Field): boolean {
  if (!isObject(field) || !isFieldKind(field.kind)) return false;
  const { fixed, total, fractionDigits = 0 } = field;
  return (
    ["required", "nillable", "filled"].includes(field.presence) &&
    Number.isInteger(fractionDigits) &&
    fractionDigits >= 0 &&
    fractionDigits <= 30 &&
    (total === undefined || (RULES.includes(total) && field.kind === "decimal")) &&
    (fixed === undefined || readValue(fixed, { ...field, fixed: undefined }).toString() === fixed)
  );
}

/** Those of the values that the block has a field for. */
export function fieldsIn({ names }: Block, values: Readonly<Record<string, unknown>>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(values).filter(([name]) => names.has(name)));
}

export const isObject = (value: unknown): boolean =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function demand(isMet: boolean, problem: string): void {
  if (!isMet) throw new LacreError("invalid-option", `The table is malformed: ${problem}.`);
}
