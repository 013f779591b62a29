import type { X509Certificate } from "node:crypto";
import { LacreError } from "@lacre/core";
import { checkOptions, is, type OptionShape } from "@lacre/core/internal";
import type { Element, ParseOptions, XmlInput } from "@lacre/xml";
import { lazyField, requireEnvelopedFirst } from "@lacre/xml/internal";
import { CANONICALIZATIONS, DS } from "@lacre/xml/security";
import { listUntrustedKeys, type Verified, type VerifiedReference, type VerifyOptions, verify } from "@lacre/xmldsig";

export type VerifyInvoiceOptions = Pick<VerifyOptions, "keys" | "trust" | "allow" | "limits" | "debug">;

export interface VerifiedInvoice extends Verified {
  /** The invoice as it was signed, without its Signature. Read values from here, as with `readInvoice(invoice)`. */
  readonly invoice: Element;
}

const OPTIONS: OptionShape<VerifyInvoiceOptions> = {
  keys: is.any,
  trust: is.any,
  allow: is.any,
  limits: is.any,
  debug: is.any,
};
const WHOLE_DOCUMENT_TRANSFORMS: readonly string[] = [
  `${DS}enveloped-signature`,
  ...CANONICALIZATIONS.map(({ uri }) => uri),
];

/**
 * Throws unless a trusted key signed the whole invoice. Any canonicalization is accepted, as issuers differ in it.
 *
 * @example
 * const { invoice } = await verifyInvoice(xml, { keys: [supplierCertificate] });
 */
export async function verifyInvoice(xml: XmlInput, options: VerifyInvoiceOptions): Promise<VerifiedInvoice> {
  checkOptions(options ?? {}, OPTIONS, "verifyInvoice");
  const { keys, trust, allow, limits, debug } = options ?? {};
  const verified = await verify(xml, { keys, trust, allow, limits, debug });
  const [reference, ...others] = verified.references;
  const coversAll =
    reference?.uri === "" && reference.transforms.every((uri) => WHOLE_DOCUMENT_TRANSFORMS.includes(uri));
  if (!coversAll || others.length > 0) {
    throw new LacreError(
      "malformed-signature",
      'An invoice\'s signature must have one reference, to all of it (URI="").',
    );
  }
  requireEnvelopedFirst(reference.transforms);
  return withInvoice(verified, reference);
}

const withInvoice = /* @__PURE__ */ lazyField("invoice", ({ element }: VerifiedReference) => element as Element);

/** The certificate that an invoice carries. It is only a claim: anyone can sign with a certificate of their own making. */
export async function invoiceCertificate(xml: XmlInput, options?: ParseOptions): Promise<X509Certificate> {
  const [certificate] = (await listUntrustedKeys(xml, options)).certificates;
  if (certificate) return certificate;
  throw new LacreError("malformed-signature", "The invoice's signature has no certificate.");
}
