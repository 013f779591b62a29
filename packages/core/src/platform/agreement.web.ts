import type { KeyObject } from "node:crypto";
import { x25519 } from "@noble/curves/ed25519.js";
import { Asn1 } from "../asn1/read.ts";
import { keyKindOf } from "../keys/kind.ts";
import type * as Node from "./agreement.ts";
import { nistCurve } from "./curves.web.ts";
import { lacks } from "./lacks.ts";
import { cryptoKeyFor, subtle, webCurveOf } from "./webcrypto.ts";

export const agreeSecret: typeof Node.agreeSecret = async (privateKey, publicKey) => {
  const namedCurve = webCurveOf(privateKey);
  const algorithm = { name: namedCurve ? "ECDH" : "X25519", namedCurve };
  const [own, theirs] = [
    await cryptoKeyFor(privateKey, algorithm, "deriveBits"),
    await cryptoKeyFor(publicKey, algorithm),
  ];
  const bits = Math.ceil(Number(namedCurve?.slice(2) ?? 256) / 8) * 8;
  return subtle()
    .deriveBits({ ...algorithm, public: theirs }, own, bits)
    .then(
      (secret) => new Uint8Array(secret),
      () => undefined,
    );
};

// A one-time key is made from the caller's source of randomness, which WebCrypto would not take.

export const agreeOnce: typeof Node.agreeOnce = (privateKey, publicKey) => {
  const scalar = new Asn1(new Asn1(privateKey.export({ type: "pkcs8", format: "der" })).child(2).octets()).octets();
  const point = infoOf(publicKey).child(1).bits();
  try {
    return x25519.getSharedSecret(scalar, point);
  } catch {
    return undefined;
  }
};

export const partyOnCurve: typeof Node.partyOnCurve = (peer, scalar) => {
  const curve = nistCurve(keyKindOf(infoOf(peer).child(0)));
  if (!curve.utils.isValidSecretKey(scalar)) return undefined;
  return {
    publicValue: curve.getPublicKey(scalar, false),
    secretWith: (point) => curve.getSharedSecret(scalar, point).subarray(1),
  };
};

export const partyInGroup: typeof Node.partyInGroup = () => {
  throw lacks("A key of type dh");
};

const infoOf = (publicKey: KeyObject): Asn1 => new Asn1(publicKey.export({ type: "spki", format: "der" }));
