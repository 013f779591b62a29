import { checkLimit, decodeBytes, type Limits } from "@lacre/core";
import { exactBytes, toText } from "@lacre/core/internal";
import type { Element } from "@lacre/xml";
import { malformed, parseRoot } from "../read.ts";

export const MESSAGE_SIZE = "The SAML message's size in bytes";

/** Base64 adds a third, and line breaks and percent signs some more. Anything longer is refused unread. */
export const checkEncodedSize = (length: number, limits: Limits): void =>
  checkLimit(limits, "documentBytes", length / 2, MESSAGE_SIZE);

/** Parses a form value of the HTTP-POST binding, or the XML itself. SAML Bindings §3.5.4. */
export function parseFormValue(value: string | Uint8Array, limits: Limits): Element {
  if ((typeof value !== "string" && !(value instanceof Uint8Array)) || value.length === 0) {
    throw malformed("There is no SAML message. Pass the value of the form's field, as a string.");
  }
  checkEncodedSize(value.length, limits);
  const text = typeof value === "string" ? value : toText(value, "latin1");
  const isXml = text.includes("<");
  return parseRoot(isXml ? value : decodeBase64(text, limits), limits);
}

function decodeBase64(text: string, limits: Limits): Uint8Array {
  const exact = decodedLength(text) <= limits.documentBytes && exactBytes(text, "base64");
  if (exact) return exact;
  // This also mends what a form leaves when it is decoded once too often, or not at all.
  const unescaped = text.replace(/%(?:2B|2F|3D|0D|0A)/gi, decodeURIComponent).replace(/^(?:\uFEFF|\xef\xbb\xbf)/, "");
  const digits = unescaped.includes("+") ? unescaped.replace(/[ \t\r\n]+/g, "") : restorePluses(unescaped);
  checkLimit(limits, "documentBytes", decodedLength(digits), MESSAGE_SIZE);
  return decodeBytes(digits, "base64", "The SAML message");
}

const decodedLength = (base64: string): number =>
  Math.floor(((base64.length - (base64.endsWith("==") ? 2 : Number(base64.endsWith("=")))) * 3) / 4);

function restorePluses(text: string): string {
  const joined = text.replace(/[\t\r\n]+/g, "");
  // A last space is a "+" only if it is needed to complete a group of four.
  const start = joined.length - joined.trimStart().length;
  const length = Math.ceil(joined.trim().length / 4) * 4;
  return joined.slice(start, start + length).replaceAll(" ", "+");
}
