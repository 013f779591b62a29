import type { Attr, Document, Element, Node, Text } from "@xmldom/xmldom";

export const ELEMENT = 1;
export const ATTRIBUTE = 2;
export const TEXT = 3;
export const CDATA = 4;
export const PROCESSING_INSTRUCTION = 7;
export const COMMENT = 8;
export const DOCUMENT = 9;
export const DOCUMENT_TYPE = 10;
export const DOCUMENT_FRAGMENT = 11;
export const NAMESPACE = 13;

export const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";
export const XMLNS_NAMESPACE = "http://www.w3.org/2000/xmlns/";

/** XPath's view of one prefix in scope at one element. The DOM has no such node. */
export interface NamespaceNode {
  readonly nodeType: typeof NAMESPACE;
  readonly ownerElement: Element;
  /** The prefix, or "" for the default namespace. */
  readonly localName: string;
  /** The namespace URI. */
  readonly nodeValue: string;
}

export type XPathNode = Node | NamespaceNode;

export const isElement = (node: XPathNode | null): node is Element => node?.nodeType === ELEMENT;
export const isDocument = (node: XPathNode): node is Document => node.nodeType === DOCUMENT;
export const isNamespaceNode = (node: XPathNode): node is NamespaceNode => node.nodeType === NAMESPACE;
export const isText = (node: XPathNode | null): node is Text => node?.nodeType === TEXT || node?.nodeType === CDATA;
export const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.nodeType === "number";

/** Other parsers keep the XML declaration and the DOCTYPE as nodes. XPath and canonical form know neither. */
export const isInProlog = ({ nodeType, nodeName }: Node): boolean =>
  nodeType === DOCUMENT_TYPE || (nodeType === PROCESSING_INSTRUCTION && nodeName === "xml");

export function attributesOf(element: Element): Attr[] {
  const { attributes } = element;
  const list: Attr[] = [];
  for (let index = 0; index < attributes.length; index++) list.push(attributes[index] as Attr);
  return list;
}

/** By their links: after a fragment is appended, xmldom's `childNodes` holds the fragment instead. */
export function childrenOf(parent: Node): Node[] {
  const children: Node[] = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

/** The prefix that an attribute of this name declares: "" for `xmlns`, undefined for an ordinary attribute. */
export function declaredPrefix(attributeName: string): string | undefined {
  if (!attributeName.startsWith("xmlns")) return undefined;
  if (attributeName.length === 5) return "";
  return attributeName[5] === ":" ? attributeName.slice(6) : undefined;
}

/** The declarations in force at `node`, by prefix. The default namespace is under "", and may be "". */
export function namespacesInScope(node: Node | null): Map<string, string> {
  const namespaces = new Map<string, string>();
  for (let element = node; isElement(element); element = element.parentNode) {
    for (const { name, value } of attributesOf(element)) {
      const prefix = declaredPrefix(name);
      if (prefix !== undefined && !namespaces.has(prefix)) namespaces.set(prefix, value);
    }
    // A tree made with createElementNS can use a prefix that no attribute declares.
    const ownPrefix = element.prefix ?? "";
    if (element.namespaceURI && !namespaces.has(ownPrefix)) namespaces.set(ownPrefix, element.namespaceURI);
  }
  return namespaces;
}

/**
 * Whether an element's default namespace was given as in DOM Level 1, by `setAttribute` or on what `createElement` made.
 * No node inside then knows its namespace, and each has the one that the text around it declares.
 */
export function declaresDefaultByName(element: Element): boolean {
  const declaration = element.getAttributeNode("xmlns");
  return Boolean(declaration?.value) && !(declaration?.namespaceURI && element.namespaceURI);
}

export function isUnderDefaultByName(node: Node | null): boolean {
  for (let element = node; isElement(element); element = element.parentNode) {
    if (declaresDefaultByName(element)) return true;
  }
  return false;
}

/** The node after `node` in document order, staying inside `root`. */
export function nextNode(node: Node, root: Node): Node | null {
  return node.firstChild ?? nodeAfter(node, root);
}

/** The node after all that `node` holds, staying inside `root`. */
export function nodeAfter(node: Node, root: Node): Node | null {
  for (let current: Node | null = node; current && current !== root; current = current.parentNode) {
    if (current.nextSibling) return current.nextSibling;
  }
  return null;
}

export function topOf(node: Node): Node {
  let top = node;
  while (top.parentNode) top = top.parentNode;
  return top;
}

export interface Visitor {
  /** Returns true to have the node's children visited, and then `leave` called. */
  enter(node: Node): boolean;
  leave(node: Node): void;
}

/** Visits `root` and its descendants in document order, without recursion. */
export function walk(root: Node, visitor: Visitor): void {
  let node = root;
  for (;;) {
    if (visitor.enter(node)) {
      if (node.firstChild) {
        node = node.firstChild;
        continue;
      }
      visitor.leave(node);
    }
    while (node !== root && !node.nextSibling) {
      node = node.parentNode as Node;
      visitor.leave(node);
    }
    if (node === root) return;
    node = node.nextSibling as Node;
  }
}
