import { LacreError, quote } from "@lacre/core";
import { allocUnfilled, equalSecrets, type Hasher } from "@lacre/core/internal";
import { contentOf, type Writer } from "@lacre/xml/internal";
import type { Dereferencer } from "@lacre/xml/security";
import type { Reference } from "./read-signature.ts";

export interface Digested {
  readonly digest: Uint8Array;
  /** What was digested, or for a large element or document a function that gives it in new memory. */
  readonly bytes: Uint8Array | (() => Uint8Array);
  readonly isCanonical: boolean;
}

/** Runs a reference's transforms and its digest. Large canonical output goes straight into the hash, and is not kept. */
export async function digestReference(
  { uri, transforms, digestMethod }: Reference,
  dereferencer: Dereferencer,
): Promise<Digested> {
  const { write, isCanonical } = await contentOf(dereferencer, uri, transforms);
  const { startHash: start } = digestMethod;
  let hasher: Hasher | undefined;
  let length = 0;
  const rest = write(
    start &&
      ((piece) => {
        hasher ??= start();
        hasher.update(piece);
        length += piece.length;
      }),
  );
  if (start && hasher) {
    const digest = hasher.update(rest).digest();
    return { digest, bytes: () => writeAgain(write, length + rest.length, start(), digest), isCanonical };
  }
  const digest: unknown = await digestMethod.digest(rest);
  if (digest instanceof Uint8Array && digest.length > 0) return { digest, bytes: rest, isCanonical };
  throw new LacreError("invalid-option", `The custom digest ${quote(digestMethod.uri)} must return bytes.`);
}

/** The bytes are hashed again, so that a result holds what was signed whatever has happened to the canonicalizer's input. */
export function writeAgain(write: Writer, length: number, hasher: Hasher, digest: Uint8Array): Uint8Array {
  const bytes = allocUnfilled(length);
  let written = 0;
  const add = (piece: Uint8Array): void => {
    hasher.update(piece);
    if (written + piece.length <= length) bytes.set(piece, written);
    written += piece.length;
  };
  add(write(add));
  if (equalSecrets(hasher.digest(), digest)) return bytes;
  throw new LacreError("digest-mismatch", "The signed content changed in memory after it was verified.");
}
