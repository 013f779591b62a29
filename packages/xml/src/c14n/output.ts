import { allocBytes, allocUnfilled, toBytes } from "@lacre/core/internal";
import type { Source } from "../scan/source.ts";

/** How much may be written, and what to throw past that. */
export interface Bound {
  readonly bytes: number;
  refuse(): never;
}

const SCRATCH_BYTES = 512 * 1024;
/** Below this, a loop over words is faster than the call that copies a range. */
const SHORT_SPAN = 128;
/** A loop over words may write this far past what it copies. */
const OVERRUN = 4;

/** Small outputs are written here and then copied out. It is taken while in use, as a node filter may canonicalize too. */
let spare: Memory | undefined;

interface Memory {
  readonly bytes: Uint8Array;
  readonly words: DataView;
}

function allocate(length: number): Memory {
  const bytes = allocBytes(length + OVERRUN);
  return { bytes, words: new DataView(bytes.buffer, bytes.byteOffset, bytes.length) };
}

/**
 * Canonical bytes. Most of a document is spelt canonically already, so the output trails behind the walk, and copies a
 * whole span of the source when something else has to be written.
 */
export class Output {
  /** Where the span that is still to be copied starts. Moving it on leaves out what it passes. */
  position = 0;
  readonly #source: Source;
  readonly #bound: Bound;
  readonly #scratch: Memory | undefined;
  #bytes: Uint8Array;
  #words: DataView;
  #length = 0;
  /** The length at which the memory or the bound is used up. */
  #room = 0;
  #charged = 0;

  /** `expected` is the length of the source's part. Twice that holds any `<a/>` as `<a></a>`, and unused pages are free. */
  constructor(source: Source, expected: number, bound: Bound) {
    this.#source = source;
    this.#bound = bound;
    if (expected < SCRATCH_BYTES) {
      this.#scratch = spare ?? allocate(SCRATCH_BYTES);
      spare = undefined;
    }
    const memory = this.#scratch ?? allocate(Math.min(expected * 2, bound.bytes));
    this.#bytes = memory.bytes;
    this.#words = memory.words;
    this.charge(0);
  }

  get length(): number {
    return this.#length;
  }

  /** Writes the source as it is up to `end`, and goes on at `resume`. */
  keep(end: number, resume = end): void {
    if (end > this.position) this.copy(this.position, end);
    this.position = resume;
  }

  /** Writes any part of the source. */
  copy(start: number, end: number): void {
    const count = end - start;
    const target = this.#reserve(count);
    if (count > SHORT_SPAN) {
      const { buffer, byteOffset } = this.#source.bytes;
      this.#bytes.set(new Uint8Array(buffer, byteOffset + start, count), target);
      return;
    }
    const from = this.#source.words;
    const to = this.#words;
    for (let offset = 0; offset < count; offset += 4) {
      to.setInt32(target + offset, from.getInt32(start + offset, true), true);
    }
  }

  /** Writes a part of the output again. */
  repeat(start: number, end: number): void {
    const target = this.#reserve(end - start);
    this.#bytes.copyWithin(target, start, end);
  }

  byte(byte: number): void {
    const target = this.#reserve(1);
    this.#bytes[target] = byte;
  }

  text(text: string): void {
    const target = this.#reserve(text.length);
    const bytes = this.#bytes;
    let units = 0;
    for (let index = 0; index < text.length; index++) {
      bytes[target + index] = text.charCodeAt(index);
      units |= text.charCodeAt(index);
    }
    if (units < 0x80) return;
    const encoded = toBytes(text);
    this.#reserve(encoded.length - text.length);
    this.#bytes.set(encoded, target);
  }

  /** Counts work that writes little against the bound, as if it had written `bytes`. */
  charge(bytes: number): void {
    this.#charged += bytes;
    this.#room = Math.floor(Math.min(this.#bytes.length - OVERRUN, this.#bound.bytes - this.#charged));
    if (this.#length > this.#room) this.#bound.refuse();
  }

  finish(): Uint8Array {
    const written = this.#bytes.subarray(0, this.#length);
    spare = this.#scratch ?? spare;
    if (this.#bytes !== this.#scratch?.bytes) return written;
    const copy = allocUnfilled(written.length);
    copy.set(written);
    return copy;
  }

  /** Gives the place for `count` more bytes. */
  #reserve(count: number): number {
    const target = this.#length;
    this.#length = target + count;
    if (this.#length > this.#room) this.#grow(target);
    return target;
  }

  #grow(written: number): void {
    if (this.#length + this.#charged > this.#bound.bytes) this.#bound.refuse();
    const { bytes, words } = allocate(Math.min(this.#length * 2, this.#bound.bytes));
    bytes.set(this.#bytes.subarray(0, written));
    this.#bytes = bytes;
    this.#words = words;
    this.charge(0);
  }
}
