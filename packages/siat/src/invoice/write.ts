import { escapeText } from "@lacre/xml";
import { type Modality, XSI } from "./kinds.ts";
import type { Layout } from "./layout.ts";
import type { Row } from "./rows.ts";
import { rootName } from "./sectors.ts";

type Written = Pick<Row, "block" | "values">;

/** The unsigned XML of rows that have every value. */
export function writeXml(layout: Layout, modality: Modality, header: Written, lines: readonly Written[]): string {
  const root = rootName(layout.rootPattern, modality);
  // Note 24's schema file is the one that is not named exactly as its root.
  const schema = `${root.replace("notaFiscal", "nota")}.xsd`;
  let xml = `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns:xsi="${XSI}" xsi:noNamespaceSchemaLocation="${schema}">`;
  xml += writeRow(header);
  for (const line of lines) xml += writeRow(line);
  return `${xml}</${root}>`;
}

function writeRow({ block, values }: Written): string {
  let xml = `<${block.name}>`;
  for (const { name, open, close, nil } of block.slots) {
    const value = values[name];
    xml += value === null ? nil : open + (typeof value === "string" ? escapeText(value) : value) + close;
  }
  return `${xml}</${block.name}>`;
}
