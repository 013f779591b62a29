/**
 * RSA's two paddings, RFC 8017 §7. No platform can give OAEP two different hashes, and Node 20 refuses to undo PKCS #1 v1.5.
 * While decoding, no branch and no memory address depends on a byte of the block.
 */

import { LacreError } from "@lacre/core";
import { allocBytes, bigEndian, concatBytes, uint32 } from "@lacre/core/internal";
import { failure } from "../errors.ts";
import type { RandomSource } from "../secrets.ts";
import { expand, type Hash } from "./hashes.ts";

export interface Oaep {
  readonly hash: Hash;
  readonly mask: Hash;
  readonly label: Uint8Array;
}

export const BAD_OAEP = "The RSA-OAEP padding is wrong: the EncryptedKey is for another key, or was changed.";

/** 00, 02, eight bytes of padding or more, 00. */
export const PKCS1_OVERHEAD = 11;

/** 1 if `value`, which is not negative, is zero. Otherwise 0. */
const isZero = (value: number): number => (value - 1) >>> 31;
const byteAt = (bytes: Uint8Array, index: number): number => bytes[index] ?? 0;
const select = (bit: number, ifSet: number, ifClear: number): number => ifClear ^ (-bit & (ifSet ^ ifClear));

/** `data`, masked with MGF1 of `seed`. §B.2.1. */
function masked(data: Uint8Array, seed: Uint8Array, hash: Hash): Uint8Array {
  const mask = expand(hash, data.length, (index) => [seed, uint32(index)]);
  return data.map((byte, index) => byte ^ byteAt(mask, index));
}

function roomFor(key: Uint8Array, size: number, overhead: number): number {
  if (key.length + overhead <= size) return size - overhead - key.length;
  throw new LacreError(
    "invalid-key",
    "The RSA key is too small to carry this key. Use a larger one or a shorter digest.",
  );
}

export function padOaep(key: Uint8Array, size: number, { hash, mask, label }: Oaep, random: RandomSource): Uint8Array {
  const labelHash = hash.digest(label);
  const zeros = allocBytes(roomFor(key, size, 2 * labelHash.length + 2));
  const seed = random(labelHash.length);
  const data = masked(concatBytes([labelHash, zeros, Uint8Array.of(1), key]), seed, mask);
  return concatBytes([Uint8Array.of(0), masked(seed, data, mask), data]);
}

/** Every fault gives one error at one moment: telling them apart is Manger's attack. */
export function unpadOaep(block: Uint8Array, { hash, mask, label }: Oaep): Uint8Array {
  const labelHash = hash.digest(label);
  if (block.length < 2 * labelHash.length + 2) throw failure(BAD_OAEP);
  const maskedData = block.subarray(1 + labelHash.length);
  const seed = masked(block.subarray(1, 1 + labelHash.length), maskedData, mask);
  const data = masked(maskedData, seed, mask);

  let faults = byteAt(block, 0);
  for (const [index, byte] of labelHash.entries()) faults |= byte ^ byteAt(data, index);
  let isPadding = 1;
  let start = 0;
  for (let index = labelHash.length; index < data.length; index++) {
    const byte = byteAt(data, index);
    const isSeparator = isPadding & (isZero(byte) ^ 1);
    faults |= -isSeparator & (byte ^ 1);
    start |= -isSeparator & (index + 1);
    isPadding &= isZero(byte);
  }
  if ((faults | isPadding) !== 0) throw failure(BAD_OAEP);
  return data.subarray(start);
}

export function padPkcs1(key: Uint8Array, size: number, random: RandomSource): Uint8Array {
  const length = roomFor(key, size, PKCS1_OVERHEAD) + 8;
  // Four random bytes for each byte of padding, so that mapping them onto 1 to 255 leaves no bias that matters.
  const source = random(length * 4);
  const padding = Uint8Array.from(
    { length },
    (_, index) => 1 + (bigEndian(source.subarray(index * 4, index * 4 + 4)) % 255),
  );
  return concatBytes([Uint8Array.of(0, 2), padding, Uint8Array.of(0), key]);
}

/**
 * Never fails, since failing is Bleichenbacher's oracle. If the padding is wrong, or `isLengthKnown` and the key's length
 * is not the substitute's, it gives the substitute.
 */
export function unpadPkcs1(block: Uint8Array, substitute: Uint8Array, isLengthKnown: boolean): Uint8Array {
  let isPadding = 1;
  let start = 0;
  for (let index = 2; index < block.length; index++) {
    const isSeparator = isPadding & isZero(byteAt(block, index));
    start |= -isSeparator & (index + 1);
    isPadding ^= isSeparator;
  }
  const substituteStart = block.length - substitute.length;
  const isShort = (start - PKCS1_OVERHEAD) >>> 31;
  const wrongLength = isLengthKnown ? start ^ substituteStart : 0;
  const isValid = isZero(byteAt(block, 0) | (byteAt(block, 1) ^ 2) | isShort | wrongLength);

  const other = concatBytes([allocBytes(substituteStart), substitute]);
  const chosen = block.map((byte, index) => select(isValid, byte, byteAt(other, index)));
  return chosen.subarray(select(isValid, start, substituteStart));
}
