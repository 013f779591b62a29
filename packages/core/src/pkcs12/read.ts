import type { KeyObject, X509Certificate } from "node:crypto";
import { Asn1, assertWellFormed } from "../asn1/read.ts";
import { explicit, implicit, Tag } from "../asn1/tags.ts";
import { importCertificate } from "../certificates/load.ts";
import { LacreError } from "../errors.ts";
import { HASHES } from "../keys/algorithms.ts";
import { readBlocks, unexpected, type Wanted } from "../keys/blocks.ts";
import { importPrivateKey } from "../keys/private-key.ts";
import type { Limits } from "../limits.ts";
import { decryptWithAny, passwordForms, roundCounter } from "../passwords/decrypt.ts";
import { Purpose, pkcs12Kdf } from "../passwords/pkcs12-kdf.ts";
import { lookUp, type Password, readScheme, unsupportedProtection } from "../passwords/schemes.ts";
import { digestSize, hmac } from "../platform/hashes.ts";
import { equalSecrets } from "../platform/secrets.ts";

/** All that a file holds, in its order. */
export interface Bags {
  keys: { privateKey: KeyObject; friendlyName: string | undefined }[];
  certificates: X509Certificate[];
}

/** One attempt at a file, with one form of the password. */
interface Attempt {
  password: Password;
  countRounds(rounds: number): void;
}

const PKCS12: Wanted = { name: "a PKCS#12 file (.p12 or .pfx)", code: "invalid-key" };
const DATA = "1.2.840.113549.1.7.1";
const ENCRYPTED_DATA = "1.2.840.113549.1.7.6";
const KEY_BAG = "1.2.840.113549.1.12.10.1.1";
const SHROUDED_KEY_BAG = "1.2.840.113549.1.12.10.1.2";
const CERTIFICATE_BAG = "1.2.840.113549.1.12.10.1.3";
const NESTED_BAG = "1.2.840.113549.1.12.10.1.6";
const X509_CERTIFICATE = "1.2.840.113549.1.9.22.1";
const FRIENDLY_NAME = "1.2.840.113549.1.9.20";
const MOST_BAGS = 1000;

/** Checks and decrypts a PKCS#12 file, RFC 7292. */
export async function readBags(
  bytes: Uint8Array | string,
  password: string | undefined,
  limits: Limits,
): Promise<Bags> {
  const blocks = readBlocks(bytes, PKCS12);
  const file = blocks.find(({ kind }) => kind === "pkcs12");
  if (!file) throw unexpected(PKCS12, blocks);
  for (const form of passwordForms(password)) {
    const bags = await open(new Asn1(file.der), { password: form, countRounds: roundCounter(limits) }).catch(
      (error) => {
        throw error instanceof LacreError ? error : new LacreError("invalid-key", "The PKCS#12 file is damaged.");
      },
    );
    if (bags) return bags;
  }
  throw password
    ? new LacreError("wrong-password", "The password does not open this PKCS#12 file, or the file has been altered.")
    : new LacreError("password-required", "The PKCS#12 file is protected. Give its password.");
}

/** The file's keys and certificates, or undefined if the password is wrong. */
async function open(file: Asn1, attempt: Attempt): Promise<Bags | undefined> {
  const [, content, mac] = file.children;
  assertWellFormed(content);
  if (content.child(0).oid() !== DATA) throw unsupportedProtection("a public key");
  const safes = content.child(1).child(0).octets();
  if (mac && !hasValidMac(safes, mac, attempt)) return undefined;

  const found: Bags = { keys: [], certificates: [] };
  for (const safe of new Asn1(safes).children) {
    const bags = await openSafe(safe, attempt);
    if (!bags || !(await collectBags(bags, attempt, found))) return undefined;
  }
  return found;
}

function hasValidMac(safes: Uint8Array, mac: Asn1, { password, countRounds }: Attempt): boolean {
  const hash = lookUp(HASHES, mac.child(0).child(0));
  const expected = mac.child(0).child(1).octets();
  const derivation = { hash, salt: mac.child(1).octets(), rounds: mac.children[2]?.number() ?? 1 };
  countRounds(derivation.rounds);
  assertWellFormed(expected.length === digestSize(hash));
  const key = pkcs12Kdf(password.utf16, derivation, Purpose.mac, expected.length);
  return equalSecrets(hmac(hash, key, safes), expected);
}

async function openSafe(safe: Asn1, attempt: Attempt): Promise<Asn1 | undefined> {
  const type = safe.child(0).oid();
  const content = safe.child(1).child(0);
  if (type === DATA) return new Asn1(content.octets());
  if (type !== ENCRYPTED_DATA) throw unsupportedProtection("a public key");
  const info = content.child(1);
  const ciphertext = info.find(implicit(0)) ?? info.find(explicit(0));
  assertWellFormed(ciphertext);
  return decrypt(info.child(1), ciphertext, attempt);
}

/** Adds to `found`. False if a key does not decrypt. */
async function collectBags(safe: Asn1, attempt: Attempt, found: Bags): Promise<boolean> {
  const pending = [safe];
  for (const { children } of pending) {
    for (const bag of children) {
      assertWellFormed(pending.length + found.keys.length + found.certificates.length <= MOST_BAGS);
      const type = bag.child(0).oid();
      const value = bag.child(1).child(0);
      if (type === NESTED_BAG) pending.push(value);
      if (type === CERTIFICATE_BAG && value.child(0).oid() === X509_CERTIFICATE) {
        found.certificates.push(importCertificate(value.child(1).child(0).octets()));
      }
      if (type !== KEY_BAG && type !== SHROUDED_KEY_BAG) continue;
      const key = type === KEY_BAG ? value : await decrypt(value.child(0), value.child(1), attempt);
      if (!key) return false;
      const name = bag.children[2]?.children.find((attribute) => attribute.child(0).oid() === FRIENDLY_NAME);
      const privateKey = importPrivateKey({ kind: "pkcs8", der: key.encoded });
      found.keys.push({ privateKey, friendlyName: name?.child(1).children[0]?.text() });
    }
  }
  return true;
}

async function decrypt(algorithm: Asn1, ciphertext: Asn1, attempt: Attempt): Promise<Asn1 | undefined> {
  const scheme = readScheme(algorithm);
  attempt.countRounds(scheme.rounds);
  const plaintext = await decryptWithAny(scheme, ciphertext.octets(), attempt.password);
  // Without a MAC, only the plaintext's form tells a wrong password.
  try {
    const value = plaintext && new Asn1(plaintext);
    return value?.tag === Tag.sequence && value.end === plaintext?.length ? value : undefined;
  } catch {
    return undefined;
  }
}
