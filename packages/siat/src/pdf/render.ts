import { LacreError } from "@lacre/core";
import { checkOptions } from "@lacre/core/internal";
import type { XmlInput } from "@lacre/xml";
import { qrAddress } from "../invoice/qr.ts";
import { type Box, Canvas } from "./canvas.ts";
import { describeInvoice } from "./content.ts";
import { Alphabet } from "./letters.ts";
import { annulledBanner, runningHead } from "./marks.ts";
import { CURRENCY_NAMES, UNIT_NAMES } from "./names.ts";
import { type InvoicePdfOptions, PDF_OPTIONS } from "./options.ts";
import { layOutPage } from "./page.ts";
import { paginate } from "./paginate.ts";
import { QR_SIZE, qrModules } from "./qr.ts";
import { layOutRoll } from "./roll.ts";
import { readSource } from "./source.ts";
import { heightOf, type Strip, Typesetter } from "./typesetter.ts";

/** In points. */
interface Sheet {
  width: number;
  height: number;
  margin: number;
}

const PAPERS = new Map<string, Sheet>([
  ["letter", { width: 612, height: 792, margin: 40 }],
  ["a4", { width: 595.28, height: 841.89, margin: 40 }],
]);
/** A till prints 72 mm of 80, or 48 of 58. A roll is cut where the text ends, or at the longest page that PDF allows. */
const ROLLS = new Map<unknown, Sheet>([
  ["roll", { width: 226.77, height: 14_400, margin: 12 }],
  ["roll-58", { width: 164.41, height: 14_400, margin: 14.5 }],
]);

/**
 * Renders the buyer's copy (representación gráfica) of an invoice or a note, signed or not.
 *
 * @example
 * await writeFile("factura.pdf", await renderInvoicePdf(xml, { environment: "production", format: "roll" }));
 */
export async function renderInvoicePdf(xml: XmlInput, options: InvoicePdfOptions): Promise<Uint8Array> {
  checkOptions(options ?? {}, PDF_OPTIONS, "renderInvoicePdf");
  const { environment, format, paper = "letter", annulled, limits } = options ?? {};
  const isRoll = ROLLS.has(format);
  const sheet = ROLLS.get(format) ?? PAPERS.get(paper);
  if (!sheet) throw new LacreError("invalid-option", 'paper must be "letter" or "a4".');

  const source = readSource(xml, limits);
  const { header, numero } = source;
  const [nit = "", cuf = ""] = [header.get("nitEmisor"), header.get("cuf")];
  const address = qrAddress({ environment, format: isRoll ? "roll" : "page", numero, nit, cuf });
  const content = describeInvoice(source, {
    isPilot: environment === "pilot",
    annulled,
    units: namesIn(options.units, UNIT_NAMES),
    currencies: namesIn(options.currencies, CURRENCY_NAMES),
  });

  const title = `${content.title} N° ${numero}`;
  const canvas = await Canvas.open(title, options);
  const alphabet = new Alphabet((char) => canvas.has(char));
  const type = new Typesetter((text, style) => canvas.measure(text, style), alphabet);
  const { margin } = sheet;
  const width = sheet.width - 2 * margin;
  const blocks = (isRoll ? layOutRoll : layOutPage)(content, type, width, canvas.logoShape);
  const running = [...runningHead(content, type, width), ...annulledBanner(content, type, width)];
  const pages = paginate(blocks, sheet.height - 2 * margin, running);
  for (const [index, strips] of pages.entries()) {
    const height = isRoll ? heightOf(strips) + 2 * margin : sheet.height;
    canvas.addPage(sheet.width, height, margin);
    // A till's printer has no grey, so a roll has the banners alone.
    if (annulled && !isRoll) canvas.watermark("ANULADA", width, height - 2 * margin);
    drawStrips(canvas, strips, width, address);
    const text = alphabet.printable(`${title} - Página ${index + 1} de ${pages.length}`);
    if (!isRoll) canvas.write({ text, x: 0, width, size: 7, align: "right" }, height - 2 * margin + 8);
  }
  for (const warning of alphabet.warnings(source)) (options.onWarning ?? warnAloud)(warning);
  return canvas.save();
}

function warnAloud({ field, message }: { field: string; message: string }): void {
  process.emitWarning(`In the buyer's copy, ${field} ${message}`, "LacreWarning");
}

function namesIn(catalogue: InvoicePdfOptions["units"], builtIn: ReadonlyMap<string, string>): Map<string, string> {
  const names = new Map(builtIn);
  for (const row of catalogue ?? []) {
    if (typeof row?.descripcion === "string") names.set(String(row.codigoClasificador), row.descripcion);
  }
  return names;
}

function drawStrips(canvas: Canvas, strips: readonly Strip[], width: number, address: string): void {
  let bottom = 0;
  const placed = strips.map((strip) => {
    const y = bottom;
    bottom += strip.height;
    return { ...strip, y };
  });
  for (const grey of new Set(placed.map(({ shade }) => shade))) {
    const boxes = placed.filter(({ shade }) => shade === grey).map(({ y, height }): Box => [0, y, width, height]);
    if (grey !== undefined) canvas.fill(boxes, grey);
  }
  for (const { y, height, cells = [], isRuled, qrX, logo } of placed) {
    if (isRuled) canvas.fill([[0, y + height / 2, width, 0.3]]);
    if (logo) canvas.drawLogo([logo.x, y, logo.width, height]);
    if (qrX !== undefined) {
      canvas.fill([[qrX, y, QR_SIZE, QR_SIZE]], 1);
      canvas.fill(qrModules(address, qrX, y));
    }
    for (const cell of cells) canvas.write(cell, y);
  }
}
