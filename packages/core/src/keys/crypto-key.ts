import type { KeyObject } from "node:crypto";
import { LacreError } from "../errors.ts";
import { isCertificate, isKeyObject } from "../platform/key-tests.ts";
import { adoptCryptoKey } from "../platform/keys.ts";
import { WEB_HASHES, type WebCryptoKey } from "../platform/types.ts";

const adopted = new WeakMap<WebCryptoKey, KeyObject>();
const boundAlgorithms = new WeakMap<KeyObject, string>();

export const isCryptoKey = (value: unknown): value is WebCryptoKey =>
  Object.prototype.toString.call(value) === "[object CryptoKey]" || value?.constructor?.name === "CryptoKey";

/** `input` itself, unless it is a CryptoKey. */
export function withoutCryptoKey<Input>(input: Input): Exclude<Input, WebCryptoKey> | KeyObject {
  if (isKeyObject(input) || isCertificate(input) || !isCryptoKey(input)) return input as Exclude<Input, WebCryptoKey>;
  if (input.type === "secret")
    throw new LacreError("invalid-key", "Expected an asymmetric key, but found a secret one.");
  const key = adopted.get(input) ?? adoptCryptoKey(input);
  adopted.set(input, key);
  const { name, hash } = input.algorithm as { name: string; hash?: { name: string } };
  const hashName = [...WEB_HASHES].find(([, webName]) => webName === hash?.name)?.[0];
  if (hashName && name !== "RSA-OAEP")
    boundAlgorithms.set(key, `${name === "RSA-PSS" ? "rsa-pss" : "rsa"}-${hashName}`);
  return key;
}

/** An RSA CryptoKey is made for one padding and one hash. This names them, as in "rsa-pss-sha384". */
export const boundAlgorithmOf = (key: KeyObject): string | undefined => boundAlgorithms.get(key);
