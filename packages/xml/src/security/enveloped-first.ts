import { LacreError } from "@lacre/core";
import { DS } from "../namespaces.ts";

export const ENVELOPED = `${DS}enveloped-signature`;

/** For profiles that are stricter than `verify`, which also takes the enveloped transform after a canonicalization. */
export function requireEnvelopedFirst(transformUris: readonly string[]): void {
  if (transformUris.every((uri, index) => uri !== ENVELOPED || index === 0 || transformUris[index - 1] === uri)) return;
  throw new LacreError(
    "unexpected-structure",
    "The enveloped-signature transform must come before any canonicalization.",
  );
}
