import { allocBytes, allocUnfilled, toBytes } from "@lacre/core/internal";
import type { Source } from "../scan/source.ts";

/** How much may be written, and what to throw past that. */
export interface Bound {
  readonly bytes: number;
  refuse(): never;
}

/** Takes the output piece by piece. A piece's memory is used again once it returns. */
export type Drain = (piece: Uint8Array) => void;

/** Output that outgrows this goes to the drain, however short its source. Less is cheaper to keep than to write twice. */
const SCRATCH_BYTES = 2 * 1024 * 1024;
/** Below this, a loop over words is faster than the call that copies a range. */
const SHORT_SPAN = 256;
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
  readonly #drain: Drain | undefined;
  readonly #scratch: Memory | undefined;
  #bytes: Uint8Array;
  #words: DataView;
  /** How much of the memory is written, and how much went to the drain before that. */
  #used = 0;
  #drained = 0;
  /** How much of the memory can be written before it or the bound is used up. */
  #room = 0;
  #charged = 0;

  /** `expected` is the length of the source's part. Twice that holds any `<a/>` as `<a></a>`, and unused pages are free. */
  constructor(source: Source, expected: number, bound: Bound, drain?: Drain) {
    this.#source = source;
    this.#bound = bound;
    this.#drain = drain;
    if (drain || expected < SCRATCH_BYTES) {
      this.#scratch = spare ?? allocate(SCRATCH_BYTES);
      spare = undefined;
    }
    const memory = this.#scratch ?? allocate(Math.min(expected * 2, bound.bytes));
    this.#bytes = memory.bytes;
    this.#words = memory.words;
    this.charge(0);
  }

  get length(): number {
    return this.#drained + this.#used;
  }

  /** Writes the source as it is up to `end`, and goes on at `resume`. */
  keep(end: number, resume = end): void {
    if (end > this.position) this.copy(this.position, end);
    this.position = resume;
  }

  /** Writes any part of the source. */
  copy(start: number, end: number): void {
    if (end - start <= SHORT_SPAN) this.#copyWords(this.#source.words, start, end - start);
    else this.#append(this.#source.bytes.subarray(start, end));
  }

  /** Writes a part of the output again, unless that has gone to the drain. */
  repeat(start: number, end: number): boolean {
    if (start < this.#drained) return false;
    this.#copyWords(this.#words, start - this.#drained, end - start);
    return true;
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
      const unit = text.charCodeAt(index);
      bytes[target + index] = unit;
      units |= unit;
    }
    if (units < 0x80) return;
    this.#used = target;
    this.#append(toBytes(text));
  }

  /** Counts work that writes little against the bound, as if it had written `bytes`. */
  charge(bytes: number): void {
    this.#charged += bytes;
    const left = this.#bound.bytes - this.#charged - this.#drained;
    this.#room = Math.floor(Math.min(this.#bytes.length - OVERRUN, left));
    if (this.#used > this.#room) this.#bound.refuse();
  }

  /** Gives all that has not gone to the drain. */
  finish(): Uint8Array {
    const written = this.#bytes.subarray(0, this.#used);
    spare = this.#scratch ?? spare;
    if (this.#bytes !== this.#scratch?.bytes) return written;
    const copy = allocUnfilled(written.length);
    copy.set(written);
    return copy;
  }

  #copyWords(from: DataView, start: number, count: number): void {
    const target = this.#reserve(count);
    const to = this.#words;
    for (let offset = 0; offset < count; offset += 4) {
      to.setInt32(target + offset, from.getInt32(start + offset, true), true);
    }
  }

  #append(bytes: Uint8Array): void {
    const most = this.#drain ? SCRATCH_BYTES : bytes.length;
    for (let start = 0; start < bytes.length; start += most) {
      const piece = bytes.length > most ? bytes.subarray(start, start + most) : bytes;
      const target = this.#reserve(piece.length);
      this.#bytes.set(piece, target);
    }
  }

  /** Gives the place for `count` more bytes. */
  #reserve(count: number): number {
    if (this.#used + count > this.#room) this.#makeRoom(count);
    const target = this.#used;
    this.#used = target + count;
    return target;
  }

  #makeRoom(count: number): void {
    if (this.length + count + this.#charged > this.#bound.bytes) this.#bound.refuse();
    if (this.#drain) {
      this.#drain(this.#bytes.subarray(0, this.#used));
      this.#drained += this.#used;
      this.#used = 0;
    }
    if (this.#used + count > this.#bytes.length - OVERRUN) {
      const { bytes, words } = allocate(Math.min((this.#used + count) * 2, this.#bound.bytes));
      bytes.set(this.#bytes.subarray(0, this.#used));
      this.#bytes = bytes;
      this.#words = words;
    }
    this.charge(0);
  }
}
