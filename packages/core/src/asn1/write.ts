import { allocBytes, concatBytes, toBytes } from "../platform/bytes.ts";
import { assertWellFormed, withoutLeadingZeros } from "./read.ts";
import { Tag } from "./tags.ts";

const DOTTED = /^[0-2](?:\.\d{1,39}){1,32}$/;

/** One DER value (X.690 §10). */
export function encode(tag: number, ...parts: Uint8Array[]): Uint8Array {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  const digits = withoutLeadingZeros(uint32(length));
  const header = length < 0x80 ? [tag, length] : [tag, 0x80 | digits.length, ...digits];
  return concatBytes([Uint8Array.from(header), ...parts]);
}

export const sequence = (...parts: Uint8Array[]): Uint8Array => encode(Tag.sequence, ...parts);
export const octetString = (bytes: Uint8Array): Uint8Array => encode(Tag.octetString, bytes);
export const bitString = (bytes: Uint8Array): Uint8Array => encode(Tag.bitString, Uint8Array.of(0), bytes);

/** A non-negative INTEGER from big-endian bytes. */
export function integer(bytes: Uint8Array): Uint8Array {
  const digits = withoutLeadingZeros(bytes);
  const needsSignByte = (digits[0] ?? 0x80) >= 0x80;
  return encode(Tag.integer, allocBytes(needsSignByte ? 1 : 0), digits);
}

export function oid(dotted: string): Uint8Array {
  assertWellFormed(DOTTED.test(dotted));
  const [root = 0n, second = 0n, ...rest] = dotted.split(".").map(BigInt);
  assertWellFormed(root === 2n || second < 40n);
  return encode(Tag.oid, Uint8Array.from([root * 40n + second, ...rest].flatMap(base128)));
}

/** UTCTime from 1950 through 2049 and GeneralizedTime otherwise, RFC 5280 §4.1.2.5. */
export function time(date: Date): Uint8Array {
  const text = `${date.toISOString().slice(0, 19).replace(/\D/g, "")}Z`;
  const year = date.getUTCFullYear();
  return year >= 1950 && year < 2050
    ? encode(Tag.utcTime, toBytes(text.slice(2)))
    : encode(Tag.generalizedTime, toBytes(text));
}

export const uint32 = (value: number): Uint8Array => Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);

function base128(arc: bigint): number[] {
  const bytes = [Number(arc & 0x7fn)];
  for (let rest = arc >> 7n; rest > 0n; rest >>= 7n) bytes.unshift(Number(rest & 0x7fn) | 0x80);
  return bytes;
}
