import { LacreError, type Limits, quote, resolveLimits } from "@lacre/core";
import { checkOptionsIfAny, concatBytes, copyBytes, toBytes } from "@lacre/core/internal";
import type { Document, Element, Node } from "@xmldom/xmldom";
import { isElement, isNode, namespacesInScope } from "../dom.ts";
import { PARSE_OPTIONS, type ParseOptions } from "../options.ts";
import { skipSpaces } from "../scan/characters.ts";
import { Scanner } from "../scan/scanner.ts";
import type { Source } from "../scan/source.ts";
import { serializeXml } from "../serialize.ts";
import type { Parsed } from "../tree/document.ts";
import { inDocumentOf } from "../tree/foreign.ts";
import { documentOf } from "../tree/origin.ts";
import { Tree } from "../tree/tree.ts";
import { checkSize, decodeXml } from "./decode.ts";

/** A document as text, as bytes in the encoding that they declare, or as a DOM node. */
export type XmlInput = string | Uint8Array | Node;

/**
 * Parses a well-formed document, or throws. There is no recovery. A DOM node gives a new document that holds its copy.
 *
 * @example
 * const document = parseXml(await readFile("invoice.xml"));
 */
export function parseXml(input: XmlInput, options: ParseOptions = {}): Document {
  checkOptionsIfAny(options, PARSE_OPTIONS, "parseXml");
  return documentOf(scanInput(input, options), false);
}

/** `parseXml` for a tree that no caller will get, which can therefore be read through its index. */
export function parsePrivately(input: XmlInput, options: ParseOptions): Document {
  return documentOf(scanInput(input, options), true);
}

/** Parses a Node or web stream, and stops reading as soon as it is over the size limit. */
export async function parseXmlStream(
  stream: AsyncIterable<string | Uint8Array>,
  options: ParseOptions = {},
): Promise<Document> {
  checkOptionsIfAny(options, PARSE_OPTIONS, "parseXmlStream");
  const limits = resolveLimits(options.limits);
  const chunks: (string | Uint8Array)[] = [];
  let size = 0;
  try {
    for await (const chunk of stream) {
      size += chunk.length;
      checkSize(size, limits);
      // A source may fill the same buffer again.
      chunks.push(typeof chunk === "string" ? chunk : copyBytes(chunk));
    }
  } catch (cause) {
    if (cause instanceof LacreError) throw cause;
    throw new LacreError("unreadable-file", `The stream cannot be read: ${quote(String(cause))}.`, { cause });
  }
  if (chunks.every((chunk) => typeof chunk === "string")) return parseXml(chunks.join(""), options);
  return parseXml(concatBytes(chunks.map((chunk) => (typeof chunk === "string" ? toBytes(chunk) : chunk))), options);
}

/**
 * Parses text that is to stand inside `context`, with the prefixes in scope there. The nodes that it returns belong to
 * the context's document, and are not attached.
 */
export function parseFragment(input: string | Uint8Array, context: Node, options: ParseOptions = {}): Node[] {
  checkOptionsIfAny(options, PARSE_OPTIONS, "parseFragment");
  const limits = resolveLimits(options.limits);
  const { source: whole, declarationEnd } = decodeXml(input, limits, true);
  const source = whole.from(declarationEnd && skipSpaces(whole.bytes, declarationEnd));
  let depth = 0;
  for (let ancestor: Node | null = context; isElement(ancestor); ancestor = ancestor.parentNode) depth++;
  return inDocumentOf(context, (document) => {
    if (depth > 0) return readContent(source, { document, namespaces: namespacesInScope(context), depth }, limits);
    return new Tree(new Scanner(source, limits).scanDocument(0, undefined), document, "document").buildTop();
  });
}

interface Place {
  readonly document: Document;
  readonly namespaces: ReadonlyMap<string, string>;
  readonly depth: number;
}

export function readContent(source: Source, { document, namespaces, depth }: Place, limits: Limits): Node[] {
  return new Tree(new Scanner(source, limits).scanFragment(namespaces, depth), document, "content").buildTop();
}

/** The element that `input` is, or the root of the document that it is. Text is parsed; a DOM is not copied. */
export function rootElement(input: XmlInput, options: ParseOptions = {}): Element {
  const node = isNode(input) ? input : parseXml(input, options);
  const element = isElement(node) ? node : (node as Document).documentElement;
  if (!element) throw new LacreError("invalid-option", "The DOM node must be an element, or a document that has one.");
  return element;
}

export function scanInput(input: XmlInput, options: ParseOptions): Parsed {
  const limits = resolveLimits(options.limits);
  const { source, declarationEnd, isVerbatim, secondReading } = decodeXml(
    isNode(input) ? serializeXml(input) : input,
    limits,
  );
  if (skipSpaces(source.bytes, 0) === source.length) throw new LacreError("malformed-xml", "The XML is empty.");
  const scanner = new Scanner(source, limits);
  const index = scanner.scanDocument(declarationEnd, options.allow);
  return { index, declarationEnd, doctype: scanner.doctype, isVerbatim, secondReading };
}
