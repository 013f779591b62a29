import { createCipheriv, createDecipheriv, getCiphers } from "node:crypto";
import type { Direction } from "./types.ts";

type Step = (bytes: Uint8Array) => Uint8Array;
type Attempt = (bytes: Uint8Array) => Uint8Array | undefined;

let hasKeyWrap: boolean | undefined;

/** AES on one block at a time. */
export function aesBlock(direction: Direction, key: Uint8Array): Step {
  const create = direction === "encrypt" ? createCipheriv : createDecipheriv;
  const cipher = create(`aes-${key.length * 8}-ecb`, key, null).setAutoPadding(false);
  return (block) => cipher.update(block);
}

/**
 * OpenSSL's key wrap, which only Node has: RFC 3394 for an IV of 8 bytes, and RFC 5649 for one of 4. It gives undefined for
 * data that is not authentic.
 */
export function nativeKeyWrap(direction: "encrypt", kek: Uint8Array, iv: Uint8Array): Step | undefined;
export function nativeKeyWrap(direction: "decrypt", kek: Uint8Array, iv: Uint8Array): Attempt | undefined;
export function nativeKeyWrap(direction: Direction, kek: Uint8Array, iv: Uint8Array): Attempt | undefined {
  hasKeyWrap ??= getCiphers().includes("id-aes128-wrap");
  if (!hasKeyWrap) return undefined;
  const name = `id-aes${kek.length * 8}-wrap${iv.length === 4 ? "-pad" : ""}`;
  if (direction === "encrypt") return (key) => createCipheriv(name, kek, iv).update(key);
  const decipher = createDecipheriv(name, kek, iv);
  return (wrapped) => {
    try {
      return decipher.update(wrapped);
    } catch {
      return undefined;
    }
  };
}
