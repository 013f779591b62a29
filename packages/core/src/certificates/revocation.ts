import type { X509Certificate } from "node:crypto";
import { LacreError } from "../errors.ts";
import type { OptIn } from "../opt-ins.ts";
import { ALL_REASONS, type Crl, reasonsCovered } from "./crl.ts";
import { describe, fieldsOf, profileOf } from "./fields.ts";
import { requireSignatureOptIns, verdictOn } from "./signatures.ts";

/** What revocation is judged by. */
export interface RevocationPolicy {
  crls: readonly Crl[];
  requireCrls: boolean;
  at: Date;
  /** Whether a revocation that is dated after `at` counts, on a list that was issued after it. */
  inHindsight: boolean;
  allow: readonly OptIn[] | undefined;
  /** Every certificate at hand. Roots come first, so that the shortest path is tried first. */
  candidates: readonly X509Certificate[];
  isTrustedSigner(signer: X509Certificate, root: X509Certificate): Promise<boolean>;
}

/** Throws if `issuer`'s lists revoke `certificate`, or cannot be relied on. RFC 5280 §6.3. */
export async function checkRevocation(
  certificate: X509Certificate,
  issuer: X509Certificate,
  root: X509Certificate,
  policy: RevocationPolicy,
): Promise<void> {
  const { serial, issuer: name } = fieldsOf(certificate);
  const named = policy.crls.filter((crl) => crl.issuer.id === name.id);
  if (named.length === 0 && policy.requireCrls) throw invalidCrl(issuer, "is missing. Add it to the revocation lists");
  if (named.length === 0) return;
  const lists = await authenticLists(named, issuer, root, policy);
  const at = policy.at.getTime();
  for (const { thisUpdate, revoked } of lists) {
    const revokedAt = revoked.get(serial);
    // A later list cannot show that a certificate was good at the time, but it can show that it was not.
    if (thisUpdate <= at || revokedAt === undefined) continue;
    if (revokedAt <= at || policy.inHindsight) throw wasRevoked(certificate, revokedAt);
  }
  for (const crl of listsInForce(lists, certificate, issuer, policy.at)) {
    requireSignatureOptIns(crl.signed, policy.allow, `the CRL of ${describe(issuer)}`);
    const revokedAt = crl.revoked.get(serial);
    if (revokedAt !== undefined) throw wasRevoked(certificate, revokedAt);
  }
}

async function authenticLists(
  named: Crl[],
  issuer: X509Certificate,
  root: X509Certificate,
  policy: RevocationPolicy,
): Promise<Crl[]> {
  const lists: Crl[] = [];
  const notSigned = "is not signed by that CA's key. Fetch it again, or give the certificate of the key that signed it";
  for (const crl of named) {
    if (await isSignedWith(crl, issuer)) {
      if (!maySignLists(issuer)) throw invalidCrl(issuer, "is signed by a key that lacks cRLSign");
      lists.push(crl);
    } else if (await hasOtherSigner(crl, root, policy)) lists.push(crl);
    // A list that names another key may be for a certificate of this CA that was not given.
    else if (mayNameKeyOf(crl, issuer)) throw invalidCrl(issuer, notSigned);
  }
  if (lists.length === 0) throw invalidCrl(issuer, notSigned);
  if (!lists.every((crl) => crl.isUnderstood)) {
    throw invalidCrl(issuer, "is a delta or indirect list, or has an unknown critical extension. Use a full list");
  }
  return lists;
}

/** A CA may sign its lists with the key that it has rolled over to, or with one kept for the purpose. */
async function hasOtherSigner(crl: Crl, root: X509Certificate, policy: RevocationPolicy): Promise<boolean> {
  for (const signer of policy.candidates) {
    try {
      if (fieldsOf(signer).subject.id !== crl.issuer.id || !maySignLists(signer)) continue;
      // Otherwise anyone whom a CA under the root had given this name could hide a revocation.
      if (!profileOf(signer).keyUsage && !profileOf(signer).isCa) continue;
      if (!(await isSignedWith(crl, signer))) continue;
    } catch (error) {
      // One malformed certificate in a bundle must not stop the search among the others.
      if (error instanceof LacreError && error.code === "invalid-certificate") continue;
      throw error;
    }
    if (await policy.isTrustedSigner(signer, root)) return true;
  }
  return false;
}

const isSignedWith = async (crl: Crl, signer: X509Certificate): Promise<boolean> =>
  mayNameKeyOf(crl, signer) && (await verdictOn(crl.signed, signer)) === "valid";

const maySignLists = (signer: X509Certificate): boolean => profileOf(signer).keyUsage?.includes("cRLSign") ?? true;

function mayNameKeyOf({ authorityKeyId }: Crl, signer: X509Certificate): boolean {
  const { subjectKeyId } = profileOf(signer);
  return !authorityKeyId || !subjectKeyId || authorityKeyId === subjectKeyId;
}

/** The current lists, which must cover the certificate, and any stale list that is newer than those that do. */
function listsInForce(lists: Crl[], certificate: X509Certificate, issuer: X509Certificate, at: Date): Crl[] {
  const issued = lists.filter(({ thisUpdate }) => thisUpdate <= at.getTime());
  const current = issued.filter(({ nextUpdate }) => at.getTime() <= nextUpdate);
  const covering = current.filter((crl) => reasonsCovered(crl, certificate) !== 0);
  if (covering.reduce((reasons, crl) => reasons | reasonsCovered(crl, certificate), 0) === ALL_REASONS) {
    const isSuperseded = (stale: Crl): boolean =>
      covering.some((crl) => crl.thisUpdate > stale.thisUpdate && reasonsCovered(crl, certificate) === ALL_REASONS);
    return issued.filter((crl) => current.includes(crl) || !isSuperseded(crl));
  }
  if (current.length > 0) throw invalidCrl(issuer, `does not cover ${describe(certificate)}. Fetch the list that does`);
  const problem = issued.length > 0 ? "is out of date" : "has not been issued yet";
  throw invalidCrl(issuer, `${problem} at ${at.toISOString()}. Fetch the list for that time`);
}

function wasRevoked(certificate: X509Certificate, time: number): LacreError {
  const when = new Date(time).toISOString();
  return new LacreError("certificate-revoked", `The certificate of ${describe(certificate)} was revoked on ${when}.`);
}

function invalidCrl(issuer: X509Certificate, problem: string): LacreError {
  return new LacreError("invalid-crl", `The CRL of ${describe(issuer)} ${problem}.`);
}
