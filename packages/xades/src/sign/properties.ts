import type { X509Certificate } from "node:crypto";
import { LacreError, quote } from "@lacre/core";
import { checkOptions, encodeDer, explicit, hash, is, type OptionShape, sequence, toText } from "@lacre/core/internal";
import { element, type XmlContent, type XmlElement } from "@lacre/xml";
import { algorithmByName, DIGESTS } from "@lacre/xml/security";
import { XADES } from "../elements.ts";
import { issuerAndSerial, serialNumbers, writeName } from "../issuer.ts";
import { policyToState } from "../policy.ts";
import { COMMITMENTS, type DataFormat, PLACE_FIELDS, type XadesProfile } from "../profile.ts";

/** What is settled for one signature. */
export interface Particulars {
  readonly signatureId: string;
  readonly propertiesId: string;
  readonly time: Date;
  /** The signer's own first. */
  readonly certificates: readonly X509Certificate[];
  readonly formats: readonly (readonly [referenceId: string, format: DataFormat])[];
}

const FORMAT: OptionShape<DataFormat> = {
  mimeType: is.text,
  description: is.text,
  identifier: is.text,
  encoding: is.text,
};

/** EN 319 132-1 §4.3, in the schema's order. */
export function qualifyingProperties(particulars: Particulars, profile: XadesProfile): XmlElement {
  const { signatureId, propertiesId, time, certificates, formats } = particulars;
  const version = profile.signingCertificate === "v1" ? "" : "V2";
  const roles = [profile.role ?? []].flat().map((role) => text("ClaimedRole", role));
  return element(
    "xades:QualifyingProperties",
    { "xmlns:xades": XADES, Target: `#${signatureId}` },
    element(
      "xades:SignedProperties",
      { Id: propertiesId },
      group(
        "SignedSignatureProperties",
        text("SigningTime", writeTime(time, profile.utcOffset ?? "Z")),
        group(`SigningCertificate${version}`, ...certificates.map((each) => cert(each, profile))),
        group("SignaturePolicyIdentifier", policy(profile)),
        group(`SignatureProductionPlace${version}`, ...place(profile)),
        group(`SignerRole${version}`, group("ClaimedRoles", ...roles)),
      ),
      group(
        "SignedDataObjectProperties",
        ...formats.map(([id, format]) => dataObjectFormat(id, format)),
        ...[profile.commitment ?? []].flat().map(commitment),
      ),
    ),
  );
}

/** The standard forbids empty properties, so these two leave them out. */
const group = (name: string, ...children: XmlContent[]): XmlContent =>
  children.some(Boolean) && element(`xades:${name}`, {}, children);
const text = (name: string, value: string | undefined): XmlContent => group(name, value);

const ds = (name: string, { prefix = "ds" }: XadesProfile): string => (prefix ? `${prefix}:${name}` : name);

const digestOf = (algorithm: string, value: string, profile: XadesProfile): XmlContent => [
  element(ds("DigestMethod", profile), { Algorithm: algorithm }),
  element(ds("DigestValue", profile), {}, value),
];

const identifier = (uri: string | undefined): XmlContent =>
  uri && element("xades:Identifier", { Qualifier: /^urn:oid:/i.test(uri) ? "OIDAsURN" : undefined }, uri);

function writeTime(time: Date, offset: string): string {
  const shift = Date.parse("1970-01-01T00:00:00Z") - Date.parse(`1970-01-01T00:00:00${offset}`);
  const local = new Date(time.getTime() + shift);
  if (!(local.getUTCFullYear() >= 1 && local.getUTCFullYear() <= 9999)) {
    throw new LacreError("invalid-option", "signingTime must be in the years 1 to 9999.");
  }
  return local.toISOString().replace(/(?:\.000)?Z$/, offset);
}

function cert(certificate: X509Certificate, profile: XadesProfile): XmlContent {
  const { name, uri } = algorithmByName(DIGESTS, profile.digest ?? "sha256", "digest");
  const { issuer, serial } = issuerAndSerial(certificate);
  // RFC 5035's IssuerSerial, in which the issuer is a list of one directoryName. EN 319 132-1 §6.3 j advises
  // against this hint, but DSS writes it, so it is what receivers are used to.
  const der = sequence(sequence(encodeDer(explicit(4), issuer.encoded)), serial.encoded);
  return group(
    "Cert",
    group("CertDigest", digestOf(uri, toText(hash(name, certificate.raw), "base64"), profile)),
    profile.signingCertificate === "v1"
      ? group(
          "IssuerSerial",
          element(ds("X509IssuerName", profile), {}, writeName(issuer)),
          element(ds("X509SerialNumber", profile), {}, serialNumbers(serial)[0]),
        )
      : text("IssuerSerialV2", toText(der, "base64")),
  );
}

function policy(profile: XadesProfile): XmlContent {
  if (!profile.policy) return undefined;
  if (profile.policy === "implied") return element("xades:SignaturePolicyImplied");
  const stated = policyToState(profile.policy);
  return group(
    "SignaturePolicyId",
    group("SigPolicyId", identifier(stated.identifier), text("Description", stated.description)),
    group("SigPolicyHash", digestOf(stated.digestAlgorithm, stated.digest, profile)),
    group("SigPolicyQualifiers", group("SigPolicyQualifier", text("SPURI", stated.url))),
  );
}

function place({ place = {}, signingCertificate }: XadesProfile): XmlContent[] {
  const shape = Object.fromEntries(PLACE_FIELDS.map(([field]) => [field, is.text]));
  checkOptions(place, shape, "place", { country: "countryName", state: "stateOrProvince", street: "streetAddress" });
  if (place.streetAddress && signingCertificate === "v1") {
    throw new LacreError("invalid-option", 'With signingCertificate "v1", a place has no streetAddress.');
  }
  return PLACE_FIELDS.map(([field, name]) => text(name, place[field]));
}

function dataObjectFormat(referenceId: string, format: DataFormat): XmlContent {
  checkOptions(format, FORMAT, "dataFormat");
  // EN 319 132-1 §5.2.4 wants at least one of these.
  if (!format.description && !format.identifier && !format.mimeType) return undefined;
  return element(
    "xades:DataObjectFormat",
    { ObjectReference: `#${referenceId}` },
    text("Description", format.description),
    group("ObjectIdentifier", identifier(format.identifier)),
    text("MimeType", format.mimeType),
    text("Encoding", format.encoding),
  );
}

function commitment(given: string): XmlContent {
  const isNamed = COMMITMENTS.some((name) => name === given);
  if (!isNamed && !given.includes(":")) {
    const advice = `Give a URI, or one of ${COMMITMENTS.join(", ")}.`;
    throw new LacreError("invalid-option", `There is no commitment ${quote(given)}. ${advice}`);
  }
  return group(
    "CommitmentTypeIndication",
    group("CommitmentTypeId", text("Identifier", isNamed ? `http://uri.etsi.org/01903/v1.2.2#${given}` : given)),
    element("xades:AllSignedDataObjects"),
  );
}
