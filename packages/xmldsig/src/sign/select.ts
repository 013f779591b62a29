import { LacreError, quote } from "@lacre/core";
import { type Document, type Element, isElement, type Node, rootElement } from "@lacre/xml";
import { lendCopy } from "@lacre/xml/internal";
import { topOf } from "@lacre/xml/security";
import type { ElementSelector, SignOptions } from "./options.ts";

/** A function gets a copy of the document, since a change that it made to the tree would be signed and not written. */
function selectByFunction(document: Document, selector: Exclude<ElementSelector, string>): Element {
  const { copy, hasChanged, originalOf } = lendCopy(document);
  const element = selector(copy) ?? null;
  const refuse = (rule: string): LacreError => new LacreError("invalid-option", `A selector function must ${rule}.`);
  if (!isElement(element) || topOf(element) !== copy)
    throw refuse("return an element of the document that it is given");
  if (hasChanged()) throw refuse("not change the document. Change it before calling sign");
  return originalOf(element);
}

export async function selectElement(
  document: Document,
  selector: ElementSelector,
  { namespaces, idAttributes }: SignOptions,
  advice = "",
): Promise<Element> {
  if (typeof selector === "function") return selectByFunction(document, selector);
  if (typeof selector !== "string") {
    throw new LacreError(
      "invalid-option",
      "A `position` must be an XPath expression, or a function that finds an element.",
    );
  }
  const { selectElements } = await import("@lacre/xml/query");
  const elements = selectElements(document, selector, { namespaces, idAttributes });
  if (elements[0] && elements.length === 1) return elements[0];
  throw new LacreError(
    "invalid-option",
    `${quote(selector)} must match one element, and matches ${elements.length}.${advice}`,
  );
}

/** The place that `options.position` describes, in the terms of `insertBefore`. */
export async function findPlace(
  document: Document,
  options: SignOptions,
): Promise<{ parent: Element; before: Node | null }> {
  if (!options.position) return { parent: rootElement(document), before: null };
  const [entry, ...others] = Object.entries(options.position);
  const place = others.length === 0 && entry && PLACES.get(entry[0]);
  if (!place) throw new LacreError("invalid-option", "`position` must have one of lastIn, firstIn, before and after.");
  const advice = " It says where the Signature goes, so add that element to the document, or give another position.";
  const [parent, before] = place(await selectElement(document, entry[1], options, advice));
  if (isElement(parent)) return { parent, before };
  throw new LacreError("invalid-option", "A Signature cannot stand beside the root element. Use firstIn or lastIn.");
}

const PLACES = new Map<string, (element: Element) => [parent: Node | null, before: Node | null]>([
  ["lastIn", (element) => [element, null]],
  ["firstIn", (element) => [element, element.firstChild]],
  ["before", (element) => [element.parentNode, element]],
  ["after", (element) => [element.parentNode, element.nextSibling]],
]);
