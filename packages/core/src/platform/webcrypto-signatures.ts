import type { KeyObject } from "node:crypto";
import { copyBytes } from "./bytes.ts";
import { lacksScheme } from "./lacks.ts";
import { type SignatureScheme, type Verdict, WEB_HASHES } from "./types.ts";
import { cryptoKeyFor, subtle, type WebAlgorithm, webCurveOf } from "./webcrypto.ts";

const NAMES: Partial<Record<SignatureScheme["family"], string>> = {
  rsa: "RSASSA-PKCS1-v1_5",
  "rsa-pss": "RSA-PSS",
  ecdsa: "ECDSA",
  ed25519: "Ed25519",
};

export async function signByWebCrypto(scheme: SignatureScheme, data: Uint8Array, key: KeyObject): Promise<Uint8Array> {
  const algorithm = algorithmOf(scheme, key);
  return new Uint8Array(await subtle().sign(algorithm, await cryptoKeyFor(key, algorithm, "sign"), copyBytes(data)));
}

export async function verifyByWebCrypto(
  scheme: SignatureScheme,
  data: Uint8Array,
  signature: Uint8Array,
  key: KeyObject,
): Promise<Verdict> {
  const algorithm = algorithmOf(scheme, key);
  const cryptoKey = await cryptoKeyFor(key, algorithm, "verify");
  try {
    return (await subtle().verify(algorithm, cryptoKey, copyBytes(signature), copyBytes(data))) ? "valid" : "invalid";
  } catch (cause) {
    throw lacksScheme(scheme, cause);
  }
}

function algorithmOf(scheme: SignatureScheme, key: KeyObject): WebAlgorithm & { saltLength: number } {
  const [name, hash] = [NAMES[scheme.family], WEB_HASHES.get(scheme.hash)];
  if (!name || (!hash && name !== "Ed25519")) throw lacksScheme(scheme);
  const hashSize = hash === "SHA-1" ? 20 : Number(hash?.slice(4)) / 8;
  return { name, hash, namedCurve: webCurveOf(key), saltLength: scheme.saltLength ?? hashSize };
}
