import type { KeyObject } from "node:crypto";
import { Asn1 } from "../asn1/read.ts";
import { Tag } from "../asn1/tags.ts";
import { perObject } from "../cache.ts";
import { orRefuse } from "../guard.ts";
import { type OptIn, requireOptIn } from "../opt-ins.ts";
import { isOpaque, withExplicitCurve } from "../platform/keys.ts";
import { CURVES } from "./algorithms.ts";
import { bitLength } from "./numbers.ts";
import { spkiOf } from "./public-key.ts";
import { readPublicKey } from "./read-keys.ts";

const DAMAGED = "The key's size cannot be told: it is damaged.";

const FEWEST_BITS = new Map<string | undefined, number>([
  ["rsa", 2048],
  ["rsa-pss", 2048],
  ["dsa", 2048],
  ["dh", 2048],
  ["ec", 224],
]);

/** Throws unless `allow` has "small-keys", for RSA, DSA and DH keys under 2048 bits and curves under 224 bits. */
export function requireKeySize(key: KeyObject, allow?: readonly OptIn[]): void {
  if (key?.type === "secret") return;
  const publicKey = readPublicKey(key);
  const type = publicKey.asymmetricKeyType;
  const fewest = FEWEST_BITS.get(type);
  if (fewest === undefined) return;
  const bits = bitsOf(publicKey);
  if (bits < fewest) requireOptIn(allow, "small-keys", `A ${bits}-bit ${type?.toUpperCase()} key`);
}

/** The bytes of r, and of s, in a signature by an EC or DSA key. */
export const scalarSizeOf = perObject((key: KeyObject): number =>
  orRefuse("invalid-key", DAMAGED, () =>
    Math.ceil((key.asymmetricKeyType === "ec" ? bitsOf(key) : bitsAt(parametersOf(spkiOf(key)), 1)) / 8),
  ),
);

/**
 * The size of the modulus, or of a curve's order. Read from the DER, because on Node 20 `asymmetricKeyDetails` can
 * deadlock for a key that came from `generateKeyPairSync`.
 */
export const bitsOf = perObject((key: KeyObject): number =>
  orRefuse("invalid-key", DAMAGED, () => {
    if (isOpaque(key)) return declaredBits(key);
    const spki = spkiOf(key);
    if (key.asymmetricKeyType === "ec") return orderBits(spki);
    return bitsAt(
      key.asymmetricKeyType?.startsWith("rsa") ? new Asn1(new Asn1(spki).child(1).bits()) : parametersOf(spki),
      0,
    );
  }),
);

function declaredBits({ asymmetricKeyDetails: { modulusLength, namedCurve } = {} }: KeyObject): number {
  return modulusLength ?? [...CURVES.values()].find(({ name }) => name === namedCurve)?.bits ?? 0;
}

const otherCurves = new Map<string, number>();

function orderBits(spki: Uint8Array): number {
  const curve = parametersOf(spki);
  if (curve.tag !== Tag.oid) return bitsAt(curve, 4);
  const id = curve.oid();
  const known = CURVES.get(id)?.bits ?? otherCurves.get(id);
  if (known) return known;
  const bits = bitsAt(parametersOf(withExplicitCurve(spki)), 4);
  otherCurves.set(id, bits);
  return bits;
}

const parametersOf = (spki: Uint8Array): Asn1 => new Asn1(spki).child(0).child(1);
const bitsAt = (numbers: Asn1, index: number): number => bitLength(numbers.child(index).unsigned());
