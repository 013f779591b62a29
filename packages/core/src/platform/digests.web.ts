import { copyBytes } from "./bytes.ts";
import type * as Node from "./digests.ts";
import { WEB_HASHES } from "./types.ts";

const webName = (name: string): string | undefined => globalThis.crypto?.subtle && WEB_HASHES.get(name);

export const hashSoon: typeof Node.hashSoon = async (name, data) => {
  const hash = webName(name);
  return hash
    ? new Uint8Array(await crypto.subtle.digest(hash, data))
    : (await import("./hashes-chunk.web.ts")).hash(name, data);
};

export const hmacSoon: typeof Node.hmacSoon = async (name, key, data) => {
  const hash = webName(name);
  if (!hash) return (await import("./hashes-chunk.web.ts")).hmac(name, key, data);
  const secret = await crypto.subtle.importKey("raw", copyBytes(key.export()), { name: "HMAC", hash }, false, ["sign"]);
  return new Uint8Array(await crypto.subtle.sign("HMAC", secret, data));
};

export const hashInPieces: typeof Node.hashInPieces = undefined;
