import { LacreError, type Limits } from "@lacre/core";
import { isUtf8 } from "@lacre/core/internal";
import { attributeOf, type Element, isElement, type Node, parseFragment } from "@lacre/xml";
import { namespacesInScope } from "@lacre/xml/security";
import { failure } from "../errors.ts";
import { XML_TYPES } from "../model/names.ts";
import type { Route } from "./routes.ts";

const typeOf = (data: Element): string => attributeOf(data, "Type", "").trim();
const isTypedAsXml = (data: Element): boolean => Object.values<string>(XML_TYPES).includes(typeOf(data));

/** Type is optional, and senders of XML do leave it out. */
export function mayHoldXml(data: Element): boolean {
  if (typeOf(data)) return isTypedAsXml(data);
  return /xml/i.test(attributeOf(data, "MimeType") || "xml");
}

/** A made-up key passes CBC's padding check one time in sixteen, so bytes that claim to be XML must be text. */
export function readBytes(plaintext: Uint8Array, data: Element, route: Route): Uint8Array {
  if (route.mayBeMadeUp && isTypedAsXml(data) && !isUtf8(plaintext)) throw failure("The plaintext is not UTF-8.");
  return plaintext;
}

/** Parses plaintext for the place where its EncryptedData stands. XML Encryption 1.1 §4.5.4. */
export function readNodes(plaintext: Uint8Array, data: Element, limits: Limits): Node[] {
  const nodes = parse(plaintext, data, limits);
  const isRoot = !isElement(data.parentNode);
  if (!isRoot && typeOf(data) !== XML_TYPES.element) return nodes;

  const isText = (node: Node): boolean => node.nodeType === node.TEXT_NODE || node.nodeType === node.CDATA_SECTION_NODE;
  const hasText = nodes.some((node) => isText(node) && /[^ \t\r\n]/.test(node.nodeValue ?? ""));
  if (hasText || nodes.filter(isElement).length !== 1) throw failure("The plaintext is not one element.");
  return isRoot ? nodes.filter((node) => !isText(node)) : nodes;
}

function parse(plaintext: Uint8Array, data: Element, limits: Limits): Node[] {
  const context = contextOf(data);
  const depth = limits.depth + (context === data ? 1 : 0);
  try {
    return parseFragment(plaintext, context, { limits: { ...limits, depth } });
  } catch (error) {
    if (!(error instanceof LacreError)) throw error;
    // The parser's message would quote the plaintext.
    throw failure(`The plaintext is not XML that can stand here (${error.code}). decryptBytes shows it.`);
  }
}

/**
 * An EncryptedData that was cut out of its document carries the prefixes that its plaintext inherits, so they count. But
 * where it changes a binding, as xmlns="…xmlenc#" does, it does so for its own markup only.
 */
function contextOf(data: Element): Node {
  const parent = data.parentNode ?? data.ownerDocument ?? data;
  const outer = namespacesInScope(parent);
  const changesBinding = Array.from(data.attributes).some(({ name, prefix, localName, value }) => {
    if (name === "xmlns") return value !== (outer.get("") ?? "");
    return prefix === "xmlns" && value !== (outer.get(localName ?? "") ?? value);
  });
  const isUndeclaredDefault = !data.prefix && outer.get("") !== data.namespaceURI;
  return changesBinding || isUndeclaredDefault ? parent : data;
}
