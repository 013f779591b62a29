import type { X509Certificate } from "node:crypto";
import { Asn1, assertWellFormed } from "../asn1/read.ts";
import { explicit, Tag } from "../asn1/tags.ts";
import { perObject } from "../cache.ts";
import { quote } from "../errors.ts";
import { orRefuse } from "../guard.ts";
import { copyBytes, toText } from "../platform/bytes.ts";
import { Extensions, isTrue } from "./extensions.ts";
import { formatName, type Name, readName } from "./names.ts";

/** In bit order, RFC 5280 §4.2.1.3. */
const KEY_USAGES = [
  "digitalSignature",
  "nonRepudiation",
  "keyEncipherment",
  "dataEncipherment",
  "keyAgreement",
  "keyCertSign",
  "cRLSign",
  "encipherOnly",
  "decipherOnly",
] as const;

export type KeyUsage = (typeof KEY_USAGES)[number];

/** What Node does not show of a certificate, or shows only as text. RFC 5280 §4.1. */
export interface CertificateFields {
  /** The whole certificate. */
  signed: Asn1;
  isVersion1: boolean;
  serial: string;
  issuer: Name;
  subject: Name;
  notBefore: number;
  notAfter: number;
  publicKeyInfo: Asn1;
}

/** What a certificate's extensions say. */
export interface CertificateProfile {
  extensions: Extensions;
  /** Undefined without a basicConstraints extension. */
  isCa: boolean | undefined;
  pathLength: number;
  keyUsage: readonly KeyUsage[] | undefined;
  subjectKeyId: string | undefined;
  authorityKeyId: string | undefined;
}

export const DAMAGED_CERTIFICATE = "The certificate is damaged. Get a new copy from its owner.";

export const fieldsOf = perObject(
  (certificate: X509Certificate): CertificateFields =>
    orRefuse("invalid-certificate", DAMAGED_CERTIFICATE, () => {
      const signed = new Asn1(copyBytes(certificate.raw));
      const body = signed.child(0);
      const isVersion1 = body.child(0).tag !== explicit(0);
      const field = (index: number): Asn1 => body.child(isVersion1 ? index : index + 1);
      return {
        signed,
        isVersion1,
        serial: serialId(field(0)),
        issuer: readName(field(2)),
        notBefore: field(3).child(0).time(),
        notAfter: field(3).child(1).time(),
        subject: readName(field(4)),
        publicKeyInfo: field(5),
      };
    }),
);

/** Apart from `fieldsOf`, so that a pinned certificate with a faulty extension still carries its key. */
export const profileOf = perObject(
  (certificate: X509Certificate): CertificateProfile =>
    orRefuse("invalid-certificate", "The certificate has a malformed or repeated extension.", () => {
      const extensions = new Extensions(fieldsOf(certificate).signed.child(0).find(explicit(3))?.child(0));
      const constraints = extensions.get("basicConstraints");
      const usage = extensions.get("keyUsage");
      return {
        extensions,
        isCa: constraints && isTrue(constraints.find(Tag.boolean)),
        pathLength: constraints?.find(Tag.integer)?.number() ?? Number.POSITIVE_INFINITY,
        keyUsage: usage && readKeyUsage(usage),
        subjectKeyId: extensions.subjectKeyId,
        authorityKeyId: extensions.authorityKeyId,
      };
    }),
);

/** Equal for equal serial numbers, even if padded. Some CAs have issued negative ones, so 255 is not −1. */
export function serialId({ tag, content }: Asn1): string {
  assertWellFormed(tag === Tag.integer && content.length > 0);
  return toText(content, "hex").replace(/^(?:00(?=[0-7]))+|^(?:ff(?=[89a-f]))+/, "");
}

/** The subject, quoted for a message. */
export const describe = (certificate: X509Certificate): string => quote(formatName(fieldsOf(certificate).subject));

export function isSelfIssued(certificate: X509Certificate): boolean {
  const { subject, issuer } = fieldsOf(certificate);
  return subject.id === issuer.id;
}

function readKeyUsage({ tag, content }: Asn1): KeyUsage[] {
  assertWellFormed(tag === Tag.bitString && content.length > 0);
  const bitCount = (content.length - 1) * 8 - (content[0] ?? 0);
  return KEY_USAGES.filter((_, bit) => bit < bitCount && (content[1 + (bit >> 3)] ?? 0) & (0x80 >> (bit & 7)));
}
