import { constants, type KeyObject, sign, verify } from "node:crypto";
import { isNode } from "./keys.ts";
import { lacksScheme } from "./lacks.ts";
import type { SignatureScheme, Verdict } from "./types.ts";

type KeyArgument = KeyObject | { key: KeyObject | string; padding: number; saltLength: number };

/** The form of ECDSA's and DSA's signatures in this module. Deno misreads the other one on P-521. */
export const SPEAKS_DER: boolean = true;

/** With `inPool`, it signs on the thread pool, so that several signatures can be made at once. */
export async function signNatively(
  scheme: SignatureScheme,
  data: Uint8Array,
  key: KeyObject,
  inPool: boolean,
): Promise<Uint8Array> {
  const argument = withSettings(scheme, key) as KeyObject;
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
export const verifyNatively = async (...inputs: Parameters<typeof verifyNow>): Promise<Verdict> => verifyNow(...inputs);

export function verifyNow(scheme: SignatureScheme, data: Uint8Array, signature: Uint8Array, key: KeyObject): Verdict {
  try {
    return verify(scheme.hash, data, withSettings(scheme, key) as KeyObject, signature) ? "valid" : "invalid";
  } catch (cause) {
    // OpenSSL throws for settings that a PSS key forbids, and for a key too small to have made such a signature.
    if (isNode() && /^ERR_(OSSL|CRYPTO_OPERATION_FAILED)/.test(`${(cause as { code?: string }).code}`))
      return "invalid";
    throw lacksScheme(scheme, cause);
  }
}

/** workerd takes a KeyObject only on its own, so settings are given only where they must be. */
function withSettings({ family, saltLength }: SignatureScheme, key: KeyObject): KeyArgument {
  if (family !== "rsa-pss") return key;
  return {
    key: isNode() ? key : (key.export({ type: key.type === "private" ? "pkcs8" : "spki", format: "pem" }) as string),
    padding: constants.RSA_PKCS1_PSS_PADDING,
    saltLength: saltLength ?? constants.RSA_PSS_SALTLEN_DIGEST,
  };
}
