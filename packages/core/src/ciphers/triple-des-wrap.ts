import { concatBytes } from "../platform/bytes.ts";
import { decryptBlocks, encryptPadded } from "../platform/ciphers.ts";
import { hash } from "../platform/hashes.ts";
import { equalSecrets, randomBytes } from "../platform/secrets.ts";
import type { KeyWrapper } from "./aes-wrap.ts";

const OUTER_IV = Uint8Array.of(0x4a, 0xdd, 0xa2, 0x2c, 0x79, 0xe8, 0x21, 0x05);

const checksum = (key: Uint8Array): Uint8Array => hash("sha1", key).subarray(0, 8);

/** RFC 3217 §3. */
export function tripleDesWrapper(kek: Uint8Array): KeyWrapper {
  const encrypt = (iv: Uint8Array, blocks: Uint8Array): Uint8Array =>
    concatBytes(encryptPadded("des-ede3-cbc", kek, iv, blocks), blocks.length);
  return {
    wrap(key) {
      const iv = randomBytes(8);
      return encrypt(OUTER_IV, concatBytes([iv, encrypt(iv, concatBytes([key, checksum(key)]))]).reverse());
    },
    unwrap(wrapped) {
      const outer = decryptBlocks("des-ede3-cbc", kek, OUTER_IV, wrapped).reverse();
      const inner = decryptBlocks("des-ede3-cbc", kek, outer.subarray(0, 8), outer.subarray(8));
      const key = inner.subarray(0, -8);
      return equalSecrets(checksum(key), inner.subarray(-8)) ? key : undefined;
    },
  };
}
