import { Asn1 } from "../asn1/read.ts";
import { fromBigInt, modularPower, toBigInt } from "../keys/numbers.ts";
import { copyBytes } from "./bytes.ts";
import { lacks } from "./lacks.ts";
import type * as Node from "./rsa.ts";
import { WEB_HASHES } from "./types.ts";
import { cryptoKeyFor, subtle } from "./webcrypto.ts";

/** OpenSSL's bounds on the arithmetic that a key can cause, in bytes. */
const LONGEST_MODULUS = 2048;
const LONGEST_EXPONENT = 8;

/** A bigint's time depends on its value, so a private key is never used outside WebCrypto. */
function refuse(): never {
  throw lacks(
    "RSA decryption other than by OAEP with one of SHA-1, SHA-256, SHA-384 and SHA-512 for both digest and mask",
  );
}

/** WebCrypto has no RSA without padding. The exponent is public, and a block is encrypted only once. */
export const rsaEncryptBlock: typeof Node.rsaEncryptBlock = (key, block) => {
  const numbers = new Asn1(new Asn1(key.export({ type: "spki", format: "der" })).child(1).bits());
  const [modulus, exponent] = [numbers.child(0).unsigned(), numbers.child(1).unsigned()];
  const [n, e] = [toBigInt(modulus), toBigInt(exponent)];
  if (modulus.length > LONGEST_MODULUS || exponent.length > LONGEST_EXPONENT || e < 3n || n % 2n === 0n)
    return undefined;
  return fromBigInt(modularPower(toBigInt(block), e, n), modulus.length);
};

export const rsaDecryptBlock: typeof Node.rsaDecryptBlock = refuse;
export const oaepDecryptNow: typeof Node.oaepDecryptNow = refuse;

export const oaepDecrypt: typeof Node.oaepDecrypt = async (key, hash, label, input) => {
  const algorithm = { name: "RSA-OAEP", hash: WEB_HASHES.get(hash) ?? refuse(), label: copyBytes(label) };
  return subtle()
    .decrypt(algorithm, await cryptoKeyFor(key, algorithm, "decrypt"), copyBytes(input))
    .then(
      (plaintext) => new Uint8Array(plaintext),
      () => undefined,
    );
};
