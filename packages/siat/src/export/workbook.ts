// A workbook of one sheet (ECMA-376), written as its rows come. Text is inline, so nothing has to be remembered.
import { escapeText } from "@lacre/xml";
import { requireOption } from "../client/settings.ts";
import { COLUMNS, type Column, type SheetRow } from "./sales.ts";

const OPEN_XML = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${OPEN_XML}/spreadsheetml/2006/main"`;
const RELATIONS = `${OPEN_XML}/officeDocument/2006/relationships`;
const PROLOGUE = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SHEET = "xl/worksheets/sheet1.xml";
const LAST_ROW = 1_048_576;
const DAY_MS = 86_400_000;
/** Excel's serial number of 1 January 1970. */
const EPOCH_DAY = 25_569;

/** Each kind's number format. A cell's style is its kind's place here, plus their number if it is bold. */
const FORMATS: Readonly<Record<Column["kind"], number>> = { number: 0, text: 49, amount: 4, date: 164 };
const KINDS = Object.keys(FORMATS);

const relations = (...links: [type: string, target: string][]): string =>
  `<Relationships xmlns="${OPEN_XML}/package/2006/relationships">${links
    .map(
      ([type, target], index) => `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
    )
    .join("")}</Relationships>`;

function fixedParts(): Record<string, string> {
  const override = (part: string, type: string): string =>
    `<Override PartName="/${part}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  const font = (weight: string): string => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`;
  const styles = [0, 1].flatMap((bold) =>
    Object.values(FORMATS).map(
      (id) => `<xf numFmtId="${id}" fontId="${bold}" xfId="0" applyNumberFormat="1" applyFont="1"/>`,
    ),
  );
  return {
    "[Content_Types].xml": `<Types xmlns="${OPEN_XML}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
${override("xl/workbook.xml", "sheet.main")}${override(SHEET, "worksheet")}${override("xl/styles.xml", "styles")}</Types>`,
    "_rels/.rels": relations(["officeDocument", "xl/workbook.xml"]),
    "xl/_rels/workbook.xml.rels": relations(["worksheet", "worksheets/sheet1.xml"], ["styles", "styles.xml"]),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets><sheet name="Ventas" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    "xl/styles.xml": `<styleSheet ${MAIN}>
<numFmts count="1"><numFmt numFmtId="${FORMATS.date}" formatCode="dd/mm/yyyy\\ hh:mm:ss"/></numFmts>
<fonts count="2">${font("")}${font("<b/>")}</fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="${styles.length}">${styles.join("")}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`,
  };
}

const letterOf = (column: number): string => String.fromCharCode(65 + column);

function rowXml(cells: readonly string[], row: number, isBold: boolean): string {
  const written = cells.map((value, column) => {
    const kind = (row > 1 && COLUMNS[column]?.kind) || "text";
    const start = `<c r="${letterOf(column)}${row}" s="${KINDS.indexOf(kind) + (isBold ? KINDS.length : 0)}"`;
    if (value === "") return "";
    if (kind === "date") return `${start}><v>${Date.parse(`${value.replace(" ", "T")}Z`) / DAY_MS + EPOCH_DAY}</v></c>`;
    if (kind !== "text") return `${start}><v>${value}</v></c>`;
    // Excel reads _x0041_ as a character's code.
    const text = escapeText(value).replace(/_(?=x[\dA-Fa-f]{4}_)/g, "_x005F_");
    return `${start} t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
  });
  return `<row r="${row}">${written.join("")}</row>`;
}

async function* sheetXml(rows: AsyncIterable<SheetRow[]>): AsyncGenerator<string> {
  const widths = COLUMNS.map(
    ({ width }, index) => `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`,
  );
  const frozen = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  yield `${PROLOGUE}<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">${frozen}</sheetView></sheetViews>`;
  yield `<cols>${widths.join("")}</cols><sheetData>${rowXml(
    COLUMNS.map(({ title }) => title),
    1,
    true,
  )}`;
  let [row, lastSale] = [1, 1];
  for await (const page of rows) {
    // An empty row keeps the sums out of what a filter sorts.
    if (page[0]?.isSum) row++;
    else lastSale += page.length;
    requireOption(
      row + page.length <= LAST_ROW,
      "A sheet holds about a million rows. Export a shorter period, or CSV.",
    );
    yield page.map(({ cells, isSum = false }) => rowXml(cells, ++row, isSum)).join("");
  }
  const range = `A1:${letterOf(COLUMNS.length - 1)}${lastSale}`;
  yield `</sheetData><autoFilter ref="${range}"/><ignoredErrors><ignoredError sqref="${range}" numberStoredAsText="1"/></ignoredErrors></worksheet>`;
}

export async function* writeWorkbook(rows: AsyncIterable<SheetRow[]>): AsyncGenerator<Uint8Array> {
  const { Zip, ZipDeflate, strToU8 } = await import("fflate");
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  const parts = Object.entries(fixedParts()).map(([name, xml]) => [name, [PROLOGUE + xml]] as const);
  for (const [name, pieces] of [...parts, [SHEET, sheetXml(rows)] as const]) {
    const file = new ZipDeflate(name, { level: 3 });
    zip.add(file);
    for await (const piece of pieces) {
      file.push(strToU8(piece));
      yield* ready.splice(0);
    }
    file.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}
