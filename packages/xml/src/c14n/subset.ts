import type { Attr, Document, Element, Node } from "@xmldom/xmldom";
import { attributesOf, declaredPrefix, isDocument, isInProlog, isText, NAMESPACE } from "../dom.ts";
import type { NodeFilter } from "./node-set.ts";

/** Follows the canonicalizer's walk of an index through the nodes that it describes, to ask a filter about each. */
export class Subset {
  readonly #filter: NodeFilter;
  readonly #open: Element[] = [];
  /** The first node that the walk has not passed. */
  #next: Node | null;
  /** To XPath, text and CDATA side by side are one node, which the first of them stands for. */
  #hasText: boolean | undefined;

  constructor(root: Document | Element, filter: NodeFilter) {
    this.#filter = filter;
    this.#next = isDocument(root) ? root.firstChild : root;
  }

  /** Whether the set has the text or CDATA that the walk has come to. */
  hasText(): boolean {
    this.#hasText ??= this.#filter(this.#next as Node);
    return this.#hasText;
  }

  /** Passes the next comment or instruction, and says whether the set has it. */
  hasLeaf(): boolean {
    return this.#filter(this.pass());
  }

  /** Passes the next node that is not text. */
  pass(): Node {
    let node = this.#next as Node;
    while (isText(node) || isInProlog(node)) node = node.nextSibling as Node;
    this.#moveTo(node.nextSibling);
    return node;
  }

  /** Goes into the next element, and says whether the set has it. */
  enter(): boolean {
    const element = this.pass() as Element;
    this.#open.push(element);
    this.#moveTo(element.firstChild);
    return this.#filter(element);
  }

  leave(): void {
    this.#moveTo((this.#open.pop() as Element).nextSibling);
  }

  /** For each attribute of the open element but its declarations, whether the set has it. */
  hasAttributes(): boolean[] {
    const isOrdinary = ({ name }: Attr): boolean => declaredPrefix(name) === undefined;
    return attributesOf(this.#open.at(-1) as Element)
      .filter(isOrdinary)
      .map((attribute) => this.#filter(attribute));
  }

  hasNamespace(prefix: string, uri: string): boolean {
    const ownerElement = this.#open.at(-1) as Element;
    return this.#filter({ nodeType: NAMESPACE, ownerElement, localName: prefix, nodeValue: uri });
  }

  #moveTo(node: Node | null): void {
    this.#next = node;
    this.#hasText = undefined;
  }
}
