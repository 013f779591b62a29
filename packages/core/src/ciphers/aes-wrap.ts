import { bigEndian } from "../asn1/read.ts";
import { uint32 } from "../asn1/write.ts";
import { aesBlock, nativeKeyWrap } from "../platform/aes-block.ts";
import { allocBytes, concatBytes, copyBytes } from "../platform/bytes.ts";
import { equalSecrets } from "../platform/secrets.ts";
import type { Direction } from "../platform/types.ts";

/** One algorithm under one key-encryption key. The caller has checked the lengths. */
export interface KeyWrapper {
  wrap(key: Uint8Array): Uint8Array;
  /** Undefined if the data is not authentic. */
  unwrap(wrapped: Uint8Array): Uint8Array | undefined;
}

/** RFC 3394 for an `iv` of 8 bytes. For one of 4, RFC 5649, in which the key's length makes up the rest. */
export function aesWrapper(kek: Uint8Array, iv: Uint8Array): KeyWrapper {
  const isPadded = iv.length === 4;
  return {
    wrap(key) {
      const native = nativeKeyWrap("encrypt", kek, iv);
      if (native) return native(key);
      const parts = isPadded ? [iv, uint32(key.length), key, allocBytes(-key.length & 7)] : [iv, key];
      return shuffle("encrypt", kek, concatBytes(parts));
    },
    unwrap(wrapped) {
      const native = nativeKeyWrap("decrypt", kek, iv);
      if (native) return native(wrapped);
      const opened = shuffle("decrypt", kek, copyBytes(wrapped));
      const spare = isPadded ? opened.length - 8 - bigEndian(opened.subarray(4, 8)) : 0;
      // The IV, the length and the padding are judged at once, so that the time taken does not tell which was wrong.
      let faults = Number(!equalSecrets(opened.subarray(0, iv.length), iv)) | Number(spare < 0) | Number(spare > 7);
      for (let back = 1; back < 8; back++) faults |= (opened[opened.length - back] ?? 0) & -Number(back <= spare);
      return faults === 0 ? opened.subarray(8, opened.length - spare) : undefined;
    },
  };
}

/** RFC 3394 §2.2, in place. The first 8 bytes of `data` are the register A, and a lone block is plain AES (RFC 5649 §4.1). */
function shuffle(direction: Direction, kek: Uint8Array, data: Uint8Array): Uint8Array {
  const aes = aesBlock(direction, kek);
  if (data.length === 16) return aes(data);
  const count = data.length / 8 - 1;
  const block = new Uint8Array(16);
  const register = new DataView(block.buffer);
  block.set(data.subarray(0, 8));
  for (let done = 0; done < 6 * count; done++) {
    const step = direction === "encrypt" ? done + 1 : 6 * count - done;
    const offset = 8 + ((step - 1) % count) * 8;
    if (direction === "decrypt") register.setInt32(4, register.getInt32(4) ^ step);
    block.set(data.subarray(offset, offset + 8), 8);
    block.set(aes(block));
    data.set(block.subarray(8), offset);
    if (direction === "encrypt") register.setInt32(4, register.getInt32(4) ^ step);
  }
  data.set(block.subarray(0, 8));
  return data;
}
