import type { X509Certificate } from "node:crypto";
import { LacreError } from "../errors.ts";
import { orRefuse } from "../guard.ts";
import { certifiedKey } from "../keys/public-key.ts";
import { requireKeySize } from "../keys/size.ts";
import type { ExtensionName } from "./extensions.ts";
import { describe, fieldsOf, isSelfIssued, profileOf } from "./fields.ts";
import { checkExpiry } from "./inspect.ts";
import { keepsToConstraints } from "./name-constraints.ts";
import { keepsToPolicies } from "./policies.ts";
import { checkRevocation, type RevocationPolicy } from "./revocation.ts";
import { requireSignatureOptIns } from "./signatures.ts";

/** Enforced here, or without effect on a check that accepts any purpose. */
const UNDERSTOOD: readonly ExtensionName[] = [
  "basicConstraints",
  "keyUsage",
  "nameConstraints",
  "subjectAltName",
  "subjectKeyIdentifier",
  "authorityKeyIdentifier",
  "extendedKeyUsage",
  "netscapeCertificateType",
  "crlDistributionPoints",
  "certificatePolicies",
  "policyMappings",
  "policyConstraints",
  "inhibitAnyPolicy",
];

/** Path validation (RFC 5280 §6.1) of a path, leaf first, whose signatures are known to be good. */
export async function checkPath(path: readonly X509Certificate[], policy: RevocationPolicy): Promise<void> {
  for (const [index, certificate] of path.entries()) {
    checkCriticalExtensions(certificate);
    if (index === 0) continue;
    checkIsCa(certificate, index === path.length - 1);
    checkConstraints(certificate, path.slice(0, index));
  }
  checkPolicies(path);
  // Only now, so that nobody is advised to opt in for a path that is no good anyway.
  for (const [index, certificate] of path.entries()) {
    checkDates(certificate, policy.at);
    requireKeySize(certifiedKey(certificate), policy.allow);
    const issuer = path[index + 1];
    // A root is trusted for being configured, so its own signature does not matter.
    if (!issuer) return;
    requireSignatureOptIns(fieldsOf(certificate).signed, policy.allow, `the certificate of ${describe(certificate)}`);
    await checkRevocation(certificate, issuer, path.at(-1) as X509Certificate, policy);
  }
}

export function untrusted(certificate: X509Certificate, problem: string): LacreError {
  return new LacreError("untrusted-certificate", `The certificate of ${describe(certificate)} ${problem}.`);
}

function checkCriticalExtensions(certificate: X509Certificate): void {
  const unknown = profileOf(certificate).extensions.unknownCritical(UNDERSTOOD);
  if (unknown) throw untrusted(certificate, `has a critical extension that is not supported (${unknown})`);
}

function checkIsCa(certificate: X509Certificate, isRoot: boolean): void {
  const { isCa, keyUsage } = profileOf(certificate);
  // As in OpenSSL, a root may be too old to have a CA flag: version 1, or with only a key usage to show for it.
  const isOldRoot =
    isRoot && (keyUsage !== undefined || (fieldsOf(certificate).isVersion1 && isSelfIssued(certificate)));
  if (!(isCa ?? isOldRoot)) throw untrusted(certificate, "is not a CA, so it cannot issue others");
  if (keyUsage && !keyUsage.includes("keyCertSign")) {
    throw untrusted(certificate, "lacks the keyCertSign usage, so it cannot issue others");
  }
}

function checkConstraints(ca: X509Certificate, below: readonly X509Certificate[]): void {
  const { pathLength, extensions } = profileOf(ca);
  // A self-issued CA certificate is a change of key, and does not count.
  const counted = below.filter((certificate, index) => index === 0 || !isSelfIssued(certificate));
  if (counted.length - 1 > pathLength) throw untrusted(ca, `allows ${pathLength} CAs below it, and the chain has more`);
  const unreadable = `The name constraints of ${describe(ca)} are malformed, or too many to check.`;
  orRefuse("untrusted-certificate", unreadable, () => {
    const constraints = extensions.get("nameConstraints");
    const outsider = constraints && counted.find((each, index) => !keepsToConstraints(each, constraints, index === 0));
    if (outsider) throw untrusted(outsider, `has a name that the name constraints of ${describe(ca)} do not permit`);
  });
}

function checkPolicies(path: readonly X509Certificate[]): void {
  orRefuse("untrusted-certificate", "A certificate of the chain has a malformed policy extension.", () => {
    if (keepsToPolicies(path.slice(0, -1))) return;
    throw untrusted(path[0] as X509Certificate, "lacks a certificate policy that a CA above it demands");
  });
}

function checkDates(certificate: X509Certificate, at: Date): void {
  const { status, notBefore, notAfter } = checkExpiry(certificate, { at });
  if (status === "valid" || status === "expiring") return;
  const problem =
    status === "expired" ? `expired on ${notAfter.toISOString()}` : `starts on ${notBefore.toISOString()}`;
  throw new LacreError(
    `certificate-${status}`,
    `The certificate of ${describe(certificate)} ${problem}, and was checked for ${at.toISOString()}.`,
  );
}
