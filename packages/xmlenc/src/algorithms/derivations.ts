import { concatKdf, decodeBytes, hkdf, LacreError, pbkdf2 } from "@lacre/core";
import { allocBytes, concatBytes, toBytes, uint32 } from "@lacre/core/internal";
import { type AlgorithmRow, algorithmByUri, allowed, DS_MORE, XENC, XENC11 } from "@lacre/xml/security";
import { malformed } from "../errors.ts";
import { DS_MORE_2021 } from "../model/names.ts";
import type { AgreementMethod, KeyDerivationMethod } from "../model/types.ts";
import { type AlgorithmPolicy, allowedHash, expand, HMACS } from "./hashes.ts";

/** The algorithm that a key is wanted for. */
export interface KeyUse {
  readonly uri: string;
  readonly keySize: number;
}

/** A derivation whose parameters have been checked. `rounds` is what it costs, if the sender chose that. */
export interface Deriver {
  readonly rounds?: number;
  derive(secret: Uint8Array): Uint8Array | Promise<Uint8Array>;
}

interface Derivation extends AlgorithmRow {
  prepare(method: KeyDerivationMethod, length: number, policy: AlgorithmPolicy): Deriver;
}

/** XML Encryption 1.1 §5.4, and RFC 9231 §2.8.1. */
export const DERIVATIONS = [
  { name: "concatkdf", uri: `${XENC11}ConcatKDF`, prepare: prepareConcatKdf },
  { name: "hkdf", uri: `${DS_MORE_2021}hkdf`, prepare: prepareHkdf },
  { name: "pbkdf2", uri: `${XENC11}pbkdf2`, prepare: preparePbkdf2 },
] as const satisfies readonly Derivation[];

export type DerivationName = (typeof DERIVATIONS)[number]["name"];

/** What ConcatKDF hashes after the secret, in order: each field's name in our model, and its attribute. */
export const OTHER_INFO = [
  ["algorithmId", "AlgorithmID"],
  ["partyUInfo", "PartyUInfo"],
  ["partyVInfo", "PartyVInfo"],
  ["suppPubInfo", "SuppPubInfo"],
  ["suppPrivInfo", "SuppPrivInfo"],
] as const;

export function deriverOf(method: KeyDerivationMethod | undefined, use: KeyUse, policy: AlgorithmPolicy): Deriver {
  if (!method) throw malformed("A KeyDerivationMethod is missing.");
  const derivation = algorithmByUri(DERIVATIONS, method.algorithm, "key derivation");
  if (method.keyLength !== undefined && method.keyLength !== use.keySize) {
    throw malformed(
      `KeyLength says ${method.keyLength} bytes, but the key is for an algorithm that takes ${use.keySize}.`,
    );
  }
  return derivation.prepare(method, use.keySize, policy);
}

/** The original `dh` has a derivation of its own, §5.6.2.2. Every other agreement names one. */
export function agreementDeriver(method: AgreementMethod, use: KeyUse, policy: AlgorithmPolicy): Deriver {
  if (method.algorithm !== `${XENC}dh` || method.derivation) return deriverOf(method.derivation, use, policy);
  const hash = allowedHash(required(method.digest, "DigestMethod"), policy);
  const suffix = [toBytes(use.uri), method.nonce ?? allocBytes(0), toBytes(String(use.keySize * 8))];
  const counter = (index: number): Uint8Array => toBytes((index + 1).toString(16).toUpperCase().padStart(2, "0"));
  return { derive: (secret) => expand(hash, use.keySize, (index) => [secret, counter(index), ...suffix]) };
}

function prepareConcatKdf(method: KeyDerivationMethod, length: number, policy: AlgorithmPolicy): Deriver {
  const hash = allowedHash(required(method.digest, "DigestMethod"), policy);
  const otherInfo = concatBytes(OTHER_INFO.map(([field, attribute]) => bitString(method[field] ?? "", attribute)));
  const { name } = hash;
  // A platform that lacks the hash must say so now, not once a master key has been decrypted.
  if (name) hash.digest(otherInfo);
  if (name) return { derive: (secret) => concatKdf(secret, { hash: name, otherInfo, length }) };
  return { derive: (secret) => expand(hash, length, (index) => [uint32(index + 1), secret, otherInfo]) };
}

function prepareHkdf(method: KeyDerivationMethod, length: number, { allow }: AlgorithmPolicy): Deriver {
  const { prf = `${DS_MORE}hmac-sha256`, salt, info } = method;
  const hash = allowed(algorithmByUri(HMACS, prf, "PRF"), allow).name;
  return { derive: (secret) => hkdf(secret, { hash, salt, info, length }) };
}

function preparePbkdf2(method: KeyDerivationMethod, length: number, { allow }: AlgorithmPolicy): Deriver {
  const hash = allowed(algorithmByUri(HMACS, required(method.prf, "PRF"), "PRF"), allow).name;
  const salt = required(method.salt, "Salt");
  const iterations = required(method.iterations, "IterationCount");
  return { rounds: iterations, derive: (secret) => pbkdf2(secret, { hash, salt, iterations, length }) };
}

/** §5.4.1: the first byte counts the unused bits of the last, and is not hashed. */
function bitString(hex: string, attribute: string): Uint8Array {
  const bytes = decodeBytes(hex, "hex", attribute);
  if (!bytes[0]) return bytes.subarray(1);
  throw new LacreError("unsupported-algorithm", `ConcatKDF's ${attribute} must be whole bytes, and so start with 00.`);
}

function required<Value>(value: Value | undefined, name: string): Value {
  if (value === undefined) throw malformed(`The key derivation lacks its ${name}.`);
  return value;
}
