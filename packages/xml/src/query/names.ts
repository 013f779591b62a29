import type { Attr, Element, Node } from "@xmldom/xmldom";
import {
  attributesOf,
  isElement,
  isNamespaceNode,
  isUnderDefaultByName,
  namespacesInScope,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
  type XPathNode,
} from "../dom.ts";
import { unrevisedOrigin } from "../tree/origin.ts";

/** `createElement("p:a")` and `setAttribute("p:a", …)` leave the prefix in the local name. */
export function localNameOf(node: XPathNode): string | null {
  const { localName } = node;
  return localName && !(node as Node).namespaceURI ? localName.slice(localName.indexOf(":") + 1) : localName;
}

/** The namespaces that nodes have in their tree's text. Those that DOM Level 1's methods made do not know theirs. */
export class Names {
  readonly #defaults = new Map<Node | null, string>();
  readonly #pay: (element: Element) => void;

  /** `pay` is told of each look through an element's ancestors. */
  constructor(pay: (element: Element) => void) {
    this.#pay = pay;
  }

  namespaceOf(node: XPathNode): string {
    if (isNamespaceNode(node)) return "";
    if (node.namespaceURI || unrevisedOrigin(node)) return node.namespaceURI ?? "";
    const element = isElement(node) ? node : (node as Attr).ownerElement;
    const colon = node.nodeName.indexOf(":");
    if (!element || colon < 0) return element === node ? this.#defaultAt(element) : "";
    this.#pay(element);
    return this.inScope(element).get(node.nodeName.slice(0, colon)) ?? "";
  }

  /** The prefixes in scope at an element, with those that have to be declared when it is written. */
  inScope(element: Element): Map<string, string> {
    const namespaces = namespacesInScope(element).set("xml", XML_NAMESPACE);
    if (unrevisedOrigin(element)) return namespaces;
    const decided = new Set(["xml"]);
    for (let step: Node | null = element; isElement(step); step = step.parentNode) {
      const names = [step, ...attributesOf(step)];
      for (const { prefix, localName, namespaceURI } of names) {
        const isDeclaration = namespaceURI === XMLNS_NAMESPACE;
        const bound = prefix && (isDeclaration ? localName : prefix);
        if (!bound || decided.has(bound)) continue;
        decided.add(bound);
        if (namespaceURI && !isDeclaration) namespaces.set(bound, namespaceURI);
      }
      const isUnqualified = !step.nodeName.includes(":");
      if (!decided.has("") && (isUnqualified || step.getAttributeNode("xmlns"))) {
        decided.add("");
        if (isUnqualified) namespaces.set("", this.namespaceOf(step));
      }
    }
    return namespaces;
  }

  /** The namespace of an element that has neither a prefix nor a namespace of its own. */
  #defaultAt(element: Element): string {
    const declared = element.getAttributeNode("xmlns")?.value;
    let inherited = declared ?? this.#defaults.get(element.parentNode);
    if (inherited !== undefined) return inherited;
    this.#pay(element);
    inherited = isUnderDefaultByName(element) ? (namespacesInScope(element).get("") ?? "") : "";
    this.#defaults.set(element.parentNode, inherited);
    return inherited;
  }
}
