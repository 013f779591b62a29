import { LacreError, type SecretKey } from "@lacre/core";
import { copyBytes, isCertificate, isKeyObject, randomBytes, toBytes } from "@lacre/core/internal";
import { invalidOption } from "./errors.ts";

/** Gives `length` unpredictable bytes. */
export type RandomSource = (length: number) => Uint8Array;

/** A short read would quietly make a weak key, so a caller's source is checked on every use. */
export function checkedRandom(source: RandomSource = randomBytes): RandomSource {
  return (length) => {
    const bytes = source(length);
    if (bytes instanceof Uint8Array && bytes.length === length) return copyBytes(bytes);
    throw invalidOption("random must be a function that returns as many bytes as it is asked for.");
  };
}

export function secretBytes(secret: SecretKey): Uint8Array {
  const bytes = isKeyObject(secret) && secret.type === "secret" ? secret.export() : secret;
  if (bytes instanceof Uint8Array && bytes.length > 0) return bytes;
  const advice = "Decode text first, or pass it as { password }.";
  throw new LacreError("invalid-key", `A secret must be some bytes or a secret KeyObject. ${advice}`);
}

export function passwordBytes(password: string | Uint8Array): Uint8Array {
  const bytes = typeof password === "string" ? toBytes(password) : password;
  if (bytes instanceof Uint8Array && bytes.length > 0) return bytes;
  throw new LacreError("invalid-key", "A password must be a string or bytes, and not empty.");
}

/** Tells a description such as `{ secret }` from a key or a certificate itself. */
export function hasAnyOf<Shape extends object>(input: unknown, fields: readonly (keyof Shape)[]): input is Shape {
  if (typeof input !== "object" || input === null || isCertificate(input)) return false;
  return fields.some((field) => (input as Shape)[field] !== undefined);
}
