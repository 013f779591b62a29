import { verify, type X509Certificate } from "node:crypto";
import { fieldsOf } from "../certificates/fields.ts";
import { signatureOf } from "../certificates/signatures.ts";
import { certifiedKey } from "../keys/public-key.ts";
import { lacksScheme } from "./lacks.ts";
import { isTooShortForDeno } from "./signatures.ts";
import { isDeno, isWorkerd } from "./which.ts";

/** Synchronous, as the released `isSelfSigned` is. Nothing is trusted on the strength of it. */
export function bearsOwnSignature(certificate: X509Certificate): boolean {
  const key = certifiedKey(certificate);
  if (!isDeno() && !isWorkerd()) return certificate.verify(key);
  // The certificate's `verify` is always false on workerd, and knows few curves on Deno.
  const found = signatureOf(fieldsOf(certificate).signed, key);
  if (!found) return false;
  const { scheme, data, signature } = found;
  if (scheme.family === "rsa-pss" || isTooShortForDeno(scheme, key)) throw lacksScheme(scheme);
  return verify(scheme.hash, data, key, signature);
}
