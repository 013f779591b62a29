import { LacreError, type Limits, loadCertificate } from "@lacre/core";
import { checkOptions, is, type OptionShape } from "@lacre/core/internal";
import { type Document, type Element, findChild, rootElement, type XmlInput } from "@lacre/xml";
import { sign } from "@lacre/xmldsig";
import { assertFitToSign } from "./check-certificate.ts";
import type { Credentials } from "./credentials.ts";

export interface SignInvoiceOptions extends Credentials {
  /** SignedInfo's CanonicalizationMethod. The default, "c14n", is what SIN's own samples have. */
  canonicalization?: "c14n" | "c14n-with-comments";
  /** The moment at which the certificate must be valid. Now by default. */
  at?: Date;
  limits?: Partial<Limits>;
}

const OPTIONS: OptionShape<SignInvoiceOptions> = {
  certificate: is.any,
  privateKey: is.any,
  password: is.any,
  signer: is.any,
  canonicalization: is.any,
  at: is.any,
  limits: is.any,
};

/**
 * Signs an invoice or a note as SIN's schema wants it: RSA-SHA256 over the whole document, the Signature last in the
 * root, and one certificate in KeyInfo. Send and store the result as it is: any change breaks the signature.
 *
 * @example
 * const signed = await signInvoice(xml, await loadCredentials());
 */
export async function signInvoice(xml: XmlInput, options: SignInvoiceOptions): Promise<string> {
  checkOptions(options ?? {}, OPTIONS, "signInvoice");
  if (options?.certificate === undefined) {
    throw new LacreError(
      "invalid-option",
      "Signing an invoice needs a `certificate`, with its `privateKey` or a `signer`.",
    );
  }
  const { privateKey, password, signer, canonicalization = "c14n", at, limits } = options;
  if (canonicalization !== "c14n" && canonicalization !== "c14n-with-comments") {
    throw new LacreError("invalid-option", '`canonicalization` must be "c14n" or "c14n-with-comments".');
  }
  const certificate = loadCertificate(options.certificate);
  assertFitToSign(certificate, at);
  return sign(xml, {
    privateKey,
    password,
    signer,
    certificate,
    algorithm: "rsa-sha256",
    canonicalization,
    prefix: "",
    references: [{ uri: "", transforms: ["enveloped-signature", "c14n-with-comments"] }],
    // Last in the root is the default. Looking at the tree costs a second reading, so it is done only if there is cause.
    position: typeof xml === "string" && !xml.includes("Signature") ? undefined : { lastIn: unsignedRoot },
    limits,
  });
}

function unsignedRoot(document: Document): Element {
  const root = rootElement(document);
  if (!findChild(root, "Signature")) return root;
  throw new LacreError("already-signed", "The invoice has a Signature already. Sign the XML as it was before signing.");
}
