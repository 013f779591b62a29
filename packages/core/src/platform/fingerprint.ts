import { hash } from "./hashes.ts";

/** The SHA-256 of public data, such as a certificate. */
export const fingerprintOf = (bytes: Uint8Array): Uint8Array => hash("sha256", bytes);
