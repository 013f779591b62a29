/** A tree that may differ from its index is written out and scanned again. */
import type { Document, Element, Node } from "@xmldom/xmldom";
import { attributesOf, declaredPrefix, isDocument, isElement, walk } from "../dom.ts";
import { ATTRIBUTE_ROW, FIRST_ATTRIBUTE, PARENT, TOP } from "../scan/layout.ts";
import { NamespaceScope } from "../scope.ts";
import { prologOf, Writer } from "../serialize.ts";
import { ParsedElement } from "./element.ts";
import { originOf } from "./origin.ts";

/**
 * The text of a document, or of an element inside its ancestors' tags. It reads back as serializeXml's does, but copies
 * from the source what nobody has entered, so that no node is built only to be written.
 */
export function writeSnapshot(root: Document | Element): string {
  const ancestors: Element[] = [];
  for (let above = root.parentNode; isElement(above); above = above.parentNode) ancestors.push(above);
  const writer = new Writer(ancestors.at(-1) ?? root, new NamespaceScope(), "");
  /** For each open element, whether the prefixes in scope there are those that were parsed. */
  const keepsScope: boolean[] = [];
  const open = (element: Element): void => {
    writer.startTag(element, true);
    keepsScope.push(keepsScope.at(-1) !== false && standsAsParsed(element));
  };
  const leave = (node: Node): void => {
    if (isElement(node)) writer.endTag(node, true);
    keepsScope.pop();
  };
  const enter = (node: Node): boolean => {
    if (!isElement(node)) return isDocument(node) || writer.enter(node);
    open(node);
    const index = ParsedElement.treeOf(node)?.index;
    if (!index || !keepsScope.at(-1) || !ParsedElement.isUnentered(node)) return true;
    const row = ParsedElement.rowOf(node);
    writer.output += index.source.text(index.contentStart(row), index.contentEnd(row));
    leave(node);
    return false;
  };

  ancestors.toReversed().forEach(open);
  walk(root, { enter, leave });
  ancestors.forEach(leave);
  return (isDocument(root) ? prologOf(root) : "") + writer.output;
}

/** Whether an element has the parent, the namespace and the declarations that it was parsed with. */
function standsAsParsed(element: Element): boolean {
  const tree = ParsedElement.treeOf(element);
  if (!tree || originOf(element)?.tree !== tree) return false;
  const { index } = tree;
  const row = ParsedElement.rowOf(element);
  const parent = index.field(row, PARENT);
  const isInPlace = parent === TOP ? !isElement(element.parentNode) : element.parentNode === tree.elementAt(parent);
  if (!isInPlace || (element.namespaceURI ?? "") !== index.namespaceOf(row)) return false;

  let parsed = index.field(row, FIRST_ATTRIBUTE);
  const end = index.attributesEnd(row);
  for (const { name, value, namespaceURI } of attributesOf(element)) {
    const isDeclaration = declaredPrefix(name) !== undefined;
    const isParsed = parsed < end && name === index.spell(index.attributeName(parsed)).qualified;
    if (!isParsed && (isDeclaration || namespaceURI)) return false;
    if (!isParsed) continue;
    const uri = isDeclaration ? value : (namespaceURI ?? "");
    if (uri !== index.uris.textOf(index.attributeNamespace(parsed))) return false;
    parsed += ATTRIBUTE_ROW;
  }
  return parsed === end;
}
