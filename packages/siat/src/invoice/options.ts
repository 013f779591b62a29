import { checkOptions } from "@lacre/core/internal";

/** For a last argument that may be left out. `documents.map(readInvoice)` passes an index there. */
export function checkIfGiven(options: unknown, shape: Parameters<typeof checkOptions>[1], owner: string): void {
  if (options != null && typeof options !== "number") checkOptions(options, shape, owner);
}
