import { type CipherGCMTypes, createCipheriv, createDecipheriv, getCipherInfo } from "node:crypto";
import { lacks } from "./lacks.ts";

/** In bytes, for a name such as "aes-128-cbc". Undefined for one that this platform does not know. */
export const cipherKeySize = (name: string): number | undefined => getCipherInfo(name)?.keyLength;

/** The ciphertext and then a 16-byte tag, in pieces for the caller to join. */
export function gcmSeal(key: Uint8Array, iv: Uint8Array, plaintext: Uint8Array): Uint8Array[] {
  const cipher = start(gcmName(key), (name) => createCipheriv(name, key, iv));
  return [cipher.update(plaintext), cipher.final(), cipher.getAuthTag()];
}

/** Undefined unless the tag, which is the last 16 bytes, is right. */
export function gcmOpen(key: Uint8Array, iv: Uint8Array, sealed: Uint8Array): Uint8Array | undefined {
  const decipher = start(gcmName(key), (name) => createDecipheriv(name, key, iv));
  decipher.setAuthTag(sealed.subarray(-16));
  const plaintext = decipher.update(sealed.subarray(0, -16));
  try {
    decipher.final();
    return plaintext;
  } catch {
    return undefined;
  }
}

/** With PKCS#7 padding, in pieces for the caller to join. `name` is such as "aes-128-cbc" or "des-ede3-cbc". */
export function encryptPadded(name: string, key: Uint8Array, iv: Uint8Array, plaintext: Uint8Array): Uint8Array[] {
  const cipher = start(name, () => createCipheriv(name, key, iv));
  return [cipher.update(plaintext), cipher.final()];
}

/** Leaves any padding in place. */
export function decryptBlocks(name: string, key: Uint8Array, iv: Uint8Array, ciphertext: Uint8Array): Uint8Array {
  return start(name, () => createDecipheriv(name, key, iv))
    .setAutoPadding(false)
    .update(ciphertext);
}

const gcmName = (key: Uint8Array): CipherGCMTypes => `aes-${key.length * 8}-gcm` as CipherGCMTypes;

function start<Name extends string, Cipher>(name: Name, create: (name: Name) => Cipher): Cipher {
  try {
    return create(name);
  } catch (error) {
    throw /^unknown\b.*\bcipher/i.test((error as Error).message) ? lacks(`The cipher ${name}`) : error;
  }
}
