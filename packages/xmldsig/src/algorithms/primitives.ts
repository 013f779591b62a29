import type { KeyObject } from "node:crypto";
import { LacreError } from "@lacre/core";
import { equalSecrets, hmacSoon, signatureVerdict, signData } from "@lacre/core/internal";
import { fits, type SignatureMethod } from "./signature-methods.ts";

/** With `inPool`, Node signs on its thread pool, so that several signatures can be made at once. */
export async function createSignature(
  method: SignatureMethod,
  data: Uint8Array,
  key: KeyObject,
  inPool: boolean,
): Promise<Uint8Array> {
  const { custom, family = "rsa", hash, length } = method;
  if (custom?.sign) return custom.sign(data, key);
  if (custom) throw new LacreError("invalid-option", `The custom algorithm ${method.uri} has no sign function.`);
  return family === "hmac" ? mac(method, data, key) : signData({ family, hash, saltLength: length }, data, key, inPool);
}

export async function isSignatureValid(
  method: SignatureMethod,
  data: Uint8Array,
  signature: Uint8Array,
  key: KeyObject,
): Promise<boolean> {
  const { custom, family = "rsa", hash, length } = method;
  if (!fits(method, key)) return false;
  if (custom) return (await custom.verify(data, signature, key)) === true;
  if (family === "hmac") return equalSecrets(await mac(method, data, key), signature);
  return (await signatureVerdict({ family, hash, saltLength: length }, data, signature, key)) === "valid";
}

async function mac(
  { hash = "sha256", length }: SignatureMethod,
  data: Uint8Array,
  key: KeyObject,
): Promise<Uint8Array> {
  return (await hmacSoon(hash, key, data)).subarray(0, length);
}
