import { Asn1, assertWellFormed } from "../asn1/read.ts";
import { implicit, Tag } from "../asn1/tags.ts";
import { toText } from "../platform/bytes.ts";

/** RFC 5280 §4.2 and §5.2. */
export const EXTENSION_OIDS = {
  subjectKeyIdentifier: "2.5.29.14",
  keyUsage: "2.5.29.15",
  subjectAltName: "2.5.29.17",
  basicConstraints: "2.5.29.19",
  deltaCrlIndicator: "2.5.29.27",
  issuingDistributionPoint: "2.5.29.28",
  nameConstraints: "2.5.29.30",
  crlDistributionPoints: "2.5.29.31",
  certificatePolicies: "2.5.29.32",
  policyMappings: "2.5.29.33",
  authorityKeyIdentifier: "2.5.29.35",
  policyConstraints: "2.5.29.36",
  extendedKeyUsage: "2.5.29.37",
  inhibitAnyPolicy: "2.5.29.54",
  netscapeCertificateType: "2.16.840.1.113730.1.1",
} as const;

export type ExtensionName = keyof typeof EXTENSION_OIDS;

/** The extensions of a certificate, a revocation list or one of its entries. */
export class Extensions {
  readonly #byOid = new Map<string, { isCritical: boolean; value: Uint8Array }>();

  constructor(list: Asn1 | undefined) {
    for (const extension of list?.children ?? []) {
      const oid = extension.child(0).oid();
      assertWellFormed(!this.#byOid.has(oid));
      const value = extension.child(extension.children.length - 1).octets();
      this.#byOid.set(oid, { isCritical: isTrue(extension.find(Tag.boolean)), value });
    }
  }

  get(name: ExtensionName): Asn1 | undefined {
    const extension = this.#byOid.get(EXTENSION_OIDS[name]);
    return extension && new Asn1(extension.value);
  }

  isCritical(name: ExtensionName): boolean {
    return this.#byOid.get(EXTENSION_OIDS[name])?.isCritical ?? false;
  }

  /** The identifier of a critical extension that is not among `understood`, if there is one. */
  unknownCritical(understood: readonly ExtensionName[]): string | undefined {
    for (const [oid, { isCritical }] of this.#byOid) {
      if (isCritical && !understood.some((name) => EXTENSION_OIDS[name] === oid)) return oid;
    }
    return undefined;
  }

  get subjectKeyId(): string | undefined {
    return hexOf(this.get("subjectKeyIdentifier"));
  }

  get authorityKeyId(): string | undefined {
    return hexOf(this.get("authorityKeyIdentifier")?.find(implicit(0)));
  }
}

const hexOf = (value: Asn1 | undefined): string | undefined => value && toText(value.content, "hex");

export const isTrue = (flag: Asn1 | undefined): boolean => flag?.content.some((byte) => byte !== 0) ?? false;
