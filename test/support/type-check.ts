import { spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { inRoot } from "./workspace.ts";

/** What tsc prints for files in a scratch folder, checked against the built packages, and its exit status. */
export function typeErrorsIn({ folder, path, write }, files) {
  symlinkSync(inRoot("test/node_modules"), path("node_modules"));
  const compilerOptions = {
    module: "nodenext",
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: ["node"],
    typeRoots: [inRoot("node_modules/@types")],
  };
  write("tsconfig.json", JSON.stringify({ compilerOptions, files }));
  const { stdout, status } = spawnSync(inRoot("node_modules/.bin/tsc"), { cwd: folder, encoding: "utf8" });
  return [stdout, status];
}
