import type { KeyObject } from "node:crypto";
import { LacreError } from "../errors.ts";
import { requireBytes } from "../guard.ts";
import { isKeyObject } from "../platform/key-tests.ts";

/** A symmetric key: its bytes, or a secret KeyObject. */
export type SecretKey = Uint8Array | KeyObject;

export function secretBytes(key: SecretKey): Uint8Array {
  if (!isKeyObject(key)) return requireBytes(key, "The key");
  if (key.type !== "secret") throw new LacreError("invalid-key", `Expected a secret key, but found a ${key.type} key.`);
  return key.export();
}

/** `expected` finishes the sentence "… must have". */
export function requireLength(bytes: Uint8Array, isRight: boolean, what: string, expected: string): void {
  if (!isRight) throw new LacreError("invalid-length", `${what} must have ${expected}, but has ${bytes.length}.`);
}

/** A block cipher under one key. `name` is OpenSSL's, less the mode. */
export interface BlockCipher {
  name: string;
  blockBytes: number;
  key: Uint8Array;
}

export function aes(secret: SecretKey): BlockCipher {
  const key = secretBytes(secret);
  requireLength(key, [16, 24, 32].includes(key.length), "An AES key", "16, 24 or 32 bytes");
  return { name: `aes-${key.length * 8}`, blockBytes: 16, key };
}

export function tripleDes(secret: SecretKey): BlockCipher {
  const key = secretBytes(secret);
  requireLength(key, key.length === 24, "A Triple-DES key", "24 bytes");
  return { name: "des-ede3", blockBytes: 8, key };
}

export const NOT_AUTHENTIC =
  "The data is not authentic: it has been altered, or the key is not the one it was made with.";
