import type { X509Certificate } from "node:crypto";
import { fieldsOf } from "../certificates/fields.ts";
import { signatureOf } from "../certificates/signatures.ts";
import { certifiedKey } from "../keys/public-key.ts";
import { isNode } from "./keys.ts";
import { verifyNow } from "./signatures.ts";

/** Synchronous, as the released `isSelfSigned` is. Nothing is trusted on the strength of it. */
export function bearsOwnSignature(certificate: X509Certificate): boolean {
  const key = certifiedKey(certificate);
  // OpenSSL knows more algorithms than a path may use.
  if (isNode()) return certificate.verify(key);
  const signed = signatureOf(fieldsOf(certificate).signed, key);
  return signed !== undefined && verifyNow(signed.scheme, signed.data, signed.signature, key) === "valid";
}
