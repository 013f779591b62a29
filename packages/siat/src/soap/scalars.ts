import { decodeBytes, LacreError } from "@lacre/core";
import { toText, viewBytes } from "@lacre/core/internal";
import { escapeText } from "@lacre/xml";
import { formatBolivianTime, parseBolivianTime } from "../invoice/time.ts";
import type { Kind } from "./shape.ts";

/** Both directions give undefined for a value that does not fit. */
interface Scalar {
  expected: string;
  write(value: unknown): string | undefined;
  read(text: string): unknown;
}

/** Runs a strict parser, for a caller that has its own way to report a misfit. */
export function unlessRefused<T>(parse: () => T): T | undefined {
  try {
    return parse();
  } catch (error) {
    if (error instanceof LacreError) return undefined;
    throw error;
  }
}

export function wholeNumber(value: unknown, bits: number): string | undefined {
  const isExact = typeof value === "string" || typeof value === "bigint" || Number.isSafeInteger(value);
  const digits = isExact ? String(value).trim() : "";
  if (!/^[+-]?\d{1,40}$/.test(digits)) return undefined;
  const number = BigInt(digits);
  return BigInt.asIntN(bits, number) === number ? number.toString() : undefined;
}

function decimal(value: unknown): string | undefined {
  const digits = typeof value === "string" || typeof value === "number" ? String(value).trim() : "";
  return /^[+-]?(\d{1,40}(\.\d{0,40})?|\.\d{1,40})$/.test(digits) ? digits : undefined;
}

const readTime = (text: string): Date | undefined => unlessRefused(() => parseBolivianTime(text.trim()));

function writeTime(value: unknown): string | undefined {
  const date = typeof value === "string" ? readTime(value) : value;
  return date instanceof Date ? unlessRefused(() => formatBolivianTime(date)) : undefined;
}

export function toBytes(value: unknown): Buffer | undefined {
  if (typeof value === "string") return unlessRefused(() => decodeBytes(value, "base64"));
  return value instanceof Uint8Array ? (viewBytes(value) as Buffer) : undefined;
}

function writeBytes(value: unknown): string | undefined {
  const bytes = toBytes(value);
  return bytes && toText(bytes, "base64");
}

const BOOLEANS = new Map([
  ["true", true],
  ["1", true],
  ["false", false],
  ["0", false],
]);

const STRING: Scalar = {
  expected: "a string of characters that XML can hold",
  write: (value) => (typeof value === "string" ? unlessRefused(() => escapeText(value)) : undefined),
  read: (text) => text,
};

const TIME: Scalar = {
  expected: 'a Date, or Bolivian time such as "2026-12-01T14:30:00.000"',
  write: writeTime,
  read: readTime,
};

export const SCALARS: Readonly<Record<Kind, Scalar>> = {
  int: {
    expected: "a whole number of 32 bits",
    write: (value) => wholeNumber(value, 32),
    read: (text) => (wholeNumber(text, 32) === undefined ? undefined : Number(text)),
  },
  long: {
    expected: "a whole number of 64 bits, as a string or a bigint if it has over 15 digits",
    write: (value) => wholeNumber(value, 64),
    read: (text) => wholeNumber(text, 64),
  },
  decimal: { expected: 'a decimal number such as "1234.50"', write: decimal, read: decimal },
  boolean: {
    expected: "true or false",
    write: (value) => (typeof value === "boolean" ? String(value) : undefined),
    read: (text) => BOOLEANS.get(text.trim()),
  },
  string: STRING,
  text: STRING,
  time: TIME,
  zonedTime: { ...TIME, write: (value) => writeTime(value)?.concat("-04:00") },
  bytes: { expected: "bytes, or their base64", write: writeBytes, read: toBytes },
};
