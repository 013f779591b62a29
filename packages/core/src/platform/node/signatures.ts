import { constants, type KeyObject, type SignKeyObjectInput, sign, verify } from "node:crypto";
import type { SignatureScheme, Verdict } from "../types.ts";

/** With `inPool`, it signs on the thread pool, so that several signatures can be made at once. */
export async function signData(
  scheme: SignatureScheme,
  data: Uint8Array,
  key: KeyObject,
  inPool = false,
): Promise<Uint8Array> {
  if (!inPool) return sign(scheme.hash, data, withSettings(scheme, key));
  return new Promise((resolve, reject) => {
    sign(scheme.hash, data, withSettings(scheme, key), (error, result) => (error ? reject(error) : resolve(result)));
  });
}

/** A public-key operation takes less time than a trip to the thread pool. */
export async function signatureVerdict(
  scheme: SignatureScheme,
  data: Uint8Array,
  signature: Uint8Array,
  key: KeyObject,
): Promise<Verdict> {
  const type = scheme.family === "ecdsa" ? "ec" : scheme.family;
  if (key.asymmetricKeyType !== type && !(type === "rsa-pss" && key.asymmetricKeyType === "rsa")) return "invalid";
  try {
    return verify(scheme.hash, data, withSettings(scheme, key), signature) ? "valid" : "invalid";
  } catch {
    // Node throws for an r and s of the wrong size, and for settings that a PSS key forbids.
    return "invalid";
  }
}

function withSettings({ family, saltLength, isDer }: SignatureScheme, key: KeyObject): SignKeyObjectInput {
  if (family !== "rsa-pss") return { key, dsaEncoding: isDer ? "der" : "ieee-p1363" };
  return { key, padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: saltLength ?? constants.RSA_PSS_SALTLEN_DIGEST };
}
