import {
  childElements,
  type Document,
  type Element,
  isElement,
  type Node,
  type ParseOptions,
  parseXml,
  rootElement,
  type XmlInput,
} from "@lacre/xml";
import { isNode } from "@lacre/xml/security";
import { invalidOption } from "../errors.ts";

/** Parses text. A DOM node is returned as it is. */
export function toNode(input: XmlInput, options: ParseOptions): Document | Element {
  if (!isNode(input)) return parseXml(input, options);
  const root = rootElement(input);
  return root === input ? root : (input as Document);
}

/** For the functions that change a caller's tree, where a parsed copy would be changed and then lost. */
export function requireNode(input: Document | Element): Document | Element {
  if (!isNode(input)) throw invalidOption("This function takes a DOM node. Parse text with parseXml first.");
  return toNode(input, {});
}

export function isWithin(node: Node, ancestor: Node): boolean {
  let step: Node | null = node;
  while (step && step !== ancestor) step = step.parentNode;
  return step === ancestor;
}

/** Every element in `root`, itself included, level by level, up to `most` of them. */
export function elementsIn(root: Node, most = Infinity): Element[] {
  const elements = isElement(root) ? [root] : childElements(root);
  for (const parent of elements) {
    for (let child = parent.firstChild; child && elements.length < most; child = child.nextSibling) {
      if (isElement(child)) elements.push(child);
    }
  }
  return elements;
}

/** `elements`, less repeats and those inside another of them. */
export function outermost(elements: readonly Element[]): Element[] {
  const all = new Set<Node>(elements);
  return [...new Set(elements)].filter((element) => {
    let step = element.parentNode;
    while (step && !all.has(step)) step = step.parentNode;
    return !step;
  });
}
