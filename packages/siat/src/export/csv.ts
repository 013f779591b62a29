import { COLUMNS, type SheetRow } from "./sales.ts";

/** Without it, Excel reads UTF-8 as the machine's own code page. */
const BYTE_ORDER_MARK = "\uFEFF";
/** Where a formula could start: also after a separator, since Excel splits by the machine's own and not the file's. */
const FORMULA_START = /(^|[,;\t\r\n])(?=[\s"]*[=+\-@])/g;
const READ_AS_NUMBER = /^\d[\d .:/-]*(?:[eE][+-]?\d+)?$/;
/** Excel shows more digits than these with an exponent, and drops a leading zero. */
const UNHARMED_NUMBER = /^(?:0|[1-9]\d{0,10})$/;

function asText(text: string): string {
  // A formula that holds only a quoted string is CSV's one way to say that digits are text.
  if (READ_AS_NUMBER.test(text) && !UNHARMED_NUMBER.test(text)) return `="${text}"`;
  return text.replace(FORMULA_START, "$1'");
}

/** RFC 4180. With semicolons, amounts have a decimal comma, as Excel expects on a machine set to Bolivia. */
export async function* writeCsv(rows: AsyncIterable<SheetRow[]>, separator: "," | ";"): AsyncGenerator<Uint8Array> {
  const cell = (value: string, index: number): string => {
    const kind = COLUMNS[index]?.kind;
    if (kind === "amount" && separator === ";") return value.replace(".", ",");
    const text = kind === "text" ? asText(value) : value;
    return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const line = ({ cells }: SheetRow): string => `${cells.map(cell).join(separator)}\r\n`;
  const encoder = new TextEncoder();
  yield encoder.encode(BYTE_ORDER_MARK + line({ cells: COLUMNS.map(({ title }) => title) }));
  for await (const page of rows) yield encoder.encode(page.map(line).join(""));
}
