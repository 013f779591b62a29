// SHA-256, FIPS 180-4 §6.2. A fingerprint is read synchronously, and noble's SHA-2 would add 4 KB to every page that verifies.
import type * as Node from "./fingerprint.ts";

const PRIMES: number[] = [];
for (let number = 2; PRIMES.length < 64; number++) if (PRIMES.every((prime) => number % prime)) PRIMES.push(number);

const fraction = (root: number): number => ((root % 1) * 2 ** 32) | 0;
const INITIAL = PRIMES.slice(0, 8).map((prime) => fraction(Math.sqrt(prime)));
const ROUND_CONSTANTS = PRIMES.map((prime) => fraction(Math.cbrt(prime)));

const rotate = (word: number, bits: number): number => (word >>> bits) | (word << (32 - bits));
const mix = (word: number, x: number, y: number): number => rotate(word, x) ^ rotate(word, y);

export const fingerprintOf: typeof Node.fingerprintOf = (bytes) => {
  const padded = new Uint8Array(Math.ceil((bytes.length + 9) / 64) * 64);
  const view = new DataView(padded.buffer);
  padded.set(bytes);
  padded[bytes.length] = 0x80;
  view.setBigUint64(padded.length - 8, BigInt(bytes.length * 8));

  let state = INITIAL;
  const schedule = new Int32Array(64);
  for (let offset = 0; offset < padded.length; offset += 64) {
    let [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0] = state;
    for (let round = 0; round < 64; round++) {
      const back = (count: number): number => schedule[round - count] ?? 0;
      schedule[round] =
        round < 16
          ? view.getInt32(offset + round * 4)
          : back(16) + (mix(back(15), 7, 18) ^ (back(15) >>> 3)) + back(7) + (mix(back(2), 17, 19) ^ (back(2) >>> 10));
      const first =
        h + (mix(e, 6, 11) ^ rotate(e, 25)) + ((e & f) ^ (~e & g)) + (ROUND_CONSTANTS[round] ?? 0) + back(0);
      const second = (mix(a, 2, 13) ^ rotate(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
      [a, b, c, d, e, f, g, h] = [(first + second) | 0, a, b, c, (d + first) | 0, e, f, g];
    }
    state = [a, b, c, d, e, f, g, h].map((word, index) => (word + (state[index] ?? 0)) | 0);
  }
  for (const [index, word] of state.entries()) view.setInt32(index * 4, word);
  return padded.slice(0, 32);
};
