import { constants } from "node:buffer";
import { setImmediate } from "node:timers";
import type { Compression } from "./types.ts";

/** Loaded on first use, and then kept, since even a repeated `import()` takes microseconds. */
let zlib: typeof import("node:zlib") | undefined;

/** Lets the event loop run whatever else is waiting. */
export const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/** Loaded on first use, since few programs name a file. */
export const readFile = async (path: string | URL): Promise<Uint8Array> =>
  (await import("node:fs/promises")).readFile(path);

/** Raw DEFLATE carries SAML's short messages, for which a trip to the thread pool takes longer than the work. */
export async function compress(format: Compression, bytes: Uint8Array): Promise<Uint8Array> {
  zlib ??= await import("node:zlib");
  const { deflateRawSync, gzip } = zlib;
  if (format === "deflate-raw") return deflateRawSync(bytes);
  return new Promise((resolve, reject) => gzip(bytes, (error, result) => (error ? reject(error) : resolve(result))));
}

/** Stops as soon as the output passes `mostBytes`. */
export async function decompress(
  format: Compression,
  bytes: Uint8Array,
  mostBytes: number,
): Promise<Uint8Array | "too-large" | "damaged"> {
  const options = { maxOutputLength: Math.max(1, Math.floor(Math.min(mostBytes, constants.MAX_LENGTH))) };
  zlib ??= await import("node:zlib");
  const { inflateRawSync, gunzip } = zlib;
  try {
    if (format === "deflate-raw") return inflateRawSync(bytes, options);
    return await new Promise((resolve, reject) => {
      gunzip(bytes, options, (error, result) => (error ? reject(error) : resolve(result)));
    });
  } catch (error) {
    return (error as Error).name === "RangeError" ? "too-large" : "damaged";
  }
}
