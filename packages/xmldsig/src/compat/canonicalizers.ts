import {
  buildXml,
  canonicalize,
  childElements,
  type Element,
  element,
  findChild,
  isElement,
  type Node,
  rootElement,
  type XmlContent,
} from "@lacre/xml";
import { type Canonicalization, DS, EXCLUSIVE_C14N, NO_LIMITS } from "@lacre/xml/security";
import type * as xmlCrypto from "xml-crypto";

export interface ProcessOptions extends xmlCrypto.CanonicalizationOrTransformationAlgorithmProcessOptions {
  ancestorXmlAttributes?: { localName: string; value: string }[];
  /** The node that was copied. xml-crypto lists only the nearest xml:base, and Canonical XML 1.1 joins them all. */
  original?: Node;
}

export function canonicalizerClass({
  uri,
}: Canonicalization): new () => xmlCrypto.CanonicalizationOrTransformationAlgorithm {
  return class {
    getAlgorithmName = (): string => uri;

    process(copy: unknown, options: ProcessOptions = {}): string {
      const node = copy as Node;
      const given = options.inclusiveNamespacesPrefixList ?? [];
      return canonicalize(isElement(node) ? backInContext(node, options) : node, {
        algorithm: uri,
        inclusivePrefixes: given.length > 0 ? given : ownPrefixList(node),
        allow: ["doctype"],
        // xml-crypto has built the tree already, and has no option that would raise these.
        limits: NO_LIMITS,
      });
    }
  };
}

/** xml-crypto hands over a detached copy, and lists what its ancestors had. */
function backInContext(copy: Element, options: ProcessOptions): Element {
  const { ancestorNamespaces = [], ancestorXmlAttributes = [], original } = options;
  const attributes = Object.fromEntries([
    ...(copy.localName === "SignedInfo" ? missingDeclarations(copy) : []),
    ...ancestorNamespaces.map(({ prefix, namespaceURI }) => [prefix ? `xmlns:${prefix}` : "xmlns", namespaceURI]),
    ...ancestorXmlAttributes.map(({ localName, value }) => [`xml:${localName}`, value]),
  ]);
  const outerBases = "xml:base" in attributes && original ? basesAround(original).slice(1) : [];
  const wrapped = outerBases.reduce<XmlContent>(
    (inner, base) => element("context", { "xml:base": base }, inner),
    element("context", attributes, copy),
  );
  let placed = rootElement(buildXml(wrapped));
  for (let level = 0; level <= outerBases.length; level++) placed = childElements(placed)[0] as Element;
  return placed;
}

/** Nearest first. */
function basesAround(node: Node): string[] {
  const bases: string[] = [];
  for (let ancestor = node.parentNode; isElement(ancestor); ancestor = ancestor.parentNode) {
    if (ancestor.hasAttribute("xml:base")) bases.push(ancestor.getAttribute("xml:base") as string);
  }
  return bases;
}

/** A Signature that was loaded as text has lost the declarations on its ancestors. The schema says what they were. */
function missingDeclarations(signedInfo: Element): [name: string, uri: string][] {
  return [signedInfo, ...Array.from(signedInfo.getElementsByTagName("*"))]
    .filter(({ prefix, namespaceURI }) => prefix && !namespaceURI)
    .map(({ prefix, localName }) => [`xmlns:${prefix}`, localName === "InclusiveNamespaces" ? EXCLUSIVE_C14N : DS]);
}

/** For SignedInfo, xml-crypto leaves it to the canonicalizer to find the list. */
function ownPrefixList(node: Node): string[] {
  const method = node.localName === "SignedInfo" ? findChild(node, "CanonicalizationMethod") : undefined;
  return (method && findChild(method, "InclusiveNamespaces"))?.getAttribute("PrefixList")?.match(/\S+/g) ?? [];
}
