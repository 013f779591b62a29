import { Buffer } from "node:buffer";
import type { Encoding } from "./types.ts";

export { isUtf8 } from "node:buffer";

/** Skips or stops at what is not hex or base64, so `decodeBytes` is the one for outside input. */
export const toBytes = (text: string, encoding: Encoding = "utf8"): Uint8Array => Buffer.from(text, encoding);

/** Keeps a byte order mark, and gives U+FFFD for what is not UTF-8. */
export const toText = (bytes: Uint8Array, encoding?: Encoding, start?: number, end?: number): string =>
  asBuffer(bytes).toString(encoding, start, end);

export const utf8Length = (text: string): number => Buffer.byteLength(text);

/** Writes as much of `text` as fits, and gives the number of bytes written. */
export const writeUtf8 = (text: string, target: Uint8Array, offset = 0): number => asBuffer(target).write(text, offset);

/** Zeros. */
export const allocBytes = (length: number): Uint8Array => Buffer.alloc(length);

/** Whatever the memory last held: for a caller who overwrites all that it reads. */
export const allocUnfilled = (length: number): Uint8Array => Buffer.allocUnsafe(length);

export const copyBytes = (bytes: Uint8Array | readonly number[]): Uint8Array => Buffer.from(bytes);

/** The same memory, not a copy. */
export const viewBytes = (view: ArrayBufferView): Uint8Array => asBuffer(view);

/** With `length`, the result is cut or padded with zeros to that. */
export const concatBytes = (parts: readonly Uint8Array[], length?: number): Uint8Array => Buffer.concat(parts, length);

/** For public data. `equalSecrets` is the one whose time says nothing. */
export const equalBytes = (a: Uint8Array, b: Uint8Array): boolean => Buffer.compare(a, b) === 0;

export const indexOfBytes = (bytes: Uint8Array, sought: Uint8Array, from = 0): number =>
  asBuffer(bytes).indexOf(sought, from);

const asBuffer = (view: ArrayBufferView): Buffer =>
  view instanceof Buffer ? (view as Buffer) : Buffer.from(view.buffer, view.byteOffset, view.byteLength);
