import { LacreError } from "@lacre/core";
import type { Document, Element, Node } from "@xmldom/xmldom";
import { isDocument, isElement, isNode, topOf } from "../dom.ts";
import { NO_LIMITS, type ParseOptions } from "../options.ts";
import { childElements } from "../read.ts";
import { documentOf, originOf, unrevisedOrigin } from "../tree/origin.ts";
import { writeSnapshot } from "../tree/snapshot.ts";
import { parsePrivately, rootElement, scanInput, type XmlInput } from "./parse.ts";

/** For text written from a tree that has passed its checks. */
export const ALREADY_CHECKED: ParseOptions = { allow: ["doctype"], limits: NO_LIMITS };

/**
 * `input` as a node of a tree that the strict parser made. A DOM from elsewhere, or one whose structure has changed
 * since, may lack declarations or hold what XML cannot, so it is written out and read back.
 */
export function toCheckedNode(input: XmlInput, options: ParseOptions): Document | Element {
  if (!isNode(input)) return documentOf(scanInput(input, options), false);
  const node = isDocument(input) ? input : rootElement(input);
  const top = topOf(node);
  return hasParsedStructure(top) ? node : counterpart(node, documentOf(scanInput(top, options), false));
}

/** `input` as a node of a tree that no caller can reach, and so cannot change between one check and the next. */
export function toPrivateNode(input: XmlInput, options: ParseOptions): Document | Element {
  if (!isNode(input)) return parsePrivately(input, options);
  const node = isDocument(input) ? input : rootElement(input);
  const top = topOf(node);
  const origin = hasParsedStructure(top) ? originOf(top) : undefined;
  if (origin?.isPrivate) return node;
  const parsed = scanInput(isDocument(top) ? writeSnapshot(top) : top, origin ? ALREADY_CHECKED : options);
  return counterpart(node, documentOf({ ...parsed, secondReading: origin?.parsed.secondReading }, true));
}

export const hasParsedStructure = (top: Node): boolean => isDocument(top) && unrevisedOrigin(top) !== undefined;

/** A signature holds for one reading of a file. Whoever gets the file next may take the other. */
export function requireOneReading(node: Node): void {
  const conflict = originOf(node)?.parsed.secondReading;
  if (!conflict) return;
  const advice = "Programs differ on which to believe, so get a copy in which they agree.";
  throw new LacreError("unsupported-encoding", `The XML can be read in two ways: ${conflict}. ${advice}`);
}

/** The node that stands in `copy` where `node` stands in its own tree. */
export function counterpart(node: Document | Element, copy: Document): Document | Element {
  const path: number[] = [];
  for (let step: Node | null = node; isElement(step); step = step.parentNode) {
    path.push(step.parentNode ? childElements(step.parentNode).indexOf(step) : 0);
  }
  return path.reduceRight<Document | Element>((parent, index) => childElements(parent)[index] as Element, copy);
}
