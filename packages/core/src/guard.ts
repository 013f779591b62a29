import type { ErrorCode } from "./error-codes/index.ts";
import { LacreError } from "./errors.ts";
import { viewBytes } from "./platform/bytes.ts";

/**
 * Runs `action`, turning any error but ours into a refusal. The original is dropped: OpenSSL's codes help nobody, and
 * Node's argument errors print the argument, which may be a secret.
 */
export function orRefuse<T>(code: ErrorCode, message: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof LacreError ? error : new LacreError(code, message);
  }
}

/** Views `value` as bytes without copying it. `what` opens the message if it is not bytes. */
export function requireBytes(value: unknown, what: string): Uint8Array {
  if (ArrayBuffer.isView(value)) return viewBytes(value);
  throw new LacreError("invalid-option", `${what} must be bytes: a Uint8Array or a Buffer.`);
}

export function requireDate(value: unknown, what: string): Date {
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value;
  throw new LacreError("invalid-option", `${what} must be a valid Date.`);
}
