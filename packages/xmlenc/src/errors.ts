import { LacreError, quote } from "@lacre/core";

export const malformed = (problem: string): LacreError => new LacreError("malformed-encryption", problem);
export const invalidOption = (problem: string): LacreError => new LacreError("invalid-option", problem);

/** A reason why a key did not work. It goes to `onFailure`, and is never thrown to a caller. */
export const failure = (reason: string): LacreError => new LacreError("not-authentic", reason);

/** The one error for all that depends on a secret. A sender who could tell such failures apart could decrypt. */
export function decryptionFailed(): LacreError {
  return new LacreError(
    "decryption-failed",
    "The data could not be decrypted. Check that it was encrypted to one of these keys and has not been changed.",
  );
}

/** An error as a reason for `onFailure`. */
export function describe(error: unknown): string {
  if (error instanceof LacreError) return error.message;
  return `A function in the options threw ${quote(error instanceof Error ? error.message : typeof error)}.`;
}

/** `what` opens the message. The value is never shown: it may be a secret. */
export function requireBytes(value: unknown, what: string): Uint8Array {
  if (value instanceof Uint8Array) return value;
  throw invalidOption(`${what} must be bytes: a Uint8Array or a Buffer.`);
}
