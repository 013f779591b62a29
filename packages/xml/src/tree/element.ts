import type { Document, Element, Node } from "@xmldom/xmldom";
import * as xmldom from "@xmldom/xmldom/lib/dom.js";
import { attributesOf, declaredPrefix } from "../dom.ts";
import type { Name } from "../scan/document-index.ts";
import { NO_ROW } from "../scan/layout.ts";
import { type Index, inherit, type Links, newNodeList, ParsedAttributes, type Revised } from "./nodes.ts";
import type { Tree } from "./tree.ts";

/** Undefined until the tree has built what it leads to. xmldom reads a link before it changes what is around it. */
type Link = Node | null | undefined;

/** An element whose neighbours and attributes are built from its row of the index, when they are first reached. */
export class ParsedElement implements Links {
  parentNode: Node | null = null;
  ownerDocument: Document;
  namespaceURI: string | null;
  nodeName: string;
  tagName: string;
  prefix: string | null;
  localName: string;
  // These are private fields because cloneNode copies the others.
  readonly #tree: Tree | undefined;
  readonly #row: number;
  #previous: Link;
  #next: Link;
  #first: Link;
  #last: Link;
  #isEntered = false;
  #attributes: ParsedAttributes | undefined;
  #childNodes: Node[] | undefined;
  #namespaces: Index<string> | undefined;

  static {
    inherit(ParsedElement, xmldom.Element);
  }

  constructor(document: Document, name: Name, namespace: string | null, tree?: Tree, row = NO_ROW) {
    this.ownerDocument = document;
    this.namespaceURI = namespace;
    this.nodeName = this.tagName = name.qualified;
    this.prefix = name.prefix;
    this.localName = name.local;
    this.#tree = tree;
    this.#row = row;
  }

  /** The tree that an element was built from, wherever it has been moved since. */
  static treeOf(node: Node): Tree | undefined {
    return #tree in node ? node.#tree : undefined;
  }

  static rowOf(node: Node): number {
    return #row in node ? node.#row : NO_ROW;
  }

  /** Whether no node inside an element has been built, so that nobody can have changed one. */
  static isUnentered(node: Node): boolean {
    return #tree in node && !node.#isEntered && node.#first === undefined && node.#last === undefined;
  }

  static noteEntered(element: Element): void {
    (element as unknown as ParsedElement).#isEntered = true;
  }

  get previousSibling(): Node | null {
    if (this.#previous === undefined) this.#tree?.buildBefore(this.#row);
    return this.#previous ?? null;
  }

  set previousSibling(node: Node | null) {
    this.#previous = node;
  }

  get nextSibling(): Node | null {
    if (this.#next === undefined) this.#tree?.buildAfter(this.#row);
    return this.#next ?? null;
  }

  set nextSibling(node: Node | null) {
    this.#next = node;
  }

  get firstChild(): Node | null {
    if (this.#first === undefined) this.#tree?.buildFirstIn(this.#row);
    return this.#first ?? null;
  }

  set firstChild(node: Node | null) {
    this.#first = node;
  }

  get lastChild(): Node | null {
    if (this.#last === undefined) this.#tree?.buildLastIn(this.#row);
    return this.#last ?? null;
  }

  set lastChild(node: Node | null) {
    this.#last = node;
  }

  get attributes(): ParsedAttributes {
    if (this.#attributes) return this.#attributes;
    this.#attributes = new ParsedAttributes(this as unknown as Element);
    this.#tree?.buildAttributes(this as unknown as Element, this.#row);
    return this.#attributes;
  }

  get childNodes(): Node[] {
    if (this.#childNodes) return this.#childNodes;
    const list = newNodeList();
    for (let child = this.firstChild; child; child = child.nextSibling) list[list.length++] = child;
    this.#childNodes = list;
    return list;
  }

  get _nsMap(): Index<string> {
    if (this.#namespaces) return this.#namespaces;
    const namespaces: Index<string> = Object.create(null);
    for (const { name, value } of attributesOf(this as unknown as Element)) {
      const prefix = declaredPrefix(name);
      if (prefix !== undefined) namespaces[prefix] = value;
    }
    this.#namespaces = namespaces;
    return namespaces;
  }

  /** Reading one value needs no attribute nodes. */
  getAttribute(name: string): string | null {
    if (this.#tree && !this.#attributes) return this.#tree.index.findValue(this.#row, name);
    return xmldom.Element.prototype.getAttribute.call(this, name);
  }

  /** xmldom adds to `childNodes` after linking the child, so a list first built then would hold it twice. */
  insertBefore(child: Node, before: Node | null): Node {
    void this.childNodes;
    return xmldom.Element.prototype.insertBefore.call(this, child, before);
  }

  /** A new value for a declaration changes what names mean, and xmldom does not count that as a revision. */
  setAttribute(name: string, value: string): void {
    xmldom.Element.prototype.setAttribute.call(this, name, value);
    (this.ownerDocument as Revised)._inc++;
  }

  setAttributeNS(namespace: string | null, name: string, value: string): void {
    xmldom.Element.prototype.setAttributeNS.call(this, namespace, name, value);
    (this.ownerDocument as Revised)._inc++;
  }
}

export function createElement(document: Document, name: Name, uri: string | null, tree?: Tree, row?: number): Element {
  return new ParsedElement(document, name, uri, tree, row) as unknown as Element;
}
