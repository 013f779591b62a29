import type { Alphabet } from "./letters.ts";

export interface Style {
  size: number;
  bold?: boolean;
  isWhite?: boolean;
  align?: "left" | "center" | "right";
}

/** Text in a column, in points from the left margin. */
export interface Cell extends Style {
  x: number;
  width: number;
  text: string;
}

/** One line across the page. Pages break between strips, so any text can run over any number of them. */
export interface Strip {
  height: number;
  cells?: Cell[];
  /** The grey behind it: 0 for black, 1 for white. */
  shade?: number;
  /** The logo is as high as the strip. */
  logo?: { x: number; width: number };
  /** A rule through its middle. */
  isRuled?: boolean;
  /** Where the QR code starts. It hangs from this strip's top. */
  qrX?: number;
}

/** Strips that stay on one page if they fit on one. `heading` opens any further page that they are put on. */
export interface Block {
  strips: Strip[];
  heading?: Strip[];
}

type Measure = (text: string, style: Style) => number;

const LEADING = 1.25;
const SMALLEST_FIGURES = 0.6;

export const gap = (height: number): Strip => ({ height });
export const rule = (height = 6): Strip => ({ height, isRuled: true });
export const heightOf = (strips: readonly Strip[]): number => strips.reduce((sum, { height }) => sum + height, 0);

/** Lays columns of strips side by side, from the top. */
export function beside(...columns: Strip[][]): Strip[] {
  const count = columns.reduce((most, { length }) => Math.max(most, length), 0);
  return Array.from({ length: count }, (_, index) => ({
    height: columns.reduce((most, column) => Math.max(most, column[index]?.height ?? 0), 0),
    cells: columns.flatMap((column) => column[index]?.cells ?? []),
  }));
}

/** Breaks text into lines, in time linear in its length. */
export class Typesetter {
  readonly #measure: Measure;
  readonly #alphabet: Alphabet;

  constructor(measure: Measure, alphabet: Alphabet) {
    this.#measure = measure;
    this.#alphabet = alphabet;
  }

  /** A strip for each line that `text` needs in a column. */
  column(text: string, x: number, width: number, style: Style): Strip[] {
    return text
      .split(/\r\n|[\r\n\u0085\u2028\u2029]/)
      .flatMap((paragraph) => this.#wrap(this.#alphabet.printable(paragraph), width, style))
      .map((line) => ({ height: style.size * LEADING, cells: [{ ...style, x, width, text: line }] }));
  }

  /** A number, set flush right. It is made smaller before it is broken, since half a number misleads. */
  figure(text: string, x: number, width: number, style: Style): Strip[] {
    const scale = Math.min(1, Math.max(SMALLEST_FIGURES, (width * 0.99) / this.#measure(text, style)));
    return this.column(text, x, width, { ...style, align: "right", size: style.size * scale });
  }

  #wrap(text: string, width: number, style: Style): string[] {
    const lines: string[] = [];
    let [line, used] = ["", 0];
    const add = (piece: string, joint: string): void => {
      if (line !== "" && used + this.#measure(joint + piece, style) > width) {
        lines.push(line);
        [line, used] = ["", 0];
      }
      const addition = line === "" ? piece : joint + piece;
      line += addition;
      used += this.#measure(addition, style);
    };
    for (const word of text.split(" ")) {
      if (this.#measure(word, style) <= width) add(word, " ");
      else for (const [index, char] of [...word].entries()) add(char, index === 0 ? " " : "");
    }
    lines.push(line);
    return lines;
  }
}
