import type { Source } from "./source.ts";

const INVISIBLE = /[\p{Cc}\p{Cf}\p{Variation_Selector}]/gu;
const BEYOND_ASCII = /[^ -~]/gu;
/** These lose nothing. Apostrophes matter: Quechua, Aymara and Guaraní names are written with them. */
const SAME_MARKS = new Map(
  Object.entries({ ʼ: "’", ʻ: "‘", "′": "'", "″": '"', "−": "-", "‐": "-", "‑": "-", "⁄": "/" }),
);
const PLAIN_LETTERS = new Map(Object.entries({ ɨ: "i", Ɨ: "I", ł: "l", Ł: "L", ı: "i", đ: "d", Đ: "D" }));
const LETTERS_SHOWN = 8;

/** Fits text to the letters that a font has, and remembers those that it had to change. */
export class Alphabet {
  readonly #has: (char: string) => boolean;
  readonly #standIns = new Map<string, string>();

  constructor(has: (char: string) => boolean) {
    this.#has = has;
  }

  printable(text: string): string {
    const visible = text.replace(/\s+/g, " ").replace(INVISIBLE, "").normalize("NFC").trim();
    return visible.replace(BEYOND_ASCII, (char) => (this.#has(char) ? char : this.#standIn(char)));
  }

  /** One for each field in which a letter was printed as another. */
  warnings({ header, lines }: Source): { field: string; message: string }[] {
    if (this.#standIns.size === 0) return [];
    const rows = [["cabecera", header] as const, ...lines.map(({ path, values }) => [path, values] as const)];
    return rows.flatMap(([path, values]) =>
      [...values].flatMap(([name, value]) => {
        const lacking = [...new Set(value.normalize("NFC"))].filter((char) => this.#standIns.has(char));
        if (lacking.length === 0) return [];
        const changes = lacking.slice(0, LETTERS_SHOWN).map((char) => `"${char}" as "${this.#standIns.get(char)}"`);
        const message = `has letters that the font lacks, so it prints ${changes.join(", ")}. Give a font that has them.`;
        return { field: `${path}.${name}`, message };
      }),
    );
  }

  #standIn(char: string): string {
    const nearest = (part: string): string => {
      const candidates = [part, SAME_MARKS.get(part), PLAIN_LETTERS.get(part)];
      return candidates.find((each) => each !== undefined && this.#has(each)) ?? "?";
    };
    const standIn = char.normalize("NFKD").replace(/\p{M}/gu, "").replace(BEYOND_ASCII, nearest);
    if (standIn !== SAME_MARKS.get(char)) this.#standIns.set(char, standIn);
    return standIn;
  }
}
