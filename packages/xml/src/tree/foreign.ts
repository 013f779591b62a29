/** Trees of another DOM, such as jsdom or another copy of xmldom. Only their own factories and methods may change them. */
import type { Document, Element, Node } from "@xmldom/xmldom";
import { attributesOf, CDATA, COMMENT, childrenOf, isElement, TEXT, walk } from "../dom.ts";
import { xmldom } from "./xmldom-classes.ts";

export const isForeign = (document: Document): boolean => !(document instanceof xmldom().Document);

/** What `make` builds, as nodes of the document of `context`. It is given a document of ours to build with. */
export function inDocumentOf(context: Node, make: (document: Document) => Node[]): Node[] {
  const owner = context.ownerDocument ?? (context as Document);
  if (!isForeign(owner)) return make(owner);
  return make(new (xmldom().DOMImplementation)().createDocument(null, "")).map((node) => copyTree(node, owner));
}

function copyTree(root: Node, owner: Document): Node {
  if (!isElement(root)) return copyLeaf(root, owner);
  const top = copyTag(root, owner);
  let parent: Node = top;
  walk(root, {
    enter(node) {
      if (!isElement(node)) parent.appendChild(copyLeaf(node, owner));
      else if (node !== root) parent = parent.appendChild(copyTag(node, owner));
      return isElement(node);
    },
    leave() {
      parent = parent.parentNode as Node;
    },
  });
  return top;
}

function copyTag(element: Element, owner: Document): Element {
  const copy = owner.createElementNS(element.namespaceURI, element.nodeName);
  for (const { namespaceURI, name, value } of attributesOf(element)) copy.setAttributeNS(namespaceURI, name, value);
  return copy;
}

function copyLeaf({ nodeType, nodeName, nodeValue }: Node, owner: Document): Node {
  const data = nodeValue ?? "";
  if (nodeType === TEXT) return owner.createTextNode(data);
  if (nodeType === CDATA) return owner.createCDATASection(data);
  return nodeType === COMMENT ? owner.createComment(data) : owner.createProcessingInstruction(nodeName, data);
}

/** Children that stay must keep their order, and are not touched. */
export function setForeignChildren(parent: Node, children: readonly Node[]): void {
  const kept = new Set(children);
  for (const child of childrenOf(parent)) if (!kept.has(child)) parent.removeChild(child);
  let next = parent.firstChild;
  for (const child of children) {
    if (child === next) next = next.nextSibling;
    else if (next) parent.insertBefore(child, next);
    else parent.appendChild(child);
  }
}
