import type { ErrorCode } from "@lacre/core";
import { XmlSyntaxError } from "../errors.ts";
import { describeCharacter } from "../syntax.ts";
import { CARRIAGE_RETURN, LINE_FEED } from "./ascii.ts";
import { isCharacterAt, widthOf } from "./characters.ts";
import type { Source } from "./source.ts";

/** A fault in the character at `position`, or in the markup that starts there. */
export function faultAt(
  source: Source,
  position: number,
  problem: string,
  code: ErrorCode = "malformed-xml",
): XmlSyntaxError {
  const { bytes, length } = source;
  const isTwoPartLineEnd = bytes[position] === CARRIAGE_RETURN && bytes[position + 1] === LINE_FEED;
  const end = Math.min(length, position + (isTwoPartLineEnd ? 2 : widthOf(bytes[position] ?? 0)));
  const text = source.text(0, end);
  return new XmlSyntaxError(code, problem, text, text.length - 1);
}

/** The fault of finding something else at `position` than `expected`, which is worded as in "a name". */
export function unexpected(source: Source, position: number, expected: string): XmlSyntaxError {
  if (position >= source.length) {
    return faultAt(source, position, `it ends where ${expected} belongs. It may be cut short.`);
  }
  return isCharacterAt(source.bytes, position)
    ? faultAt(source, position, `${expected} belongs here.`)
    : faultAt(source, position, cannotHold(source.text(position, position + 3), 0));
}

export const cannotHold = (text: string, index: number): string =>
  `XML cannot hold the character ${describeCharacter(text, index)}.`;

/** One [2] Char, on the way to `awaited`. */
export function scanCharacter(source: Source, position: number, awaited: string): number {
  if (position >= source.length || !isCharacterAt(source.bytes, position)) throw unexpected(source, position, awaited);
  return position + widthOf(source.bytes[position] as number);
}
