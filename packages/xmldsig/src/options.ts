import type { KeyObject } from "node:crypto";
import { LacreError } from "@lacre/core";
import { importSecret, isKeyObject, toBytes } from "@lacre/core/internal";
import type { CustomDigest, ReferenceOptions } from "@lacre/xml/security";
import type { CustomSignatureAlgorithm } from "./algorithms/signature-methods.ts";

/** What signing and verifying both take. Custom algorithms apply to the one call, ahead of built-in ones. */
export interface SignatureOptions extends ReferenceOptions {
  customDigests?: readonly CustomDigest[];
  customSignatureAlgorithms?: readonly CustomSignatureAlgorithm[];
}

/** An HMAC key. A string stands for its UTF-8 bytes. */
export type Secret = Uint8Array | KeyObject | string;

export function loadSecret(secret: Secret): KeyObject {
  const bytes = typeof secret === "string" ? toBytes(secret) : secret;
  const key = bytes instanceof Uint8Array && bytes.length > 0 ? importSecret(bytes) : bytes;
  if (isKeyObject(key) && key.symmetricKeySize) return key;
  throw new LacreError("invalid-key", "A secret must be bytes, text or a secret KeyObject, and cannot be empty.");
}
