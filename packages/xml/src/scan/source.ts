import { allocUnfilled, toText, writeUtf8 } from "@lacre/core/internal";

/** No XML holds a zero, so every loop stops at these without a test for the end, even when it reads a word ahead. */
const PADDING = 8;

/** Text in UTF-8, in memory that no caller can reach. */
export class Source {
  readonly bytes: Uint8Array;
  /** The same memory, for reading four bytes at a time. */
  readonly words: DataView;
  readonly length: number;

  private constructor(padded: Uint8Array) {
    this.length = padded.length - PADDING;
    this.bytes = padded;
    this.words = new DataView(padded.buffer, padded.byteOffset, padded.length);
    for (let position = this.length; position < padded.length; position++) padded[position] = 0;
  }

  static copyOf(bytes: Uint8Array): Source {
    const padded = allocUnfilled(bytes.length + PADDING);
    padded.set(bytes);
    return new Source(padded);
  }

  /**
   * `text` must have no surrogate without its partner. Counting its bytes takes longer than writing them, so this guesses
   * at the room, and starts again with the most that it can need if the last character may not have fitted.
   */
  static encode(text: string, room = text.length + (text.length >> 3) + PADDING): Source {
    const memory = allocUnfilled(room + PADDING);
    const length = writeUtf8(text, memory);
    return length > room ? Source.encode(text, text.length * 3) : new Source(memory.subarray(0, length + PADDING));
  }

  /** What follows `start`, in the same memory. */
  from(start: number): Source {
    return start === 0 ? this : new Source(this.bytes.subarray(start));
  }

  text(start = 0, end = this.length): string {
    return toText(this.bytes, undefined, start, end);
  }

  /** Whether the source between two positions is `text`. It makes a string only for what is not ASCII. */
  says(start: number, end: number, text: string): boolean {
    if (end - start < text.length) return false;
    for (let offset = 0; offset < text.length; offset++) {
      const unit = text.charCodeAt(offset);
      if (unit >= 0x80) return this.text(start, end) === text;
      if (unit !== this.bytes[start + offset]) return false;
    }
    return end - start === text.length;
  }

  /** Whether the ASCII text `expected` stands at `position`. */
  has(expected: string, position: number): boolean {
    for (let index = 0; index < expected.length; index++) {
      if (this.bytes[position + index] !== expected.charCodeAt(index)) return false;
    }
    return true;
  }
}
