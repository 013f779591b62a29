import { checkLimit, type Limits } from "@lacre/core";
import { DS, XENC } from "../namespaces.ts";
import type { DocumentIndex } from "./document-index.ts";
import { NO_ROW, NODE_ROW } from "./layout.ts";

/** The elements whose number in one parent has a limit. */
const BOUNDED = [
  { namespace: DS, name: "Reference", parent: "SignedInfo", limit: "references" },
  { namespace: DS, name: "Transform", parent: "Transforms", limit: "transforms" },
  { namespace: XENC, name: "EncryptedKey", parent: "KeyInfo", limit: "encryptedKeys" },
] as const;

/** So few cost nothing to build, and are left to whoever reads them: it may never use that signature or key. */
const HARMLESS = 1000;
export const HARMLESS_ROWS = HARMLESS * NODE_ROW;

/** Refuses a flood of references, transforms or keys in the element at `row`, before their nodes can fill the heap. */
export function checkFlood(index: DocumentIndex, row: number, limits: Limits): void {
  for (const { namespace, name, parent, limit } of BOUNDED) {
    if (!index.hasName(row, parent)) continue;
    let count = 0;
    for (let child = index.firstElementIn(row); child !== NO_ROW; child = index.elementAfter(child)) {
      if (index.hasName(child, [namespace, name])) count++;
    }
    if (count > HARMLESS) checkLimit(limits, limit, count, `The number of ${name} elements in one ${parent}`);
  }
}
