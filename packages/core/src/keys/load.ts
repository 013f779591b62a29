import type { KeyObject, X509Certificate } from "node:crypto";
import { describe } from "../certificates/fields.ts";
import { loadCertificate } from "../certificates/load.ts";
import { LacreError } from "../errors.ts";
import { checkOptionsIfAny, is, type OptionShape } from "../options.ts";
import { isCertificate, isKeyObject } from "../platform/key-tests.ts";
import { isOpaque } from "../platform/keys.ts";
import { isPrivateKey, readBlocks, unexpected, type Wanted } from "./blocks.ts";
import { withoutCryptoKey } from "./crypto-key.ts";
import type { KeyInput, LoadKeyOptions } from "./input.ts";
import { importPrivateKey } from "./private-key.ts";
import { certifiedKey, isSameKey, publicHalf } from "./public-key.ts";
import { type LoadedKey, readKeys, readPublicKey, usablePrivateKey } from "./read-keys.ts";
import { bitsOf } from "./size.ts";

const PRIVATE_KEY: Wanted = { name: "a private key", code: "invalid-key" };
const OPTIONS: OptionShape<LoadKeyOptions> = { password: is.any, limits: is.any };
const FOREIGN_NAMES = { passphrase: "password" };

/**
 * Reads a private key in PKCS#8 (also encrypted), PKCS#1 or SEC1 form. Certificates beside it are passed over.
 *
 * @example
 * const privateKey = loadPrivateKey(await readFile("key.pem"), { password: process.env.KEY_PASSWORD });
 */
export function loadPrivateKey(input: KeyInput, options?: LoadKeyOptions): KeyObject {
  checkOptionsIfAny(options, OPTIONS, "loadPrivateKey", FOREIGN_NAMES);
  const key = withoutCryptoKey(input);
  if (isCertificate(key)) throw unexpected(PRIVATE_KEY, "a certificate");
  if (isKeyObject(key)) {
    if (key.type !== "private") throw unexpected(PRIVATE_KEY, `a ${key.type} key`);
    return usablePrivateKey(key);
  }
  const blocks = readBlocks(key, PRIVATE_KEY);
  const block = blocks.find(isPrivateKey);
  if (!block) throw unexpected(PRIVATE_KEY, blocks);
  return importPrivateKey(block, options);
}

/** Reads a public key, or takes it from a certificate or a private key. */
export function loadPublicKey(input: KeyInput, options?: LoadKeyOptions): KeyObject {
  checkOptionsIfAny(options, OPTIONS, "loadPublicKey", FOREIGN_NAMES);
  return readPublicKey(input, (block) => importPrivateKey(block, options));
}

/**
 * Reads every asymmetric key in `input`, in order, one entry for each: a private key and its certificate are one.
 * For a KeyObject or an X509Certificate it parses nothing twice.
 */
export function loadKeys(input: KeyInput, options?: LoadKeyOptions): LoadedKey[] {
  checkOptionsIfAny(options, OPTIONS, "loadKeys", FOREIGN_NAMES);
  return readKeys(input, (block) => importPrivateKey(block, options));
}

/**
 * Throws `key-mismatch` unless `certificate` certifies the public half of `privateKey`. A browser shows only the type and
 * size of a CryptoKey, so there a mismatch may come out only when the key signs.
 */
export function assertKeyMatchesCertificate(privateKey: KeyObject, certificate: X509Certificate): void {
  const publicKey = publicHalf(loadPrivateKey(privateKey));
  const parsed = loadCertificate(certificate);
  if ((isOpaque(publicKey) ? isSameKind : isSameKey)(publicKey, certifiedKey(parsed))) return;
  throw new LacreError(
    "key-mismatch",
    `The private key does not match the certificate of ${describe(parsed)}. Use the certificate issued for this key.`,
  );
}

function isSameKind(a: KeyObject, b: KeyObject): boolean {
  return (
    a.asymmetricKeyType === b.asymmetricKeyType && (a.asymmetricKeyType?.endsWith("25519") || bitsOf(a) === bitsOf(b))
  );
}
