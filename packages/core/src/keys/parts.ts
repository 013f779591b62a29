import type { KeyObject } from "node:crypto";
import { Asn1, assertWellFormed, withoutLeadingZeros } from "../asn1/read.ts";
import { bitString, integer, oid, sequence } from "../asn1/write.ts";
import { LacreError } from "../errors.ts";
import { orRefuse, requireBytes } from "../guard.ts";
import { copyBytes } from "../platform/bytes.ts";
import { importPublic } from "../platform/keys.ts";
import { KEY_OIDS, RAW_KEY_BYTES, type RawKeyType } from "./algorithms.ts";
import { isGroupMember, subgroupOrders } from "./dh.ts";
import type { KeyInput } from "./input.ts";
import { bitLength } from "./numbers.ts";
import { importSpki, spkiOf } from "./public-key.ts";
import { readPublicKey } from "./read-keys.ts";

/** A public key as XML's KeyValue holds it. Numbers are unsigned big-endian bytes; `point` is in SEC 1 form. */
export type PublicKeyParts =
  | { type: "rsa"; modulus: Uint8Array; exponent: Uint8Array }
  | { type: "dsa"; p: Uint8Array; q: Uint8Array; g: Uint8Array; y: Uint8Array }
  | { type: "dh"; p: Uint8Array; q?: Uint8Array | undefined; g: Uint8Array; y: Uint8Array }
  | { type: "ec"; curveOid: string; point: Uint8Array }
  | { type: RawKeyType; raw: Uint8Array };

/** In bytes. They bound the arithmetic that a key from a stranger's document can cause. */
const LONGEST_RSA_NUMBER = 2048;
const LONGEST_GROUP_NUMBER = 1024;

/** Builds a public key from its numbers. Throws `invalid-key` if they make none, as with a point off its curve. */
export function publicKeyFromParts(parts: PublicKeyParts): KeyObject {
  const message = "The values do not make a public key: one is out of range, or the type or curve is not supported.";
  return orRefuse("invalid-key", message, () => {
    if (parts.type === "rsa") return rsaKey(parts.modulus, parts.exponent);
    if (parts.type === "dsa" || parts.type === "dh") return groupKey(parts);
    if (parts.type === "ec")
      return fromSpki([oid(KEY_OIDS.ec), oid(parts.curveOid)], requireBytes(parts.point, "point"));
    return loadRawPublicKey(parts.type, parts.raw);
  });
}

/** The numbers of a public key, or of the public half of a private one, without leading zeros. */
export function publicKeyParts(key: KeyInput): PublicKeyParts {
  const publicKey = readPublicKey(key);
  return orRefuse("unsupported-algorithm", "Keys of this type, or on an unnamed curve, are not supported.", () => {
    // A copy, so that a caller who changes the result does not change the next one.
    const info = new Asn1(copyBytes(spkiOf(publicKey)));
    const [type, bits] = [publicKey.asymmetricKeyType, info.child(1).bits()];
    if (type === "rsa" || type === "rsa-pss") {
      const numbers = new Asn1(bits);
      return { type: "rsa", modulus: numbers.child(0).unsigned(), exponent: numbers.child(1).unsigned() };
    }
    if (isRawKeyType(type)) return { type, raw: bits };
    const parameters = info.child(0).child(1);
    if (type === "ec") return { type, curveOid: parameters.oid(), point: bits };
    const number = (index: number): Uint8Array => parameters.child(index).unsigned();
    const y = new Asn1(bits).unsigned();
    if (type === "dsa") return { type, p: number(0), q: number(1), g: number(2), y };
    assertWellFormed(type === "dh");
    const q = subgroupOrders.get(publicKey);
    return { type: "dh", p: number(0), ...(q && { q: copyBytes(q) }), g: number(1), y };
  });
}

/** Reads an X25519, X448, Ed25519 or Ed448 public key from its bare bytes (RFC 7748, RFC 8032). */
export function loadRawPublicKey(type: RawKeyType, raw: Uint8Array): KeyObject {
  const bytes = checkRawKey(type, raw);
  return fromSpki([oid(KEY_OIDS[type])], bytes);
}

const isRawKeyType = (type: unknown): type is RawKeyType =>
  typeof type === "string" && Object.hasOwn(RAW_KEY_BYTES, type);

const fromSpki = (algorithm: Uint8Array[], key: Uint8Array): KeyObject =>
  importSpki(sequence(sequence(...algorithm), bitString(key)));

export function checkRawKey(type: RawKeyType, raw: Uint8Array): Uint8Array {
  if (!isRawKeyType(type)) {
    throw new LacreError("invalid-key", `A raw key's type must be one of ${Object.keys(RAW_KEY_BYTES).join(", ")}.`);
  }
  const bytes = requireBytes(raw, "A raw key");
  if (bytes.length === RAW_KEY_BYTES[type]) return bytes;
  throw new LacreError("invalid-key", `A raw ${type} key has ${RAW_KEY_BYTES[type]} bytes, not ${bytes.length}.`);
}

function positiveNumber(value: Uint8Array, longest = LONGEST_GROUP_NUMBER): Uint8Array {
  const bytes = withoutLeadingZeros(requireBytes(value, "Each number of a key"));
  assertWellFormed(bytes.length > 0 && bytes.length <= longest);
  return bytes;
}

function rsaKey(modulus: Uint8Array, exponent: Uint8Array): KeyObject {
  const numbers = [modulus, exponent].map((number) => positiveNumber(number, LONGEST_RSA_NUMBER));
  // RFC 8017 §3.1. With an exponent of 1, anyone could sign.
  assertWellFormed(numbers.every((bytes) => (bytes.at(-1) ?? 0) & 1 && bitLength(bytes) > 1));
  return importPublic("pkcs1", sequence(...numbers.map(integer)));
}

function groupKey(parts: Extract<PublicKeyParts, { type: "dsa" | "dh" }>): KeyObject {
  const [p, g, y] = [positiveNumber(parts.p), positiveNumber(parts.g), positiveNumber(parts.y)];
  const q = parts.q && positiveNumber(parts.q);
  const isDsa = parts.type === "dsa";
  assertWellFormed((q || !isDsa) && isGroupMember(g, p) && isGroupMember(y, p, isDsa ? undefined : q));
  const group = isDsa && q ? [p, q, g] : [p, g];
  const key = fromSpki([oid(KEY_OIDS[parts.type]), sequence(...group.map(integer))], integer(y));
  if (q && !isDsa) subgroupOrders.set(key, copyBytes(q));
  return key;
}
