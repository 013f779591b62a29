import { AMPERSAND, CARRIAGE_RETURN, LINE_FEED, SPACE } from "../scan/ascii.ts";
import { isSpace } from "../scan/characters.ts";
import { endOfReference, readReference } from "../scan/references.ts";
import type { Source } from "../scan/source.ts";
import { REFERENCES } from "../syntax.ts";
import type { Output } from "./output.ts";

/** How one kind of text is read from the source, and how Canonical XML 1.0 §2.3 writes it. */
export interface Spelling {
  /** 1 for each byte that may have to be written otherwise. */
  readonly special: Uint8Array;
  readonly hasReferences: boolean;
  readonly isValue: boolean;
  /** By character, the reference that it is written as. */
  readonly escapes: readonly (string | undefined)[];
}

function spelling(special: string, escaped: string, { hasReferences = false, isValue = false } = {}): Spelling {
  const ascii = Array.from({ length: 0x80 }, (_, code) => String.fromCharCode(code));
  const table = new Uint8Array(256);
  table.set(ascii.map((char) => Number(special.includes(char))));
  const escapes = ascii.map((char) => (escaped.includes(char) ? REFERENCES[char] : undefined));
  return { special: table, hasReferences, isValue, escapes };
}

export const TEXT = spelling("&>\r", "&<>\r", { hasReferences: true });
export const VALUE = spelling('&"\t\n\r', '&<"\t\n\r', { hasReferences: true, isValue: true });
export const CDATA = spelling("&<>\r", "&<>");
/** Comments and instructions. */
export const VERBATIM = spelling("\r", "");

/** Brings the output through the text between two positions, writing anew only the characters that need it. */
export function respell(output: Output, source: Source, start: number, end: number, kind: Spelling): void {
  const { bytes } = source;
  const { special } = kind;
  for (let position = start; position < end; position++) {
    const byte = bytes[position] as number;
    if (special[byte] === 0) continue;
    if (byte === CARRIAGE_RETURN && bytes[position + 1] === LINE_FEED) {
      output.keep(position, position + 1);
    } else if (isSpace(byte)) {
      output.keep(position, position + 1);
      output.byte(kind.isValue ? SPACE : LINE_FEED);
    } else {
      const isReference = byte === AMPERSAND && kind.hasReferences;
      const character = isReference ? readReference(source, position) : byte;
      output.keep(position, isReference ? endOfReference(bytes, position) : position + 1);
      writeCharacter(output, character, kind);
      position = output.position - 1;
    }
  }
}

function writeCharacter(output: Output, character: number, { escapes }: Spelling): void {
  if (character < 0x80) {
    const reference = escapes[character];
    if (reference) output.text(reference);
    else output.byte(character);
  } else {
    // UTF-8: a first byte that counts the others, and six bits in each of those.
    const more = character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
    output.byte((0xff80 >> more) | (character >> (6 * more)));
    for (let shift = 6 * (more - 1); shift >= 0; shift -= 6) output.byte(0x80 | ((character >> shift) & 0x3f));
  }
}
