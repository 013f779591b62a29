import type * as Node from "./secrets.ts";

/** The most that one call of `getRandomValues` fills. */
const QUOTA = 65_536;

export const randomBytes: typeof Node.randomBytes = (length) => {
  const bytes = new Uint8Array(length);
  for (let start = 0; start < length; start += QUOTA) crypto.getRandomValues(bytes.subarray(start, start + QUOTA));
  return bytes;
};

/** RFC 9562 §5.4. A page served over plain HTTP has no `crypto.randomUUID`. */
export const randomUUID: typeof Node.randomUUID = () => {
  const bytes = randomBytes(36);
  return "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g, (place, index: number) => {
    const digit = (bytes[index] ?? 0) & 15;
    return (place === "y" ? 8 | (digit & 3) : digit).toString(16);
  });
};

export const equalSecrets: typeof Node.equalSecrets = (a, b) =>
  a.length === b.length && a.reduce((difference, byte, index) => difference | (byte ^ (b[index] ?? 0)), 0) === 0;
