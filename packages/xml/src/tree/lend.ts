import type { Document, Element, Node } from "@xmldom/xmldom";
import { attributesOf, isElement, nextNode, nodeAfter } from "../dom.ts";
import type { Origin } from "./document.ts";
import { ParsedElement } from "./element.ts";
import { documentOf, originOf, unrevisedOrigin } from "./origin.ts";

export interface Loan {
  readonly copy: Document;
  hasChanged(): boolean;
  /** For an element of a copy that has not changed. */
  originalOf(element: Element): Element;
}

/** Another tree over a parsed document's index, for a caller's code to look through. It costs only what is looked at. */
export function lendCopy(document: Document): Loan {
  const { parsed, tree } = originOf(document) as Origin;
  const copy = documentOf(parsed, false);
  return {
    copy,
    hasChanged: () => !unrevisedOrigin(copy) || differInValues(copy, documentOf(parsed, false)),
    originalOf: (element) => tree.elementAt(ParsedElement.rowOf(element)),
  };
}

function differInValues(used: Document, fresh: Document): boolean {
  const valuesOf = (node: Node): string =>
    isElement(node) ? JSON.stringify(attributesOf(node).map(({ value }) => value)) : (node.nodeValue ?? "");
  for (let node: Node | null = used, twin: Node | null = fresh; node; ) {
    if (!twin || valuesOf(node) !== valuesOf(twin)) return true;
    const step: typeof nextNode = ParsedElement.isUnentered(node) ? nodeAfter : nextNode;
    [node, twin] = [step(node, used), step(twin, fresh)];
  }
  return false;
}
