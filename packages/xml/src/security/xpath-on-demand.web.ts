// A page downloads XPath only when a document needs it, and the caller has allowed it.
import type { Transform } from "./transform.ts";

export const filterByXPath: Transform["apply"] = async (...inputs) =>
  (await import("./xpath-transforms.ts")).filterByXPath(...inputs);

export const filterBySubtrees: Transform["apply"] = async (...inputs) =>
  (await import("./xpath-transforms.ts")).filterBySubtrees(...inputs);
