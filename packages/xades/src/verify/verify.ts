import { checkExpiry, LacreError, quote, type TrustOptions } from "@lacre/core";
import { is, type OptionShape, readOptions } from "@lacre/core/internal";
import { type Element, findChild, hasName, type XmlInput } from "@lacre/xml";
import { type FoundSignature, REFERENCE_OPTIONS } from "@lacre/xml/internal";
import { DS, readKeyInfo, readPointer } from "@lacre/xml/security";
import type { Verified, VerifyOptions } from "@lacre/xmldsig";
import { malformed, optional, qualifyingPropertiesOf, SIGNED_PROPERTIES, XADES } from "../elements.ts";
import { checkPolicy, type ExpectedPolicy, settlePolicy } from "../policy.ts";
import type { XadesProfile } from "../profile.ts";
import { findProfile, type XadesProfileName } from "../profiles.ts";
import { checkTimestamps, provenTime, type VerifiedTimestamp } from "../timestamp/check.ts";
import { candidatesFor, checkCertificate } from "./check-certificate.ts";
import { checkSignature } from "./check-signature.ts";
import { readProperties, type SignedProperties, uncheckedIn } from "./read-properties.ts";

export interface VerifyXadesOptions extends VerifyOptions {
  /** The policy that the signature must state, or a list of which it must state one. */
  policy?: ExpectedPolicy | readonly ExpectedPolicy[];
  /** Expects this profile's policy, if it has one. Its other rules are not checked. */
  profile?: XadesProfileName | XadesProfile;
  /** The time-stamp authorities to believe. A certificate that has expired is then judged at the time-stamp's time. */
  timestampTrust?: TrustOptions;
}

export interface VerifiedXades extends Verified, SignedProperties {
  readonly timestamps: VerifiedTimestamp[];
  /** The names of properties that are present and were not checked, such as those of the levels above T. */
  readonly unchecked: string[];
}

const OPTIONS: OptionShape<VerifyXadesOptions> = {
  ...REFERENCE_OPTIONS,
  signature: is.either(is.number, is.text, is.object),
  ignoreInheritedNamespaces: is.flag,
  // `verify` checks these.
  keys: is.any,
  trust: is.any,
  debug: is.any,
  customDigests: is.any,
  customSignatureAlgorithms: is.any,

  policy: is.either(is.text, is.object, is.listOf(is.either(is.text, is.object))),
  profile: is.either(is.text, is.object),
  timestampTrust: is.object,
};

/**
 * Verifies as `verify` does, and then the XAdES properties: whose they are, the certificate, the policy and time-stamps.
 *
 * @example
 * const { references, signingTime } = await verifyXades(xml, { trust: { roots }, profile: "spain-facturae" });
 */
export async function verifyXades(input: XmlInput, options: VerifyXadesOptions): Promise<VerifiedXades> {
  const settings = readVerifyOptions(options);
  const expected = expectedPolicies(settings)?.map(settlePolicy);
  const { verified, found } = await checkSignature(input, settings);

  const signed = signedPropertiesOf(verified, found);
  const keyInfo = findChild(found.signature, [DS, "KeyInfo"]);
  const signedKeyInfo = verified.references.find(({ uri }) => keyInfo && found.dereferencer.target(uri) === keyInfo);
  const { trusted, offered } = await candidatesFor(verified, settings.keys ?? [], () =>
    readKeyInfo(keyInfo, found.dereferencer, () => false),
  );
  const named = checkCertificate(
    optional(signed, "SignedSignatureProperties"),
    signedKeyInfo?.element,
    [...trusted, ...offered],
    settings.allow,
  );
  const properties = readProperties(signed);
  if (expected) checkPolicy(properties.policy, expected);
  const timestamps = await checkTimestamps(found.signature, settings);
  if (verified.chain) requireStarted(named, provenTime(timestamps));

  const unsigned = optional(qualifyingPropertiesOf(found.signature), "UnsignedProperties");
  const unchecked = [...new Set([...uncheckedIn(signed), ...uncheckedIn(unsigned)])].sort();
  // A certificate that only KeyInfo offered has the trusted key, and nobody vouches for the name in it.
  const certificate = trusted.includes(named) ? named : undefined;
  return { ...verified, certificate, ...properties, timestamps, unchecked };
}

function readVerifyOptions(options: VerifyXadesOptions): VerifyXadesOptions {
  const settings = readOptions(options, OPTIONS, "verifyXades", { publicCert: "keys" });
  const { timestampTrust } = settings;
  if (!timestampTrust || (Array.isArray(timestampTrust.roots) && timestampTrust.roots.length > 0)) return settings;
  throw new LacreError("invalid-option", "timestampTrust.roots must list at least one trusted certificate.");
}

function expectedPolicies({ policy, profile }: VerifyXadesOptions): ExpectedPolicy[] | undefined {
  const row = findProfile(profile ?? "baseline");
  const given = policy ?? (typeof row.policy === "object" ? [row.policy, ...(row.otherPolicies ?? [])] : undefined);
  const list = given === undefined ? undefined : [given].flat();
  if (list?.length === 0) throw new LacreError("invalid-option", "`policy` must list at least one policy.");
  return list;
}

/** EN 319 102-1 §5.5.4, step 4 b. */
function requireStarted(certificate: NonNullable<Verified["certificate"]>, at: Date | undefined): void {
  if (!at || checkExpiry(certificate, { at }).status !== "not-yet-valid") return;
  const problem = `The signature was time-stamped on ${at.toISOString()}, before the signer's certificate started.`;
  throw new LacreError("certificate-not-yet-valid", problem);
}

/** The properties as they were digested, once they are known to stand in this Signature and to name it. EN 319 132-1 §4.3.1, §4.4. */
function signedPropertiesOf({ references }: Verified, { signature, dereferencer }: FoundSignature): Element {
  const [reference, another] = references.filter(({ type }) => type === SIGNED_PROPERTIES);
  if (!reference) {
    const advice = "For plain XML Signature, use verify.";
    throw new LacreError("not-xades", `The signature has no reference to XAdES 1.3.2 properties. ${advice}`);
  }
  if (another) throw malformed("it has more than one reference to SignedProperties");
  const signed = reference.element;
  if (!signed || !hasName(signed, [XADES, "SignedProperties"])) {
    throw malformed("the reference to its properties does not give a SignedProperties element of XAdES 1.3.2");
  }
  const qualifying = qualifyingPropertiesOf(signature);
  const own = optional(qualifying, "SignedProperties");
  if (!qualifying || !own || dereferencer.target(reference.uri) !== own) {
    throw new LacreError("target-mismatch", "The signed properties are not in this signature's QualifyingProperties.");
  }
  const [target, id] = [qualifying.getAttribute("Target") ?? "", signature.getAttribute("Id")];
  if (id && readPointer(target.trim())?.id === id) return signed;
  const actual = id ? `this signature's Id is ${quote(id)}` : "this signature has no Id";
  throw new LacreError("target-mismatch", `The Target of the XAdES properties is ${quote(target)}, and ${actual}.`);
}
