import { cbc, gcm } from "@noble/ciphers/aes.js";
import { allocBytes, concatBytes } from "./bytes.ts";
import type * as Node from "./ciphers.ts";
import { lacks } from "./lacks.ts";
import { tripleDesCbc } from "./triple-des.web.ts";
import type { Direction } from "./types.ts";

const KEY_SIZES = new Map([
  ["aes-128-cbc", 16],
  ["aes-192-cbc", 24],
  ["aes-256-cbc", 32],
  ["des-ede-cbc", 16],
  ["des-ede3-cbc", 24],
]);

export const cipherKeySize: typeof Node.cipherKeySize = (name) => KEY_SIZES.get(name);

export const gcmSeal: typeof Node.gcmSeal = (key, iv, plaintext) => [gcm(key, iv).encrypt(plaintext)];

export const gcmOpen: typeof Node.gcmOpen = (key, iv, sealed) => {
  const cipher = gcm(key, iv);
  try {
    return cipher.decrypt(sealed);
  } catch {
    return undefined;
  }
};

export const encryptPadded: typeof Node.encryptPadded = (name, key, iv, plaintext) => {
  const count = iv.length - (plaintext.length % iv.length);
  return [chain("encrypt", name, key, iv, concatBytes([plaintext, allocBytes(count).fill(count)]))];
};

export const decryptBlocks: typeof Node.decryptBlocks = (name, key, iv, ciphertext) =>
  chain("decrypt", name, key, iv, ciphertext);

function chain(direction: Direction, name: string, key: Uint8Array, iv: Uint8Array, blocks: Uint8Array): Uint8Array {
  if (!KEY_SIZES.has(name)) throw lacks(`The cipher ${name}`);
  if (name.startsWith("des")) return tripleDesCbc(direction, key, iv, blocks);
  return cbc(key, iv, { disablePadding: true })[direction](blocks);
}
