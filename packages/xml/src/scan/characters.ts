import { isNameCharacter, isNameStart } from "../syntax.ts";
import { CARRIAGE_RETURN, COLON, LINE_FEED, SPACE, TAB } from "./ascii.ts";
import type { Source } from "./source.ts";

const ASCII_NAME_BYTES = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(/[\w.:-]/.test(String.fromCharCode(byte))),
);

export const isSpace = (byte: number | undefined): boolean =>
  byte === SPACE || byte === LINE_FEED || byte === CARRIAGE_RETURN || byte === TAB;

/** XML 1.0 [3] S, if there is any. Like every `skip` and `scan` function, it gives the position after what it read. */
export function skipSpaces(bytes: Uint8Array, start: number): number {
  let position = start;
  while (isSpace(bytes[position])) position++;
  return position;
}

/** The length of the character that starts with `byte`. */
export const widthOf = (byte: number): number => (byte < 0xc0 ? 1 : byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4);

function codePointAt(bytes: Uint8Array, position: number): number {
  const first = bytes[position] as number;
  const width = widthOf(first);
  let codePoint = first & (0x7f >> width);
  for (let index = 1; index < width; index++)
    codePoint = (codePoint << 6) | ((bytes[position + index] as number) & 0x3f);
  return codePoint;
}

/** [2] Char. Valid UTF-8 has no surrogates, which leaves the controls, U+FFFE and U+FFFF to refuse. */
export function isCharacterAt(bytes: Uint8Array, position: number): boolean {
  const byte = bytes[position] as number;
  if (byte < SPACE) return isSpace(byte);
  return byte !== 0xef || bytes[position + 1] !== 0xbf || (bytes[position + 2] as number) < 0xbe;
}

/** [4] NameStartChar. */
export function startsName(bytes: Uint8Array, position: number): boolean {
  const byte = bytes[position] as number;
  // Of the ASCII name characters, only the digits, "-" and "." come before the colon.
  return byte < 0x80 ? byte >= COLON && ASCII_NAME_BYTES[byte] === 1 : isNameStart(codePointAt(bytes, position));
}

/** Any number of [4a] NameChar. */
export function skipNameCharacters(bytes: Uint8Array, start: number): number {
  for (let position = start; ; ) {
    const byte = bytes[position] as number;
    if (ASCII_NAME_BYTES[byte] === 1) position++;
    else if (byte >= 0x80 && isNameCharacter(codePointAt(bytes, position))) position += widthOf(byte);
    else return position;
  }
}

/**
 * Skips to the next byte that needs a look: `stop`, "<", "&", a control, or the 0xEF that U+FFFE and U+FFFF start with.
 * It tests four bytes at once. Subtracting 1 from each byte of a word sets the top bit of those that were 0, and a
 * borrow can mislead only about later bytes.
 */
export function skipPlain({ words }: Source, start: number, stop: number): number {
  const ones = 0x01010101;
  const stops = Math.imul(stop, ones);
  for (let position = start; ; position += 4) {
    const word = words.getInt32(position, true);
    const markup = ((word ^ 0x3c3c3c3c) - ones) | ((word ^ 0x26262626) - ones) | ((word ^ stops) - ones);
    const unlike0xEF = word ^ ~0x10101010;
    const found = (((markup | (word - 0x20202020)) & ~word) | ((unlike0xEF - ones) & ~unlike0xEF)) & ~0x7f7f7f7f;
    if (found !== 0) return position + ((31 - Math.clz32(found & -found)) >> 3);
  }
}

/** Compares `length` bytes at two positions, four at a time. Both must lie within the source. */
export function isRepeated({ words }: Source, first: number, second: number, length: number): boolean {
  let offset = 0;
  for (; offset + 4 <= length; offset += 4) {
    if (words.getInt32(first + offset, true) !== words.getInt32(second + offset, true)) return false;
  }
  const difference = words.getInt32(first + offset, true) ^ words.getInt32(second + offset, true);
  return (difference & ((1 << ((length - offset) << 3)) - 1)) === 0;
}
