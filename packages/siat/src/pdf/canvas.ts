import type { PDFDocument, PDFFont, PDFImage, PDFPage } from "@cantoo/pdf-lib";
import { LacreError } from "@lacre/core";
import type { InvoicePdfOptions } from "./options.ts";
import type { Cell, Style } from "./typesetter.ts";

type Library = typeof import("@cantoo/pdf-lib");
type Faces = Record<"regular" | "bold", PDFFont>;

export type Box = readonly [x: number, y: number, width: number, height: number];

/** How far below the top of a line its baseline lies, as a share of the font's size. */
const ASCENT = 0.75;

const rounded = (points: number): number => Math.round(points * 100) / 100;

/** A PDF being drawn, in points from the top left corner of the margins. */
export class Canvas {
  readonly #library: Library;
  readonly #document: PDFDocument;
  readonly #faces: Faces;
  readonly #widths = { regular: new Map<string, number>(), bold: new Map<string, number>() };
  readonly #logo: PDFImage | undefined;
  #letters: Set<number>[] | undefined;
  #page: PDFPage | undefined;

  static async open(title: string, { fonts, logo }: InvoicePdfOptions): Promise<Canvas> {
    const library = await import("@cantoo/pdf-lib");
    const document = await library.PDFDocument.create();
    document.setTitle(title);
    document.setCreator("Lacre");
    document.setLanguage("es-BO");
    const { Helvetica, HelveticaBold } = library.StandardFonts;
    const faces = fonts
      ? await embedFonts(document, fonts)
      : { regular: document.embedStandardFont(Helvetica), bold: document.embedStandardFont(HelveticaBold) };
    return new Canvas(library, document, faces, logo ? await embedLogo(document, logo) : undefined);
  }

  private constructor(library: Library, document: PDFDocument, faces: Faces, logo: PDFImage | undefined) {
    this.#library = library;
    this.#document = document;
    this.#faces = faces;
    this.#logo = logo;
  }

  /** The logo's width over its height. */
  get logoShape(): number | undefined {
    return this.#logo && this.#logo.width / this.#logo.height;
  }

  /** Whether both faces can draw it. */
  has(char: string): boolean {
    this.#letters ??= Object.values(this.#faces).map((face) => new Set(face.getCharacterSet()));
    return this.#letters.every((letters) => letters.has(char.codePointAt(0) ?? 0));
  }

  /** The sum of the characters' widths, which is what is drawn: text is not kerned. */
  measure(text: string, { size, bold }: Style): number {
    const face = bold ? "bold" : "regular";
    const widths = this.#widths[face];
    let sum = 0;
    for (const char of text) {
      const width = widths.get(char) ?? this.#faces[face].widthOfTextAtSize(char, 1);
      widths.set(char, width);
      sum += width;
    }
    return sum * size;
  }

  addPage(width: number, height: number, margin: number): void {
    this.#page = this.#document.addPage([width, height]);
    for (const [name, font] of Object.entries(this.#faces)) {
      this.#page.node.setFontDictionary(this.#library.PDFName.of(name), font.ref);
    }
    this.#page.pushOperators(this.#library.translate(margin, height - margin));
  }

  write(cell: Cell, y: number): void {
    const { text, x, width, size, bold, isWhite, align = "left" } = cell;
    if (text === "") return;
    const slack = align === "left" ? 0 : width - this.measure(text, cell);
    const face = bold ? "bold" : "regular";
    // The library's drawText would list the font in the page's resources again for each call.
    const { beginText, setFontAndSize, moveText, showText, endText, setFillingGrayscaleColor: ink } = this.#library;
    if (isWhite) this.#page?.pushOperators(ink(1));
    this.#page?.pushOperators(
      beginText(),
      setFontAndSize(face, rounded(size)),
      moveText(rounded(x + (align === "center" ? slack / 2 : slack)), rounded(-y - size * ASCENT)),
      showText(this.#faces[face].encodeText(text)),
      endText(),
    );
    if (isWhite) this.#page?.pushOperators(ink(0));
  }

  /** A pale word from corner to corner of an area, for the text to be written over. */
  watermark(text: string, width: number, height: number): void {
    const { pushGraphicsState, setFillingRgbColor, translate, rotateRadians, popGraphicsState } = this.#library;
    const length = Math.hypot(width, height) * 0.8;
    const size = length / this.measure(text, { size: 1, bold: true });
    this.#page?.pushOperators(pushGraphicsState(), setFillingRgbColor(1, 0.74, 0.74));
    this.#page?.pushOperators(translate(width / 2, -height / 2), rotateRadians(Math.atan2(height, width)));
    this.write({ text, x: -length / 2, width: length, size, bold: true }, (-size * ASCENT) / 2);
    this.#page?.pushOperators(popGraphicsState());
  }

  drawLogo([x, y, width, height]: Box): void {
    if (this.#logo) this.#page?.drawImage(this.#logo, { x, y: -y - height, width, height });
  }

  /** Fills boxes as one shape, so that no viewer leaves hairlines between them. `grey` is 0 for black, 1 for white. */
  fill(boxes: readonly Box[], grey = 0): void {
    const { pushGraphicsState, setFillingGrayscaleColor, rectangle, fill, popGraphicsState } = this.#library;
    this.#page?.pushOperators(pushGraphicsState(), setFillingGrayscaleColor(grey));
    for (const [x, y, width, height] of boxes) this.#page?.pushOperators(rectangle(x, -y, width, -height));
    this.#page?.pushOperators(fill(), popGraphicsState());
  }

  save(): Promise<Uint8Array> {
    return this.#document.save({ useObjectStreams: false });
  }
}

async function embedFonts(document: PDFDocument, fonts: NonNullable<InvoicePdfOptions["fonts"]>): Promise<Faces> {
  try {
    document.registerFontkit(fonts.fontkit as Parameters<PDFDocument["registerFontkit"]>[0]);
    // Without ligatures, a word is as wide as its letters.
    const embed = (bytes: Uint8Array): Promise<PDFFont> =>
      document.embedFont(bytes, { subset: true, features: { liga: false } });
    const regular = await embed(fonts.regular);
    return { regular, bold: fonts.bold ? await embed(fonts.bold) : regular };
  } catch (cause) {
    throw new LacreError(
      "invalid-option",
      "The font cannot be read. fonts needs the fontkit module, and regular as the bytes of a TrueType or OpenType file.",
      { cause },
    );
  }
}

async function embedLogo(document: PDFDocument, bytes: Uint8Array): Promise<PDFImage> {
  try {
    // A copy, because the library reads a JPEG from the start of its ArrayBuffer, which Buffers share.
    const copy = new Uint8Array(bytes);
    const isJpeg = copy[0] === 0xff;
    const image = await (isJpeg ? document.embedJpg(copy) : document.embedPng(copy));
    if (image.width > 0 && image.height > 0) return image;
    throw new Error("The image is empty.");
  } catch (cause) {
    throw new LacreError("invalid-option", "logo must be a whole PNG or JPEG file.", { cause });
  }
}
