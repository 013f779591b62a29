import { LacreError } from "@lacre/core";
import type { Document, Node } from "@xmldom/xmldom";
import { isDocument, isElement, isNode, isText } from "./dom.ts";
import { NO_LIMITS } from "./options.ts";
import { readContent, rootElement } from "./parse/parse.ts";
import { Source } from "./scan/source.ts";
import { type SerializeOptions, serializeInto, serializeXml } from "./serialize.ts";
import { checkCharacters, checkName } from "./syntax.ts";
import { type RawAttribute, TreeBuilder } from "./tree/builder.ts";
import { inDocumentOf } from "./tree/foreign.ts";
import { addChildrenToDocument, createDocument } from "./tree/nodes.ts";

/** Attributes by name. Namespaces are declared here too, as `xmlns` or `xmlns:prefix`. Undefined and null are left out. */
export type XmlAttributes = Readonly<Record<string, string | number | bigint | boolean | null | undefined>>;

export interface XmlElement {
  readonly name: string;
  readonly attributes?: XmlAttributes;
  readonly children?: readonly XmlContent[];
}

export interface XmlComment {
  readonly comment: string;
}

export interface XmlInstruction {
  readonly target: string;
  readonly data?: string;
}

/** A string is always text, never markup. A DOM node is copied. Undefined, null and false are left out. */
export type XmlContent =
  | XmlElement
  | XmlComment
  | XmlInstruction
  | Node
  | string
  | number
  | bigint
  | false
  | null
  | undefined
  | readonly XmlContent[];

/**
 * Describes an element, as a plain object.
 *
 * @example
 * renderXml(element("book", { category: "WEB" }, element("title", {}, "Learning XML")), { indent: 2 });
 */
export function element(name: string, attributes: XmlAttributes = {}, ...children: XmlContent[]): XmlElement {
  return { name, attributes, children };
}

export const comment = (text: string): XmlComment => ({ comment: text });
export const processingInstruction = (target: string, data = ""): XmlInstruction => ({ target, data });

/** Makes a document of one element, with any comments and processing instructions around it. */
export function buildXml(content: XmlContent): Document {
  const document = createDocument();
  const nodes = buildNodes(content, document);
  if (nodes.filter(isElement).length !== 1 || nodes.some(isText)) {
    throw new LacreError("malformed-xml", "A document must have one root element, and no text outside it.");
  }
  addChildrenToDocument(document, nodes);
  return document;
}

/** The text of the document that `buildXml` would make. */
export function renderXml(content: XmlContent, options?: SerializeOptions): string {
  return serializeXml(buildXml(content), options);
}

/** Makes nodes that can use the prefixes in scope at `context`. They belong to its document, and are not attached. */
export function buildNodes(content: XmlContent, context: Node): Node[] {
  return inDocumentOf(context, (document) => build(content, new TreeBuilder(context, document)));
}

function build(content: XmlContent, builder: TreeBuilder): Node[] {
  const pending: (XmlContent | typeof END_TAG)[] = [content];
  while (pending.length > 0) {
    const item = pending.pop();
    if (item === undefined || item === null || item === false) continue;
    if (item === END_TAG) builder.close();
    else if (typeof item !== "object") builder.text(checkCharacters(String(item)));
    else if (isList(item)) for (let index = item.length - 1; index >= 0; index--) pending.push(item[index]);
    else if (isNode(item)) copy(item, builder);
    else if ("comment" in item) builder.comment(item.comment);
    else if ("target" in item) builder.instruction(checkName(item.target), item.data ?? "");
    else {
      builder.open(checkName(item.name), listAttributes(item.attributes ?? {}));
      pending.push(END_TAG, item.children);
    }
  }
  return builder.nodes;
}

const END_TAG = Symbol("end tag");
const isList = (content: XmlContent): content is readonly XmlContent[] => Array.isArray(content);

function listAttributes(attributes: XmlAttributes): RawAttribute[] {
  const list: RawAttribute[] = [];
  for (const name of Object.keys(attributes)) {
    const value = attributes[name];
    if (value !== undefined && value !== null)
      list.push({ name: checkName(name), value: checkCharacters(String(value)) });
  }
  return list;
}

function copy(node: Node, { scope, document, add }: TreeBuilder): void {
  const source = Source.encode(serializeInto(isDocument(node) ? rootElement(node) : node, scope));
  readContent(source, { document, namespaces: scope.bindings, depth: 0 }, NO_LIMITS).forEach(add);
}
