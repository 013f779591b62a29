import type { KeyObject } from "node:crypto";
import { hkdf, LacreError } from "@lacre/core";
import {
  allocBytes,
  bigEndian,
  concatBytes,
  hash as digestOf,
  oaepDecrypt,
  oaepDecryptNow,
  rsaDecryptBlock,
  rsaEncryptBlock,
  toBytes,
} from "@lacre/core/internal";
import { type AlgorithmRow, algorithmByUri, allowed, DS, XENC, XENC11 } from "@lacre/xml/security";
import { failure, malformed } from "../errors.ts";
import type { EncryptionMethod } from "../model/types.ts";
import type { RandomSource } from "../secrets.ts";
import { type AlgorithmPolicy, hashByUri, MASKS } from "./hashes.ts";
import { BAD_OAEP, type Oaep, PKCS1_OVERHEAD, padOaep, padPkcs1, unpadOaep, unpadPkcs1 } from "./rsa-padding.ts";

/** XML Encryption 1.1 §5.5. */
export const TRANSPORTS = [
  { name: "rsa-oaep-mgf1p", uri: `${XENC}rsa-oaep-mgf1p` },
  { name: "rsa-oaep", uri: `${XENC11}rsa-oaep` },
  { name: "rsa-1_5", uri: `${XENC}rsa-1_5`, optIns: ["rsa-1_5"] },
] as const satisfies readonly AlgorithmRow[];

export type KeyTransportName = (typeof TRANSPORTS)[number]["name"];
export type Padding = Oaep | "pkcs1";

/** The padding that an EncryptionMethod describes, if it is allowed. */
export function paddingOf(method: EncryptionMethod, policy: AlgorithmPolicy): Padding {
  const { name } = allowed(algorithmByUri(TRANSPORTS, method.algorithm, "key encryption"), policy.allow);
  if (name === "rsa-1_5") return "pkcs1";
  const hash = hashByUri(method.digest ?? `${DS}sha1`, policy);
  const mask = algorithmByUri(MASKS, method.mgf ?? `${XENC11}mgf1sha1`, "mask generation");
  if (name === "rsa-oaep-mgf1p" && mask.name !== "sha1") {
    throw malformed("rsa-oaep-mgf1p always masks with SHA-1. For another MGF, the algorithm must be rsa-oaep.");
  }
  // OAEP does not rest on collision resistance, which is all that SHA-1 has lost.
  if (hash.name !== "sha1") allowed(hash, policy.allow);
  return { hash, mask, label: method.label ?? new Uint8Array() };
}

const sizeOf = (key: KeyObject): number => Math.ceil((key.asymmetricKeyDetails?.modulusLength ?? 0) / 8);

export function rsaEncrypt(publicKey: KeyObject, padding: Padding, key: Uint8Array, random: RandomSource): Uint8Array {
  const size = sizeOf(publicKey);
  const block = padding === "pkcs1" ? padPkcs1(key, size, random) : padOaep(key, size, padding, random);
  const encrypted = rsaEncryptBlock(publicKey, block);
  if (encrypted) return encrypted;
  throw new LacreError("invalid-key", "The RSA key cannot encrypt: its modulus or its exponent is out of range.");
}

/** The hash of an OAEP padding that digests and masks with the same one, which platforms undo by themselves. */
const soleHash = (padding: Padding): string | undefined =>
  padding !== "pkcs1" && padding.hash.name === padding.mask.name ? padding.hash.name : undefined;

/** With PKCS #1 v1.5, bad padding gives a made-up key of `keySize` bytes, not an error. */
export function rsaDecrypt(key: KeyObject, padding: Padding, ciphertext: Uint8Array, keySize?: number): Uint8Array {
  const input = fitted(ciphertext, key);
  const hash = soleHash(padding);
  if (hash) return oaepDecryptNow(key, hash, (padding as Oaep).label, input) ?? badOaep();
  const block = rsaDecryptBlock(key, input);
  if (!block) throw failure("The RSA ciphertext is larger than the modulus: the EncryptedKey is for another key.");
  if (padding !== "pkcs1") return unpadOaep(block, padding);
  return unpadPkcs1(block, substituteKey(key, input, keySize), keySize !== undefined);
}

/** `rsaDecrypt`, off this thread where that helps or is the only way. */
export async function rsaDecryptAsync(...inputs: Parameters<typeof rsaDecrypt>): Promise<Uint8Array> {
  const [key, padding, ciphertext] = inputs;
  const hash = soleHash(padding);
  if (!hash) return rsaDecrypt(...inputs);
  return (await oaepDecrypt(key, hash, (padding as Oaep).label, fitted(ciphertext, key))) ?? badOaep();
}

function badOaep(): never {
  throw failure(BAD_OAEP);
}

/** Some senders drop a ciphertext's leading zeros. */
function fitted(ciphertext: Uint8Array, key: KeyObject): Uint8Array {
  const missing = sizeOf(key) - ciphertext.length;
  if (missing < 0) throw failure("The RSA ciphertext is longer than the modulus: the EncryptedKey is for another key.");
  return missing === 0 ? ciphertext : concatBytes([allocBytes(missing), ciphertext]);
}

const rejectionSecrets = new WeakMap<KeyObject, Uint8Array>();

/** The same for the same ciphertext and key, as a real one would be: a sender could tell a fresh one by asking twice. */
function substituteKey(key: KeyObject, ciphertext: Uint8Array, keySize: number | undefined): Uint8Array {
  const secret = rejectionSecrets.get(key) ?? digestOf("sha256", key.export({ type: "pkcs1", format: "der" }));
  rejectionSecrets.set(key, secret);
  const longest = ciphertext.length - PKCS1_OVERHEAD;
  const info = toBytes(`rsa-1_5 implicit rejection ${keySize ?? "any"}`);
  const bytes = hkdf(secret, { hash: "sha256", salt: ciphertext, info, length: 4 + (keySize ?? longest) });
  return bytes.subarray(4, 4 + (keySize ?? bigEndian(bytes.subarray(0, 4)) % (longest + 1)));
}
