import { DS, XENC, XENC11 } from "@lacre/xml/security";
import type { AlgorithmPolicy } from "../algorithms/hashes.ts";
import { type Padding, paddingOf } from "../algorithms/rsa.ts";
import type { EncryptionMethod } from "../model/types.ts";

/**
 * The paddings that a sender may have meant. xml-encryption 3.1 and 4 name SHA-2 by a URI of their own making, and mask
 * with it too, though rsa-oaep-mgf1p calls for SHA-1 there.
 */
export function paddingsOf(method: EncryptionMethod, policy: AlgorithmPolicy): Padding[] {
  const standard = paddingOf(method, policy);
  const hash = ["sha256", "sha512"].find((name) => method.digest === DS + name);
  if (!hash || method.algorithm !== `${XENC}rsa-oaep-mgf1p` || method.mgf) return [standard];
  return [paddingOf({ ...method, algorithm: `${XENC11}rsa-oaep`, mgf: `${XENC11}mgf1${hash}` }, policy), standard];
}
