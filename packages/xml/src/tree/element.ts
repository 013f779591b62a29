import type { Document, Element, Node } from "@xmldom/xmldom";
import { attributesOf, declaredPrefix } from "../dom.ts";
import type { DocumentIndex, Name } from "../scan/document-index.ts";
import { NO_ROW } from "../scan/layout.ts";
import { type Index, type Link, type Links, link, listOfChildren, ParsedAttributes, type Revised } from "./nodes.ts";
import { inherit, xmldom } from "./xmldom-classes.ts";

/** What an element asks of the tree that built it. */
export interface LazyTree {
  readonly index: DocumentIndex;
  elementAt(row: number): Element;
  buildBefore(row: number): void;
  buildAfter(row: number): void;
  buildFirstIn(row: number): void;
  buildLastIn(row: number): void;
  buildAttributes(element: Element, row: number): void;
}

/** What reading an element fills in. It stands apart, so that an element that is frozen can still be read. */
class State {
  readonly tree: LazyTree | undefined;
  readonly row: number;
  previous: Link;
  next: Link;
  first: Link;
  last: Link;
  isEntered = false;
  attributes: ParsedAttributes | undefined;
  childNodes: Node[] | undefined;
  namespaces: Index<string> | undefined;

  constructor(tree: LazyTree | undefined, row: number) {
    this.tree = tree;
    this.row = row;
  }
}

/** An element whose neighbours and attributes are built from its row of the index, when they are first reached. */
export class ParsedElement implements Links {
  parentNode: Node | null = null;
  ownerDocument: Document;
  namespaceURI: string | null;
  nodeName: string;
  tagName: string;
  prefix: string | null;
  localName: string;
  // No private field, which a Proxy such as Vue's cannot reach. cloneNode leaves out a field that holds an object.
  readonly _state: State;

  static {
    inherit(ParsedElement, "Element");
  }

  constructor(document: Document, name: Name, namespace: string | null, tree?: LazyTree, row = NO_ROW) {
    this.ownerDocument = document;
    this.namespaceURI = namespace;
    this.nodeName = this.tagName = name.qualified;
    this.prefix = name.prefix;
    this.localName = name.local;
    this._state = new State(tree, row);
  }

  /** The tree that an element was built from, wherever it has been moved since. */
  static treeOf(node: Node): LazyTree | undefined {
    return node instanceof ParsedElement ? node._state.tree : undefined;
  }

  static rowOf(node: Node): number {
    return node instanceof ParsedElement ? node._state.row : NO_ROW;
  }

  /** Whether no node inside an element has been built, so that nobody can have changed one. */
  static isUnentered(node: Node): boolean {
    return (
      node instanceof ParsedElement &&
      !node._state.isEntered &&
      node._state.first === undefined &&
      node._state.last === undefined
    );
  }

  /** `insertBefore` for a node that was just built. Unless `childNodes` has been read, it builds only the two neighbours. */
  static insertNew(parent: Element, node: Node, before: Node | null): void {
    if (!(parent instanceof ParsedElement) || parent._state.childNodes || (before && before.parentNode !== parent)) {
      parent.insertBefore(node, before);
      return;
    }
    link(parent, before ? before.previousSibling : parent.lastChild, node);
    link(parent, node, before);
    (parent.ownerDocument as Revised)._inc++;
  }

  static noteEntered(element: Element): void {
    (element as unknown as ParsedElement)._state.isEntered = true;
  }

  get previousSibling(): Node | null {
    if (this._state.previous === undefined) this._state.tree?.buildBefore(this._state.row);
    return this._state.previous ?? null;
  }

  set previousSibling(node: Node | null) {
    this._state.previous = node;
  }

  get nextSibling(): Node | null {
    if (this._state.next === undefined) this._state.tree?.buildAfter(this._state.row);
    return this._state.next ?? null;
  }

  set nextSibling(node: Node | null) {
    this._state.next = node;
  }

  get firstChild(): Node | null {
    if (this._state.first === undefined) this._state.tree?.buildFirstIn(this._state.row);
    return this._state.first ?? null;
  }

  set firstChild(node: Node | null) {
    this._state.first = node;
  }

  get lastChild(): Node | null {
    if (this._state.last === undefined) this._state.tree?.buildLastIn(this._state.row);
    return this._state.last ?? null;
  }

  set lastChild(node: Node | null) {
    this._state.last = node;
  }

  get attributes(): ParsedAttributes {
    if (this._state.attributes) return this._state.attributes;
    this._state.attributes = new ParsedAttributes(this as unknown as Element);
    this._state.tree?.buildAttributes(this as unknown as Element, this._state.row);
    return this._state.attributes;
  }

  get childNodes(): Node[] {
    this._state.childNodes ??= listOfChildren(this);
    return this._state.childNodes;
  }

  get _nsMap(): Index<string> {
    if (this._state.namespaces) return this._state.namespaces;
    const namespaces: Index<string> = Object.create(null);
    for (const { name, value } of attributesOf(this as unknown as Element)) {
      const prefix = declaredPrefix(name);
      if (prefix !== undefined) namespaces[prefix] = value;
    }
    this._state.namespaces = namespaces;
    return namespaces;
  }

  /** Reading one value needs no attribute nodes. */
  getAttribute(name: string): string | null {
    if (this._state.tree && !this._state.attributes) return this._state.tree.index.findValue(this._state.row, name);
    return xmldom().Element.prototype.getAttribute.call(this, name);
  }

  /** xmldom adds to `childNodes` after linking the child, so a list first built then would hold it twice. */
  insertBefore(child: Node, before: Node | null): Node {
    void this.childNodes;
    return xmldom().Element.prototype.insertBefore.call(this, child, before);
  }

  /** A new value for a declaration changes what names mean, and xmldom does not count that as a revision. */
  setAttribute(name: string, value: string): void {
    xmldom().Element.prototype.setAttribute.call(this, name, value);
    (this.ownerDocument as Revised)._inc++;
  }

  setAttributeNS(namespace: string | null, name: string, value: string): void {
    xmldom().Element.prototype.setAttributeNS.call(this, namespace, name, value);
    (this.ownerDocument as Revised)._inc++;
  }
}

export function createElement(
  document: Document,
  name: Name,
  uri: string | null,
  tree?: LazyTree,
  row?: number,
): Element {
  return new ParsedElement(document, name, uri, tree, row) as unknown as Element;
}
