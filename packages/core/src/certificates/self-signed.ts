import type { KeyInput } from "../keys/input.ts";
import { bearsOwnSignature } from "../platform/self-signed.ts";
import { isSelfIssued } from "./fields.ts";
import { loadCertificate } from "./load.ts";

/** Whether a certificate names itself as its issuer and is signed by its own key. */
export function isSelfSigned(certificate: KeyInput): boolean {
  const parsed = loadCertificate(certificate);
  return isSelfIssued(parsed) && bearsOwnSignature(parsed);
}
