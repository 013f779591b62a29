import type { Document, Element, Node } from "@xmldom/xmldom";
import { isDocument, isElement } from "../dom.ts";
import { ALREADY_CHECKED } from "../parse/checked-node.ts";
import { scanInput } from "../parse/parse.ts";
import { childElements } from "../read.ts";
import type { DocumentIndex } from "../scan/document-index.ts";
import { NO_ROW, NODE_ROW, TOP } from "../scan/layout.ts";
import { ParsedElement } from "../tree/element.ts";
import { originOf, rowOf, unrevisedOrigin } from "../tree/origin.ts";
import { writeSnapshot } from "../tree/snapshot.ts";
import type { NodeSet } from "./node-set.ts";

/** An index that says what the nodes say now, and their rows in it. */
export function rowsOf(nodes: NodeSet): { index: DocumentIndex; root: number; without: number } {
  const { root, without = null } = nodes;
  const own = isAsIndexed(nodes) && originOf(root)?.tree;
  if (own && (isDocument(root) || ParsedElement.treeOf(root) === own)) {
    const isIndexed = without !== null && ParsedElement.treeOf(without) === own;
    return { index: own.index, root: rowOf(root), without: isIndexed ? rowOf(without) : NO_ROW };
  }

  const { index } = scanInput(writeSnapshot(root), ALREADY_CHECKED);
  let row = TOP;
  for (let step: Node | null = root; isElement(step); step = step.parentNode) row += NODE_ROW;
  const isInside = isElement(without) && isWithin(without, root);
  return { index, root: row, without: isInside ? follow(without, root, index, row) : NO_ROW };
}

/** Whether the set is in a private tree, and no editor has changed its part of that. */
function isAsIndexed({ root, without, filter }: NodeSet): boolean {
  const origin = originOf(root);
  if (!origin?.isPrivate) return false;
  if (origin.edited.length === 0) return unrevisedOrigin(root) !== undefined;
  const isHarmless = (edited: Node): boolean =>
    (without !== undefined && isWithin(edited, without) && !isWithin(root, without)) ||
    !(isWithin(edited, root) || isWithin(root, edited));
  return !filter && origin.edited.every(isHarmless);
}

/** The row of `inner`, given that of its ancestor `root`. */
function follow(inner: Element, root: Document | Element, index: DocumentIndex, rootRow: number): number {
  const path: number[] = [];
  for (let step: Node = inner; step !== root; step = step.parentNode as Node) {
    path.push(childElements(step.parentNode as Node).indexOf(step as Element));
  }
  return path.reduceRight((parent, place) => {
    let row = index.firstElementIn(parent);
    for (let passed = 0; passed < place; passed++) row = index.elementAfter(row);
    return row;
  }, rootRow);
}

function isWithin(inner: Node, outer: Node): boolean {
  let node: Node | null = inner;
  while (node && node !== outer) node = node.parentNode;
  return node === outer;
}
