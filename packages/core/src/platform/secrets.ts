import * as crypto from "node:crypto";

export const randomBytes = (length: number): Uint8Array => crypto.randomBytes(length);

export const randomUUID = (): string => crypto.randomUUID();

/** Its time depends on the lengths alone. */
export const equalSecrets = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && crypto.timingSafeEqual(a, b);
