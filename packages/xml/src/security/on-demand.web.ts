// A page downloads XPath only when a document needs it and the caller has allowed it, and KeyInfo's reader only when no
// pinned key will do.
import type * as Node from "./on-demand.ts";
import type { Transform } from "./transform.ts";

export const filterByXPath: Transform["apply"] = async (...inputs) =>
  (await import("./xpath-transforms.ts")).filterByXPath(...inputs);

export const filterBySubtrees: Transform["apply"] = async (...inputs) =>
  (await import("./xpath-transforms.ts")).filterBySubtrees(...inputs);

export const readKeyInfoOnDemand: typeof Node.readKeyInfoOnDemand = async (...inputs) =>
  (await import("./key-info-chunk.web.ts")).readKeyInfo(...inputs);
