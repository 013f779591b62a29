import { ed25519, x25519 } from "@noble/curves/ed25519.js";
import { Asn1, assertWellFormed } from "../asn1/read.ts";
import { bitString, sequence } from "../asn1/write.ts";
import { keyKindOf } from "../keys/kind.ts";
import { fromBigInt, toBigInt } from "../keys/numbers.ts";
import { nistCurve } from "./curves.web.ts";
import { createKey } from "./key-object.web.ts";
import { asPkcs8, importPublic, publicBitsIn } from "./keys.web.ts";
import type * as Node from "./private-keys.ts";
import { subtle } from "./webcrypto.ts";

export const importPrivate: typeof Node.importPrivate = (form, der) => {
  const pkcs8 = asPkcs8(form, der);
  const [version, algorithm, inner] = [pkcs8.child(0), pkcs8.child(1), new Asn1(pkcs8.child(2).octets())];
  if (keyKindOf(algorithm).type === "ec") assertWellFormed(toBigInt(inner.child(1).content) > 0n);
  const bits = publicBitsIn(pkcs8) ?? derivePublic(algorithm, inner);
  const publicHalf = importPublic("spki", sequence(algorithm.encoded, bitString(bits)));
  const { asymmetricKeyType, asymmetricKeyDetails } = publicHalf;
  // Without the attributes that Windows adds, which some browsers refuse.
  const bytes = sequence(version.encoded.with(-1, 0), algorithm.encoded, pkcs8.child(2).encoded);
  return createKey({ type: "private", asymmetricKeyType, asymmetricKeyDetails, bytes, publicHalf });
};

export const generateRsaKey: typeof Node.generateRsaKey = async () => {
  const publicExponent = Uint8Array.of(1, 0, 1);
  const algorithm = { name: "RSASSA-PKCS1-v1_5", hash: "SHA-256", modulusLength: 2048, publicExponent };
  const { privateKey } = await subtle().generateKey(algorithm, true, ["sign"]);
  return importPrivate("pkcs8", new Uint8Array(await subtle().exportKey("pkcs8", privateKey)));
};

function derivePublic(algorithm: Asn1, key: Asn1): Uint8Array {
  const kind = keyKindOf(algorithm);
  if (!kind.curve) return (kind.type === "ed25519" ? ed25519 : x25519).getPublicKey(key.octets());
  const scalar = fromBigInt(toBigInt(key.child(1).content), Math.ceil(kind.curve.bits / 8));
  return nistCurve(kind).getPublicKey(scalar, false);
}
