import { allocUnfilled, toText, utf8Length, writeUtf8 } from "@lacre/core/internal";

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

  /** `text` must have no surrogate without its partner. */
  static encode(text: string, length = utf8Length(text)): Source {
    const padded = allocUnfilled(length + PADDING);
    writeUtf8(text, padded);
    return new Source(padded);
  }

  /** What follows `start`, in the same memory. */
  from(start: number): Source {
    return start === 0 ? this : new Source(this.bytes.subarray(start));
  }

  text(start = 0, end = this.length): string {
    return toText(this.bytes, "utf8", start, end);
  }

  /** Whether the ASCII text `expected` stands at `position`. */
  has(expected: string, position: number): boolean {
    for (let index = 0; index < expected.length; index++) {
      if (this.bytes[position + index] !== expected.charCodeAt(index)) return false;
    }
    return true;
  }
}
