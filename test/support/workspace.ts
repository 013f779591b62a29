import { readFileSync } from "node:fs";
import { inRoot } from "../../scripts/workspace.mjs";

export { entryPoints, inRoot, packages, ROOT } from "../../scripts/workspace.mjs";
export const readText = (...parts) => readFileSync(inRoot(...parts), "utf8");
