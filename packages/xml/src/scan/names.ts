import type { Limits } from "@lacre/core";
import { COLON } from "./ascii.ts";
import { isRepeated, startsName } from "./characters.ts";
import {
  DECLARING_NAME,
  END,
  LAST_OWNER,
  LOCAL_START,
  NAME_ROW,
  NO_PREFIX,
  NO_ROW,
  PLAIN_NAME,
  PREFIX,
  ROLE,
  START,
  UNQUALIFIED_NAME,
} from "./layout.ts";
import { checkNameLength } from "./markup.ts";
import type { Source } from "./source.ts";
import { Numbering, Table } from "./table.ts";

const scratch = { rows: new Int32Array(1024 * NAME_ROW), slots: new Int32Array(256) };
/** Unknown to a document's author, who could otherwise choose names that all fall into one slot. */
let seed = 0;

/** Gives each distinct name one row, so that it is checked and split once, and compared as a number from then on. */
export class NameTable {
  readonly rows: Table;
  readonly prefixes = new Numbering("", "xml");
  readonly #source: Source;
  readonly #limits: Limits;
  /** A hash table of rows, with open addressing. It is at most half full. */
  #slots: Int32Array = scratch.slots.fill(NO_ROW);

  constructor(source: Source, limits: Limits) {
    // Drawn here because workerd gives no random numbers while a module loads.
    seed ||= Math.floor(Math.random() * 2 ** 32) | 1;
    this.rows = new Table(scratch.rows, NAME_ROW);
    this.#source = source;
    this.#limits = limits;
  }

  /** The row of the [5] Name between two positions. */
  find(start: number, end: number): number {
    const slot = this.#slotFor(start, end);
    const known = this.#slots[slot] as number;
    if (known !== NO_ROW) return known;
    const row = this.#add(start, end);
    this.#slots[slot] = row;
    if (this.rows.length * 2 > this.#slots.length * NAME_ROW) this.#spread();
    return row;
  }

  text(name: number): string {
    return this.#source.text(this.rows.cells[name + START], this.rows.cells[name + END]);
  }

  /** The slot that holds this name, or the free one where it belongs. */
  #slotFor(start: number, end: number): number {
    const slots = this.#slots;
    const { cells } = this.rows;
    const last = slots.length - 1;
    for (let slot = hashOf(this.#source.words, start, end) & last; ; slot = (slot + 1) & last) {
      const row = slots[slot] as number;
      if (row === NO_ROW) return slot;
      const known = cells[row + START] as number;
      const isAsLong = (cells[row + END] as number) - known === end - start;
      if (isAsLong && isRepeated(this.#source, known, start, end - start)) return slot;
    }
  }

  #spread(): void {
    const { cells, length } = this.rows;
    this.#slots = new Int32Array(this.#slots.length * 2).fill(NO_ROW);
    for (let row = 0; row < length; row += NAME_ROW) {
      this.#slots[this.#slotFor(cells[row + START] as number, cells[row + END] as number)] = row;
    }
  }

  /** Namespaces in XML 1.0 [7] QName and [1] NSAttName. */
  #add(start: number, end: number): number {
    const source = this.#source;
    const { bytes } = source;
    if (end - start > this.#limits.nameLength) checkNameLength(this.#limits, source.text(start, end).length);
    let localStart = start;
    let isQualified = true;
    for (let position = start; position < end; position++) {
      if (bytes[position] !== COLON) continue;
      isQualified &&= localStart === start && position > start && startsName(bytes, position + 1);
      localStart = position + 1;
    }
    const hasPrefix = isQualified && localStart > start;
    const declares = (hasPrefix ? localStart - 1 : end) - start === "xmlns".length && source.has("xmlns", start);
    const prefix = hasPrefix && (declares ? source.text(localStart, end) : source.text(start, localStart - 1));

    const row = this.rows.add(start);
    const { cells } = this.rows;
    cells[row + PREFIX] = prefix ? this.prefixes.numberOf(prefix) : NO_PREFIX;
    cells[row + ROLE] = !isQualified ? UNQUALIFIED_NAME : declares ? DECLARING_NAME : PLAIN_NAME;
    cells[row + START] = start;
    cells[row + END] = end;
    cells[row + LOCAL_START] = localStart;
    cells[row + LAST_OWNER] = NO_ROW;
    return row;
  }
}

function hashOf(words: DataView, start: number, end: number): number {
  let hash = seed;
  let position = start;
  for (; position + 4 <= end; position += 4) hash = mix(hash ^ words.getInt32(position, true));
  const rest = words.getInt32(position, true) & ((1 << ((end - position) << 3)) - 1);
  return mix(mix(hash ^ rest));
}

function mix(value: number): number {
  const product = Math.imul(value, 0x2c1b3c6d);
  return product ^ (product >>> 15);
}
