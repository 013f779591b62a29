import { LacreError } from "./errors.ts";
import { toBytes, toText } from "./platform/bytes.ts";

export type TextEncoding = "hex" | "base64" | "base64url";

const WHITESPACE = /[ \t\r\n]+/g;
const FOREIGN_CHARACTER: Record<TextEncoding, RegExp> = {
  hex: /[^0-9a-fA-F]/,
  base64: /[^A-Za-z0-9+/]/,
  base64url: /[^A-Za-z0-9_-]/,
};

/**
 * Decodes strictly, where `Buffer.from` would skip or stop at what it does not understand. White space is dropped and
 * base64 padding is optional. `what` names the value in the error, which never shows the value itself. In a
 * browser the result is a plain Uint8Array.
 */
export function decodeBytes(text: string, encoding: TextEncoding, what = "The value"): Buffer {
  if (!Object.hasOwn(FOREIGN_CHARACTER, encoding)) {
    throw new LacreError("invalid-option", 'The encoding must be "hex", "base64" or "base64url".');
  }
  const exact = exactBytes(text, encoding);
  if (exact) return exact as Buffer;
  const compact = text.replace(WHITESPACE, "");
  const digits = encoding === "hex" ? compact : withoutPadding(compact);
  const isWhole = encoding === "hex" ? digits.length % 2 === 0 : digits.length % 4 !== 1;
  if (FOREIGN_CHARACTER[encoding].test(digits)) {
    throw new LacreError("invalid-encoding", `${what} is not ${encoding}: it has a character outside the alphabet.`);
  }
  if (!isWhole) throw new LacreError("invalid-encoding", `${what} is not ${encoding}: its length is wrong.`);
  return toBytes(digits, encoding) as Buffer;
}

/** The bytes, if they encode back to `text`. Most values do, and that is quicker to find out than by scanning them. */
export function exactBytes(text: string, encoding: TextEncoding): Uint8Array | undefined {
  const bytes = toBytes(text, encoding);
  return toText(bytes, encoding) === text ? bytes : undefined;
}

function withoutPadding(text: string): string {
  if (text.length % 4 !== 0 || !text.endsWith("=")) return text;
  return text.slice(0, text.endsWith("==") ? -2 : -1);
}
