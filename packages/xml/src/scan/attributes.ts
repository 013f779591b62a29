import { checkLimit, type Limits, quote } from "@lacre/core";
import { AMPERSAND, GREATER, LESS, QUOTE, SLASH, SPACE } from "./ascii.ts";
import { isSpace, skipNameCharacters, skipPlain, skipSpaces, startsName } from "./characters.ts";
import { scanEquals } from "./declaration.ts";
import type { DoctypeRules } from "./doctype.ts";
import { faultAt, scanCharacter, unexpected } from "./faults.ts";
import { ATTRIBUTE_ROW, DECLARING_NAME, END, FLAGS, LAST_OWNER, NAME, NO_ROW, ROLE, START, UNTIDY } from "./layout.ts";
import type { NameTable } from "./names.ts";
import { decodeValue, endOfReference, readReference } from "./references.ts";
import type { Source } from "./source.ts";
import { Table } from "./table.ts";

const scratch = new Int32Array(16_384 * ATTRIBUTE_ROW);

/** Reads the attributes of one start tag after another into their table. */
export class AttributeScanner {
  readonly rows: Table;
  /** UNTIDY if anything in the last list was, and otherwise 0. */
  flags = 0;
  doctype: DoctypeRules | undefined;
  readonly #source: Source;
  readonly #names: NameTable;
  readonly #limits: Limits;
  /** A name that the last list had twice. */
  #repeated = NO_ROW;

  constructor(source: Source, names: NameTable, limits: Limits) {
    this.rows = new Table(scratch, ATTRIBUTE_ROW, source.length);
    this.#source = source;
    this.#names = names;
    this.#limits = limits;
  }

  /** `(S Attribute)* S?` of XML 1.0 [40], for the element at `owner`. Gives the position of the ">" or "/>". */
  scanList(start: number, owner: number): number {
    const source = this.#source;
    const { bytes } = source;
    this.flags = 0;
    for (let position = start, count = 1; ; count++) {
      const next = skipSpaces(bytes, position);
      if (bytes[next] === GREATER || bytes[next] === SLASH) {
        if (next > position) this.flags = UNTIDY;
        const last = bytes[next] === SLASH ? next + 1 : next;
        if (bytes[last] !== GREATER) throw unexpected(source, last, 'the ">" of "/>"');
        if (this.#repeated === NO_ROW) return next;
        throw faultAt(source, last, `the attribute ${quote(this.#names.text(this.#repeated))} is there twice.`);
      }
      if (next === position) throw unexpected(source, next, 'a space or ">"');
      position = this.#scanAttribute(next, owner, next === position + 1 && bytes[position] === SPACE);
      if (count > this.#limits.attributes) {
        checkLimit(this.#limits, "attributes", count, "An element's number of attributes");
      }
    }
  }

  /** The attributes from `first` on, by name. */
  valuesFrom(first: number): Map<string, string> {
    const { cells, length } = this.rows;
    const values = new Map<string, string>();
    for (let row = first; row < length; row += ATTRIBUTE_ROW) {
      const written = this.#source.text(cells[row + START], cells[row + END]);
      values.set(this.#names.text(cells[row + NAME] as number), decodeValue(written));
    }
    return values;
  }

  /** [41] Attribute. */
  #scanAttribute(start: number, owner: number, followsOneSpace: boolean): number {
    const source = this.#source;
    const { bytes } = source;
    if (!startsName(bytes, start)) throw unexpected(source, start, `an attribute's name or ">"`);
    const nameEnd = skipNameCharacters(bytes, start);
    const opening = scanEquals(source, nameEnd);
    const name = this.#names.find(start, nameEnd);
    const names = this.#names.rows.cells;
    if (names[name + LAST_OWNER] === owner && this.#repeated === NO_ROW) this.#repeated = name;
    names[name + LAST_OWNER] = owner;

    const row = this.rows.add(start);
    const { cells } = this.rows;
    cells[row + NAME] = name;
    cells[row + FLAGS] = followsOneSpace && opening === nameEnd + 1 && bytes[opening] === QUOTE ? 0 : UNTIDY;
    cells[row + START] = opening + 1;
    const closing = this.#scanValue(opening, row);
    cells[row + END] = closing;
    this.flags |= names[name + ROLE] === DECLARING_NAME ? UNTIDY : (cells[row + FLAGS] as number);
    return closing + 1;
  }

  /** [10] AttValue. Gives the position of the closing quote. */
  #scanValue(opening: number, row: number): number {
    const source = this.#source;
    const { bytes } = source;
    const closing = bytes[opening] as number;
    let position = skipPlain(source, opening + 1, closing);
    for (let byte = bytes[position]; byte !== closing; byte = bytes[position]) {
      if (byte === LESS) throw faultAt(source, position, 'a "<" in a value must be written as "&lt;".');
      if (byte === AMPERSAND) readReference(source, position, this.doctype !== undefined);
      if (byte === AMPERSAND || isSpace(byte)) this.rows.cells[row + FLAGS] = UNTIDY;
      const next =
        byte === AMPERSAND ? endOfReference(bytes, position) : scanCharacter(source, position, "a closing quote");
      position = skipPlain(source, next, closing);
    }
    return position;
  }
}
