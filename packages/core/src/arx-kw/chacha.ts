import { allocBytes, toBytes } from "../platform/bytes.ts";
import { setWord, wordAt } from "./words.ts";

const SIGMA = toBytes("expand 32-byte k");
const ROUNDS = 8;

export const BLOCK_BYTES = 64;

/** The ChaCha block function (RFC 8439 §2.3) with 8 rounds. `row` is state words 12 to 15. */
export function chacha8Block(key: Uint8Array, row: Uint8Array): Uint8Array {
  const initial = initialState(key, row);
  const state = permute(initial.slice());
  return fromWords(state.map((word, index) => word + (initial[index] ?? 0)));
}

/** HChaCha with 8 rounds: the first and last rows, without the final addition. */
export function hchacha8(key: Uint8Array, row: Uint8Array): Uint8Array {
  return fromWords(permute(initialState(key, row)).copyWithin(4, 12).slice(0, 8));
}

function initialState(key: Uint8Array, row: Uint8Array): Int32Array {
  const state = new Int32Array(16);
  for (let word = 0; word < 4; word++) {
    state[word] = wordAt(SIGMA, word * 4);
    state[word + 4] = wordAt(key, word * 4);
    state[word + 8] = wordAt(key, word * 4 + 16);
    state[word + 12] = wordAt(row, word * 4);
  }
  return state;
}

function fromWords(words: Int32Array): Uint8Array {
  const bytes = allocBytes(words.length * 4);
  for (let index = 0; index < words.length; index++) setWord(bytes, index * 4, words[index] ?? 0);
  return bytes;
}

function permute(state: Int32Array): Int32Array {
  for (let round = 0; round < ROUNDS; round++) {
    // Even rounds mix columns, and odd rounds diagonals.
    const shift = round % 2;
    for (let a = 0; a < 4; a++) {
      quarterRound(state, a, 4 + ((a + shift) % 4), 8 + ((a + 2 * shift) % 4), 12 + ((a + 3 * shift) % 4));
    }
  }
  return state;
}

function quarterRound(state: Int32Array, a: number, b: number, c: number, d: number): void {
  mix(state, a, b, d, 16);
  mix(state, c, d, b, 12);
  mix(state, a, b, d, 8);
  mix(state, c, d, b, 7);
}

/** x += y; z ^= x; z <<<= bits. */
function mix(state: Int32Array, x: number, y: number, z: number, bits: number): void {
  const sum = ((state[x] ?? 0) + (state[y] ?? 0)) | 0;
  const mixed = (state[z] ?? 0) ^ sum;
  state[x] = sum;
  state[z] = (mixed << bits) | (mixed >>> (32 - bits));
}
