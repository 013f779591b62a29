import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { inject } from "vitest";
import { emptyProject } from "./consumer.ts";

/** A new folder in which `lacre` is installed from git, as the README says. */
export function installedProject(folder) {
  const project = emptyProject(folder);
  symlinkSync(join(inject("installed"), "node_modules"), join(folder, "node_modules"));
  return project;
}
