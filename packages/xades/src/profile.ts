import { is, type OptionShape } from "@lacre/core/internal";
import type { KeyInfoSpec, ReferenceSpec, SignOptions } from "@lacre/xmldsig";
import type { SignaturePolicy } from "./policy.ts";

/** What a signed thing is: a DataObjectFormat. */
export interface DataFormat {
  /** By default "text/xml", or "application/octet-stream" for what is outside the document. */
  mimeType?: string;
  description?: string;
  /** A URI or "urn:oid:…" for its type. */
  identifier?: string;
  encoding?: string;
}

export interface XadesReference extends ReferenceSpec {
  /** Laid over `dataFormat`, for this reference. */
  dataFormat?: DataFormat;
}

/** Where the signer claims to be. */
export interface ProductionPlace {
  city?: string;
  /** Only with `signingCertificate: "v2"`. */
  streetAddress?: string;
  stateOrProvince?: string;
  postalCode?: string;
  countryName?: string;
}

export const COMMITMENTS = [
  "ProofOfOrigin",
  "ProofOfReceipt",
  "ProofOfDelivery",
  "ProofOfSender",
  "ProofOfApproval",
  "ProofOfCreation",
] as const;

/** What the signer means by signing: one of ETSI's names, or a URI. */
export type Commitment = (typeof COMMITMENTS)[number] | (string & {});

type Layout = "placement" | "position" | "namespaces" | "algorithm" | "digest" | "canonicalization" | "prefix";

/** What a receiver asks of a signature. Each part is also an option of `signXades`, which then replaces it. */
export interface XadesProfile extends Pick<SignOptions, Layout> {
  /** The placements that the receiver takes. Any by default. */
  allowedPlacements?: readonly NonNullable<SignOptions["placement"]>[];
  /** The data to sign. The references to the properties and to KeyInfo are added after them. */
  references?: readonly XadesReference[];
  keyInfo?: KeyInfoSpec;
  /** Adds a reference to KeyInfo. */
  signKeyInfo?: boolean;
  /** "v2", the default, writes certificate, role and place as EN 319 132 does. "v1" writes TS 101 903's forms. */
  signingCertificate?: "v1" | "v2";
  /** Lists the whole chain in the signed properties, and not only the signer's certificate. */
  signChain?: boolean;
  /** "implied" says that the document's kind settles the policy. `false` writes none. */
  policy?: SignaturePolicy | "implied" | false;
  /** The roles that the signer claims. An empty list writes none. */
  role?: string | readonly string[];
  place?: ProductionPlace;
  commitment?: Commitment | readonly Commitment[];
  dataFormat?: DataFormat;
  /** How SigningTime is written, such as "-05:00". "Z" by default. */
  utcOffset?: string;
}

const TEXTS = is.either(is.text, is.listOf(is.text));
const PLACEMENT = is.oneOf("enveloped", "enveloping", "detached");
const UTC_OFFSET = /^(?:Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))$/;

export const PROFILE: OptionShape<XadesProfile> = {
  placement: PLACEMENT,
  allowedPlacements: is.listOf(PLACEMENT),
  position: is.object,
  namespaces: is.object,
  algorithm: is.text,
  digest: is.text,
  canonicalization: is.text,
  prefix: is.text,
  references: is.listOf(is.object),
  keyInfo: is.object,
  signKeyInfo: is.flag,
  signingCertificate: is.oneOf("v1", "v2"),
  signChain: is.flag,
  policy: is.either(is.object, is.oneOf("implied"), { expected: "false", accepts: (value) => value === false }),
  role: TEXTS,
  place: is.object,
  commitment: TEXTS,
  dataFormat: is.object,
  utcOffset: {
    expected: 'an offset such as "-05:00", or "Z"',
    accepts: (value) => typeof value === "string" && UTC_OFFSET.test(value),
  },
};

/** Each field with its element, in the schema's order. */
export const PLACE_FIELDS = [
  ["city", "City"],
  ["streetAddress", "StreetAddress"],
  ["stateOrProvince", "StateOrProvince"],
  ["postalCode", "PostalCode"],
  ["countryName", "CountryName"],
] as const;
