/** Unknown to a document's author, who could otherwise choose names that all fall into one slot. */
let seed = 0;

/** Drawn on first use, because workerd gives no random numbers while a module loads. */
export function hashSeed(): number {
  seed ||= Math.floor(Math.random() * 2 ** 32) | 1;
  return seed;
}

export function hashOfBytes(seed: number, words: DataView, start: number, end: number): number {
  let hash = seed;
  let position = start;
  for (; position + 4 <= end; position += 4) hash = mix(hash ^ words.getInt32(position, true));
  const rest = words.getInt32(position, true) & ((1 << ((end - position) << 3)) - 1);
  return mix(mix(hash ^ rest)) >>> 2;
}

export function hashOfText(text: string): number {
  let hash = hashSeed();
  for (let index = 0; index < text.length; index++) hash = mix(hash ^ text.charCodeAt(index));
  return mix(hash) >>> 2;
}

function mix(value: number): number {
  const product = Math.imul(value, 0x2c1b3c6d);
  return product ^ (product >>> 15);
}
