export { readKeyInfo as readKeyInfoOnDemand } from "./key-info.ts";
