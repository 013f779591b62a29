import type { X509Certificate } from "node:crypto";
import { LacreError, quote } from "../errors.ts";
import { requireDate } from "../guard.ts";
import type { KeyInput } from "../keys/input.ts";
import type { OptIn } from "../opt-ins.ts";
import { checkOptions, is, type OptionShape } from "../options.ts";
import { equalBytes } from "../platform/bytes.ts";
import type { Verdict } from "../platform/types.ts";
import { checkPath, untrusted } from "./check-path.ts";
import { loadCrls } from "./crl.ts";
import { describe, fieldsOf, profileOf } from "./fields.ts";
import { loadCertificate, loadCertificates } from "./load.ts";
import { formatName } from "./names.ts";
import type { RevocationPolicy } from "./revocation.ts";
import { verdictOn } from "./signatures.ts";

/** Whom to trust. Each entry of a list may be a bundle. */
export interface TrustOptions {
  /** Certificates trusted outright. They need not be self-signed. */
  roots: readonly KeyInput[];
  /** Certificates that may help to reach a root. They are given no trust. */
  intermediates?: readonly KeyInput[] | undefined;
  /** Revocation lists, PEM or DER. An issuer that has none here is not checked, unless `requireCrls` is set. */
  crls?: readonly (string | Uint8Array)[] | undefined;
  /** Refuses a path unless `crls` holds a current list from every issuer on it, the root included. */
  requireCrls?: boolean | undefined;
  /** The moment to judge at. Now by default. */
  at?: Date | undefined;
}

interface Search extends RevocationPolicy {
  roots: readonly X509Certificate[];
  /** Shared with the searches for the signers of revocation lists. */
  budget: { triesLeft: number };
  /** Why the first path that reached a root was no good. */
  pathFailure?: LacreError;
  /** Why the first path that reached no root ended. */
  deadEnd?: LacreError;
}

/** Intermediates may come from a stranger, who could make the number of paths exponential. */
const MOST_TRIES = 100;
const LONGEST_PATH = 12;

const OPTIONS: OptionShape<TrustOptions & { allow: unknown }> = {
  roots: is.listOf(is.any),
  intermediates: is.listOf(is.any),
  crls: is.listOf(is.any),
  requireCrls: is.flag,
  at: is.any,
  allow: is.any,
};

/**
 * Finds a valid path from `certificate` to one of `roots`, and returns it leaf first, root last. It checks signatures,
 * dates, CA flags, key usage, path lengths, name and policy constraints, and any CRLs given. It fetches nothing.
 *
 * @example
 * const chain = await verifyCertificateChain(certificate, { roots: [await readFile("root.pem")] });
 */
export async function verifyCertificateChain(
  certificate: KeyInput,
  options: TrustOptions & { allow?: readonly OptIn[] | undefined },
): Promise<X509Certificate[]> {
  return findPath(certificate, options, false);
}

/** For a time that the signer may have chosen: a certificate must not have been revoked since, either. */
export const verifyChainInHindsight: typeof verifyCertificateChain = (certificate, options) =>
  findPath(certificate, options, true);

async function findPath(
  certificate: KeyInput,
  options: Parameters<typeof verifyCertificateChain>[1],
  inHindsight: boolean,
): Promise<X509Certificate[]> {
  checkOptions(options ?? {}, OPTIONS, "trust");
  const roots = (options?.roots ?? []).flatMap((input) => loadCertificates(input));
  if (roots.length === 0) throw new LacreError("invalid-option", "roots must list at least one trusted certificate.");
  const intermediates = (options.intermediates ?? []).flatMap((input) => loadCertificates(input));
  const leaf = loadCertificate(certificate);
  const search: Search = {
    roots,
    candidates: [...new Set([...roots, ...intermediates, ...loadCertificates(certificate)])],
    crls: (options.crls ?? []).flatMap((input) => loadCrls(input)),
    requireCrls: options.requireCrls === true,
    at: requireDate(options.at ?? new Date(), "at"),
    inHindsight,
    allow: options.allow,
    budget: { triesLeft: MOST_TRIES },
    isTrustedSigner: (signer, root) => isTrustedSigner(signer, root, search),
  };
  const path = await extend([leaf], leaf, search);
  if (path) return path;
  throw search.pathFailure ?? search.deadEnd ?? untrusted(leaf, "does not lead to a trusted root");
}

/** RFC 5280 §6.3.3 (f): the key that signed a CRL needs a valid path of its own, to the same root. */
async function isTrustedSigner(signer: X509Certificate, root: X509Certificate, outer: Search): Promise<boolean> {
  const search: Search = {
    ...outer,
    // A root that has changed its key is configured twice.
    roots: outer.roots.filter((other) => fieldsOf(other).subject.id === fieldsOf(root).subject.id),
    // Left out, so that it cannot vouch for its own standing.
    candidates: outer.candidates.filter((other) => !isSameCertificate(other, signer)),
    isTrustedSigner: (next, nextRoot) => isTrustedSigner(next, nextRoot, search),
  };
  return (await extend([signer], signer, search)) !== undefined;
}

/** Depth first, going back when a path fails: a CA may have several certificates, some expired or cross-signed. */
async function extend(
  path: X509Certificate[],
  last: X509Certificate,
  search: Search,
): Promise<X509Certificate[] | undefined> {
  if (search.roots.some((root) => isSameCertificate(root, last))) return accept(path, search);
  if (path.length === LONGEST_PATH) return undefined;
  for (const issuer of search.candidates) {
    if (!mayHaveIssued(issuer, last) || path.some((member) => isSameCertificate(member, issuer))) continue;
    if (search.budget.triesLeft-- <= 0) {
      throw search.pathFailure ?? untrusted(last, `leads to no trusted root within ${MOST_TRIES} tries`);
    }
    if ((await checkSignature(last, issuer, search)) !== "valid") continue;
    const found = await extend([...path, issuer], issuer, search);
    if (found) return found;
  }
  const name = quote(formatName(fieldsOf(last).issuer));
  search.deadEnd ??= untrusted(last, `is not trusted. Add that of its issuer, ${name}, to roots or intermediates`);
  return undefined;
}

async function accept(path: X509Certificate[], search: Search): Promise<X509Certificate[] | undefined> {
  try {
    await checkPath(path, search);
    return path;
  } catch (error) {
    if (!(error instanceof LacreError)) throw error;
    search.pathFailure ??= error;
    return undefined;
  }
}

function mayHaveIssued(issuer: X509Certificate, certificate: X509Certificate): boolean {
  try {
    if (fieldsOf(issuer).subject.id !== fieldsOf(certificate).issuer.id) return false;
    const [offered, wanted] = [profileOf(issuer).subjectKeyId, profileOf(certificate).authorityKeyId];
    return !offered || !wanted || offered === wanted;
  } catch {
    // One malformed certificate in a bundle must not stop the search among the others.
    return false;
  }
}

async function checkSignature(certificate: X509Certificate, issuer: X509Certificate, search: Search): Promise<Verdict> {
  try {
    if ((await verdictOn(fieldsOf(certificate).signed, issuer)) === "valid") return "valid";
    search.deadEnd ??= untrusted(certificate, `is not signed by the key of ${describe(issuer)}`);
  } catch (error) {
    if (!(error instanceof LacreError)) throw error;
    search.deadEnd ??= error;
  }
  return "invalid";
}

const isSameCertificate = (a: X509Certificate, b: X509Certificate): boolean => a === b || equalBytes(a.raw, b.raw);
