export { readKeyInfo as readKeyInfoOnDemand } from "./key-info.ts";
export { filterBySubtrees, filterByXPath } from "./xpath-transforms.ts";
