import type { Limits } from "@lacre/core";
import { COLON } from "./ascii.ts";
import { isRepeated, startsName } from "./characters.ts";
import { hashOfBytes, hashSeed } from "./hash.ts";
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
import { Numbering } from "./numbering.ts";
import type { Source } from "./source.ts";
import { Table } from "./table.ts";

/** For each row that there is room for. A table of slots is thus never over two thirds full. */
const SLOTS_PER_ROW = 1.5;
const scratch = { rows: new Int32Array(1024 * NAME_ROW), slots: new Int32Array(1024 * SLOTS_PER_ROW) };

/** Gives each distinct name one row, so that it is checked and split once, and compared as a number from then on. */
export class NameTable {
  readonly rows: Table;
  readonly prefixes: Numbering;
  readonly #source: Source;
  readonly #limits: Limits;
  readonly #seed = hashSeed();
  /** A hash table with open addressing. A slot holds a row plus one, so that fresh memory is empty as it comes. */
  #slots: Int32Array = scratch.slots.fill(0);

  /** All the names lie before this. A local part can be added long after its place has been passed. */
  #reached = 0;

  constructor(source: Source, limits: Limits) {
    this.rows = new Table(scratch.rows, NAME_ROW, source.length);
    this.prefixes = new Numbering(source, "", "xml");
    this.#source = source;
    this.#limits = limits;
  }

  /** The row of the [5] Name between two positions. */
  find(start: number, end: number): number {
    const slot = this.#slotFor(start, end);
    const known = this.#slots[slot] as number;
    if (known !== 0) return known - 1;
    const { cells } = this.rows;
    const row = this.#add(start, end);
    if (this.rows.cells === cells) this.#slots[slot] = row + 1;
    else this.#spread();
    return row;
  }

  text(name: number): string {
    return this.#source.text(this.rows.cells[name + START], this.rows.cells[name + END]);
  }

  /** The slot that holds this name, or the free one where it belongs. */
  #slotFor(start: number, end: number): number {
    const slots = this.#slots;
    const { cells } = this.rows;
    for (let slot = hashOfBytes(this.#seed, this.#source.words, start, end) % slots.length; ; ) {
      const row = (slots[slot] as number) - 1;
      if (row === NO_ROW) return slot;
      const known = cells[row + START] as number;
      const isAsLong = (cells[row + END] as number) - known === end - start;
      if (isAsLong && isRepeated(this.#source, known, start, end - start)) return slot;
      if (++slot === slots.length) slot = 0;
    }
  }

  #spread(): void {
    const { cells, length } = this.rows;
    this.#slots = new Int32Array(Math.ceil((cells.length / NAME_ROW) * SLOTS_PER_ROW));
    for (let row = 0; row < length; row += NAME_ROW) {
      this.#slots[this.#slotFor(cells[row + START] as number, cells[row + END] as number)] = row + 1;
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
    const { prefixes } = this;
    const prefix =
      hasPrefix && (declares ? prefixes.numberAt(localStart, end) : prefixes.numberAt(start, localStart - 1));

    this.#reached = Math.max(this.#reached, end);
    const row = this.rows.add(this.#reached);
    const { cells } = this.rows;
    cells[row + PREFIX] = prefix || NO_PREFIX;
    cells[row + ROLE] = !isQualified ? UNQUALIFIED_NAME : declares ? DECLARING_NAME : PLAIN_NAME;
    cells[row + START] = start;
    cells[row + END] = end;
    cells[row + LOCAL_START] = localStart;
    cells[row + LAST_OWNER] = NO_ROW;
    return row;
  }
}
