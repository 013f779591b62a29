import { EQUALS, GREATER, QUOTE, SPACE } from "../scan/ascii.ts";
import type { DocumentIndex } from "../scan/document-index.ts";
import {
  ATTRIBUTE_ROW,
  END,
  FIRST_ATTRIBUTE,
  FLAGS,
  NAME,
  NAMESPACE_SHIFT,
  NO_PREFIX,
  NO_ROW,
  PREFIX,
  START,
  UNTIDY,
} from "../scan/layout.ts";
import { escapeAttribute } from "../syntax.ts";
import type { Canonicalization } from "./algorithms.ts";
import { respell, VALUE } from "./characters.ts";
import type { Declarations } from "./declarations.ts";
import { inheritanceOf } from "./inherited.ts";
import { AttributeOrder } from "./order.ts";
import type { Output } from "./output.ts";
import type { Subset } from "./subset.ts";
import { joinBases } from "./xml-base.ts";

export interface Walk {
  readonly index: DocumentIndex;
  readonly output: Output;
  readonly subset: Subset | undefined;
  readonly version: Canonicalization["version"];
  readonly declarations: Declarations;
}

export class StartTags {
  readonly #walk: Walk;
  readonly #order: AttributeOrder;

  constructor(walk: Walk) {
    this.#walk = walk;
    this.#order = new AttributeOrder(walk.index);
  }

  /** Whether the start tag at `row` can stay as it is written, under a parent that was written whole. */
  isCanonical(row: number): boolean {
    const { index, declarations } = this.#walk;
    const flags = index.field(row, FLAGS);
    const prefix = index.names[index.field(row, NAME) + PREFIX] as number;
    if (flags & UNTIDY || !declarations.serves(prefix, flags >>> NAMESPACE_SHIFT)) return false;
    const first = index.field(row, FIRST_ATTRIBUTE);
    const end = index.attributesEnd(row);
    for (let attribute = first; attribute < end; attribute += ATTRIBUTE_ROW) {
      const used = index.attributePrefix(attribute);
      if (used !== NO_PREFIX && !declarations.serves(used, index.attributeNamespace(attribute))) return false;
      if (attribute > first && this.#order.compare(attribute - ATTRIBUTE_ROW, attribute) > 0) return false;
    }
    return true;
  }

  /** Writes a start tag anew. Of an element that is not in the set, it writes the attributes and namespaces that are. */
  write(row: number, isIncluded: boolean, omittedAncestors: number): void {
    const { index, output, version, declarations } = this.#walk;
    const start = index.field(row, START);
    output.keep(isIncluded ? start + 1 + index.nameLength(index.field(row, NAME)) : start);
    let attributes = this.#attributesInSet(row, isIncluded);
    declarations.write(row, attributes, isIncluded, omittedAncestors === 0);

    let base = NO_ROW;
    let joined = "";
    if (isIncluded && omittedAncestors > 0 && version !== "exclusive") {
      const { attributes: inherited, bases } = inheritanceOf(index, row, version === "1.1", omittedAncestors);
      const values = bases.map((attribute) => index.attributeValue(attribute));
      if (this.#walk.subset) output.charge(values.reduce((sum, { length }) => sum + length, 0));
      base = bases[0] ?? NO_ROW;
      joined = joinBases(values);
      attributes = attributes.filter((attribute) => attribute !== base).concat(inherited, joined ? base : []);
    }
    this.#order.sort(attributes);
    for (const attribute of attributes) {
      if (attribute === base) output.text(` xml:base="${escapeAttribute(joined)}"`);
      else this.#writeAttribute(attribute);
    }
    if (isIncluded) output.byte(GREATER);
    output.position = index.contentStart(row);
  }

  #attributesInSet(row: number, isIncluded: boolean): number[] {
    const { index, subset, version } = this.#walk;
    const attributes: number[] = [];
    const end = index.attributesEnd(row);
    for (let attribute = index.field(row, FIRST_ATTRIBUTE); attribute < end; attribute += ATTRIBUTE_ROW) {
      if (!index.isDeclaration(attribute)) attributes.push(attribute);
    }
    if (!subset || attributes.length === 0) return attributes;
    const isInSet = subset.hasAttributes();
    // In 1.1 an element's descendants depend on its xml:base, so the W3C's vectors keep it whenever the element stays.
    const isKeptBase = (attribute: number): boolean =>
      isIncluded && version === "1.1" && index.spell(index.attributeName(attribute)).qualified === "xml:base";
    return attributes.filter((attribute, place) => isInSet[place] || isKeptBase(attribute));
  }

  #writeAttribute(attribute: number): void {
    const { index, output, subset } = this.#walk;
    const name = index.attributeName(attribute);
    const start = index.attributes[attribute + START] as number;
    const end = index.attributes[attribute + END] as number;
    if (!subset && !((index.attributes[attribute + FLAGS] as number) & UNTIDY)) {
      output.copy(start - index.nameLength(name) - ' ="'.length, end + 1);
      return;
    }
    output.byte(SPACE);
    output.copy(index.names[name + START] as number, index.names[name + END] as number);
    output.byte(EQUALS);
    output.byte(QUOTE);
    output.position = start;
    respell(output, index.source, start, end, VALUE);
    output.keep(end);
    output.byte(QUOTE);
  }
}
