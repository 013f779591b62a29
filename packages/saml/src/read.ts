import { LacreError, type Limits, OptInError, quote } from "@lacre/core";
import {
  attributeOf,
  childElements,
  type Element,
  hasName,
  isElement,
  type Node,
  rootElement,
  type XmlInput,
  type XmlName,
} from "@lacre/xml";
import { parsePrivately, simpleAttribute } from "@lacre/xml/internal";

export const malformed = (problem: string): LacreError => new LacreError("saml-malformed", problem);

/**
 * Always a tree of our own, so that a caller's DOM cannot change between checking and reading. A node of it must
 * pass through `handOver` before a caller gets it.
 */
export function parseRoot(input: XmlInput, limits: Limits): Element {
  try {
    return rootElement(parsePrivately(input, { limits }));
  } catch (error) {
    throw error instanceof OptInError ? malformed("SAML documents cannot have a DOCTYPE.") : error;
  }
}

/** Throws unless `element` is a SAML 2.0 message or assertion called `name`. */
export function requireKind(element: Element, name: XmlName): void {
  if (!hasName(element, name)) {
    const found = `${quote(element.nodeName)} in the namespace ${quote(element.namespaceURI ?? "")}`;
    throw malformed(`Expected a SAML 2.0 ${name[1]}, and found ${found}.`);
  }
  const version = requireAttribute(element, "Version");
  if (version !== "2.0") throw malformed(`The ${name[1]} has the version ${quote(version)}. Only 2.0 is supported.`);
  requireAttribute(element, "ID");
}

/** The child called `name`. Two are refused, since readers could disagree about which one counts. */
export function optionalChild(parent: Element, name: XmlName): Element | undefined {
  const [child, second] = childElements(parent, name);
  if (second) throw malformed(`${quote(parent.nodeName)} has more than one ${second.localName}.`);
  return child;
}

export function onlyChild(parent: Element, name: XmlName): Element {
  const child = optionalChild(parent, name);
  if (!child) throw malformed(`${quote(parent.nodeName)} has no ${name[1]}.`);
  return child;
}

/** An attribute whose schema type ignores white space around it, such as a URI or an ID. Empty counts as absent. */
export const tokenOf = (element: Element, name: string): string | undefined =>
  simpleAttribute(element, name)?.trim() || undefined;

export function requireAttribute(element: Element, name: string): string {
  const value = tokenOf(element, name);
  if (value === undefined) throw malformed(`${quote(element.nodeName)} has no ${name}.`);
  return value;
}

/** An xs:boolean attribute, false when absent. */
export const flagOf = (element: Element, name: XmlName): boolean =>
  ["true", "1"].includes(attributeOf(element, name, "").trim());

/** Every element in `root`, itself included, in document order. */
export function elementsIn(root: Element): Element[] {
  const found: Element[] = [];
  let node: Node | null = root;
  while (node) {
    if (isElement(node)) found.push(node);
    let next: Node | null = node.firstChild;
    for (let up: Node | null = node; !next && up && up !== root; up = up.parentNode) next = up.nextSibling;
    node = next;
  }
  return found;
}
