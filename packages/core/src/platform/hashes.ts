import * as crypto from "node:crypto";
import { lacks } from "./lacks.ts";
import type { Hasher } from "./types.ts";

/** `name` is such as "sha256". Text is taken as UTF-8. */
export const hash = (name: string, data: Uint8Array | string): Uint8Array =>
  using(name, () => crypto.hash(name, data, "buffer"));

export const createHash = (name: string): Hasher => using(name, () => crypto.createHash(name));

export const hmac = (name: string, key: Uint8Array | crypto.KeyObject, data: Uint8Array | string): Uint8Array =>
  using(name, () => crypto.createHmac(name, key).update(data).digest());

/** In bytes. Zero for a name that this platform has no HMAC for. */
export function digestSize(name: string): number {
  try {
    return crypto.createHmac(name, "key").digest().length;
  } catch {
    return 0;
  }
}

function using<Result>(name: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw digestSize(name) > 0 ? error : lacks(`The hash ${name}`);
  }
}
