import type { KeyObject, X509Certificate } from "node:crypto";
import type { Limits } from "../limits.ts";
import type { WebCryptoKey } from "../platform/types.ts";

/** A parsed key or certificate, a CryptoKey, or PEM, DER or bare base64 as a string or as bytes. Never a symmetric key. */
export type KeyInput = KeyObject | X509Certificate | WebCryptoKey | string | Uint8Array;

export interface LoadKeyOptions {
  /** Opens an encrypted private key. */
  password?: string | undefined;
  /** `pbkdf2Rounds` bounds the rounds of password hashing that the key may ask for. */
  limits?: Partial<Limits> | undefined;
}
