import { LacreError } from "../errors.ts";
import { requireBytes } from "../guard.ts";
import { checkOptionsIfAny, is } from "../options.ts";
import { concatBytes } from "../platform/bytes.ts";
import { decryptBlocks, encryptPadded, gcmOpen, gcmSeal } from "../platform/ciphers.ts";
import { randomBytes } from "../platform/secrets.ts";
import { aes, type BlockCipher, NOT_AUTHENTIC, requireLength, type SecretKey, tripleDes } from "./secret-key.ts";

export interface CipherOptions {
  /** Random by default. Give one only to reproduce a known answer: using an IV twice with one key breaks GCM. */
  iv?: Uint8Array | undefined;
}

const GCM_IV_BYTES = 12;
const GCM_TAG_BYTES = 16;

/**
 * AES-GCM as in XML Encryption 1.1 §5.2.4: a 12-byte IV, the ciphertext, then a 16-byte tag.
 *
 * @example
 * const plaintext = aesGcmDecrypt(key, aesGcmEncrypt(key, new TextEncoder().encode("hello")));
 */
export function aesGcmEncrypt(key: SecretKey, plaintext: Uint8Array, options?: CipherOptions): Uint8Array {
  const bytes = aes(key).key;
  const iv = chooseIv(GCM_IV_BYTES, options);
  return concatBytes([iv, ...gcmSeal(bytes, iv, requireBytes(plaintext, "The plaintext"))]);
}

/** Reverses `aesGcmEncrypt`. Throws `not-authentic` if the data was altered or the key is wrong. */
export function aesGcmDecrypt(key: SecretKey, data: Uint8Array): Uint8Array {
  const bytes = aes(key).key;
  const sealed = requireBytes(data, "The encrypted data");
  requireLength(sealed, sealed.length >= GCM_IV_BYTES + GCM_TAG_BYTES, "AES-GCM data", "at least 28 bytes");
  const plaintext = gcmOpen(bytes, sealed.subarray(0, GCM_IV_BYTES), sealed.subarray(GCM_IV_BYTES));
  if (!plaintext) throw new LacreError("not-authentic", NOT_AUTHENTIC);
  return plaintext;
}

/** AES-CBC as in XML Encryption 1.1 §5.2.3: the IV, then the padded ciphertext. It does not detect changes. */
export function aesCbcEncrypt(key: SecretKey, plaintext: Uint8Array, options?: CipherOptions): Uint8Array {
  return cbcEncrypt(aes(key), plaintext, options);
}

/** Reverses `aesCbcEncrypt`. Never let a sender learn whether it threw: that alone lets them decrypt. */
export function aesCbcDecrypt(key: SecretKey, data: Uint8Array): Uint8Array {
  return cbcDecrypt(aes(key), data);
}

/** Triple-DES-CBC as in XML Encryption 1.1 §5.2.2, laid out as `aesCbcEncrypt` is. For old peers only. */
export function tripleDesCbcEncrypt(key: SecretKey, plaintext: Uint8Array, options?: CipherOptions): Uint8Array {
  return cbcEncrypt(tripleDes(key), plaintext, options);
}

/** Reverses `tripleDesCbcEncrypt`. Never let a sender learn whether it threw. */
export function tripleDesCbcDecrypt(key: SecretKey, data: Uint8Array): Uint8Array {
  return cbcDecrypt(tripleDes(key), data);
}

/** PKCS#7 padding is one case of XML Encryption's, and the only one that every receiver takes. */
function cbcEncrypt(
  { name, key, blockBytes }: BlockCipher,
  plaintext: Uint8Array,
  options?: CipherOptions,
): Uint8Array {
  const iv = chooseIv(blockBytes, options);
  return concatBytes([iv, ...encryptPadded(`${name}-cbc`, key, iv, requireBytes(plaintext, "The plaintext"))]);
}

function cbcDecrypt({ name, key, blockBytes }: BlockCipher, data: Uint8Array): Uint8Array {
  const bytes = requireBytes(data, "The encrypted data");
  const isWhole = bytes.length >= 2 * blockBytes && bytes.length % blockBytes === 0;
  requireLength(bytes, isWhole, "CBC data", `${2 * blockBytes} bytes or more, in steps of ${blockBytes}`);
  const padded = decryptBlocks(`${name}-cbc`, key, bytes.subarray(0, blockBytes), bytes.subarray(blockBytes));
  // §5.2.1: the last byte counts the padding, and the rest of it is arbitrary.
  const padding = padded.at(-1) ?? 0;
  if (padding < 1 || padding > blockBytes) throw new LacreError("not-authentic", NOT_AUTHENTIC);
  return padded.subarray(0, -padding);
}

function chooseIv(length: number, options?: CipherOptions): Uint8Array {
  checkOptionsIfAny(options, { iv: is.any }, "a cipher", { nonce: "iv" });
  const iv = requireBytes(options?.iv ?? randomBytes(length), "The IV");
  requireLength(iv, iv.length === length, "The IV", `${length} bytes`);
  return iv;
}
