import { quote } from "@lacre/core";
import { childElements, type Element, textOf } from "@lacre/xml";
import { all, malformed, one, optional, optionalText, readDigest, XADES } from "../elements.ts";
import type { StatedPolicy } from "../policy.ts";
import { type DataFormat, PLACE_FIELDS, type ProductionPlace } from "../profile.ts";

/** What the signer states. It is signed, and it is still only the signer's word. */
export interface SignedProperties {
  /** A time that was written with no offset is read as UTC. */
  readonly signingTime?: Date;
  readonly policy?: StatedPolicy;
  /** The signature says that it has a policy, and leaves it to the document's kind to say which. */
  readonly hasImpliedPolicy: boolean;
  readonly roles: string[];
  readonly place?: ProductionPlace;
  /** Each with the Ids of the references that it is about, or with none if it is about them all. */
  readonly commitments: { readonly identifier: string; readonly references?: string[] }[];
  /** Each with the Id of its reference. */
  readonly dataFormats: (DataFormat & { readonly reference: string })[];
}

const DATE_TIME = /^(\d{4}-\d\d-\d\d)T\d\d:\d\d:\d\d(?:\.\d+)?(Z|[+-]\d\d:\d\d)?$/;

/** `signed` is the SignedProperties that was parsed from the digested bytes. */
export function readProperties(signed: Element): SignedProperties {
  const about = optional(signed, "SignedSignatureProperties");
  const data = optional(signed, "SignedDataObjectProperties");
  const time = optionalText(about, "SigningTime");
  const policy = optional(about, "SignaturePolicyIdentifier");
  const stated = optional(policy, "SignaturePolicyId", "SignaturePolicyImplied");
  if (policy && !stated) throw malformed("SignaturePolicyIdentifier is empty");
  const hasImpliedPolicy = stated?.localName === "SignaturePolicyImplied";
  const place = optional(about, "SignatureProductionPlace", "SignatureProductionPlaceV2");
  const roles = optional(optional(about, "SignerRole", "SignerRoleV2"), "ClaimedRoles");
  return {
    signingTime: time === undefined ? undefined : readTime(time),
    policy: stated && !hasImpliedPolicy ? readPolicy(stated) : undefined,
    hasImpliedPolicy,
    roles: all(roles, "ClaimedRole").map((role) => textOf(role).trim()),
    place: place && Object.fromEntries(PLACE_FIELDS.map(([field, name]) => [field, optionalText(place, name)])),
    commitments: all(data, "CommitmentTypeIndication").map((commitment) => {
      const references = all(commitment, "ObjectReference").map((each) => idIn(textOf(each)));
      const identifier = identifierIn(one(commitment, "CommitmentTypeId"));
      return { identifier, references: references.length > 0 ? references : undefined };
    }),
    dataFormats: all(data, "DataObjectFormat").map((format) => ({
      reference: idIn(format.getAttribute("ObjectReference") ?? ""),
      mimeType: optionalText(format, "MimeType"),
      description: optionalText(format, "Description"),
      identifier: optionalText(optional(format, "ObjectIdentifier"), "Identifier"),
      encoding: optionalText(format, "Encoding"),
    })),
  };
}

const idIn = (uri: string): string => uri.trim().replace(/^#/, "");
const identifierIn = (holder: Element): string => textOf(one(holder, "Identifier")).trim();

function readTime(text: string): Date {
  const [, day = "", zone] = DATE_TIME.exec(text) ?? [];
  const time = new Date(zone ? text : `${text}Z`);
  // A Date would take the 30th of February for a day in March.
  if (day && Number.isFinite(time.getTime()) && new Date(day).toISOString().startsWith(day)) return time;
  throw malformed(`its SigningTime, ${quote(text)}, is not a date and time`);
}

function readPolicy(policy: Element): StatedPolicy {
  const id = one(policy, "SigPolicyId");
  const { method, value } = readDigest(one(policy, "SigPolicyHash"));
  if (value === undefined) throw malformed("the policy's digest is not base64");
  const qualifiers = all(optional(policy, "SigPolicyQualifiers"), "SigPolicyQualifier");
  const [url] = qualifiers.flatMap((qualifier) => all(qualifier, "SPURI"));
  return {
    identifier: identifierIn(id),
    digest: value,
    digestAlgorithm: method,
    description: optionalText(id, "Description"),
    url: url && textOf(url).trim(),
  };
}

/** What is read or checked, by the element that holds it. An entry that is also a key is looked into. */
const UNDERSTOOD: Readonly<Record<string, readonly string[]>> = {
  SignedProperties: ["SignedSignatureProperties", "SignedDataObjectProperties"],
  SignedSignatureProperties: [
    ...["SigningTime", "SigningCertificate", "SigningCertificateV2", "SignaturePolicyIdentifier"],
    ...["SignatureProductionPlace", "SignatureProductionPlaceV2", "SignerRole", "SignerRoleV2"],
  ],
  SignerRole: ["ClaimedRoles"],
  SignerRoleV2: ["ClaimedRoles"],
  SignedDataObjectProperties: ["DataObjectFormat", "CommitmentTypeIndication"],
  UnsignedProperties: ["UnsignedSignatureProperties"],
  UnsignedSignatureProperties: ["SignatureTimeStamp"],
  SignatureTimeStamp: ["CanonicalizationMethod", "EncapsulatedTimeStamp"],
};

/** The names of the other properties in SignedProperties or UnsignedProperties. */
export function uncheckedIn(holder: Element | undefined): string[] {
  const understood = holder && UNDERSTOOD[holder.localName as string];
  if (!holder || !understood) return [];
  return childElements(holder).flatMap((child) => {
    const name = child.localName as string;
    const isOurs = child.namespaceURI === XADES || name === "CanonicalizationMethod";
    return isOurs && understood.includes(name) ? uncheckedIn(child) : name;
  });
}
