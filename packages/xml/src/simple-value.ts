import { decodeBytes, LacreError, quote } from "@lacre/core";
import { exactBytes } from "@lacre/core/internal";
import type { Element, Node } from "@xmldom/xmldom";
import { isElement, isText } from "./dom.ts";
import { attributeOf, findChild, plainTextOf, writtenLength, type XmlName } from "./read.ts";

/** For names, IDs, URIs and numbers. V8 hashes a string of twice this by its length alone, which makes a Map quadratic. */
const LONGEST_NAME = 8192;
/** For keys, certificates and signature values. The largest certificate that is read fits, however it is wrapped. */
const LONGEST_ENCODED = 256 * 1024;
/** A value is weighed as written too, where references and comments take room, before any of it is decoded or built. */
const BYTES_PER_CHARACTER = 6;
const ROOM_FOR_TAGS = 64 * 1024;

/**
 * The value of an element whose schema type is simple: its text, joined across comments and not trimmed. Elements inside
 * it are refused, since readers differ on their text, and nesting them makes one text count many times.
 */
export function simpleText(holder: Element, longest = LONGEST_NAME): string {
  if (writtenLength(holder) > longest * BYTES_PER_CHARACTER + ROOM_FOR_TAGS)
    throw tooLong(quote(holder.nodeName), longest);
  const plain = plainTextOf(holder);
  if (plain !== undefined && plain.length <= longest) return plain;
  let text = "";
  for (let child = holder.firstChild; child; child = child.nextSibling) {
    if (isText(child)) text += child.data;
    else if (isElement(child)) {
      const problem = `${quote(holder.nodeName)} must hold only text, and holds the element ${quote(child.nodeName)}.`;
      throw new LacreError("unexpected-structure", problem);
    }
    if (text.length > longest) throw tooLong(quote(holder.nodeName), longest);
  }
  return text;
}

/** The simple value of the first child called `name`, if there is one. */
export function simpleChildText(parent: Node, name: XmlName, longest?: number): string | undefined {
  const child = findChild(parent, name);
  return child && simpleText(child, longest);
}

/** The text of an element that holds a key, a certificate, a digest or a signature value in base64. */
export const encodedText = (holder: Element): string => simpleText(holder, LONGEST_ENCODED);

/** The bytes that `encodedText` stands for. */
export const encodedBytes = (holder: Element): Uint8Array => fromBase64(encodedText(holder), holder);

export function fromBase64(text: string, holder: Element): Uint8Array {
  return exactBytes(text, "base64") ?? decodeBytes(text, "base64", quote(holder.nodeName));
}

/** An attribute that holds a name, an ID or a URI, if it is there. */
export function simpleAttribute(holder: Element, name: string): string | undefined {
  const value = attributeOf(holder, name);
  if (value === undefined || value.length <= LONGEST_NAME) return value;
  throw tooLong(`The ${name} of ${quote(holder.nodeName)}`, LONGEST_NAME);
}

const tooLong = (what: string, longest: number): LacreError =>
  new LacreError("limit-exceeded", `${what} has over ${longest} characters, far more than any real value.`);
