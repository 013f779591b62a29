import { createSelfSignedCertificate } from "@lacre/core";
import { signTemplate } from "@lacre/xmldsig";
import { expect } from "vitest";

export const signer = await createSelfSignedCertificate({ commonName: "Signer" });
export const trusted = { keys: [signer.certificate] };

const EXT = "urn:oasis:names:specification:ubl:schema:xsd:CommonExtensionComponents-2";
const extension = (content) => `<e:UBLExtension><e:ExtensionContent${content}</e:UBLExtension>`;

/** An invoice that every profile can sign. */
export const INVOICE = `<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="urn:invoice" xmlns:e="${EXT}" id="comprobante">
  <e:UBLExtensions>${extension("><Own/></e:ExtensionContent>")}${extension("/>")}</e:UBLExtensions>
  <Buyer>Peña &amp; Hijos</Buyer>
  <Total>100</Total>
</Invoice>
`;

export const PROFILES = [
  "baseline",
  "colombia-dian",
  "costa-rica",
  "ecuador-sri",
  "poland-ksef",
  "spain-facturae",
  "spain-ticketbai-araba",
  "spain-ticketbai-bizkaia",
  "spain-ticketbai-gipuzkoa",
  "spain-verifactu",
];

/** A good XML Signature over properties that were changed first, as a faulty signer makes. */
export function signedWith(xml, from, to, key = signer) {
  const changed = xml.replace(from, to);
  if (changed === xml) throw new Error(`The document has no ${from}.`);
  return signTemplate(changed, { ...key, signature: 0 });
}

export const refusal = (code, message = "") => ({ code, message: expect.stringContaining(message) });
