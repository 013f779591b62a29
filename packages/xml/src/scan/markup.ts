/** The markup that holds no other. Each function starts at the "<", and gives the position after the ">". */
import { checkLimit, type Limits, quote } from "@lacre/core";
import { APOSTROPHE, CLOSE_BRACKET, GREATER, OPEN_BRACKET, QUESTION, QUOTE } from "./ascii.ts";
import { isSpace, skipNameCharacters, skipPlain, startsName } from "./characters.ts";
import { faultAt, scanCharacter, unexpected } from "./faults.ts";
import type { Source } from "./source.ts";

/** XML 1.0 [15] Comment. */
export function scanComment(source: Source, start: number): number {
  const end = scanThrough(source, start + "<!--".length, "--");
  if (source.bytes[end] === GREATER) return end + 1;
  throw unexpected(source, end, 'the ">" that must follow "--" in a comment');
}

/** [18] CDSect. */
export const scanCdata = (source: Source, start: number): number =>
  scanThrough(source, start + "<![CDATA[".length, "]]>");

/** [16] PI. */
export function scanInstruction(source: Source, start: number, limits: Limits): number {
  const { bytes } = source;
  if (!startsName(bytes, start + 2)) throw unexpected(source, start + 2, "a processing instruction's target");
  const targetEnd = skipNameCharacters(bytes, start + 2);
  const isBare = bytes[targetEnd] === QUESTION;
  if (!isBare && !isSpace(bytes[targetEnd])) throw unexpected(source, targetEnd, 'a space or "?>"');
  const target = source.text(start + 2, targetEnd);
  const misplaced = "an XML declaration must be at the very start of the document, in lower case.";
  if (target === "xml") throw faultAt(source, targetEnd, misplaced);
  const end = scanThrough(source, targetEnd, "?>");
  if (/^xml$/i.test(target)) throw faultAt(source, end - 1, misplaced);
  if (isBare && end !== targetEnd + 2) {
    throw faultAt(source, start, "a processing instruction needs a space after its target.");
  }
  checkNameLength(limits, target.length);
  if (target.includes(":")) throw faultAt(source, start, `the processing instruction ${quote(target)} has a colon.`);
  return end;
}

/** [28] doctypedecl, as far as finding its end takes. DoctypeRules reads what it says. */
export function scanDoctype(source: Source, start: number, limits: Limits): number {
  let isInSubset = false;
  let position = start + "<!DOCTYPE".length;
  for (let byte = source.bytes[position]; isInSubset || byte !== GREATER; byte = source.bytes[position]) {
    if (byte === OPEN_BRACKET || byte === CLOSE_BRACKET) isInSubset = byte === OPEN_BRACKET;
    if (byte === QUOTE || byte === APOSTROPHE) position = scanThrough(source, position + 1, String.fromCharCode(byte));
    else if (isInSubset && source.has("<!--", position)) position = scanComment(source, position);
    else if (isInSubset && source.has("<?", position)) position = scanInstruction(source, position, limits);
    else position = scanCharacter(source, position, "the end of the DOCTYPE");
  }
  return position + 1;
}

/** The fault of a "<!" that opens nothing which may stand here. It is placed where the longest keyword would end. */
export function misplacedMarkup(source: Source, start: number): Error {
  let problem = '"<!" must open a comment, a CDATA section or a DOCTYPE.';
  if (source.has("<!DOCTYPE", start)) problem = "a DOCTYPE can stand only before the root element, and only once.";
  if (source.has("<![CDATA[", start)) problem = OUTSIDE_ROOT;
  let position = start + "<!".length;
  // Columns count a line end as one, and a character of four bytes as two.
  for (let count = 0; position < source.length; ) {
    const next = source.has("\r\n", position) ? position + 2 : scanCharacter(source, position, "a keyword");
    count += next - position === 4 ? 2 : 1;
    if (count >= "DOCTYPE".length) break;
    position = next;
  }
  return faultAt(source, position, problem);
}

export const OUTSIDE_ROOT = "there is text outside the root element.";

/** V8 hashes a very long string by its length alone, which would make a table of such names quadratic. */
export function checkNameLength(limits: Limits, length: number): void {
  checkLimit(limits, "nameLength", length, "The length of a name or a namespace URI");
}

/** Any characters, and then `ending`. */
function scanThrough(source: Source, start: number, ending: string): number {
  const awaited = `the closing ${ending}`;
  let position = skipPlain(source, start, ending.charCodeAt(0));
  while (!source.has(ending, position)) {
    position = skipPlain(source, scanCharacter(source, position, awaited), ending.charCodeAt(0));
  }
  return position + ending.length;
}
