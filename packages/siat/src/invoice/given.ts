// Reads a caller's data into rows, as people type it.
import { type InvoiceFault, schemaFault, unknownField, warningOn } from "./faults.ts";
import { isSpecialBuyer, NIT, ungrouped } from "./identity.ts";
import { type Block, isObject, type Layout, type Slot } from "./layout.ts";
import { checkLineCount, newRow, type Row, type Rows, setValue } from "./rows.ts";

export type Data = Readonly<Record<string, unknown>>;

/** Bolivians group thousands with a point. */
const THOUSANDS = /^\s*[1-9]\d{0,2}\.\d{3}\s*$/;

export function readGiven(input: Data, layout: Layout, found: InvoiceFault[]): Rows {
  const header = readRow(input.cabecera, newRow(layout.header, "cabecera"), found);
  const { values } = header;
  const needsException = values.codigoTipoDocumentoIdentidad === NIT && isSpecialBuyer(values);
  if (needsException && layout.header.names.has("codigoExcepcion")) values.codigoExcepcion = 1;

  const lines: Row[] = [];
  for (const block of layout.lines) {
    for (const [index, line] of linesOf(input, block, found).entries()) {
      lines.push(readRow(line, newRow(block, `${block.name}[${index}]`), found));
    }
  }
  const names = layout.lines.map(({ name }) => name);
  const { detalle } = input;
  if (!names.includes("detalle") && detalle && !(Array.isArray(detalle) && detalle.length === 0)) {
    found.push(schemaFault("detalle", `this sector has ${names.join(" and ") || "no lines"}, not detalle`));
  }
  return { header, lines };
}

function linesOf(input: Data, block: Block, found: InvoiceFault[]): readonly unknown[] {
  const lines = input[block.name] ?? [];
  if (Array.isArray(lines)) {
    checkLineCount(block, lines.length, found);
    return lines;
  }
  found.push(schemaFault(block.name, "must be an array of lines"));
  return [];
}

function readRow(given: unknown, row: Row, found: InvoiceFault[]): Row {
  const { block, path } = row;
  if (!isObject(given)) {
    found.push(schemaFault(path, "must be an object of fields"));
    return row;
  }
  const data = given as Data;
  for (const name of Object.keys(data)) {
    if (!block.names.has(name) && data[name] !== undefined) found.push(unknownField(path, name, [...block.names]));
  }
  for (const slot of block.slots) readField(data, slot, row, found);
  return row;
}

export function readField(data: Data, slot: Slot, row: Row, found: InvoiceFault[]): void {
  const { name, field } = slot;
  const given = data[name];
  const value = isBlank(given) ? (field.fixed ?? field.default) : tidied(given, slot, data);
  if (value !== undefined) {
    setValue(row, slot, value, found);
    if (field.fractionDigits === 2 && typeof value === "string" && THOUSANDS.test(value)) {
      addBothReadings(value.trim(), `${row.path}.${name}`, row.values[name] === undefined, found);
    }
  } else if (field.total) row.leftOut.push(name);
  else if (field.presence === "nillable") row.values[name] = null;
  else found.push(schemaFault(`${row.path}.${name}`, "is required"));
}

/** Forms and spreadsheets give an empty string for no value, and SIN refuses a blank element. */
function isBlank(value: unknown): boolean {
  return value === undefined || value === null || (typeof value === "string" && value.trim() === "");
}

/** A code without the spaces around it, and a CI or NIT without its grouping. Other values stay as they are. */
export function tidied(value: unknown, { name, code }: Slot, row: Data): unknown {
  if (!code || typeof value !== "string") return value;
  const text = value.trim();
  if (name === "numeroDocumento") return ungrouped(text, Number(row.codigoTipoDocumentoIdentidad) || NIT);
  return code === "nit" ? ungrouped(text, NIT) : text;
}

function addBothReadings(typed: string, path: string, isRefused: boolean, found: InvoiceFault[]): void {
  const decimal = typed.replace(/0$/, "");
  const whole = typed.replace(".", "");
  const refusal = isRefused ? found.at(-1) : undefined;
  if (refusal) refusal.message += `; if the point in "${typed}" marks thousands, write "${whole}"`;
  else
    found.push(
      warningOn(path, `"${typed}" is read as ${decimal}, but may mean ${whole}; write "${decimal}" or "${whole}"`),
    );
}
