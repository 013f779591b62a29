import { decodeBytes, LacreError, quote } from "@lacre/core";
import { checkOptions, is, type OptionShape, toText } from "@lacre/core/internal";
import { algorithmByName, DIGESTS } from "@lacre/xml/security";
import type { DigestAlgorithm } from "@lacre/xmldsig";

/** The document of rules that a signature is made under. */
export interface SignaturePolicy {
  /** A URL, or "urn:oid:…". */
  readonly identifier: string;
  /** The hash of the policy's document: bytes, base64 or hex. */
  readonly digest: string | Uint8Array;
  /** By default the SHA-1 or SHA-2 hash of the digest's size. */
  readonly digestAlgorithm?: DigestAlgorithm;
  readonly description?: string;
  /** Where a copy can be found. Nothing is fetched. */
  readonly url?: string;
}

/** Without a digest, only the identifier is compared. */
export type ExpectedPolicy = string | (Pick<SignaturePolicy, "identifier"> & Partial<SignaturePolicy>);

/** As a signature states it: the digest in base64, and its algorithm's URI. */
export interface StatedPolicy extends SignaturePolicy {
  readonly digest: string;
  readonly digestAlgorithm: string;
}

const POLICY: OptionShape<SignaturePolicy> = {
  identifier: is.text,
  digest: { expected: "bytes or text", accepts: (value) => typeof value === "string" || value instanceof Uint8Array },
  digestAlgorithm: is.text,
  description: is.text,
  url: is.text,
};
const FOREIGN_NAMES = { id: "identifier", hash: "digest", digestValue: "digest", digestMethod: "digestAlgorithm" };
/** SHA-256 in hex is also good base64, of SHA-384's size. No real digest's base64 has only these digits. */
const HEX_DIGEST = /^(?:[0-9a-f]{2}){16,}$/i;

interface Settled extends Partial<StatedPolicy> {
  readonly identifier: string;
  readonly size?: number;
}

export function settlePolicy(given: ExpectedPolicy): Settled {
  const policy = typeof given === "string" ? { identifier: given } : given;
  checkOptions(policy, POLICY, "a policy", FOREIGN_NAMES);
  const { digest, digestAlgorithm } = policy;
  const identifier = policy.identifier?.trim();
  if (!identifier) throw new LacreError("invalid-option", "A policy needs its `identifier`.");
  const bytes = typeof digest === "string" ? decodeDigest(digest.trim()) : (digest ?? undefined);
  return {
    ...policy,
    identifier,
    digest: bytes && toText(bytes, "base64"),
    size: bytes?.length,
    digestAlgorithm: digestAlgorithm ? algorithmByName(DIGESTS, digestAlgorithm, "digest").uri : undefined,
  };
}

const decodeDigest = (text: string): Uint8Array =>
  decodeBytes(text, HEX_DIGEST.test(text) ? "hex" : "base64", "The policy's digest");

/** SHA-1 needs no opt-in here: the digest is a label that the policy's issuer chose, and Spain's are SHA-1. */
export function policyToState(given: SignaturePolicy): StatedPolicy {
  const { digest, size, digestAlgorithm, ...rest } = settlePolicy(given);
  const method = DIGESTS.find((row) => row.size === size && row.uri === (digestAlgorithm ?? row.uri));
  if (digest && method) return { ...rest, digest, digestAlgorithm: method.uri };
  const problem = digest ? `has ${size} bytes, which is the wrong size for its algorithm` : "is missing";
  throw new LacreError("invalid-option", `The policy's digest ${problem}. It is the hash of the policy's document.`);
}

/** Throws unless the signature states one of the `expected` policies. */
export function checkPolicy(stated: StatedPolicy | undefined, expected: readonly Settled[]): void {
  const wanted = [...new Set(expected.map(({ identifier }) => quote(identifier)))].join(" or ");
  if (!stated) throw mismatch(`The signature names no policy, and ${wanted} is expected.`);
  const named = expected.filter(({ identifier }) => identifier === stated.identifier);
  if (named.length === 0) throw mismatch(`The signature's policy is ${quote(stated.identifier)}, not ${wanted}.`);
  const comparable = named.filter(({ digestAlgorithm: uri }) => uri === undefined || uri === stated.digestAlgorithm);
  if (comparable.some(({ digest }) => digest === undefined || digest === stated.digest)) return;
  const problem =
    comparable.length > 0
      ? `is ${quote(stated.digest)}, not the expected one. It may be of another edition of the policy`
      : `was made with ${quote(stated.digestAlgorithm)}, and the expected one with another algorithm`;
  throw mismatch(`The signature's policy digest ${problem}.`);
}

const mismatch = (message: string): LacreError => new LacreError("policy-mismatch", message);
