/** A strict reader of XML 1.0 and Namespaces in XML 1.0. It fills an index, and makes no node and few strings. */
import { LacreError, type Limits, type OptIn, quote, requireOptIn } from "@lacre/core";
import {
  AMPERSAND,
  CARRIAGE_RETURN,
  CLOSE_BRACKET,
  EXCLAMATION,
  GREATER,
  HASH,
  LESS,
  LINE_FEED,
  QUESTION,
  SLASH,
  TAB,
} from "./ascii.ts";
import { skipNameCharacters, skipPlain, skipSpaces, startsName } from "./characters.ts";
import { DoctypeRules } from "./doctype.ts";
import type { DocumentIndex } from "./document-index.ts";
import { ElementScanner } from "./elements.ts";
import { faultAt, scanCharacter, unexpected } from "./faults.ts";
import { CDATA_KIND, COMMENT_KIND, INSTRUCTION_KIND, TOP, UNTIDY_TEXT_BEFORE } from "./layout.ts";
import { misplacedMarkup, OUTSIDE_ROOT, scanCdata, scanComment, scanDoctype, scanInstruction } from "./markup.ts";
import { endOfReference, normalizeLineEnds, readReference } from "./references.ts";
import type { Source } from "./source.ts";

export class Scanner {
  /** The DOCTYPE as it was written, if there is one. */
  doctype = "";
  readonly #source: Source;
  readonly #limits: Limits;
  readonly #elements: ElementScanner;
  /** UNTIDY_TEXT_BEFORE if the last character data was untidy, and otherwise 0. */
  #textFlags = 0;

  constructor(source: Source, limits: Limits) {
    this.#source = source;
    this.#limits = limits;
    this.#elements = new ElementScanner(source, limits);
  }

  /** [1] document, from the end of its XML declaration. */
  scanDocument(start: number, allow: readonly OptIn[] | undefined): DocumentIndex {
    const source = this.#source;
    let position = this.#scanMisc(start);
    if (source.has("<!DOCTYPE", position)) position = this.#scanMisc(this.#scanDoctype(position, allow));
    if (position === source.length) throw faultAt(source, position, "there is no root element.");
    position = this.#scanMisc(this.#scanElement(position));
    if (position === source.length) return this.#elements.finish();
    if (!startsName(source.bytes, position + 1)) this.#scanElement(position);
    throw faultAt(source, skipNameCharacters(source.bytes, position + 1), "there can be only one root element.");
  }

  /** [43] content, for a place that is `depth` elements deep and has `namespaces` in scope. */
  scanFragment(namespaces: ReadonlyMap<string, string>, depth: number): DocumentIndex {
    this.#elements.namespaces.inherit(namespaces);
    this.#elements.depth = depth;
    let position = this.#scanCharacterData(0);
    while (position < this.#source.length) {
      position = this.#scanCharacterData(this.#scanContent(this.#scanMarkup(position)));
    }
    return this.#elements.finish();
  }

  /** Any number of [27] Misc. It stops at a "<" or at the end. */
  #scanMisc(start: number): number {
    const source = this.#source;
    const { bytes, length } = source;
    let position = skipSpaces(bytes, start);
    while (source.has("<!--", position) || source.has("<?", position)) {
      position = skipSpaces(bytes, this.#scanMarkup(position));
    }
    if (position === length || bytes[position] === LESS) return position;
    while (position < length && bytes[position] !== LESS && bytes[position] !== AMPERSAND) {
      position = scanCharacter(source, position, "a tag");
    }
    throw faultAt(source, position, OUTSIDE_ROOT);
  }

  #scanDoctype(start: number, allow: readonly OptIn[] | undefined): number {
    const end = scanDoctype(this.#source, start, this.#limits);
    requireOptIn(allow, "doctype", "A DOCTYPE");
    this.doctype = normalizeLineEnds(this.#source.text(start, end));
    try {
      this.#elements.attributes.doctype = new DoctypeRules(this.doctype);
    } catch (error) {
      throw error instanceof LacreError ? faultAt(this.#source, start, error.message, error.code) : error;
    }
    return end;
  }

  /** [39] element, at the top of a document. */
  #scanElement(start: number): number {
    if (this.#source.bytes[start + 1] === EXCLAMATION) throw misplacedMarkup(this.#source, start);
    return this.#scanContent(this.#scanMarkup(start));
  }

  /** [43] content, until every element that is open has ended. */
  #scanContent(start: number): number {
    const elements = this.#elements;
    let position = start;
    while (elements.open !== TOP) {
      position = this.#scanCharacterData(position);
      if (position === this.#source.length) {
        throw unexpected(this.#source, position, `the end tag of ${quote(elements.openName)}`);
      }
      position = this.#scanMarkup(position);
    }
    return position;
  }

  /** Whatever the "<" at `start` opens. */
  #scanMarkup(start: number): number {
    const second = this.#source.bytes[start + 1];
    if (second === SLASH) return this.#elements.scanEndTag(start, this.#textFlags !== 0);
    if (second === EXCLAMATION || second === QUESTION) return this.#scanLeaf(start);
    return this.#elements.scanStartTag(start, this.#textFlags);
  }

  #scanLeaf(start: number): number {
    const source = this.#source;
    const add = (kind: number, end: number): number => {
      this.#elements.addRow(start, end, kind | this.#textFlags);
      return end;
    };
    if (source.has("<!--", start)) return add(COMMENT_KIND, scanComment(source, start));
    if (source.has("<![CDATA[", start)) return add(CDATA_KIND, scanCdata(source, start));
    if (source.has("<?", start)) return add(INSTRUCTION_KIND, scanInstruction(source, start, this.#limits));
    throw misplacedMarkup(source, start);
  }

  /** [14] CharData and [67] Reference. It stops at a "<" or at the end. */
  #scanCharacterData(start: number): number {
    const source = this.#source;
    const { bytes } = source;
    this.#textFlags = 0;
    for (let position = start; ; ) {
      const byte = bytes[position];
      if (byte === LESS) return position;
      if (byte === LINE_FEED || byte === TAB) position++;
      else if (byte === CARRIAGE_RETURN) position = this.#passUntidy(position + 1);
      else {
        const next = skipPlain(source, position, GREATER);
        if (next > position) position = next;
        else if (position === source.length) return position;
        else position = this.#scanRareCharacter(position);
      }
    }
  }

  #scanRareCharacter(position: number): number {
    const source = this.#source;
    const { bytes } = source;
    if (bytes[position] === AMPERSAND) {
      const character = readReference(source, position, this.doctype !== "");
      const end = endOfReference(bytes, position);
      const isEscaped = character === AMPERSAND || character === LESS || character === GREATER;
      return isEscaped && bytes[position + 1] !== HASH ? end : this.#passUntidy(end);
    }
    if (bytes[position] !== GREATER) return scanCharacter(source, position, "text");
    if (bytes[position - 1] !== CLOSE_BRACKET || bytes[position - 2] !== CLOSE_BRACKET) {
      return this.#passUntidy(position + 1);
    }
    throw faultAt(source, position, '"]]>" in text must be written as "]]&gt;".');
  }

  #passUntidy(end: number): number {
    this.#textFlags = UNTIDY_TEXT_BEFORE;
    return end;
  }
}
