import type { OptIn } from "@lacre/core";
import { concatBytes, hash as digestOf } from "@lacre/core/internal";
import {
  type AlgorithmRow,
  algorithmByName,
  algorithmByUri,
  allowed,
  type CustomDigest,
  DIGESTS,
  DS,
  DS_MORE,
  XENC,
  XENC11,
} from "@lacre/xml/security";
import { invalidOption } from "../errors.ts";

/** `name` is the hash's short name. A caller's own digest has none. */
export interface Hash extends AlgorithmRow, CustomDigest {}

/** What decides whether an algorithm may be used. */
export interface AlgorithmPolicy {
  readonly allow?: readonly OptIn[];
  readonly customDigests?: readonly CustomDigest[];
}

const SHA1_AND_SHA2 = ["sha1", "sha224", "sha256", "sha384", "sha512"] as const;

/** The hashes for which MGF1 and HMAC have identifiers. */
export type ShaName = (typeof SHA1_AND_SHA2)[number];

const HASHES = DIGESTS.map((row: AlgorithmRow & { name: string }): Hash & { name: string } => ({
  ...row,
  // Older releases of xml-encryption put SHA-2 in this namespace.
  aliases: [...(row.aliases ?? []), DS + row.name],
  digest: (data) => digestOf(row.name, data),
}));

const SHAS = HASHES.filter(({ name }) => SHA1_AND_SHA2.some((sha) => sha === name));

/** §5.5.2, whose own example spells SHA-1's in another way. */
export const MASKS = SHAS.map((hash) => ({
  ...hash,
  uri: `${XENC11}mgf1${hash.name}`,
  aliases: hash.name === "sha1" ? [`${XENC}MGF1withSHA1`] : [],
}));

export const HMACS = SHAS.map((hash) => ({
  ...hash,
  uri: `${hash.name === "sha1" ? DS : DS_MORE}hmac-${hash.name}`,
  aliases: [],
}));

function hashesWith({ customDigests = [] }: AlgorithmPolicy): readonly Hash[] {
  if (Array.isArray(customDigests) && customDigests.every(Boolean)) return [...customDigests, ...HASHES];
  throw invalidOption("customDigests must be a list of { uri, digest }.");
}

export const hashByName = (name: string, policy: AlgorithmPolicy): Hash =>
  algorithmByName(hashesWith(policy), name, "digest");

/** The hash for a URI that a document gives, whether or not it is allowed. */
export const hashByUri = (uri: string, policy: AlgorithmPolicy): Hash =>
  algorithmByUri(hashesWith(policy), uri, "digest");

export const allowedHash = (uri: string, policy: AlgorithmPolicy): Hash =>
  allowed(hashByUri(uri, policy), policy.allow);

/** The first `length` bytes of the hashes of `input(0)`, `input(1)` and so on. */
export function expand(hash: Hash, length: number, input: (index: number) => Uint8Array[]): Uint8Array {
  const blocks: Uint8Array[] = [];
  for (let filled = 0; filled < length; ) {
    const block = hash.digest(concatBytes(input(blocks.length)));
    if (!(block instanceof Uint8Array) || block.length === 0) throw invalidOption("A custom digest gave no bytes.");
    blocks.push(block);
    filled += block.length;
  }
  return concatBytes(blocks, length);
}
