import type { KeyObject, webcrypto } from "node:crypto";
import { Asn1 } from "../asn1/read.ts";
import { perObject } from "../cache.ts";
import { LacreError } from "../errors.ts";
import { CURVES } from "../keys/algorithms.ts";
import { keyKindOf } from "../keys/kind.ts";
import { copyBytes } from "./bytes.ts";
import { lacks } from "./lacks.ts";

export interface WebAlgorithm {
  readonly name: string;
  readonly hash?: string | undefined;
  readonly namedCurve?: string | undefined;
}

export function subtle(): webcrypto.SubtleCrypto {
  if (globalThis.crypto?.subtle) return crypto.subtle;
  throw lacks("WebCrypto, which a page has only over HTTPS or on localhost,");
}

export const webCurveOf = (key: KeyObject): string | undefined =>
  [...CURVES.values()].find(({ name }) => name === key.asymmetricKeyDetails?.namedCurve)?.webName;

/** The CryptoKey behind a key that cannot be read. */
export const opaqueKeys = new WeakMap<KeyObject, webcrypto.CryptoKey>();

const imports = perObject((_key: KeyObject) => new Map<string, Promise<webcrypto.CryptoKey>>());

/** A CryptoKey serves one algorithm, so a key is imported once for each. No usage is for the other side of an agreement. */
export function cryptoKeyFor(
  key: KeyObject,
  algorithm: WebAlgorithm,
  usage?: webcrypto.KeyUsage,
): Promise<webcrypto.CryptoKey> {
  const id = `${algorithm.name} ${algorithm.hash}`;
  const imported = imports(key).get(id) ?? importKey(key, algorithm, usage);
  imports(key).set(id, imported);
  return imported;
}

async function importKey(
  key: KeyObject,
  algorithm: WebAlgorithm,
  usage?: webcrypto.KeyUsage,
): Promise<webcrypto.CryptoKey> {
  const given = opaqueKeys.get(key);
  if (given && serves(given, algorithm, usage)) return given;
  if (given && !(given.type === "public" && given.extractable)) {
    const wanted = `${algorithm.name}${algorithm.hash ? ` with ${algorithm.hash}` : ""}`;
    throw new LacreError("invalid-key", `The CryptoKey was not made to ${usage ?? "agree"} by ${wanted}.`);
  }
  const type = key.type === "private" ? "pkcs8" : "spki";
  const der = given ? new Uint8Array(await subtle().exportKey(type, given)) : key.export({ type, format: "der" });
  const { isCommon, description } = keyKindOf(new Asn1(der).child(type === "pkcs8" ? 1 : 0));
  if (!isCommon) throw lacks(description);
  return subtle()
    .importKey(type, copyBytes(der), algorithm, false, usage ? [usage] : [])
    .catch((cause) => {
      throw lacks(`${algorithm.name} with this key`, cause);
    });
}

function serves(key: webcrypto.CryptoKey, { name, hash }: WebAlgorithm, usage?: webcrypto.KeyUsage): boolean {
  const own = key.algorithm as { name: string; hash?: { name: string } };
  return own.name === name && (own.hash?.name ?? hash) === hash && (!usage || key.usages.includes(usage));
}
