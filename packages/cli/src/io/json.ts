import { quote } from "@lacre/core";
import { CommandError } from "../errors.ts";
import { otherFormat } from "./other-formats.ts";
import { decodeText, positionOf } from "./text.ts";

export type Json = null | boolean | number | string | Json[] | JsonObject;
export type JsonObject = { [name: string]: Json };

const DEEPEST = 64;
const DIGITS_IN_DOUBLE = 15;
const SPACE = /[ \t\r\n]*/y;
const NUMBER = /-?(0|[1-9]\d*)(?:\.(\d+))?([eE][+-]?\d+)?/y;
/** A number that names someone is not an amount: with an exponent, it has lost digits on its way here. */
const IDENTIFIER = /^(?:numeroDocumento|nit)/;
const WORD = /true|false|null/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;

/** What people write that JSON does not have. */
const HINTS: readonly (readonly [RegExp, string])[] = [
  [/^['‘’“”]/, 'JSON takes straight double quotes (") only.'],
  [/^(?:\/[/*]|#)/, "JSON has no comments."],
  [/^\u00A0/, "This is a no-break space. Type a plain one."],
  [/^`/, "Take out the ``` lines around the JSON."],
  [/^</, "This looks like XML."],
];

export const isObject = (value: Json | undefined): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/**
 * Parses RFC 8259. Unlike JSON.parse, it refuses a repeated key, gives a fault's line and column without repeating the
 * text, which may hold a token, and keeps as a string any number whose digits a double would change.
 */
export function parseJson(bytes: Buffer, expected = "JSON"): Json {
  const format = otherFormat(bytes);
  if (format) throw new CommandError("malformed-json", `This is ${format}. The command expects ${expected}.`);
  return new Parser(decodeText(bytes)).document();
}

class Parser {
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  document(): Json {
    if (this.#next() === undefined) throw new CommandError("malformed-json", "The JSON is empty.");
    const value = this.#value(0);
    if (this.#next() !== undefined) throw this.#expected("the end of the file. Put several values in a list");
    return value;
  }

  #value(depth: number, name = ""): Json {
    if (depth > DEEPEST) throw this.#fault(`it is nested more than ${DEEPEST} deep.`);
    const char = this.#next();
    if (char === '"') return this.#string();
    if (char === "[") return this.#items("]", () => this.#value(depth + 1));
    if (char === "{") {
      const names = new Set<string>();
      return Object.fromEntries(
        this.#items("}", () => {
          const key = this.#name(names);
          return [key, this.#value(depth + 1, key)];
        }),
      );
    }
    const word = this.#match(WORD);
    return word ? JSON.parse(word[0]) : this.#number(name);
  }

  #items<Item>(close: string, read: () => Item): Item[] {
    const items: Item[] = [];
    this.#at++;
    if (this.#take(close)) return items;
    do {
      if (this.#next() === close) throw this.#fault(`there can be no comma before "${close}".`);
      items.push(read());
    } while (this.#take(","));
    if (!this.#take(close)) throw this.#expected(`"," or "${close}"`);
    return items;
  }

  #name(earlier: Set<string>): string {
    if (this.#next() !== '"') throw this.#expected("a key in double quotes");
    const start = this.#at;
    const name = this.#string();
    if (earlier.has(name)) throw this.#fault(`the key ${quote(name)} is there twice. Keep one.`, start);
    earlier.add(name);
    if (!this.#take(":")) throw this.#expected('":"');
    return name;
  }

  #string(): string {
    const start = this.#at++;
    for (let char = this.#text[this.#at]; char !== '"'; char = this.#text[this.#at]) {
      if (char === undefined) throw this.#fault("this string has no closing quote. The file may be cut short.", start);
      if (char < " ") throw this.#fault("a string cannot hold a line end or a tab. Close it, or write \\n or \\t.");
      if (char !== "\\") this.#at++;
      else if (!this.#match(ESCAPE)) throw this.#fault("a backslash must be doubled, as in C:\\\\keys.");
    }
    return JSON.parse(this.#text.slice(start, ++this.#at));
  }

  #number(name: string): number | string {
    const start = this.#at;
    const [source, whole = "", decimals = "", exponent] = this.#match(NUMBER) ?? [];
    if (source === undefined) throw this.#expected("a value");
    if (/\d/.test(this.#text[this.#at] ?? "")) throw this.#fault("a number that starts with 0 needs quotes.", start);
    const value = Number(source);
    const fits = whole.length + decimals.length <= DIGITS_IN_DOUBLE;
    if (exponent === undefined) return fits && String(value) === source ? value : source;
    if (IDENTIFIER.test(name)) return source;
    if (fits && Math.abs(Number(exponent.slice(1))) <= DIGITS_IN_DOUBLE) return value;
    throw this.#fault("this number would lose digits. Write it without an exponent.", start);
  }

  #next(): string | undefined {
    this.#match(SPACE);
    return this.#text[this.#at];
  }

  #take(char: string): boolean {
    if (this.#next() !== char) return false;
    this.#at++;
    return true;
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }

  #expected(what: string): CommandError {
    const ahead = this.#text.slice(this.#at, this.#at + 2);
    const hint = ahead
      ? HINTS.find(([pattern]) => pattern.test(ahead))?.[1]
      : "The file ends here, and may be cut short.";
    return this.#fault(`expected ${what}.${hint ? ` ${hint}` : ""}`);
  }

  #fault(problem: string, offset = this.#at): CommandError {
    const details = positionOf(this.#text, offset);
    const message = `The JSON cannot be read at line ${details.line}, column ${details.column}: ${problem}`;
    return Object.assign(new CommandError("malformed-json", message), { details });
  }
}
