import { allocBytes, toBytes } from "../platform/bytes.ts";
import { setWord, wordAt } from "./words.ts";

const INITIAL = new DataView(Uint8Array.from(toBytes("somepseudorandomlygeneratedbytes")).buffer);

/** A 64-bit word in two halves, since arithmetic on a bigint takes time that depends on its value. */
class Word {
  low = 0;
  high = 0;

  xor(low: number, high = 0): this {
    this.low ^= low;
    this.high ^= high;
    return this;
  }

  add({ low, high }: Word): void {
    const sum = (this.low + low) | 0;
    const carry = ((this.low & low) | ((this.low | low) & ~sum)) >>> 31;
    this.low = sum;
    this.high = (this.high + high + carry) | 0;
  }

  /** By 1 to 31 bits. */
  rotate(bits: number): this {
    const { low, high } = this;
    this.low = (low << bits) | (high >>> (32 - bits));
    this.high = (high << bits) | (low >>> (32 - bits));
    return this;
  }

  swapHalves(): void {
    const { low, high } = this;
    this.low = high;
    this.high = low;
  }
}

type State = readonly [Word, Word, Word, Word];

/** SipHash-2-4 in its 128-bit output mode, under a 16-byte key. */
export function siphash128(key: Uint8Array, message: Uint8Array): Uint8Array {
  const start = (index: number): Word =>
    new Word()
      .xor(INITIAL.getInt32(index * 8 + 4), INITIAL.getInt32(index * 8))
      .xor(wordAt(key, (index % 2) * 8), wordAt(key, (index % 2) * 8 + 4));
  const state: State = [start(0), start(1).xor(0xee), start(2), start(3)];

  const wholeWords = message.length - (message.length % 8);
  for (let offset = 0; offset < wholeWords; offset += 8) absorb(state, message, offset);
  const last = allocBytes(8);
  last.set(message.subarray(wholeWords));
  last[7] = message.length & 0xff;
  absorb(state, last, 0);

  const tag = allocBytes(16);
  state[2].xor(0xee);
  squeeze(state, tag, 0);
  state[1].xor(0xdd);
  squeeze(state, tag, 8);
  return tag;
}

function absorb(state: State, bytes: Uint8Array, offset: number): void {
  const low = wordAt(bytes, offset);
  const high = wordAt(bytes, offset + 4);
  state[3].xor(low, high);
  sipRounds(state, 2);
  state[0].xor(low, high);
}

function squeeze(state: State, tag: Uint8Array, offset: number): void {
  sipRounds(state, 4);
  const sum = state.reduce((total, { low, high }) => total.xor(low, high), new Word());
  setWord(tag, offset, sum.low);
  setWord(tag, offset + 4, sum.high);
}

function sipRounds([v0, v1, v2, v3]: State, count: number): void {
  for (let round = 0; round < count; round++) {
    mix(v0, v1, 13);
    v0.swapHalves();
    mix(v2, v3, 16);
    mix(v0, v3, 21);
    mix(v2, v1, 17);
    v2.swapHalves();
  }
}

/** x += y; y <<<= bits; y ^= x. */
function mix(x: Word, y: Word, bits: number): void {
  x.add(y);
  y.rotate(bits).xor(x.low, x.high);
}
