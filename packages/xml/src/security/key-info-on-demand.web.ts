// A page downloads KeyInfo's reader only when no pinned key will do.
import type * as Node from "./key-info-on-demand.ts";

export const readKeyInfoOnDemand: typeof Node.readKeyInfoOnDemand = async (...inputs) =>
  (await import("./key-info-chunk.web.ts")).readKeyInfo(...inputs);
