import { createPublicKey, KeyObject, X509Certificate } from "node:crypto";
import { perContent, perObject } from "../cache.ts";
import { describe } from "../certificates/fields.ts";
import { certificatesIn, importCertificate, leafOf, loadCertificate } from "../certificates/load.ts";
import { LacreError } from "../errors.ts";
import { orRefuse } from "../guard.ts";
import { type Block, readBlocks, unexpected, type Wanted } from "./blocks.ts";
import { usableKey } from "./dh.ts";
import type { KeyInput, LoadKeyOptions } from "./input.ts";
import { importPrivateKey, isPrivateKey } from "./private-key.ts";
import { certifiedKey, importSpki, isSameKey, publicHalf } from "./public-key.ts";

/** One asymmetric key, with as much of it as the input held. */
export interface LoadedKey {
  publicKey: KeyObject;
  privateKey?: KeyObject;
  certificate?: X509Certificate;
}

const PRIVATE_KEY: Wanted = { name: "a private key", code: "invalid-key" };
const ANY_KEY: Wanted = { name: "a key or a certificate", code: "invalid-key" };
const DAMAGED = "The public key is damaged, or of a type that is not supported.";

/**
 * Reads a private key in PKCS#8 (also encrypted), PKCS#1 or SEC1 form. Certificates beside it are passed over.
 *
 * @example
 * const privateKey = loadPrivateKey(await readFile("key.pem"), { password: process.env.KEY_PASSWORD });
 */
export function loadPrivateKey(input: KeyInput, options?: LoadKeyOptions): KeyObject {
  if (input instanceof X509Certificate) throw unexpected(PRIVATE_KEY, "a certificate");
  if (input instanceof KeyObject) {
    if (input.type !== "private") throw unexpected(PRIVATE_KEY, `a ${input.type} key`);
    return usablePrivateKey(input);
  }
  const blocks = readBlocks(input, PRIVATE_KEY);
  const block = blocks.find(isPrivateKey);
  if (!block) throw unexpected(PRIVATE_KEY, blocks);
  return importPrivateKey(block, options);
}

/** Reads a public key, or takes it from a certificate or a private key. */
export function loadPublicKey(input: KeyInput, options?: LoadKeyOptions): KeyObject {
  if (input instanceof KeyObject) return publicHalf(input);
  if (input instanceof X509Certificate) return certifiedKey(input);
  const blocks = readBlocks(input, ANY_KEY);
  const certificate = leafOf(certificatesIn(blocks));
  if (certificate) return certifiedKey(certificate);
  const [key] = blocks.flatMap((block) => keysIn(block, options));
  if (!key) throw unexpected(ANY_KEY, blocks);
  return key.publicKey;
}

/**
 * Reads every asymmetric key in `input`, in order, one entry for each: a private key and its certificate are one.
 * For a KeyObject or an X509Certificate it parses nothing twice.
 */
export function loadKeys(input: KeyInput, options?: LoadKeyOptions): LoadedKey[] {
  if (input instanceof X509Certificate) return [{ publicKey: certifiedKey(input), certificate: input }];
  if (input instanceof KeyObject) {
    const publicKey = publicHalf(input);
    return [input.type === "private" ? { publicKey, privateKey: usablePrivateKey(input) } : { publicKey }];
  }
  const blocks = readBlocks(input, ANY_KEY);
  const keys: LoadedKey[] = [];
  for (const key of blocks.flatMap((block) => keysIn(block, options))) {
    const earlier = keys.find(({ publicKey }) => isSameKey(publicKey, key.publicKey));
    if (earlier) Object.assign(earlier, { ...key, ...earlier });
    else keys.push(key);
  }
  if (keys.length === 0) throw unexpected(ANY_KEY, blocks);
  return keys;
}

/** Throws `key-mismatch` unless `certificate` certifies the public half of `privateKey`. */
export function assertKeyMatchesCertificate(privateKey: KeyObject, certificate: X509Certificate): void {
  const publicKey = publicHalf(loadPrivateKey(privateKey));
  const parsed = loadCertificate(certificate);
  if (isSameKey(publicKey, certifiedKey(parsed))) return;
  throw new LacreError(
    "key-mismatch",
    `The private key does not match the certificate of ${describe(parsed)}. Use the certificate issued for this key.`,
  );
}

const usablePrivateKey = perObject((key: KeyObject) => orRefuse("invalid-key", DAMAGED, () => usableKey(key)));
const importRecentSpki = perContent(256, importSpki);

function keysIn(block: Block, options?: LoadKeyOptions): LoadedKey[] {
  const { kind, der } = block;
  if (kind === "certificate") return loadKeys(importCertificate(der));
  if (isPrivateKey(block)) return loadKeys(importPrivateKey(block, options));
  if (kind !== "spki" && kind !== "pkcs1-public") return [];
  const publicKey = orRefuse("invalid-key", DAMAGED, () =>
    kind === "spki" ? importRecentSpki(der) : createPublicKey({ key: der, format: "der", type: "pkcs1" }),
  );
  return [{ publicKey }];
}
