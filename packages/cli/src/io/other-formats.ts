// Names the files that people give in place of JSON. Nothing of a file's text is shown, since it may hold a token.

const CSV = "CSV, a table with a row to each line";
const ZIP = "PK\x03\x04";
const COMPOUND_FILE = "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1";
const SAMPLE_BYTES = 64 * 1024;

/** What the bytes are, if they are plainly something other than JSON. It does not depend on their encoding. */
export function otherFormat(bytes: Buffer): string | undefined {
  const start = bytes.toString("latin1", 0, SAMPLE_BYTES);
  if (start.startsWith(ZIP)) {
    const isWorkbook = bytes.includes("xl/") || start.includes("opendocument.spreadsheet");
    return isWorkbook
      ? "a spreadsheet's workbook (.xlsx or .ods)"
      : "a ZIP archive, such as a workbook or another office document";
  }
  if (start.startsWith(COMPOUND_FILE)) return "an Excel workbook (.xls) or another old Office document";

  const text = start.replaceAll("\0", "").replace(/^(?:\xEF\xBB\xBF|\xFF\xFE|\xFE\xFF)+/, "");
  const lines = text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line !== "" && !line.startsWith("#"));
  const [first = ""] = lines;
  // JSON that is broken, or that has lost its opening brace, gets the parser's line and column.
  if (/^(?:[[{<`/]|"[^"]*"\s*:)/.test(first) || lines.some((line) => /^[[{]/.test(line))) return undefined;
  if (/^sep=.?$/i.test(first)) return CSV;
  if (/^(?:export\s+|set\s+)?[A-Za-z_]\w*\s*=/.test(first)) return "a .env file, with a NAME=value to each line";
  // A title may stand above the table.
  return lines.slice(0, 5).some((line) => /^[^,;\t|]*([,;\t|])(?:.*\1|\S)/.test(line)) ? CSV : undefined;
}
