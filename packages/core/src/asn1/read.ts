import { concatBytes, isUtf8, toText } from "../platform/bytes.ts";
import { CONSTRUCTED, Tag } from "./tags.ts";

const MOST_CHILDREN = 2_000_000;
const DEEPEST_STRING = 4;
const LONGEST_OID = 128;
const TIME = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)(?:\.\d{1,9})?Z$/;

/** A plain Error: callers say what was being read, through `orRefuse`. */
export function assertWellFormed(condition: unknown): asserts condition {
  if (!condition) throw new Error("Malformed ASN.1.");
}

/** One BER value (X.690). Its children are read only when asked for, so deep nesting costs nothing. */
export class Asn1 {
  readonly tag: number;
  /** Offset just past this value in the buffer that it was read from. */
  readonly end: number;
  readonly #source: Uint8Array;
  readonly #start: number;
  readonly #contentStart: number;
  readonly #contentEnd: number;
  #children: Asn1[] | undefined;

  /** Reads the value at `start`, leaving whatever follows it. */
  constructor(source: Uint8Array, start = 0) {
    const { tag, contentStart, length } = readHeader(source, start);
    this.tag = tag;
    this.#source = source;
    this.#start = start;
    this.#contentStart = contentStart;
    this.#contentEnd = length === undefined ? findEndOfContents(source, contentStart) : contentStart + length;
    this.end = this.#contentEnd + (length === undefined ? 2 : 0);
  }

  /** The whole value, tag and length included. */
  get encoded(): Uint8Array {
    return this.#source.subarray(this.#start, this.end);
  }

  get content(): Uint8Array {
    return this.#source.subarray(this.#contentStart, this.#contentEnd);
  }

  get children(): Asn1[] {
    if (this.#children) return this.#children;
    assertWellFormed(this.tag & CONSTRUCTED);
    const { content } = this;
    const children: Asn1[] = [];
    for (let offset = 0; offset < content.length; ) {
      const child = new Asn1(content, offset);
      assertWellFormed(children.push(child) <= MOST_CHILDREN);
      offset = child.end;
    }
    this.#children = children;
    return children;
  }

  child(index: number): Asn1 {
    const child = this.children[index];
    assertWellFormed(child);
    return child;
  }

  find(tag: number): Asn1 | undefined {
    return this.children.find((child) => child.tag === tag);
  }

  /** The bytes of an OCTET STRING, which BER may split into pieces. */
  octets(depth = 0): Uint8Array {
    if (!(this.tag & CONSTRUCTED)) return this.content;
    assertWellFormed(depth < DEEPEST_STRING);
    return concatBytes(this.children.map((piece) => piece.octets(depth + 1)));
  }

  /** The bytes of a BIT STRING that has no spare bits. */
  bits(): Uint8Array {
    assertWellFormed(this.tag === Tag.bitString && this.content[0] === 0);
    return this.content.subarray(1);
  }

  /** An INTEGER's big-endian bytes, without leading zeros. */
  unsigned(): Uint8Array {
    assertWellFormed(this.tag === Tag.integer && this.content.length > 0);
    return withoutLeadingZeros(this.content);
  }

  /** A non-negative INTEGER. One too large to count exactly is still larger than any limit. */
  number(): number {
    assertWellFormed((this.content[0] ?? 0x80) < 0x80);
    return bigEndian(this.unsigned());
  }

  oid(): string {
    assertWellFormed(this.tag === Tag.oid && this.content.length <= LONGEST_OID);
    const arcs: bigint[] = [];
    let arc = 0n;
    for (const byte of this.content) {
      assertWellFormed(arc > 0n || byte !== 0x80);
      arc = (arc << 7n) | BigInt(byte & 0x7f);
      if (byte & 0x80) continue;
      arcs.push(arc);
      arc = 0n;
    }
    const [first, ...rest] = arcs;
    assertWellFormed(first !== undefined && arc === 0n);
    const root = first < 80n ? first / 40n : 2n;
    return [root, first - root * 40n, ...rest].join(".");
  }

  get isTime(): boolean {
    return this.tag === Tag.utcTime || this.tag === Tag.generalizedTime;
  }

  /** Milliseconds since 1970, from the forms of RFC 5280 §4.1.2.5. */
  time(): number {
    const text = toText(this.content, "latin1");
    const century = text < "50" ? "20" : "19";
    const full = this.tag === Tag.utcTime ? century + text : text;
    assertWellFormed(this.isTime && TIME.test(full));
    const iso = full.replace(TIME, "$1-$2-$3T$4:$5:$6.000Z");
    // Date would roll 30 February over into March.
    assertWellFormed(new Date(iso).toISOString() === iso);
    return Date.parse(iso);
  }

  /** The text of any of the string types, or undefined for another type. */
  text(): string | undefined {
    return TEXT_DECODERS.get(this.tag & ~CONSTRUCTED)?.(this.octets());
  }
}

// Older CAs put both UTF-8 and Latin-1 into the 8-bit types.
const decode8Bit = (bytes: Uint8Array): string => toText(bytes, isUtf8(bytes) ? "utf8" : "latin1");
const decodeUtf32 = (bytes: Uint8Array): string =>
  Array.from({ length: bytes.length / 4 }, (_, index) =>
    String.fromCodePoint(bigEndian(bytes.subarray(index * 4, index * 4 + 4))),
  ).join("");

const TEXT_DECODERS = new Map<number, (bytes: Uint8Array) => string>([
  [Tag.utf8String, decode8Bit],
  [Tag.numericString, decode8Bit],
  [Tag.printableString, decode8Bit],
  [Tag.teletexString, decode8Bit],
  [Tag.ia5String, decode8Bit],
  [Tag.visibleString, decode8Bit],
  [Tag.universalString, decodeUtf32],
  [Tag.bmpString, (bytes) => toText(swapPairs(bytes), "utf16le")],
]);

export const bigEndian = (bytes: Uint8Array): number => bytes.reduce((value, byte) => value * 256 + byte, 0);

/** Turns UTF-16 from one byte order into the other. */
export function swapPairs(bytes: Uint8Array): Uint8Array {
  assertWellFormed(bytes.length % 2 === 0);
  return bytes.map((_, index) => bytes[index ^ 1] ?? 0);
}

export function withoutLeadingZeros(bytes: Uint8Array): Uint8Array {
  const first = bytes.findIndex((byte) => byte !== 0);
  return bytes.subarray(first === -1 ? bytes.length : first);
}

/** `length` is undefined for the indefinite form. */
function readHeader(source: Uint8Array, start: number): { tag: number; contentStart: number; length?: number } {
  const tag = source[start];
  const first = source[start + 1];
  assertWellFormed(tag !== undefined && first !== undefined && (tag & 0x1f) !== 0x1f && first <= 0x86);
  if (first === 0x80) {
    assertWellFormed(tag & CONSTRUCTED);
    return { tag, contentStart: start + 2 };
  }
  const lengthBytes = first > 0x80 ? first - 0x80 : 0;
  const length = lengthBytes > 0 ? bigEndian(source.subarray(start + 2, start + 2 + lengthBytes)) : first;
  const contentStart = start + 2 + lengthBytes;
  assertWellFormed(contentStart + length <= source.length);
  return { tag, contentStart, length };
}

function findEndOfContents(source: Uint8Array, start: number): number {
  for (let offset = start, open = 1; ; ) {
    const { tag, contentStart, length } = readHeader(source, offset);
    if (length === undefined) open++;
    if (tag === 0 && length === 0 && --open === 0) return offset;
    offset = contentStart + (length ?? 0);
  }
}
