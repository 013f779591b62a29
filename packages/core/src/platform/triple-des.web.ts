/**
 * Triple-DES, FIPS 46-3. It guards most .p12 files and many PEM keys, but neither WebCrypto nor noble has it, and
 * node-forge's cannot be imported without putting all its utilities and a window listener into every bundle.
 */
import type { Direction } from "./types.ts";

/** The four rows of each S-box, a hex digit for each entry. */
const S_BOXES = [
  "e4d12fb83a6c59070f74e2d1a6cb953841e8d62bfc973a50fc8249175b3ea06d",
  "f18e6b34972dc05a3d47f28ec01a69b50e7ba4d158c6932fd8a13f42b67c05e9",
  "a09e63f51dc7b428d709346a285ecbf1d6498f30b12c5ae71ad069874fe3b52c",
  "7de3069a1285bc4fd8b56f03472c1ae9a690cb7df13e52843f06a1d8945bc72e",
  "2c417ab6853fd0e9eb2c47d150fa3986421bad78f9c5630eb8c71e2d6f09a453",
  "c1af92680d34e75baf427c9561de0b389ef528c3704a1db6432c95fabe17608d",
  "4b2ef08d3c975a61d0b7491ae35c2f8614bdc37eaf6805926bd814a7950fe23c",
  "d2846fb1a93e50c71fd8a374c56b0e927b419ce206adf35821e74a8dfc90356b",
];

/** Each permutation lists, for each bit of its output, the bit of its input, counted from 1 at the left. */
const positions = (list: string): number[] => list.split(" ").map(Number);
const P = positions("16 7 20 21 29 12 28 17 1 15 23 26 5 18 31 10 2 8 24 14 32 27 3 9 19 13 30 6 22 11 4 25");
const PC1 = positions(
  "57 49 41 33 25 17 9 1 58 50 42 34 26 18 10 2 59 51 43 35 27 19 11 3 60 52 44 36 " +
    "63 55 47 39 31 23 15 7 62 54 46 38 30 22 14 6 61 53 45 37 29 21 13 5 28 20 12 4",
);
const PC2 = positions(
  "14 17 11 24 1 5 3 28 15 6 21 10 23 19 12 4 26 8 16 7 27 20 13 2 " +
    "41 52 31 37 47 55 30 40 51 45 33 48 44 49 39 56 34 53 46 42 50 36 29 32",
);
const IP = [58, 60, 62, 64, 57, 59, 61, 63].flatMap((first) =>
  Array.from({ length: 8 }, (_, step) => first - 8 * step),
);
const IP_INVERSE = IP.map((_, index) => IP.indexOf(index + 1) + 1);
/** How far the key's halves have turned by each round. */
const TURNS = [1, 2, 4, 6, 8, 10, 12, 14, 15, 17, 19, 21, 23, 25, 27, 28];

/** For each box and each of its 64 inputs, its output after P. */
const SP = S_BOXES.map((box, number) =>
  Array.from({ length: 64 }, (_, input) => {
    const entry = Number.parseInt(box.charAt((input & 32) | ((input & 1) << 4) | ((input >> 1) & 15)), 16);
    return select(P, entry << (28 - 4 * number), 0);
  }),
);

/** `key` has 24 bytes, and `blocks` a multiple of 8. */
export function tripleDesCbc(direction: Direction, key: Uint8Array, iv: Uint8Array, blocks: Uint8Array): Uint8Array {
  const forward = [schedule(key, 0), schedule(key, 8).reverse(), schedule(key, 16)].flat();
  const isEncrypting = direction === "encrypt";
  const roundKeys = isEncrypting ? forward : forward.reverse();
  const output = new Uint8Array(blocks.length);
  const view = new DataView(output.buffer);
  let previous = wordsAt(iv, 0);
  for (let offset = 0; offset < blocks.length; offset += 8) {
    const input = wordsAt(blocks, offset);
    const result = isEncrypting ? cipher(xor(input, previous), roundKeys) : xor(cipher(input, roundKeys), previous);
    previous = isEncrypting ? result : input;
    view.setInt32(offset, result[0]);
    view.setInt32(offset + 4, result[1]);
  }
  return output;
}

type Block = readonly [high: number, low: number];

const xor = (a: Block, b: Block): Block => [a[0] ^ b[0], a[1] ^ b[1]];

function wordsAt(bytes: Uint8Array, offset: number): Block {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return [view.getInt32(offset), view.getInt32(offset + 4)];
}

/** Up to 32 of a block's bits, as a number. */
function select(bits: readonly number[], high: number, low: number): number {
  return bits.reduce((word, bit) => (word << 1) | (((bit > 32 ? low : high) >>> (-bit & 31)) & 1), 0);
}

const permute = (bits: readonly number[], block: Block): Block => [
  select(bits.slice(0, 32), ...block),
  select(bits.slice(32), ...block),
];

/** For each of 16 rounds, six bits of the key for each box. */
function schedule(key: Uint8Array, offset: number): number[][] {
  const block = wordsAt(key, offset);
  return TURNS.map((turn) => {
    const bits = PC2.map((bit) => PC1[(bit > 28 ? 28 : 0) + ((bit - 1 + turn) % 28)] ?? 0);
    return S_BOXES.map((_, box) => select(bits.slice(box * 6, box * 6 + 6), ...block));
  });
}

/** Three passes of DES. The permutations between them cancel out. */
function cipher(block: Block, roundKeys: readonly number[][]): Block {
  let [left, right] = permute(IP, block);
  for (const [round, parts] of roundKeys.entries()) {
    for (let box = 0; box < 8; box++) {
      // The expansion E: each box takes its own four bits and one on either side.
      const turn = (4 * box + 5) & 31;
      const expanded = ((right << turn) | (right >>> (32 - turn))) & 63;
      left ^= SP[box]?.[expanded ^ (parts[box] ?? 0)] ?? 0;
    }
    if (round % 16 !== 15) [left, right] = [right, left];
  }
  return permute(IP_INVERSE, [left, right]);
}
