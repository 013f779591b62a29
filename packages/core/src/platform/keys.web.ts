import type { KeyObject, webcrypto, X509Certificate } from "node:crypto";
import { Asn1, assertWellFormed } from "../asn1/read.ts";
import { explicit, Tag } from "../asn1/tags.ts";
import { bitString, encode, integer, octetString, oid, sequence } from "../asn1/write.ts";
import { CURVES, KEY_OIDS, RAW_KEY_BYTES, type RawKeyType } from "../keys/algorithms.ts";
import { keyKindOf } from "../keys/kind.ts";
import { bitLength, toBigInt } from "../keys/numbers.ts";
import { copyBytes, equalBytes, toBytes } from "./bytes.ts";
import { WebCertificate } from "./certificate.web.ts";
import { createKey, materials } from "./key-object.web.ts";
import type * as Node from "./keys.ts";
import { lacks } from "./lacks.ts";
import type { PrivateKeyForm } from "./types.ts";
import { opaqueKeys } from "./webcrypto.ts";

/** The prime p and the constant b of y² = x³ - 3x + b, by the curve's size. NIST SP 800-186 §3.2.1. */
const EQUATIONS: Record<number, readonly [p: bigint, b: bigint]> = {
  256: [
    2n ** 256n - 2n ** 224n + 2n ** 192n + 2n ** 96n - 1n,
    0x5ac635d8aa3a93e7b3ebbd55769886bc651d06b0cc53b0f63bce3c3e27d2604bn,
  ],
  384: [
    2n ** 384n - 2n ** 128n - 2n ** 96n + 2n ** 32n - 1n,
    0xb3312fa7e23ee7e4988e056be3f82d19181d9c6efe8141120314088f5013875ac656398d8a2ed19d2a85c8edd3ec2aefn,
  ],
  521: [
    2n ** 521n - 1n,
    0x51953eb9618e1c9a1f929a21a0b68540eea2da725b99b315f3b8b489918ef109e156193951ec7e937b1652c0bd3bb1bf073573df883d2c34f1ef451fd46b503f00n,
  ],
};

const rsaAlgorithm = (): Uint8Array => sequence(oid(KEY_OIDS.rsa), encode(Tag.null));

export const isOpaque: typeof Node.isOpaque = (key) => materials.has(key) && !materials.get(key)?.bytes;

export const importSecret: typeof Node.importSecret = (bytes) => createKey({ type: "secret", bytes: copyBytes(bytes) });

export const importPublic: typeof Node.importPublic = (form, der) => {
  const info = new Asn1(form === "spki" ? copyBytes(der) : sequence(rsaAlgorithm(), bitString(der)));
  const { type = "", curve } = keyKindOf(info.child(0));
  const bits = info.child(1).bits();
  const key = { type: "public", asymmetricKeyType: type || undefined, bytes: info.encoded } as const;
  if (type.startsWith("rsa")) {
    const [modulus, exponent] = [new Asn1(bits).child(0).unsigned(), new Asn1(bits).child(1).unsigned()];
    const asymmetricKeyDetails = { modulusLength: bitLength(modulus), publicExponent: toBigInt(exponent) };
    // Old keys leave out the NULL or a sign byte. Written one way, equal keys are equal bytes, and WebCrypto takes them.
    const plain = sequence(rsaAlgorithm(), bitString(sequence(integer(modulus), integer(exponent))));
    return createKey({ ...key, asymmetricKeyDetails, bytes: type === "rsa" ? plain : key.bytes });
  }
  if (curve) assertOnCurve(bits, curve.bits);
  assertWellFormed(bits.length === (RAW_KEY_BYTES[type as RawKeyType] ?? bits.length));
  return createKey({ ...key, asymmetricKeyDetails: curve ? { namedCurve: curve.name } : {} });
};

export const importDhKey: typeof Node.importDhKey = (_, der) => importPublic("spki", der);

export const importX509: typeof Node.importX509 = (der) =>
  new WebCertificate(der, (spki) => importPublic("spki", spki)) as unknown as X509Certificate;

export const keyOfCertificate: typeof Node.keyOfCertificate = (certificate, publicKeyInfo) =>
  certificate instanceof WebCertificate ? certificate.publicKey : importPublic("spki", publicKeyInfo.encoded);

export const publicOf: typeof Node.publicOf = (privateKey) => {
  const known = materials.get(privateKey)?.publicHalf;
  if (known) return known;
  // One of node:crypto's.
  const pkcs8 = new Asn1(privateKey.export({ type: "pkcs8", format: "der" }));
  const raw = (): Uint8Array => toBytes(privateKey.export({ format: "jwk" }).x ?? "", "base64url");
  return importPublic("spki", sequence(pkcs8.child(1).encoded, bitString(publicBitsIn(pkcs8) ?? raw())));
};

/** The public key that an RSA private key always holds, and an EC one usually does. */
export function publicBitsIn(pkcs8: Asn1): Uint8Array | undefined {
  const { type, isCommon, description } = keyKindOf(pkcs8.child(1));
  if (!isCommon) throw lacks(description);
  const key = new Asn1(pkcs8.child(2).octets());
  if (type === "rsa") return sequence(key.child(1).encoded, key.child(2).encoded);
  return type === "ec" ? key.find(explicit(1))?.child(0).bits() : undefined;
}

/** PKCS#8 is the only form that WebCrypto reads. */
export function asPkcs8(form: PrivateKeyForm, der: Uint8Array): Asn1 {
  if (form === "pkcs8") return new Asn1(copyBytes(der));
  if (form === "dsa") throw lacks("A key of type dsa");
  const curve = new Asn1(der).find(explicit(0))?.content;
  const algorithm = curve ? sequence(oid(KEY_OIDS.ec), curve) : rsaAlgorithm();
  assertWellFormed(curve || form === "pkcs1");
  return new Asn1(sequence(integer(Uint8Array.of(0)), algorithm, octetString(der)));
}

export const adoptCryptoKey: typeof Node.adoptCryptoKey = (key) => {
  const { name, modulusLength, namedCurve } = key.algorithm as {
    name: string;
    modulusLength?: number;
    namedCurve?: string;
  };
  const curve = [...CURVES.values()].find(({ webName }) => webName === namedCurve);
  const shown = {
    asymmetricKeyType: modulusLength ? "rsa" : curve ? "ec" : name.toLowerCase(),
    asymmetricKeyDetails: modulusLength ? { modulusLength } : curve ? { namedCurve: curve.name } : {},
  };
  const publicHalf = createKey({ type: "public", ...shown });
  const adopted = key.type === "public" ? publicHalf : createKey({ type: "private", ...shown, publicHalf });
  opaqueKeys.set(adopted, key as webcrypto.CryptoKey);
  return adopted;
};

export const equalKeys: typeof Node.equalKeys = (a, b) => !isOpaque(a) && !isOpaque(b) && equalBytes(spki(a), spki(b));

export const withExplicitCurve: typeof Node.withExplicitCurve = (der) => {
  throw lacks(keyKindOf(new Asn1(der).child(0)).description);
};

const spki = (key: KeyObject): Uint8Array => key.export({ type: "spki", format: "der" });

/** WebCrypto checks this too, but only when the key is first used. It alone checks a compressed point. */
function assertOnCurve(point: Uint8Array, bits: number): void {
  const size = Math.ceil(bits / 8);
  if ((point[0] === 2 || point[0] === 3) && point.length === 1 + size) return;
  const [p = 1n, b = 0n] = EQUATIONS[bits] ?? [];
  const [x, y] = [toBigInt(point.subarray(1, 1 + size)), toBigInt(point.subarray(1 + size))];
  assertWellFormed(point[0] === 4 && point.length === 1 + 2 * size && x < p && y < p);
  assertWellFormed((y * y - x ** 3n + 3n * x - b) % p === 0n);
}
