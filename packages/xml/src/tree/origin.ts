/**
 * When a tree may be read through its index. xmldom counts no change of text or of a value as a revision, so a tree that
 * a caller has held is never taken to match. Only one that has not left Lacre is, and what nobody has entered.
 */

import type { Document, Element, Node } from "@xmldom/xmldom";
import { isDocument, isElement, nextNode, nodeAfter } from "../dom.ts";
import type { DocumentIndex } from "../scan/document-index.ts";
import { AFTER, NODE_ROW, TOP } from "../scan/layout.ts";
import { type Origin, type Parsed, ParsedDocument } from "./document.ts";
import { type LazyTree, ParsedElement } from "./element.ts";
import { type Links, revisionOf } from "./nodes.ts";
import { Tree } from "./tree.ts";

export function documentOf(parsed: Parsed, isPrivate: boolean): Document {
  const made = new ParsedDocument();
  const document = made.ownerDocument;
  const tree = new Tree(parsed.index, document, "document");
  made.documentElement = tree.elementAt(parsed.index.firstElementIn(TOP));
  (made.documentElement as Links).parentNode = document;
  // Vue wraps no object that cannot be extended, and a wrapper could not reach the index's private fields.
  made._origin = Object.preventExtensions({ parsed, tree, revision: revisionOf(document), isPrivate, edited: [] });
  return document;
}

export const originOf = (node: Node): Origin | undefined => {
  const document = node.ownerDocument ?? node;
  return document instanceof ParsedDocument ? document._origin : undefined;
};

/** The origin of a node's document, if no node or attribute has been added or removed since. Values may have changed. */
export function unrevisedOrigin(node: Node): Origin | undefined {
  const origin = originOf(node);
  return origin && origin.revision === revisionOf(node.ownerDocument as Document) ? origin : undefined;
}

/** Call this before a caller's code gets a node of a private tree. */
export function handOver<Given extends Node>(node: Given): Given {
  const origin = originOf(node);
  if (origin) origin.isPrivate = false;
  return node;
}

/** For a tree that came from a public function, and that no caller has had or will get without `handOver`. */
export function keepPrivate<Given extends Node>(node: Given): Given {
  (originOf(node) as Origin).isPrivate = true;
  return node;
}

export const rowOf = (node: Node): number => (isDocument(node) ? TOP : ParsedElement.rowOf(node));

/** The tree whose index says exactly what is inside `node`, if there is one. */
export function indexedTree(node: Node): LazyTree | undefined {
  const tree = isDocument(node) ? originOf(node)?.tree : ParsedElement.treeOf(node);
  if (!tree || ParsedElement.isUnentered(node)) return tree;
  const origin = unrevisedOrigin(node);
  return origin?.isPrivate && origin.tree === tree ? tree : undefined;
}

/** One question about an element, in its two forms. */
export interface ElementTest {
  ofRow(index: DocumentIndex, row: number): boolean;
  ofNode(element: Element): boolean;
}

/** The first `most` elements in `root`, itself included, that pass `test`. Where the index can answer, no others are built. */
export function searchElements(root: Node, test: ElementTest, most = Infinity): Element[] {
  const found: Element[] = [];
  for (let node: Node | null = root; node; ) {
    const tree = indexedTree(node);
    if (isElement(node) && test.ofNode(node) && found.push(node) === most) return found;
    if (tree) {
      const { index } = tree;
      const end = index.field(rowOf(node), AFTER);
      for (let row = rowOf(node) + NODE_ROW; row < end; row += NODE_ROW) {
        if (index.isElement(row) && test.ofRow(index, row) && found.push(tree.elementAt(row)) === most) return found;
      }
    }
    node = tree ? nodeAfter(node, root) : nextNode(node, root);
  }
  return found;
}
