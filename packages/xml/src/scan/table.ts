import { allocUnfilled } from "@lacre/core/internal";

/**
 * Rows of integers, filled during one scan. Fresh memory costs about as much as scanning, so a table starts in scratch
 * cells that all scans share. Scans are synchronous, and write each cell before they read it, so none sees another's.
 */
export class Table {
  cells: Int32Array;
  /** The number of cells in use, which is also the next row. */
  length = 0;
  readonly #scratch: Int32Array;
  readonly #width: number;
  readonly #sourceLength: number;

  constructor(scratch: Int32Array, width: number, sourceLength: number) {
    this.cells = this.#scratch = scratch;
    this.#width = width;
    this.#sourceLength = sourceLength;
  }

  /** Adds a row. All rows so far must come from before `position` in the source. It may replace `cells`. */
  add(position: number): number {
    const row = this.length;
    this.length += this.#width;
    if (this.length > this.cells.length) this.#grow(position);
    return row;
  }

  /** The cells, in memory of their own. */
  keep(): Int32Array {
    if (this.cells !== this.#scratch) return this.cells;
    // Node cuts small byte arrays from a pool, where each Int32Array of its own costs a call to the allocator and the collector.
    const { buffer, byteOffset } = allocUnfilled(this.length * 4 + 3);
    const kept = new Int32Array(buffer, (byteOffset + 3) & ~3, this.length);
    kept.set(this.cells.subarray(0, this.length));
    return kept;
  }

  /** Makes room for the rest of the source at the rate so far, and some more: pages that stay unwritten cost nothing. */
  #grow(position: number): void {
    const expected = (this.length * this.#sourceLength) / Math.max(position, 1);
    const cells = new Int32Array(Math.max(Math.ceil(expected * 1.25), this.length * 2));
    cells.set(this.cells);
    this.cells = cells;
  }
}
