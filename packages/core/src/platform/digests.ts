// Hashes for callers that can wait, which in a browser are faster and add nothing to the bundle.
import type { KeyObject } from "node:crypto";
import { createHash, hash, hmac } from "./hashes.ts";

type Soon = Uint8Array | Promise<Uint8Array>;

export const hashSoon: (name: string, data: Uint8Array) => Soon = hash;
export const hmacSoon: (name: string, key: KeyObject, data: Uint8Array) => Soon = hmac;
/** Undefined on the web, since WebCrypto takes its data whole. */
export const hashInPieces: typeof createHash | undefined = createHash;
