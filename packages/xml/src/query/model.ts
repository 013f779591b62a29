import { checkLimit, DEFAULT_LIMITS, type Limits } from "@lacre/core";
import type { Attr, Element, Node, Text } from "@xmldom/xmldom";
import * as dom from "../dom.ts";
import { isElement, isNamespaceNode, isText, type NamespaceNode, type XPathNode } from "../dom.ts";
import { Names } from "./names.ts";

const CHARACTERS_PER_STEP = 16;

export function parentOf(node: XPathNode): Node | null {
  return isAttached(node) ? (node as Attr).ownerElement : (node as Node).parentNode;
}

/** Attributes and namespace nodes have a parent, but are not its children. */
export const isAttached = (node: XPathNode): boolean => node.nodeType === dom.ATTRIBUTE || isNamespaceNode(node);

/** XPath sees no DOCTYPE and no empty text. Text and CDATA side by side are one node, which the first stands for. */
export function isVisible(node: Node): boolean {
  if (!isText(node)) return !dom.isInProlog(node);
  if (isText(node.previousSibling) || node.parentNode?.nodeType === dom.DOCUMENT) return false;
  for (let part: Node | null = node; isText(part); part = part.nextSibling) if (part.data !== "") return true;
  return false;
}

/** A DOM as XPath 1.0 §5 sees it, for as long as it does not change. It also counts the work done on it. */
export class DataModel {
  readonly #limits: Limits;
  readonly #namespaces = new Map<Element, Map<string, NamespaceNode>>();
  readonly #positions = new Map<XPathNode, number>();
  readonly names = new Names((element) => this.spendOnAncestors(element));
  #steps = 0;
  /** The steps that the evaluation under way may take before any count against the limit. */
  #allowance = 0;
  /** What is left to give as allowances. */
  #reserve: number;

  /** `reserve` is for the default limit. A lower limit lowers it too, so that it still binds. */
  constructor(limits: Limits, reserve = 0) {
    this.#limits = limits;
    this.#reserve = reserve * Math.min(1, limits.xpathSteps / DEFAULT_LIMITS.xpathSteps);
  }

  /** Lets the next evaluation take `steps` from the reserve. What it leaves is not saved up for a later one. */
  allow(steps: number): void {
    this.#reserve += this.#allowance;
    this.#allowance = Math.min(steps, this.#reserve);
    this.#reserve -= this.#allowance;
  }

  spend(steps: number): void {
    this.#allowance -= steps;
    if (this.#allowance >= 0) return;
    this.#steps -= this.#allowance;
    this.#allowance = 0;
    checkLimit(this.#limits, "xpathSteps", this.#steps, "The work that XPath needs");
  }

  spendOnText(text: string): string {
    this.spend(text.length / CHARACTERS_PER_STEP);
    return text;
  }

  /** An element's namespace nodes by prefix. They are the same objects each time, as unions need. */
  namespacesOf(ownerElement: Element): Map<string, NamespaceNode> {
    let nodes = this.#namespaces.get(ownerElement);
    if (nodes) return nodes;
    nodes = new Map();
    for (const [localName, nodeValue] of this.names.inScope(ownerElement)) {
      if (nodeValue) nodes.set(localName, { nodeType: dom.NAMESPACE, ownerElement, localName, nodeValue });
    }
    this.spendOnAncestors(ownerElement);
    this.#namespaces.set(ownerElement, nodes);
    return nodes;
  }

  /** Pays for one look at the attributes of an element and of all its ancestors. */
  spendOnAncestors(element: Element): void {
    for (let node: Node | null = element; isElement(node); node = node.parentNode)
      this.spend(1 + node.attributes.length);
  }

  /** This model's own object for a node that may have been made elsewhere. */
  adopt(node: XPathNode): XPathNode {
    return isNamespaceNode(node) ? (this.namespacesOf(node.ownerElement).get(node.localName) ?? node) : node;
  }

  stringValue(node: XPathNode): string {
    let text = "";
    if (isText(node)) {
      for (let part: Node | null = node; isText(part); part = part.nextSibling) text += part.data;
    } else if (isElement(node) || dom.isDocument(node)) {
      for (let inner = node.firstChild; inner; inner = dom.nextNode(inner, node)) {
        this.spend(1);
        if (isText(inner)) text += inner.data;
      }
    } else {
      // xmldom keeps `nodeValue` apart from the `value` or the `data` that it writes out.
      text = (node.nodeType === dom.ATTRIBUTE ? (node as Attr).value : ((node as Text).data ?? node.nodeValue)) ?? "";
    }
    return this.spendOnText(text);
  }

  /** `nodes` in document order, each once. */
  ordered(nodes: XPathNode[]): XPathNode[] {
    if (nodes.length < 2) return nodes;
    return [...new Set(nodes.map((node) => this.adopt(node)))].sort((a, b) => this.#compare(a, b));
  }

  #compare(a: XPathNode, b: XPathNode): number {
    const [first, second] = [this.#ancestry(a), this.#ancestry(b)];
    while (first.length > 0 && first.at(-1) === second.at(-1)) {
      first.pop();
      second.pop();
    }
    return this.#position(first.at(-1)) - this.#position(second.at(-1));
  }

  #ancestry(node: XPathNode): XPathNode[] {
    const line: XPathNode[] = [];
    for (let step: XPathNode | null = node; step; step = parentOf(step)) line.push(step);
    this.spend(line.length / 4);
    return line;
  }

  /** A node's place under its parent: namespace nodes come first, then attributes, then children. */
  #position(node: XPathNode | undefined): number {
    const parent = node && parentOf(node);
    if (!parent) return -Infinity;
    if (!this.#positions.has(node)) {
      const number = (siblings: Iterable<XPathNode>, first: number): void => {
        let position = first;
        for (const sibling of siblings) this.#positions.set(sibling, position++);
        this.spend(position - first);
      };
      if (isNamespaceNode(node)) number(this.namespacesOf(node.ownerElement).values(), -(2 ** 41));
      else if (isAttached(node)) number(dom.attributesOf(parent as Element), -(2 ** 40));
      else number(dom.childrenOf(parent), 0);
    }
    return this.#positions.get(node) ?? 0;
  }
}
