import type { Document, Element, Node } from "@xmldom/xmldom";
import * as xmldom from "@xmldom/xmldom/lib/dom.js";
import { attributesOf, declaredPrefix } from "../dom.ts";
import type { Name } from "../scan/document-index.ts";
import { NO_ROW } from "../scan/layout.ts";
import { type Index, inherit, type Link, type Links, listOfChildren, ParsedAttributes, type Revised } from "./nodes.ts";
import type { Tree } from "./tree.ts";

/** An element whose neighbours and attributes are built from its row of the index, when they are first reached. */
export class ParsedElement implements Links {
  parentNode: Node | null = null;
  ownerDocument: Document;
  namespaceURI: string | null;
  nodeName: string;
  tagName: string;
  prefix: string | null;
  localName: string;
  // Not private fields, which a Proxy such as Vue's cannot reach. cloneNode leaves out those that hold objects.
  readonly _tree: Tree | undefined;
  readonly _row: number;
  _previous: Link;
  _next: Link;
  _first: Link;
  _last: Link;
  _isEntered = false;
  _attributes: ParsedAttributes | undefined;
  _childNodes: Node[] | undefined;
  _namespaces: Index<string> | undefined;

  static {
    inherit(ParsedElement, xmldom.Element);
  }

  constructor(document: Document, name: Name, namespace: string | null, tree?: Tree, row = NO_ROW) {
    this.ownerDocument = document;
    this.namespaceURI = namespace;
    this.nodeName = this.tagName = name.qualified;
    this.prefix = name.prefix;
    this.localName = name.local;
    this._tree = tree;
    this._row = row;
  }

  /** The tree that an element was built from, wherever it has been moved since. */
  static treeOf(node: Node): Tree | undefined {
    return node instanceof ParsedElement ? node._tree : undefined;
  }

  static rowOf(node: Node): number {
    return node instanceof ParsedElement ? node._row : NO_ROW;
  }

  /** Whether no node inside an element has been built, so that nobody can have changed one. */
  static isUnentered(node: Node): boolean {
    return node instanceof ParsedElement && !node._isEntered && node._first === undefined && node._last === undefined;
  }

  static noteEntered(element: Element): void {
    (element as unknown as ParsedElement)._isEntered = true;
  }

  get previousSibling(): Node | null {
    if (this._previous === undefined) this._tree?.buildBefore(this._row);
    return this._previous ?? null;
  }

  set previousSibling(node: Node | null) {
    this._previous = node;
  }

  get nextSibling(): Node | null {
    if (this._next === undefined) this._tree?.buildAfter(this._row);
    return this._next ?? null;
  }

  set nextSibling(node: Node | null) {
    this._next = node;
  }

  get firstChild(): Node | null {
    if (this._first === undefined) this._tree?.buildFirstIn(this._row);
    return this._first ?? null;
  }

  set firstChild(node: Node | null) {
    this._first = node;
  }

  get lastChild(): Node | null {
    if (this._last === undefined) this._tree?.buildLastIn(this._row);
    return this._last ?? null;
  }

  set lastChild(node: Node | null) {
    this._last = node;
  }

  get attributes(): ParsedAttributes {
    if (this._attributes) return this._attributes;
    this._attributes = new ParsedAttributes(this as unknown as Element);
    this._tree?.buildAttributes(this as unknown as Element, this._row);
    return this._attributes;
  }

  get childNodes(): Node[] {
    this._childNodes ??= listOfChildren(this);
    return this._childNodes;
  }

  get _nsMap(): Index<string> {
    if (this._namespaces) return this._namespaces;
    const namespaces: Index<string> = Object.create(null);
    for (const { name, value } of attributesOf(this as unknown as Element)) {
      const prefix = declaredPrefix(name);
      if (prefix !== undefined) namespaces[prefix] = value;
    }
    this._namespaces = namespaces;
    return namespaces;
  }

  /** Reading one value needs no attribute nodes. */
  getAttribute(name: string): string | null {
    if (this._tree && !this._attributes) return this._tree.index.findValue(this._row, name);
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
