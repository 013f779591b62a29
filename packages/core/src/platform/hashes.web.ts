import { hmac as nobleHmac } from "@noble/hashes/hmac.js";
import { md5, ripemd160, sha1 } from "@noble/hashes/legacy.js";
import { sha224, sha256, sha384, sha512 } from "@noble/hashes/sha2.js";
import { sha3_224, sha3_256, sha3_384, sha3_512 } from "@noble/hashes/sha3.js";
import type { CHash } from "@noble/hashes/utils.js";
import { toBytes, viewBytes } from "./bytes.ts";
import type * as Node from "./hashes.ts";
import { lacks } from "./lacks.ts";
import type { Hasher } from "./types.ts";

const HASHES = new Map<string, CHash>(
  Object.entries({ md5, ripemd160, sha1, sha224, sha256, sha384, sha512, sha3_224, sha3_256, sha3_384, sha3_512 }),
);

/** Node also takes "SHA-256". */
const find = (name: string): CHash | undefined =>
  HASHES.get(name.toLowerCase().replace("sha-", "sha").replace("-", "_"));
const bytesOf = (data: Uint8Array | string): Uint8Array => (typeof data === "string" ? toBytes(data) : viewBytes(data));

export function nobleHash(name: string): CHash {
  const found = find(name);
  if (!found) throw lacks(`The hash ${name}`);
  return found;
}

export const hash: typeof Node.hash = (name, data) => nobleHash(name)(bytesOf(data));

export const createHash: typeof Node.createHash = (name) => {
  const state = nobleHash(name).create();
  const hasher: Hasher = {
    update(data) {
      state.update(bytesOf(data));
      return hasher;
    },
    digest: () => state.digest(),
  };
  return hasher;
};

export const hmac: typeof Node.hmac = (name, key, data) =>
  nobleHmac(nobleHash(name), bytesOf("export" in key ? key.export() : key), bytesOf(data));

export const digestSize: typeof Node.digestSize = (name) => find(name)?.outputLen ?? 0;
