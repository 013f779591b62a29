import type * as Node from "./bytes.ts";

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
const NOT_A_DIGIT = 64;
/** How many characters one call of `String.fromCharCode` is given. */
const STRIDE = 8192;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const digitValues = new Uint8Array(256).fill(NOT_A_DIGIT);
for (const [value, code] of encoder.encode(`${DIGITS}+/-_`).entries())
  digitValues[code] = value > 63 ? value - 2 : value;

export const toBytes: typeof Node.toBytes = (text, encoding = "utf8") => {
  if (encoding === "utf8") return encoder.encode(text);
  if (encoding === "hex") return fromHex(text);
  if (encoding === "base64" || encoding === "base64url") return fromBase64(text);
  const units = encoding === "latin1" ? new Uint8Array(text.length) : new Uint16Array(text.length);
  for (let index = 0; index < text.length; index++) units[index] = text.charCodeAt(index);
  return viewBytes(units);
};

export const toText: typeof Node.toText = (whole, encoding = "utf8", start, end) => {
  const bytes = whole.subarray(start, end);
  if (encoding === "utf8") return decoder.decode(bytes);
  if (encoding === "latin1") return fromCodeUnits(bytes);
  if (encoding === "utf16le") return fromCodeUnits(new Uint16Array(copyBytes(bytes).buffer, 0, bytes.length >>> 1));
  if (encoding === "hex") return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  const base64 = btoa(fromCodeUnits(bytes));
  return encoding === "base64" ? base64 : base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
};

export const isUtf8 = (bytes: Uint8Array): boolean => {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
};

export const utf8Length: typeof Node.utf8Length = (text) => encoder.encode(text).length;

export const writeUtf8: typeof Node.writeUtf8 = (text, target, offset = 0) =>
  encoder.encodeInto(text, target.subarray(offset)).written;

export const allocBytes: typeof Node.allocBytes = (length) => new Uint8Array(length);
export const allocUnfilled: typeof Node.allocUnfilled = allocBytes;
export const copyBytes: typeof Node.copyBytes = (bytes) => new Uint8Array(bytes);
export const viewBytes: typeof Node.viewBytes = (view) => new Uint8Array(view.buffer, view.byteOffset, view.byteLength);

export const concatBytes: typeof Node.concatBytes = (parts, length) => {
  const joined = new Uint8Array(length ?? parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    const piece = part.subarray(0, joined.length - offset);
    joined.set(piece, offset);
    offset += piece.length;
  }
  return joined;
};

export const equalBytes: typeof Node.equalBytes = (a, b) => a.length === b.length && startsAt(a, b, 0);

export const indexOfBytes: typeof Node.indexOfBytes = (bytes, sought, from = 0) => {
  for (let at = from; at + sought.length <= bytes.length; at++) if (startsAt(bytes, sought, at)) return at;
  return -1;
};

function startsAt(bytes: Uint8Array, sought: Uint8Array, at: number): boolean {
  for (let index = 0; index < sought.length; index++) if (bytes[at + index] !== sought[index]) return false;
  return true;
}

function fromCodeUnits(units: Uint8Array | Uint16Array): string {
  let text = "";
  for (let start = 0; start < units.length; start += STRIDE) {
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(start, start + STRIDE));
  }
  return text;
}

function fromHex(text: string): Uint8Array {
  const end = text.search(/[^0-9a-f]|$/i);
  return new Uint8Array(end >>> 1).map((_, index) => Number.parseInt(text.slice(index * 2, index * 2 + 2), 16));
}

/** As Buffer reads it, where `atob` would throw: either alphabet, anything else skipped, and an end at "=". */
function fromBase64(text: string): Uint8Array {
  const padding = text.indexOf("=");
  const end = padding === -1 ? text.length : padding;
  const bytes = new Uint8Array(Math.floor(end * 0.75));
  let length = 0;
  for (let index = 0, bits = 0, count = 0; index < end; index++) {
    const value = digitValues[text.charCodeAt(index)] ?? NOT_A_DIGIT;
    if (value === NOT_A_DIGIT) continue;
    bits = (bits << 6) | value;
    count += 6;
    if (count < 8) continue;
    count -= 8;
    bytes[length++] = bits >> count;
  }
  return length === bytes.length ? bytes : bytes.slice(0, length);
}
