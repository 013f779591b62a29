import { type Hasher, hashInPieces, hashSoon } from "@lacre/core/internal";
import { type AlgorithmRow, type CustomDigest, DIGESTS, type DigestName } from "@lacre/xml/security";

/** A short name or a URI. */
export type DigestAlgorithm = DigestName | (string & {});

export type DigestMethod = AlgorithmRow & {
  digest(data: Uint8Array): Uint8Array | Promise<Uint8Array>;
  /** Where the data can be given in pieces. */
  readonly startHash?: () => Hasher;
};

const DIGEST_METHODS: readonly DigestMethod[] = DIGESTS.map((row) => ({
  ...row,
  digest: (data) => hashSoon(row.name, data),
  startHash: hashInPieces?.bind(undefined, row.name),
}));

export function digestMethods(custom: readonly CustomDigest[] | undefined): readonly DigestMethod[] {
  return custom ? [...custom, ...DIGEST_METHODS] : DIGEST_METHODS;
}
