import { type ErrorCode, LacreError, loadKeys } from "@lacre/core";
import { isSameKey } from "@lacre/core/internal";
import { type VerifiedXades, type VerifyXadesOptions, verifyXades } from "@lacre/xades";
import { childElements, type Element, findChild, type XmlInput } from "@lacre/xml";
import { DS } from "@lacre/xml/security";
import { type Verified, verify } from "@lacre/xmldsig";

export interface Outcome {
  verified: Verified;
  xades?: VerifiedXades;
  /** Why the XAdES properties of a good XML Signature could not be checked. */
  xadesError?: LacreError;
}

/** These show a property to be false. Others, such as a time-stamp's unknown algorithm, only leave it unchecked. */
const DISPROVED: readonly ErrorCode[] = ["certificate-mismatch", "target-mismatch", "bad-timestamp", "invalid-option"];

/** With a profile or a policy the signature must be sound XAdES. Without, it is checked for whatever XAdES it has. */
export async function verifyWithXades(
  input: XmlInput,
  signature: Element,
  options: VerifyXadesOptions,
): Promise<Outcome> {
  if (options.profile !== undefined || options.policy !== undefined) {
    const xades = await verifyXades(input, options);
    return { verified: xades, xades };
  }
  if (!claimsXades(signature)) return { verified: await verify(input, options) };
  // A pinned certificate only carries its key, so the signer may name another certificate for that key.
  const pins = (options.keys ?? []).flatMap((key) => (typeof key === "object" && "secret" in key ? [] : loadKeys(key)));
  const keys = [...(options.keys ?? []), ...pins.map(({ publicKey }) => publicKey)];
  try {
    const xades = await verifyXades(input, { ...options, keys });
    const certificate = xades.certificate ?? pins.find(({ publicKey }) => isSameKey(publicKey, xades.key))?.certificate;
    return { verified: { ...xades, certificate }, xades };
  } catch (error) {
    if (!(error instanceof LacreError) || DISPROVED.includes(error.code)) throw error;
    return { verified: await verify(input, options), xadesError: error };
  }
}

function claimsXades(signature: Element): boolean {
  const signedInfo = findChild(signature, [DS, "SignedInfo"]);
  const references = signedInfo ? childElements(signedInfo, [DS, "Reference"]) : [];
  return references.some((reference) => reference.getAttribute("Type")?.startsWith("http://uri.etsi.org/01903"));
}
