/** The little-endian 32-bit word at `offset`. */
export const wordAt = (bytes: Uint8Array, offset: number): number =>
  (bytes[offset] ?? 0) |
  ((bytes[offset + 1] ?? 0) << 8) |
  ((bytes[offset + 2] ?? 0) << 16) |
  ((bytes[offset + 3] ?? 0) << 24);

export function setWord(bytes: Uint8Array, offset: number, word: number): void {
  for (let index = 0; index < 4; index++) bytes[offset + index] = word >>> (8 * index);
}
