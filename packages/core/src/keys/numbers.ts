import { toBytes, toText } from "../platform/bytes.ts";

/** From big-endian bytes. */
export const toBigInt = (bytes: Uint8Array): bigint => BigInt(`0x0${toText(bytes, "hex")}`);

export const fromBigInt = (value: bigint, length: number): Uint8Array =>
  toBytes(value.toString(16).padStart(length * 2, "0"), "hex");

/** Of a number without leading zeros. */
export const bitLength = (bytes: Uint8Array): number => bytes.length * 8 + 24 - Math.clz32(bytes[0] ?? 0);

/** Its time depends on the exponent, which must be public. */
export function modularPower(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let power = 1n;
  for (const bit of exponent.toString(2)) power = (power * power * (bit === "1" ? base : 1n)) % modulus;
  return power;
}
