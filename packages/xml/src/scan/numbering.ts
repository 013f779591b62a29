import { hashOfText } from "./hash.ts";
import { END, START } from "./layout.ts";
import { decodeValue } from "./references.ts";
import type { Source } from "./source.ts";
import { Table } from "./table.ts";

/** Up to this many, comparing with each costs less than hashing one. Few documents have more. */
const FEW = 32;
/** A text of this many bytes is kept, so that no short prefix can have a long URI decoded again and again. */
const LONG = 64;

/** The others have a row each, with the START and END of their first use. */
const ROW = 4;
const HASH = 0;
/** The number before this one in its bucket, or 0. */
const NEXT = 1;

/** Gives each distinct prefix, or each distinct URI, a number. A flood of them takes a few integers each, and no strings. */
export class Numbering {
  count: number;
  readonly #source: Source;
  readonly #first: string[];
  #later: { readonly rows: Table; buckets: Int32Array; readonly kept: Map<number, string> } | undefined;

  constructor(source: Source, ...first: string[]) {
    this.#source = source;
    this.#first = first;
    this.count = first.length;
  }

  textOf(number: number): string {
    if (number < FEW || !this.#later) return this.#first[number] as string;
    const { rows, kept } = this.#later;
    const row = (number - FEW) * ROW;
    return kept.get(number) ?? decodeValue(this.#source.text(rows.cells[row + START], rows.cells[row + END]));
  }

  /** `numberOf` for a part of a name. It makes no string for one of the first few. */
  numberAt(start: number, end: number): number {
    const first = this.#first;
    for (let number = 0; number < first.length; number++) {
      const text = first[number] as string;
      // `has` is quick to say no, and beyond ASCII it can take a text's characters for another's bytes.
      if (text.length === end - start && this.#source.has(text, start) && this.#source.says(start, end, text))
        return number;
    }
    return this.numberOf(this.#source.text(start, end), start, end);
  }

  /** `start` and `end` are where the source has `text`, if it does. */
  numberOf(text: string, start = 0, end = start): number {
    const known = this.#first.indexOf(text);
    if (known >= 0) return known;
    if (this.count >= FEW) return this.#numberOfLater(text, start, end);
    this.#first.push(text);
    return this.count++;
  }

  #numberOfLater(text: string, start: number, end: number): number {
    this.#later ??= {
      rows: new Table(new Int32Array(1024 * ROW), ROW, start && this.#source.length),
      buckets: new Int32Array(0),
      kept: new Map(),
    };
    const { rows, kept } = this.#later;
    if (this.#later.buckets.length * ROW < rows.cells.length - ROW) this.#later.buckets = spread(rows);
    const { buckets } = this.#later;
    const hash = hashOfText(text);
    const bucket = hash % buckets.length;
    for (let number = buckets[bucket] as number; number !== 0; ) {
      const row = (number - FEW) * ROW;
      if (rows.cells[row + HASH] === hash && this.textOf(number) === text) return number;
      number = rows.cells[row + NEXT] as number;
    }
    const row = rows.add(start);
    const { cells } = rows;
    cells[row + HASH] = hash;
    cells[row + NEXT] = buckets[bucket] as number;
    cells[row + START] = start;
    cells[row + END] = end;
    buckets[bucket] = this.count;
    if (end === start || end - start >= LONG) kept.set(this.count, text);
    return this.count++;
  }
}

/** As many buckets as the table has room for rows. */
function spread({ cells, length }: Table): Int32Array {
  const buckets = new Int32Array(Math.ceil(cells.length / ROW));
  for (let row = 0; row < length; row += ROW) {
    const bucket = (cells[row + HASH] as number) % buckets.length;
    cells[row + NEXT] = buckets[bucket] as number;
    buckets[bucket] = FEW + row / ROW;
  }
  return buckets;
}
