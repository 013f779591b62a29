import { hkdf } from "@noble/hashes/hkdf.js";
import { pbkdf2 } from "@noble/hashes/pbkdf2.js";
import { scrypt as nobleScrypt } from "@noble/hashes/scrypt.js";
import { copyBytes } from "./bytes.ts";
import type * as Node from "./derive.ts";
import { nobleHash } from "./hashes.web.ts";
import { WEB_HASHES } from "./types.ts";

const SCRYPT_MEMORY = 32 * 1024 * 1024;

export const hkdfBytes: typeof Node.hkdfBytes = (hash, secret, salt, info, length) =>
  hkdf(nobleHash(hash), secret, salt, info, length);

export const pbkdf2Sync: typeof Node.pbkdf2Sync = (password, { hash, salt, rounds, length }) =>
  pbkdf2(nobleHash(hash), password, salt, { c: rounds, dkLen: length });

export const pbkdf2Async: typeof Node.pbkdf2Async = async (password, stretching) => {
  const { hash, salt, rounds, length } = stretching;
  try {
    const key = await crypto.subtle.importKey("raw", copyBytes(password), "PBKDF2", false, ["deriveBits"]);
    const algorithm = { name: "PBKDF2", hash: WEB_HASHES.get(hash) ?? hash, salt: copyBytes(salt), iterations: rounds };
    return new Uint8Array(await crypto.subtle.deriveBits(algorithm, key, length * 8));
  } catch {
    // WebCrypto has only four hashes, and Cloudflare's stops at 100,000 rounds.
    return pbkdf2Sync(password, stretching);
  }
};

export const scrypt: typeof Node.scrypt = (password, salt, length, cost) =>
  nobleScrypt(password, salt, { ...cost, dkLen: length, maxmem: SCRYPT_MEMORY });
