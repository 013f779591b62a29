import {
  aesCbcDecrypt,
  aesCbcEncrypt,
  aesGcmDecrypt,
  aesGcmEncrypt,
  aesKeyUnwrap,
  aesKeyUnwrapPadded,
  aesKeyWrap,
  aesKeyWrapPadded,
  type CipherOptions,
  tripleDesCbcDecrypt,
  tripleDesCbcEncrypt,
  tripleDesKeyUnwrap,
  tripleDesKeyWrap,
} from "@lacre/core";
import { allocBytes, perObject } from "@lacre/core/internal";
import { type AlgorithmRow, algorithmByName, XENC, XENC11 } from "@lacre/xml/security";
import { invalidOption } from "../errors.ts";
import type { RandomSource } from "../secrets.ts";

/** A cipher that a caller adds. Its ciphertext holds any IV and tag. */
export interface CustomCipher {
  readonly uri: string;
  /** In bytes. */
  readonly keySize: number;
  encrypt(key: Uint8Array, plaintext: Uint8Array, random: RandomSource): Uint8Array;
  /** Throws if the key is wrong or the ciphertext was changed. */
  decrypt(key: Uint8Array, ciphertext: Uint8Array): Uint8Array;
}

/** A cipher for data, or a key wrap. */
export interface Cipher extends AlgorithmRow, CustomCipher {}

type Encrypt = (key: Uint8Array, plaintext: Uint8Array, options: CipherOptions) => Uint8Array;
type Mode = Pick<Cipher, "encrypt" | "decrypt" | "optIns">;

function withIv(ivSize: number, encrypt: Encrypt): Cipher["encrypt"] {
  return (key, plaintext, random) => encrypt(key, plaintext, { iv: random(ivSize) });
}

const GCM: Mode = { encrypt: withIv(12, aesGcmEncrypt), decrypt: aesGcmDecrypt };
const CBC: Mode = { encrypt: withIv(16, aesCbcEncrypt), decrypt: aesCbcDecrypt, optIns: ["cbc"] };
const DES: Mode = { encrypt: withIv(8, tripleDesCbcEncrypt), decrypt: tripleDesCbcDecrypt, optIns: ["tripledes"] };
const KW: Mode = { encrypt: (kek, key) => aesKeyWrap(kek, key), decrypt: aesKeyUnwrap };
const KW_PADDED: Mode = { encrypt: (kek, key) => aesKeyWrapPadded(kek, key), decrypt: aesKeyUnwrapPadded };
const KW_DES: Mode = {
  encrypt: (kek, key) => tripleDesKeyWrap(kek, key),
  decrypt: tripleDesKeyUnwrap,
  optIns: ["tripledes"],
};

function row<Name extends string>(namespace: string, name: Name, keySize: number, mode: Mode): Cipher & { name: Name } {
  return { name, uri: namespace + name, keySize, ...mode };
}

/** XML Encryption 1.1 §5.2. */
export const CIPHERS = [
  row(XENC11, "aes128-gcm", 16, GCM),
  row(XENC11, "aes192-gcm", 24, GCM),
  row(XENC11, "aes256-gcm", 32, GCM),
  row(XENC, "aes128-cbc", 16, CBC),
  row(XENC, "aes192-cbc", 24, CBC),
  row(XENC, "aes256-cbc", 32, CBC),
  row(XENC, "tripledes-cbc", 24, DES),
];

/** §5.7, and appendix A for the padded ones. */
export const KEY_WRAPS = [
  row(XENC, "kw-aes128", 16, KW),
  row(XENC, "kw-aes192", 24, KW),
  row(XENC, "kw-aes256", 32, KW),
  row(XENC, "kw-tripledes", 24, KW_DES),
  row(XENC11, "kw-aes-128-pad", 16, KW_PADDED),
  row(XENC11, "kw-aes-192-pad", 24, KW_PADDED),
  row(XENC11, "kw-aes-256-pad", 32, KW_PADDED),
];

/** Any URI, without hiding from an editor the short names beside it in a union. */
export type Uri = string & {};
export type CipherName = (typeof CIPHERS)[number]["name"];
export type KeyWrapName = (typeof KEY_WRAPS)[number]["name"];

export function ciphersWith(custom: readonly CustomCipher[] = []): readonly Cipher[] {
  const isCipher = (cipher: CustomCipher): boolean => Number.isInteger(cipher?.keySize) && cipher.keySize > 0;
  if (Array.isArray(custom) && custom.every(isCipher)) return [...custom, ...CIPHERS];
  throw invalidOption("customCiphers must be a list of { uri, keySize, encrypt, decrypt }.");
}

/**
 * Throws if this platform lacks a cipher of ours. It must be known before any secret is used: the same error from a later
 * step would tell a sender that the steps before it had worked.
 */
export const requireOnPlatform = perObject((cipher: Cipher): Cipher => {
  if (CIPHERS.some((own) => own === cipher)) cipher.encrypt(allocBytes(cipher.keySize), allocBytes(0), allocBytes);
  return cipher;
});

/** The bytes in the key of a cipher or a key wrap: 32 for "aes256-gcm". */
export function keySizeOf(algorithm: CipherName | KeyWrapName | Uri): number {
  return algorithmByName([...CIPHERS, ...KEY_WRAPS], algorithm, "encryption").keySize;
}

/** The URI of the key wrap as strong as a cipher: that of "kw-aes128" for "aes128-gcm". */
export function keyWrapFor(algorithm: CipherName | Uri): string {
  const { name, keySize } = algorithmByName(CIPHERS, algorithm, "encryption");
  return name === "tripledes-cbc" ? `${XENC}kw-tripledes` : `${XENC}kw-aes${keySize * 8}`;
}
