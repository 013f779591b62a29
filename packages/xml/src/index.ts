export type { Attr, Document, Element, Node } from "@xmldom/xmldom";
export {
  buildXml,
  comment,
  element,
  processingInstruction,
  renderXml,
  type XmlAttributes,
  type XmlComment,
  type XmlContent,
  type XmlElement,
  type XmlInstruction,
} from "./build.ts";
export type { CanonicalizationAlgorithm } from "./c14n/algorithms.ts";
export { type CanonicalizeOptions, canonicalize } from "./c14n/canonicalize.ts";
export { isElement, type NamespaceNode, type XPathNode } from "./dom.ts";
export { XmlSyntaxError } from "./errors.ts";
export type { ParseOptions } from "./options.ts";
export { parseFragment, parseXml, parseXmlStream, rootElement, type XmlInput } from "./parse/parse.ts";
export {
  attributeOf,
  childElements,
  childText,
  findChild,
  findElements,
  hasName,
  requireChild,
  textOf,
  type XmlName,
} from "./read.ts";
export { type SerializeOptions, serializeXml } from "./serialize.ts";
export { escapeAttribute, escapeText } from "./syntax.ts";
