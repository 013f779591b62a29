import type { AlgorithmRow } from "../algorithm-table.ts";
import { DS, DS_MORE, XENC } from "../namespaces.ts";

const DS_MORE_2007 = "http://www.w3.org/2007/05/xmldsig-more#";

/** Each short name is also the hash's name in Node. `size` is in bytes. */
export const DIGESTS = [
  { name: "sha256", uri: `${XENC}sha256`, size: 32 },
  { name: "sha384", uri: `${DS_MORE}sha384`, size: 48, aliases: [`${XENC}sha384`] },
  { name: "sha512", uri: `${XENC}sha512`, size: 64 },
  { name: "sha224", uri: `${DS_MORE}sha224`, size: 28 },
  { name: "sha3-224", uri: `${DS_MORE_2007}sha3-224`, size: 28 },
  { name: "sha3-256", uri: `${DS_MORE_2007}sha3-256`, size: 32 },
  { name: "sha3-384", uri: `${DS_MORE_2007}sha3-384`, size: 48 },
  { name: "sha3-512", uri: `${DS_MORE_2007}sha3-512`, size: 64 },
  { name: "sha1", uri: `${DS}sha1`, size: 20, optIns: ["sha1"] },
  { name: "md5", uri: `${DS_MORE}md5`, size: 16, optIns: ["md5"] },
  { name: "ripemd160", uri: `${XENC}ripemd160`, size: 20, optIns: ["ripemd160"] },
] as const satisfies readonly (AlgorithmRow & { size: number })[];

export type DigestName = (typeof DIGESTS)[number]["name"];

/** A digest that a caller adds. */
export interface CustomDigest {
  readonly uri: string;
  digest(data: Uint8Array): Uint8Array;
}
