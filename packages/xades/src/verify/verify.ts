import { checkExpiry, LacreError, quote, type TrustOptions, verifyCertificateChain } from "@lacre/core";
import { checkOptions, is, verifyChainInHindsight } from "@lacre/core/internal";
import { type Element, findChild, hasName, type XmlInput } from "@lacre/xml";
import { DS, readKeyInfo, readPointer } from "@lacre/xml/security";
import type { Verified, VerifyOptions } from "@lacre/xmldsig";
import { type FoundSignature, findAndVerify } from "@lacre/xmldsig/internal";
import { malformed, optional, qualifyingPropertiesOf, SIGNED_PROPERTIES, XADES } from "../elements.ts";
import { checkPolicy, type ExpectedPolicy, settlePolicy } from "../policy.ts";
import type { XadesProfile } from "../profile.ts";
import { findProfile, type XadesProfileName } from "../profiles.ts";
import { checkTimestamps, type VerifiedTimestamp } from "../timestamp/check.ts";
import { candidatesFor, checkCertificate } from "./check-certificate.ts";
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

const OPTIONS = {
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
  checkVerifyOptions(options);
  const expected = expectedPolicies(options)?.map(settlePolicy);
  const { verified, found } = await verifyInTime(input, options);

  const signed = signedPropertiesOf(verified, found);
  const keyInfo = findChild(found.signature, [DS, "KeyInfo"]);
  const signedKeyInfo = verified.references.find(({ uri }) => keyInfo && found.dereferencer.target(uri) === keyInfo);
  const { trusted, offered } = await candidatesFor(verified, options.keys ?? [], () =>
    readKeyInfo(keyInfo, found.dereferencer, () => false),
  );
  const named = checkCertificate(
    optional(signed, "SignedSignatureProperties"),
    signedKeyInfo?.element,
    [...trusted, ...offered],
    options.allow,
  );
  const properties = readProperties(signed);
  if (expected) checkPolicy(properties.policy, expected);
  const timestamps = await checkTimestamps(found.signature, options);
  if (verified.chain) requireStarted(named, provenTime(timestamps));

  const unsigned = optional(qualifyingPropertiesOf(found.signature), "UnsignedProperties");
  const unchecked = [...new Set([...uncheckedIn(signed), ...uncheckedIn(unsigned)])].sort();
  // A certificate that only KeyInfo offered has the trusted key, and nobody vouches for the name in it.
  const certificate = trusted.includes(named) ? named : undefined;
  return { ...verified, certificate, ...properties, timestamps, unchecked };
}

function checkVerifyOptions(options: VerifyXadesOptions): void {
  checkOptions(options, OPTIONS, "verifyXades");
  const { timestampTrust } = options;
  if (!timestampTrust || (Array.isArray(timestampTrust.roots) && timestampTrust.roots.length > 0)) return;
  throw new LacreError("invalid-option", "timestampTrust.roots must list at least one trusted certificate.");
}

function expectedPolicies({ policy, profile }: VerifyXadesOptions): ExpectedPolicy[] | undefined {
  const row = findProfile(profile ?? "baseline");
  const given = policy ?? (typeof row.policy === "object" ? [row.policy, ...(row.otherPolicies ?? [])] : undefined);
  const list = given === undefined || given === null ? undefined : [given].flat();
  if (list?.length === 0) throw new LacreError("invalid-option", "`policy` must list at least one policy.");
  return list;
}

/** SigningTime is only a claim. Just a trusted time-stamp shows that the signature was made before an expiry. */
function verifyInTime(input: XmlInput, options: VerifyXadesOptions): ReturnType<typeof findAndVerify> {
  return findAndVerify(input, options, (signature) => async (certificate, trust) => {
    try {
      return await verifyCertificateChain(certificate, trust);
    } catch (error) {
      if (!options.timestampTrust || (error as LacreError).code !== "certificate-expired") throw error;
      const at = provenTime(await checkTimestamps(signature, options));
      if (!at) throw error;
      return verifyChainInHindsight(certificate, { ...trust, at });
    }
  });
}

function provenTime(timestamps: readonly VerifiedTimestamp[]): Date | undefined {
  const times = timestamps.filter(({ trusted }) => trusted).map(({ time }) => time.getTime());
  return times.length > 0 ? new Date(Math.min(...times)) : undefined;
}

function requireStarted(certificate: NonNullable<Verified["certificate"]>, at: Date | undefined): void {
  if (!at || checkExpiry(certificate, { at }).status !== "not-yet-valid") return;
  const problem = `The signature was time-stamped on ${at.toISOString()}, before the signer's certificate started.`;
  throw new LacreError("certificate-not-yet-valid", problem);
}

/** The properties as they were digested, once they are known to stand in this Signature and to name it. */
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
