import { allocBytes, concatBytes } from "../platform/bytes.ts";
import { hash as hashOnce } from "../platform/hashes.ts";

/** The ID byte of RFC 7292 §B.3. */
export const Purpose = { key: 1, iv: 2, mac: 3 } as const;

export interface Pkcs12Derivation {
  hash: string;
  salt: Uint8Array;
  rounds: number;
}

/** RFC 7292 §B.2. `password` is UTF-16BE. */
export function pkcs12Kdf(
  password: Uint8Array,
  { hash, salt, rounds }: Pkcs12Derivation,
  id: number,
  length: number,
): Uint8Array {
  const blockSize = hash === "sha384" || hash === "sha512" ? 128 : 64;
  const toWholeBlocks = (bytes: Uint8Array): Uint8Array =>
    repeated(bytes, Math.ceil(bytes.length / blockSize) * blockSize);
  const input = concatBytes([salt, password].filter((bytes) => bytes.length > 0).map(toWholeBlocks));
  let output = allocBytes(0);
  while (output.length < length) {
    const digest = hashRepeatedly(hash, [allocBytes(blockSize).fill(id), input], rounds);
    output = concatBytes([output, digest]);
    const addend = repeated(digest, blockSize);
    for (let start = 0; start < input.length; start += blockSize) addPlusOne(input.subarray(start), addend);
  }
  return output.subarray(0, length);
}

/** The hash of `parts`, hashed again until `rounds` hashes have been taken. */
export function hashRepeatedly(hash: string, parts: Uint8Array[], rounds: number): Uint8Array {
  let digest = hashOnce(hash, concatBytes(parts));
  for (let round = 1; round < rounds; round++) digest = hashOnce(hash, digest);
  return digest;
}

/** `bytes` over and over, to `length`. */
export const repeated = (bytes: Uint8Array, length: number): Uint8Array =>
  allocBytes(length).map((_, index) => bytes[index % bytes.length] ?? 0);

function addPlusOne(block: Uint8Array, addend: Uint8Array): void {
  for (let index = addend.length - 1, carry = 1; index >= 0; index--) {
    const sum = (block[index] ?? 0) + (addend[index] ?? 0) + carry;
    block[index] = sum & 0xff;
    carry = sum >> 8;
  }
}
