/**
 * xmldom nodes, made without its factory methods. Those check each name again and allocate three hash tables and a list
 * for every element. These classes inherit from xmldom's and build the same fields when something first reads them. Only
 * this file, element.ts and document.ts know xmldom's insides, so its version is pinned, and a test compares the two kinds of tree
 * under DOM operations.
 */
import type { Attr, Document, Element, Node } from "@xmldom/xmldom";
import { attributesOf, childrenOf, isElement } from "../dom.ts";
import type { Name } from "../scan/document-index.ts";
import { isForeign, setForeignChildren } from "./foreign.ts";
import { inherit, xmldom } from "./xmldom-classes.ts";

export type Index<Value> = Record<string, Value>;
export type Revised = Document & { _inc: number };

/** A node's links, which xmldom's types make read-only. */
export interface Links {
  parentNode: Node | null;
  previousSibling: Node | null;
  nextSibling: Node | null;
  firstChild: Node | null;
  lastChild: Node | null;
}

/** Undefined until the tree has built what it leads to. xmldom reads a link before it changes what is around it. */
export type Link = Node | null | undefined;

export function listOfChildren(parent: Pick<Links, "firstChild">): Node[] {
  const list = new (xmldom().NodeList as unknown as new () => Node[])();
  for (let child = parent.firstChild; child; child = child.nextSibling) list[list.length++] = child;
  return list;
}

export class ParsedAttributes {
  [position: number]: Attr;
  length = 0;
  _ownerElement: Element;
  #byNamespace: Index<Index<Attr>> | undefined;

  static {
    inherit(ParsedAttributes, "NamedNodeMap");
  }

  constructor(owner: Element) {
    this._ownerElement = owner;
  }

  get _nsIndex(): Index<Index<Attr>> {
    if (this.#byNamespace) return this.#byNamespace;
    const index: Index<Index<Attr>> = Object.create(null);
    for (const attribute of attributesOf(this._ownerElement)) {
      const namespace = attribute.namespaceURI ?? "";
      const bucket = index[namespace] ?? Object.create(null);
      bucket[attribute.localName as string] = attribute;
      index[namespace] = bucket;
    }
    index[""] ??= Object.create(null);
    this.#byNamespace = index;
    return index;
  }

  get _noNsIndex(): Index<Attr> | undefined {
    return this._nsIndex[""];
  }
}

/** In xmldom `value` and `nodeValue` are two fields, and only the first is written out. Here they are one, in clones too. */
class ParsedAttribute {
  specified = true;
  ownerDocument: Document | null = null;
  ownerElement: Element | null = null;
  namespaceURI: string | null = null;
  nodeName = "";
  name = "";
  prefix: string | null = null;
  localName = "";
  value = "";

  static {
    inherit(ParsedAttribute, "Attr", { isLeaf: true, clonesAsOurs: true });
  }

  get nodeValue(): string {
    return this.value;
  }

  set nodeValue(value: string | null) {
    this.value = String(value ?? "");
  }
}

class ParsedText {
  parentNode: Node | null = null;
  previousSibling: Node | null = null;
  nextSibling: Node | null = null;
  ownerDocument: Document;
  _data: string;
  length: number;

  static {
    inherit(ParsedText, "Text", { isLeaf: true });
  }

  constructor(document: Document, data: string) {
    this.ownerDocument = document;
    this._data = data;
    this.length = data.length;
  }
}

export const createDocument = (): Document => new (xmldom().DOMImplementation)().createDocument(null, "");
export const createText = (document: Document, data: string): Node => new ParsedText(document, data) as unknown as Node;

export function addAttribute(element: Element, name: Name, namespace: string | null, value: string): void {
  const attribute = new ParsedAttribute();
  attribute.ownerDocument = element.ownerDocument;
  attribute.ownerElement = element;
  attribute.namespaceURI = namespace;
  attribute.nodeName = attribute.name = name.qualified;
  attribute.prefix = name.prefix;
  attribute.localName = name.local;
  attribute.value = value;
  const attributes = element.attributes as unknown as ParsedAttributes;
  attributes[attributes.length++] = attribute as unknown as Attr;
}

/** Makes `right` follow `left` in `parent`. Null stands for the parent's start or end. It leaves `childNodes` alone. */
export function link(parent: Node, left: Node | null, right: Node | null): void {
  if (left) (left as Links).nextSibling = right;
  else (parent as Links).firstChild = right;
  if (right) {
    (right as Links).previousSibling = left;
    if (right.parentNode !== parent) (right as Links).parentNode = parent;
  } else (parent as Links).lastChild = left;
}

/** Appends to an element of ours whose `childNodes` nothing has read yet. */
export function addChild(parent: Node, child: Node): void {
  link(parent, parent.lastChild, child);
  link(parent, child, null);
}

/** A count that xmldom raises whenever a node or an attribute is added to the document or removed from it. */
export const revisionOf = (document: Document): number => (document as Revised)._inc;

/** Fills an empty document. Its own appendChild looks through all earlier children each time. */
export function addChildrenToDocument(document: Document, nodes: Node[]): void {
  const list = document.childNodes as unknown as Node[];
  for (const node of nodes) {
    addChild(document, node);
    list[list.length++] = node;
  }
  (document as { documentElement: Element | null }).documentElement = nodes.find(isElement) ?? null;
}

/** xmldom numbers all the siblings again on each insertion and removal, so they are linked here and numbered once. */
export function setChildren(parent: Node, children: readonly Node[]): void {
  const document = parent.ownerDocument ?? (parent as Document);
  if (isForeign(document)) {
    setForeignChildren(parent, children);
    return;
  }
  const formerCount = parent.childNodes.length;
  for (const child of childrenOf(parent)) {
    Object.assign(child, { parentNode: null, previousSibling: null, nextSibling: null });
  }

  const marker = document.createComment("");
  link(parent, null, null);
  for (const child of [...children, marker]) addChild(parent, child);
  // Removing the marker is what has xmldom number the rest, and note that the document has changed.
  parent.removeChild(marker);
  for (let index = children.length; index < formerCount; index++) delete parent.childNodes[index];
  if (parent === document) Object.assign(document, { documentElement: children.find(isElement) ?? null });
}
