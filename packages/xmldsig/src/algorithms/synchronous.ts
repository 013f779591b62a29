// For xml-crypto alone, which runs only on Node and calls its algorithms synchronously.
import { constants, type KeyObject, type SignKeyObjectInput, sign, verify } from "node:crypto";
import { equalSecrets, hmac } from "@lacre/core/internal";
import { fits, type SignatureMethod } from "./signature-methods.ts";

export function createSignatureSync(method: SignatureMethod, data: Uint8Array, key: KeyObject): Uint8Array {
  return method.family === "hmac" ? mac(method, data, key) : sign(method.hash, data, withSettings(method, key));
}

export function isSignatureValidSync(
  method: SignatureMethod,
  data: Uint8Array,
  signature: Uint8Array,
  key: KeyObject,
): boolean {
  if (!fits(method, key)) return false;
  if (method.family === "hmac") return equalSecrets(mac(method, data, key), signature);
  try {
    return verify(method.hash, data, withSettings(method, key), signature);
  } catch {
    // Node throws for an r and s of the wrong size, and for settings that a PSS key forbids.
    return false;
  }
}

const mac = ({ hash = "sha256", length }: SignatureMethod, data: Uint8Array, key: KeyObject): Uint8Array =>
  hmac(hash, key, data).subarray(0, length);

function withSettings({ family, length }: SignatureMethod, key: KeyObject): SignKeyObjectInput {
  if (family !== "rsa-pss") return { key, dsaEncoding: "ieee-p1363" };
  return { key, padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: length ?? constants.RSA_PSS_SALTLEN_DIGEST };
}
