import { quote } from "@lacre/core";
import { APOSTROPHE, EQUALS, GREATER, QUESTION, QUOTE } from "./ascii.ts";
import { isSpace, skipSpaces } from "./characters.ts";
import { faultAt, scanCharacter, unexpected } from "./faults.ts";
import type { Source } from "./source.ts";

export interface XmlDeclaration {
  /** The position after it, or 0 if the text has none. */
  readonly end: number;
  readonly encoding?: { readonly label: string; readonly start: number };
}

/** In the order that they must have. XML 1.1 has no canonical form, so every version is read by 1.0's rules (§2.8). */
const FIELDS = [
  { name: "version", pattern: /^1\.[0-9]+$/ },
  { name: "encoding", pattern: /^[A-Za-z][\w.-]*$/ },
  { name: "standalone", pattern: /^(yes|no)$/ },
];

/** XML 1.0 [23] XMLDecl. A fragment's may leave out the version, as [77] TextDecl does. */
export function readDeclaration(source: Source, isFragment: boolean): XmlDeclaration {
  const { bytes } = source;
  if (!source.has("<?xml", 0) || !(isSpace(bytes[5]) || bytes[5] === QUESTION)) return { end: 0 };
  let encoding: XmlDeclaration["encoding"];
  let allowed = isFragment ? FIELDS : FIELDS.slice(0, 1);
  let position = "<?xml".length;
  for (let start = skipSpaces(bytes, position); bytes[start] !== QUESTION; start = skipSpaces(bytes, position)) {
    if (start === position) throw unexpected(source, start, 'a space or "?>"');
    position = scanCharacter(source, start, '"?>"');
    while (bytes[position] !== EQUALS && bytes[position] !== QUESTION && !isSpace(bytes[position])) {
      position = scanCharacter(source, position, '"="');
    }
    const field = allowed.find(({ name }) => name.length === position - start && source.has(name, start));
    if (!field)
      throw faultAt(source, position, "the XML declaration takes version, encoding and standalone, in order.");
    allowed = FIELDS.slice(FIELDS.indexOf(field) + 1);

    const opening = scanEquals(source, position);
    for (position = opening + 1; bytes[position] !== bytes[opening]; ) {
      if (bytes[position] === QUESTION) throw unexpected(source, position, "a closing quote");
      position = scanCharacter(source, position, "a closing quote");
    }
    const value = source.text(opening + 1, position);
    if (!field.pattern.test(value)) throw faultAt(source, position, `${quote(value)} is not a valid ${field.name}.`);
    if (field.name === "encoding") encoding = { label: value, start: opening + 1 };
    position++;
  }
  const last = skipSpaces(bytes, position) + 1;
  if (bytes[last] !== GREATER) throw unexpected(source, last, '">"');
  if (position === "<?xml".length) throw faultAt(source, last, "the XML declaration must have a version.");
  return { end: last + 1, encoding };
}

/** [25] Eq. Gives the position of the quote that must follow it. */
export function scanEquals(source: Source, start: number): number {
  const { bytes } = source;
  const equals = skipSpaces(bytes, start);
  if (bytes[equals] !== EQUALS) throw unexpected(source, equals, '"=" and a value');
  const opening = skipSpaces(bytes, equals + 1);
  if (bytes[opening] === QUOTE || bytes[opening] === APOSTROPHE) return opening;
  throw unexpected(source, opening, "a value in quotes");
}
