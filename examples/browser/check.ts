// The part to copy. It is the same code that would run on a server.
import { LacreError, loadCertificates, type OptIn } from "lacre/core";
import { findElements, parseXml } from "lacre/xml";
import { type Verified, verify } from "lacre/xmldsig";

const SIGNATURE = ["http://www.w3.org/2000/09/xmldsig#", "Signature"] as const;
const MOST_SIGNATURES = 20;

/** The outcome for each signature in the file. A problem with either file is a lone outcome. */
export async function checkSignatures(
  xml: Uint8Array,
  certificateFile: Uint8Array,
  allow: OptIn[],
): Promise<(Verified | LacreError)[]> {
  try {
    const certificates = loadCertificates(certificateFile);
    const count = findElements(parseXml(xml, { allow }), SIGNATURE).length;
    if (count === 0) throw new LacreError("no-signature", "The file has no XML signature.");
    if (count > MOST_SIGNATURES)
      throw new LacreError("limit-exceeded", `The file has over ${MOST_SIGNATURES} signatures.`);
    // Each certificate is trusted both as a signer's own and as an authority's.
    const options = { keys: certificates, trust: { roots: certificates }, allow };
    return await Promise.all(
      Array.from({ length: count }, (_, signature) => verify(xml, { ...options, signature }).catch(asRefusal)),
    );
  } catch (error) {
    return [asRefusal(error)];
  }
}

function asRefusal(error: unknown): LacreError {
  if (error instanceof LacreError) return error;
  throw error;
}
