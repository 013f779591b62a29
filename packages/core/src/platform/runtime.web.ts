import { LacreError } from "../errors.ts";
import { concatBytes, copyBytes } from "./bytes.ts";
import type * as Node from "./runtime.ts";

/** A browser expands each piece whole before it is read. DEFLATE grows a thousandfold at most, so this bounds the excess. */
const PIECE_BYTES = 4096;

/** The web has no pool to feed, and a timer in a hidden tab waits a second or more. */
export const nextTurn: typeof Node.nextTurn = async () => {};

export const readFile: typeof Node.readFile = async () => {
  throw new LacreError("invalid-option", "This platform has no files. Pass the file's contents, not its path.");
};

export const compress: typeof Node.compress = async (format, bytes) =>
  new Uint8Array(await new Response(inPieces(bytes).pipeThrough(new CompressionStream(format))).arrayBuffer());

export const decompress: typeof Node.decompress = async (format, bytes, mostBytes) => {
  const reader = inPieces(bytes).pipeThrough<Uint8Array>(new DecompressionStream(format)).getReader();
  const parts: Uint8Array[] = [];
  try {
    for (let length = 0; length <= mostBytes; ) {
      const { value } = await reader.read();
      if (!value) return concatBytes(parts);
      parts.push(value);
      length += value.length;
    }
  } catch {
    return "damaged";
  }
  await reader.cancel().catch(() => {});
  return "too-large";
};

function inPieces(bytes: Uint8Array): ReadableStream {
  let offset = 0;
  return new ReadableStream({
    pull(controller) {
      if (offset < bytes.length) controller.enqueue(copyBytes(bytes.subarray(offset, offset + PIECE_BYTES)));
      else controller.close();
      offset += PIECE_BYTES;
    },
  });
}
