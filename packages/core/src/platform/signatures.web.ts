import type { KeyObject } from "node:crypto";
import { copyBytes } from "./bytes.ts";
import { digestSize } from "./hashes.ts";
import { lacksScheme } from "./lacks.ts";
import type * as Node from "./signatures.ts";
import { type SignatureScheme, WEB_HASHES } from "./types.ts";
import { cryptoKeyFor, subtle, type WebAlgorithm, webCurveOf } from "./webcrypto.web.ts";

const NAMES: Partial<Record<SignatureScheme["family"], string>> = {
  rsa: "RSASSA-PKCS1-v1_5",
  "rsa-pss": "RSA-PSS",
  ecdsa: "ECDSA",
  ed25519: "Ed25519",
};

export const SPEAKS_DER: typeof Node.SPEAKS_DER = false;

export const signNatively: typeof Node.signNatively = async (scheme, data, key) => {
  const algorithm = algorithmOf(scheme, key);
  return new Uint8Array(await subtle().sign(algorithm, await cryptoKeyFor(key, algorithm, "sign"), copyBytes(data)));
};

export const verifyNatively: typeof Node.verifyNatively = async (scheme, data, signature, key) => {
  const algorithm = algorithmOf(scheme, key);
  const cryptoKey = await cryptoKeyFor(key, algorithm, "verify");
  try {
    return (await subtle().verify(algorithm, cryptoKey, copyBytes(signature), copyBytes(data))) ? "valid" : "invalid";
  } catch (cause) {
    throw lacksScheme(scheme, cause);
  }
};

function algorithmOf(scheme: SignatureScheme, key: KeyObject): WebAlgorithm & { saltLength: number } {
  const [name, hash] = [NAMES[scheme.family], WEB_HASHES.get(scheme.hash)];
  if (!name || (!hash && name !== "Ed25519")) throw lacksScheme(scheme);
  return { name, hash, namedCurve: webCurveOf(key), saltLength: scheme.saltLength ?? digestSize(scheme.hash ?? "") };
}
