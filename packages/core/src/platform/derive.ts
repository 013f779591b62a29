import * as crypto from "node:crypto";
import { viewBytes } from "./bytes.ts";
import type { Stretching } from "./types.ts";

export const hkdfBytes = (
  hash: string,
  secret: Uint8Array,
  salt: Uint8Array,
  info: Uint8Array,
  length: number,
): Uint8Array => viewBytes(new Uint8Array(crypto.hkdfSync(hash, secret, salt, info, length)));

export const pbkdf2Sync = (password: Uint8Array, { hash, salt, rounds, length }: Stretching): Uint8Array =>
  crypto.pbkdf2Sync(password, salt, rounds, length, hash);

/** Off this thread. */
export const pbkdf2Async = (password: Uint8Array, { hash, salt, rounds, length }: Stretching): Promise<Uint8Array> =>
  new Promise((resolve, reject) => {
    crypto.pbkdf2(password, salt, rounds, length, hash, (error, key) => (error ? reject(error) : resolve(key)));
  });

/** Throws for a cost that needs over 32 MiB. */
export const scrypt = (
  password: Uint8Array,
  salt: Uint8Array,
  length: number,
  cost: { N: number; r: number; p: number },
): Uint8Array => crypto.scryptSync(password, salt, length, cost);
