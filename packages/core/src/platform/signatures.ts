import { constants, type KeyObject, type SignKeyObjectInput, sign, verify } from "node:crypto";
import { digestSize } from "./hashes.ts";
import { lacksScheme } from "./lacks.ts";
import type { SignatureScheme, Verdict } from "./types.ts";
import { signByWebCrypto, verifyByWebCrypto } from "./webcrypto-signatures.ts";
import { isDeno, isNode, isWorkerd } from "./which.ts";

/** ECDSA's and DSA's r and s are side by side in this module. With `inPool`, it signs on the thread pool. */
export async function signNatively(
  scheme: SignatureScheme,
  data: Uint8Array,
  key: KeyObject,
  inPool: boolean,
): Promise<Uint8Array> {
  if (needsWebCrypto(scheme, key)) return signByWebCrypto(scheme, data, key);
  const argument = withSettings(scheme, key);
  try {
    if (!inPool) return sign(scheme.hash, data, argument);
    return await new Promise((resolve, reject) => {
      sign(scheme.hash, data, argument, (error, signature) => (error ? reject(error) : resolve(signature)));
    });
  } catch (cause) {
    throw isNode() ? cause : lacksScheme(scheme, cause);
  }
}

/** A public-key operation takes less time than a trip to the thread pool. */
export async function verifyNatively(
  scheme: SignatureScheme,
  data: Uint8Array,
  signature: Uint8Array,
  key: KeyObject,
): Promise<Verdict> {
  if (needsWebCrypto(scheme, key)) return verifyByWebCrypto(scheme, data, signature, key);
  try {
    return verify(scheme.hash, data, withSettings(scheme, key), signature) ? "valid" : "invalid";
  } catch (cause) {
    // OpenSSL throws for settings that a PSS key forbids, and for a key too small to have made such a signature.
    if (isNode() && /^ERR_(OSSL|CRYPTO_OPERATION_FAILED)/.test(`${(cause as { code?: string }).code}`))
      return "invalid";
    throw lacksScheme(scheme, cause);
  }
}

/** Where node:crypto would give a wrong answer and no error. */
function needsWebCrypto(scheme: SignatureScheme, key: KeyObject): boolean {
  // workerd ignores the settings, so it would take PKCS #1 v1.5 for PSS.
  if (isWorkerd()) return scheme.family === "rsa-pss" || scheme.family === "ecdsa";
  if (!isTooShortForDeno(scheme, key)) return false;
  if (key.asymmetricKeyDetails?.namedCurve === "secp521r1") return true;
  throw lacksScheme(scheme);
}

/** Deno calls a signature bad if its hash is under half the size of the curve. So does its WebCrypto, except on P-521. */
export function isTooShortForDeno({ family, hash = "" }: SignatureScheme, key: KeyObject): boolean {
  if (!isDeno() || family !== "ecdsa") return false;
  return digestSize(hash) * 16 < Number(/\d{3}/.exec(key.asymmetricKeyDetails?.namedCurve ?? "")?.[0]);
}

function withSettings({ family, saltLength }: SignatureScheme, key: KeyObject): KeyObject | SignKeyObjectInput {
  if (family === "ecdsa" || family === "dsa") return { key, dsaEncoding: "ieee-p1363" };
  // workerd takes a KeyObject only on its own.
  if (family !== "rsa-pss") return key;
  return { key, padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: saltLength ?? constants.RSA_PSS_SALTLEN_DIGEST };
}
