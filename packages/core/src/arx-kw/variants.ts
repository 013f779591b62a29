import { NOT_AUTHENTIC, requireLength, type SecretKey, secretBytes } from "../ciphers/secret-key.ts";
import { LacreError } from "../errors.ts";
import { requireBytes } from "../guard.ts";
import { allocBytes, concatBytes, toBytes } from "../platform/bytes.ts";
import { equalSecrets } from "../platform/secrets.ts";
import { BLOCK_BYTES, chacha8Block, hchacha8 } from "./chacha.ts";
import { siphash128 } from "./siphash.ts";
import { setWord } from "./words.ts";

/** One variant of ARX-KW. Decrypting throws `not-authentic` if anything was altered or the key is wrong. */
export interface ArxKwVariant {
  encrypt(key: SecretKey, plaintext: Uint8Array): { ciphertext: Uint8Array; tag: Uint8Array };
  decrypt(key: SecretKey, ciphertext: Uint8Array, tag: Uint8Array): Uint8Array;
  /** The 16-byte tag, then the ciphertext. */
  encryptBlob(key: SecretKey, plaintext: Uint8Array): Uint8Array;
  decryptBlob(key: SecretKey, blob: Uint8Array): Uint8Array;
}

/** Gives block `index` of the keystream. */
type Keystream = (index: number) => Uint8Array;

const TAG_BYTES = 16;

/**
 * ARX-KW-8-2-4 (Satō Shinichi, IACR ePrint 2020/059): deterministic key wrap from SipHash and ChaCha8. It is a
 * research design, not a standard, and has no XML Encryption identifier. E and EX take a 48-byte key, G and GX a
 * 32-byte one. E and G wrap at most 64 bytes.
 *
 * @example
 * const unwrapped = arxKw.G.decryptBlob(kek, arxKw.G.encryptBlob(kek, key));
 */
export const arxKw: Readonly<Record<"E" | "G" | "EX" | "GX", ArxKwVariant>> = Object.freeze({
  E: variant("E", { keyBytes: 48 }),
  G: variant("G", { keyBytes: 32 }),
  EX: variant("EX", { keyBytes: 48, noncePrefix: "arbitrEX" }),
  GX: variant("GX", { keyBytes: 32, noncePrefix: "arbitrGX" }),
});

function variant(name: string, { keyBytes, noncePrefix }: { keyBytes: 32 | 48; noncePrefix?: string }): ArxKwVariant {
  const subkeys = (secret: SecretKey): { macKey: Uint8Array; cipherKey: Uint8Array } => {
    const key = secretBytes(secret);
    requireLength(key, key.length === keyBytes, `An ARX-KW ${name} key`, `${keyBytes} bytes`);
    const both = keyBytes === 48 ? key : chacha8Block(key, allocBytes(16));
    return { macKey: both.subarray(0, 16), cipherKey: both.subarray(16, 48) };
  };
  const applyKeystream = (key: Uint8Array, tag: Uint8Array, data: Uint8Array): Uint8Array => {
    if (noncePrefix) return xor(data, xchacha8(key, concatBytes([toBytes(noncePrefix), tag])));
    requireLength(
      data,
      data.length <= BLOCK_BYTES,
      `What ARX-KW ${name} wraps`,
      `at most 64 bytes (${name}X takes more)`,
    );
    return xor(data, () => chacha8Block(key, tag));
  };

  const encrypt: ArxKwVariant["encrypt"] = (key, plaintext) => {
    const { macKey, cipherKey } = subkeys(key);
    const bytes = requireBytes(plaintext, "The plaintext");
    const tag = siphash128(macKey, bytes);
    return { ciphertext: applyKeystream(cipherKey, tag, bytes), tag };
  };
  const decrypt: ArxKwVariant["decrypt"] = (key, ciphertext, tag) => {
    const { macKey, cipherKey } = subkeys(key);
    const claimed = requireBytes(tag, "The tag");
    requireLength(claimed, claimed.length === TAG_BYTES, "The tag", `${TAG_BYTES} bytes`);
    const plaintext = applyKeystream(cipherKey, claimed, requireBytes(ciphertext, "The ciphertext"));
    if (equalSecrets(siphash128(macKey, plaintext), claimed)) return plaintext;
    plaintext.fill(0);
    throw new LacreError("not-authentic", NOT_AUTHENTIC);
  };
  const encryptBlob: ArxKwVariant["encryptBlob"] = (key, plaintext) => {
    const { tag, ciphertext } = encrypt(key, plaintext);
    return concatBytes([tag, ciphertext]);
  };
  const decryptBlob: ArxKwVariant["decryptBlob"] = (key, blob) => {
    const bytes = requireBytes(blob, "The blob");
    requireLength(bytes, bytes.length >= TAG_BYTES, "The blob", `at least ${TAG_BYTES} bytes`);
    return decrypt(key, bytes.subarray(TAG_BYTES), bytes.subarray(0, TAG_BYTES));
  };
  return Object.freeze({ encrypt, decrypt, encryptBlob, decryptBlob });
}

function xchacha8(key: Uint8Array, nonce: Uint8Array): Keystream {
  const subkey = hchacha8(key, nonce.subarray(0, 16));
  const row = concatBytes([allocBytes(8), nonce.subarray(16)]);
  return (index) => {
    setWord(row, 0, index);
    return chacha8Block(subkey, row);
  };
}

function xor(data: Uint8Array, keystream: Keystream): Uint8Array {
  const output = allocBytes(data.length);
  for (let start = 0; start < data.length; start += BLOCK_BYTES) {
    const block = keystream(start / BLOCK_BYTES);
    const count = Math.min(BLOCK_BYTES, data.length - start);
    for (let index = 0; index < count; index++)
      output[start + index] = (data[start + index] ?? 0) ^ (block[index] ?? 0);
  }
  return output;
}
