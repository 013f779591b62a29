import { concatBytes } from "@lacre/core/internal";

/** The body, or undefined as soon as it is known to be over `mostBytes`. */
export async function readBody(message: Request | Response, mostBytes: number): Promise<Uint8Array | undefined> {
  const reader = message.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  while (size <= mostBytes && !(Number(message.headers.get("content-length")) > mostBytes)) {
    const next = await reader?.read();
    if (!next || next.done) return concatBytes(chunks);
    chunks.push(next.value);
    size += next.value.length;
  }
  // Not awaited: for a body that has been cloned, it settles only when the other copy is cancelled too.
  reader?.cancel().catch(() => {});
  return undefined;
}
