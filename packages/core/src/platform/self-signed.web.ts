import { ed25519 } from "@noble/curves/ed25519.js";
import { Asn1 } from "../asn1/read.ts";
import { Tag } from "../asn1/tags.ts";
import { encode, octetString, oid, sequence } from "../asn1/write.ts";
import { fieldsOf } from "../certificates/fields.ts";
import { signatureOf } from "../certificates/signatures.ts";
import { HASHES } from "../keys/algorithms.ts";
import { keyKindOf } from "../keys/kind.ts";
import { fromBigInt, modularPower, toBigInt } from "../keys/numbers.ts";
import { certifiedKey } from "../keys/public-key.ts";
import { allocBytes, equalBytes } from "./bytes.ts";
import { nistCurve } from "./curves.web.ts";
import { hash } from "./hashes.ts";
import { lacks } from "./lacks.ts";
import type * as Node from "./self-signed.ts";

/** In bytes. They are OpenSSL's bounds on the arithmetic that a stranger's key can cause. */
const LONGEST_MODULUS = 2048;
const LONGEST_EXPONENT = 8;

export const bearsOwnSignature: typeof Node.bearsOwnSignature = (certificate) => {
  const { signed, publicKeyInfo } = fieldsOf(certificate);
  const found = signatureOf(signed, certifiedKey(certificate));
  if (!found) return false;
  const { scheme, data, signature } = found;
  const key = publicKeyInfo.child(1).bits();
  if (scheme.family === "ed25519") return signature.length === 64 && ed25519.verify(signature, data, key);
  if (!scheme.hash || (scheme.family !== "rsa" && scheme.family !== "ecdsa")) {
    throw lacks(`isSelfSigned for a certificate signed with ${scheme.family}`);
  }
  const digest = hash(scheme.hash, data);
  if (scheme.family === "rsa") return isRsaSignature(signature, scheme.hash, digest, new Asn1(key));
  const curve = nistCurve(keyKindOf(publicKeyInfo.child(0)));
  return curve.verify(signature, digest, key, { format: "der", prehash: false, lowS: false });
};

/** RFC 8017 §8.2.2: the block is built and compared whole, never parsed. */
function isRsaSignature(signature: Uint8Array, hashName: string, digest: Uint8Array, key: Asn1): boolean {
  const [modulus, exponent] = [key.child(0).unsigned(), key.child(1).unsigned()];
  const [id = ""] = [...HASHES].find(([, name]) => name === hashName) ?? [];
  const info = sequence(sequence(oid(id), encode(Tag.null)), octetString(digest));
  const size = modulus.length;
  if (size < info.length + 11 || size > LONGEST_MODULUS || exponent.length > LONGEST_EXPONENT) return false;
  const expected = allocBytes(size).fill(0xff);
  expected.set([0, 1]);
  expected.set([0, ...info], size - info.length - 1);
  const block = modularPower(toBigInt(signature), toBigInt(exponent), toBigInt(modulus));
  return signature.length === size && equalBytes(fromBigInt(block, size), expected);
}
