import type { DocumentIndex } from "../scan/document-index.ts";
import { ATTRIBUTE_ROW, FIRST_ATTRIBUTE, PARENT, TOP, XML_PREFIX } from "../scan/layout.ts";

export interface Inheritance {
  /** The rows of ancestors' attributes that the element takes over as they are. */
  readonly attributes: number[];
  /** In version 1.1, if omitted ancestors have any: the rows of the `xml:base` values to join, from its own outwards. */
  readonly bases: number[];
}

/**
 * The `xml:` attributes that the element at `row` takes over when its nearest `omittedAncestors` are left out. Section
 * 2.4 of Canonical XML 1.0 and of 1.1.
 */
export function inheritanceOf(index: DocumentIndex, row: number, is11: boolean, omittedAncestors: number): Inheritance {
  const attributes: number[] = [];
  const bases: number[] = [];
  const seen = new Set<number>();
  let hasOmittedBase = false;
  for (let element = row, distance = 0; element !== TOP; element = index.field(element, PARENT), distance++) {
    for (let at = index.field(element, FIRST_ATTRIBUTE); at < index.attributesEnd(element); at += ATTRIBUTE_ROW) {
      if (index.attributePrefix(at) !== XML_PREFIX || index.isDeclaration(at)) continue;
      const name = index.attributeName(at);
      const { local } = index.spell(name);
      if (!is11 || local === "lang" || local === "space") {
        if (distance > 0 && !seen.has(name)) attributes.push(at);
        seen.add(name);
      } else if (local === "base" && distance <= omittedAncestors) {
        bases.push(at);
        hasOmittedBase = distance > 0;
      }
    }
  }
  return { attributes, bases: hasOmittedBase ? bases : [] };
}
