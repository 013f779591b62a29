import { quote } from "@lacre/core";
import { HASH, SEMICOLON } from "./ascii.ts";
import { DEPENDS_ON_DTD } from "./doctype.ts";
import { faultAt } from "./faults.ts";
import type { Source } from "./source.ts";

const LOWER_X = 0x78;
const PAST_UNICODE = 0x110000;
const PREDEFINED: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/**
 * XML 1.0 [67] Reference, at the "&". Gives the character that it stands for; the reference ends at the next ";".
 * There are no entities but the five that are predefined.
 */
export function readReference(source: Source, start: number, hasDoctype = false): number {
  if (source.bytes[start + 1] === HASH) return readCharacterReference(source, start);
  if (source.has("amp;", start + 1)) return 0x26;
  if (source.has("lt;", start + 1)) return 0x3c;
  if (source.has("gt;", start + 1)) return 0x3e;
  if (source.has("quot;", start + 1)) return 0x22;
  if (source.has("apos;", start + 1)) return 0x27;
  throw unknownReference(source, start, hasDoctype);
}

export function endOfReference(bytes: Uint8Array, start: number): number {
  let position = start + 3;
  while (bytes[position] !== SEMICOLON) position++;
  return position + 1;
}

/** [66] CharRef. */
function readCharacterReference(source: Source, start: number): number {
  const { bytes } = source;
  const radix = bytes[start + 2] === LOWER_X ? 16 : 10;
  const first = start + (radix === 16 ? 3 : 2);
  let position = first;
  let value = 0;
  for (let digit = digitOf(bytes[position]); digit < radix; digit = digitOf(bytes[++position])) {
    value = Math.min(value * radix + digit, PAST_UNICODE);
  }
  if (position === first || bytes[position] !== SEMICOLON) throw unknownReference(source, start, false);
  if (isCharacter(value)) return value;
  throw faultAt(source, position, "the reference is to a character that XML cannot hold.");
}

/** 16 for what is no digit. */
function digitOf(byte = 0): number {
  if (byte >= 0x30 && byte <= 0x39) return byte - 0x30;
  const letter = (byte | 0x20) - 0x61;
  return letter >= 0 && letter < 6 ? letter + 10 : 16;
}

/** [2] Char. */
function isCharacter(value: number): boolean {
  if (value < 0x20) return value === 0x9 || value === 0xa || value === 0xd;
  return value < 0xd800 || (value >= 0xe000 && value < 0xfffe) || (value > 0xffff && value < PAST_UNICODE);
}

function unknownReference(source: Source, start: number, hasDoctype: boolean): Error {
  const [entity] = /^&[\w.:-]{1,64};/.exec(source.text(start, Math.min(start + 66, source.length))) ?? [];
  if (!entity) return faultAt(source, start, 'a bare "&" must be written as "&amp;".');
  return hasDoctype
    ? faultAt(source, start, `${DEPENDS_ON_DTD} it uses the entity ${quote(entity)}.`, "unsupported-dtd")
    : faultAt(source, start, `the entity ${quote(entity)} is not defined.`);
}

/** §2.11. */
export const normalizeLineEnds = (written: string): string =>
  written.includes("\r") ? inSlices(written, (slice) => slice.replace(/\r\n?/g, "\n")) : written;

/** What scanned character data says. */
export function decodeText(written: string): string {
  const normalized = normalizeLineEnds(written);
  return normalized.includes("&") ? inSlices(normalized, replaceReferences) : normalized;
}

/** What a scanned attribute value says. §3.3.3. */
export function decodeValue(written: string): string {
  if (!/[&\t\n\r]/.test(written)) return written;
  return inSlices(written, (slice) => replaceReferences(slice.replace(/\r\n|[\t\n\r]/g, " ")));
}

const SLICE_LENGTH = 32_768;

/** String.replace holds all its matches at once, at some 70 bytes each. No cut falls in a reference or a line end. */
function inSlices(written: string, decode: (slice: string) => string): string {
  if (written.length <= SLICE_LENGTH) return decode(written);
  const cut = /[&\t\r]|(?<!\r)\n|$/g;
  const slices: string[] = [];
  for (let start = 0, end = 0; start < written.length; start = end) {
    cut.lastIndex = Math.min(start + SLICE_LENGTH, written.length);
    end = (cut.exec(written) as RegExpExecArray).index;
    slices.push(decode(written.slice(start, end)));
  }
  return slices.join("");
}

function replaceReferences(written: string): string {
  return written.replace(/&(#?)(\w+);/g, (_, hash: string, body: string) =>
    hash ? String.fromCodePoint(Number(`0${body}`)) : (PREDEFINED[body] as string),
  );
}
