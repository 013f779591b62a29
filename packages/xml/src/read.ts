import { LacreError, quote } from "@lacre/core";
import type { Element, Node } from "@xmldom/xmldom";
import { isElement, isText, nextNode } from "./dom.ts";
import { AFTER, END, NO_ROW, NODE_ROW, START } from "./scan/layout.ts";
import { decodeText } from "./scan/references.ts";
import { type ElementTest, indexedTree, rowOf, searchElements } from "./tree/origin.ts";

/** A local name in any namespace, or a namespace (null for none) and a local name. Prefixes never matter. */
export type XmlName = string | readonly [namespace: string | null, localName: string];

export function hasName(node: Node, name: XmlName): boolean {
  if (typeof name === "string") return node.localName === name;
  return node.localName === name[1] && (node.namespaceURI ?? "") === (name[0] ?? "");
}

/** The elements directly inside `parent`, or those of them that are called `name`. */
export function childElements(parent: Node, name?: XmlName): Element[] {
  return firstChildElements(parent, name, Infinity);
}

/** For a reader that refuses more than a few, and so must not build a flood of them first. */
export function firstChildElements(parent: Node, name: XmlName | undefined, most: number): Element[] {
  const found: Element[] = [];
  const tree = indexedTree(parent);
  if (tree) {
    const { index } = tree;
    for (let row = index.firstElementIn(rowOf(parent)); row !== NO_ROW; row = index.elementAfter(row)) {
      if ((name === undefined || index.hasName(row, name)) && found.push(tree.elementAt(row)) === most) break;
    }
    return found;
  }
  for (let child = parent.firstChild; child; child = child.nextSibling) {
    if (isElement(child) && (name === undefined || hasName(child, name)) && found.push(child) === most) break;
  }
  return found;
}

/** The elements called `name` in `root`, at any depth and `root` included, in document order. */
export function findElements(root: Node, name: XmlName): Element[] {
  return firstElements(root, name, Infinity);
}

export function firstElements(root: Node, name: XmlName, most: number): Element[] {
  const test: ElementTest = { ofRow: (index, row) => index.hasName(row, name), ofNode: (node) => hasName(node, name) };
  return searchElements(root, test, most);
}

/** How many `findElements` would give. It builds no node. */
export function countElements(root: Node, name: XmlName): number {
  let count = 0;
  const note = (isFound: boolean): boolean => {
    if (isFound) count++;
    return false;
  };
  searchElements(root, {
    ofRow: (index, row) => note(index.hasName(row, name)),
    ofNode: (node) => note(hasName(node, name)),
  });
  return count;
}

/** The first child called `name`. */
export function findChild(parent: Node, name: XmlName): Element | undefined {
  return firstChildElements(parent, name, 1)[0];
}

/** The element after `element` in its parent, passing over those called `except`. */
export function nextElement(element: Element, except?: XmlName): Element | undefined {
  const tree = element.parentNode && indexedTree(element.parentNode);
  if (tree) {
    const { index } = tree;
    let row = index.elementAfter(rowOf(element));
    while (except && row !== NO_ROW && index.hasName(row, except)) row = index.elementAfter(row);
    return row === NO_ROW ? undefined : tree.elementAt(row);
  }
  let next = element.nextSibling;
  while (next && (!isElement(next) || (except && hasName(next, except)))) next = next.nextSibling;
  return (next as Element | null) ?? undefined;
}

/** The one child called `name`. Throws if there is none, or several. */
export function requireChild(parent: Node, name: XmlName): Element {
  const children = childElements(parent, name);
  if (children[0] && children.length === 1) return children[0];
  const wanted = typeof name === "string" ? name : name[1];
  const problem = `${quote(parent.nodeName)} must have one ${wanted} element, and has ${children.length}.`;
  throw new LacreError("unexpected-structure", problem);
}

/** All the text inside `node`, joined and not trimmed, so that a comment cannot cut a value short. */
export function textOf(node: Node): string {
  let text = plainTextOf(node);
  if (text !== undefined) return text;
  text = "";
  for (let inner: Node | null = node; inner; inner = nextNode(inner, node)) {
    if (isText(inner)) text += inner.data;
  }
  return text;
}

/** The bytes that an element takes in its source, or 0 if the index cannot tell. It builds no node. */
export function writtenLength(element: Element): number {
  const index = indexedTree(element)?.index;
  return index ? index.field(rowOf(element), END) - index.field(rowOf(element), START) : 0;
}

/** How many nodes other than text an element holds at any depth, or 0 if the index cannot tell. It builds none. */
export function nodesWithin(element: Element): number {
  const index = indexedTree(element)?.index;
  return index ? (index.field(rowOf(element), AFTER) - rowOf(element)) / NODE_ROW - 1 : 0;
}

/** The elements in `root`, itself included, that have an attribute written as `name`. */
export function elementsWithAttribute(root: Node, name: string): Element[] {
  return searchElements(root, {
    ofRow: (index, row) => index.findValue(row, name) !== null,
    ofNode: (element) => attributeOf(element, name) !== undefined,
  });
}

/** An element's text, if the index shows that it holds nothing else. It builds no node. */
export function plainTextOf(node: Node): string | undefined {
  const index = indexedTree(node)?.index;
  const row = rowOf(node);
  if (!index || index.field(row, AFTER) !== row + NODE_ROW) return undefined;
  return decodeText(index.source.text(index.contentStart(row), index.contentEnd(row)));
}

/** The text of the first child called `name`, or `fallback` if there is no such child. */
export function childText(parent: Node, name: XmlName): string | undefined;
export function childText(parent: Node, name: XmlName, fallback: string): string;
export function childText(parent: Node, name: XmlName, fallback?: string): string | undefined {
  const child = findChild(parent, name);
  return child ? textOf(child) : fallback;
}

/** An attribute's value, or `fallback` if it is absent. A string is the name as written, such as "ID" or "xml:lang". */
export function attributeOf(element: Element, name: XmlName): string | undefined;
export function attributeOf(element: Element, name: XmlName, fallback: string): string;
export function attributeOf(element: Element, name: XmlName, fallback?: string): string | undefined {
  if (typeof name !== "string") return element.getAttributeNodeNS(...name)?.value ?? fallback;
  const value = element.getAttribute(name);
  // xmldom 0.8 gives "" for an attribute that is absent.
  return value === null || (value === "" && !element.hasAttribute(name)) ? fallback : value;
}
