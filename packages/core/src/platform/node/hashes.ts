import * as crypto from "node:crypto";
import type { Hasher } from "../types.ts";

/** `name` is such as "sha256". Text is taken as UTF-8. */
export const hash = (name: string, data: Uint8Array | string): Uint8Array => crypto.hash(name, data, "buffer");

export const createHash = (name: string): Hasher => crypto.createHash(name);

export const hmac = (name: string, key: Uint8Array | crypto.KeyObject, data: Uint8Array | string): Uint8Array =>
  crypto.createHmac(name, key).update(data).digest();

export const randomBytes = (length: number): Uint8Array => crypto.randomBytes(length);

export const randomUUID = (): string => crypto.randomUUID();

/** Its time depends on the lengths alone. */
export const equalSecrets = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && crypto.timingSafeEqual(a, b);
