import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { inRoot } from "../support/workspace.ts";
import { env } from "./environment.ts";

export const tool = (name) => inRoot("test/node_modules/.bin", name);

export function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: "utf8" });
  expect(status, `${command} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

export function emptyProject(folder) {
  mkdirSync(folder);
  const write = (name, text) => writeFileSync(join(folder, name), text);
  write("package.json", "{}");
  return { folder, write, run: (...command) => run(folder, ...command) };
}

/** Checks that import and require give the very same values, and that Jest with no settings gets the same names. */
export function expectLoadable({ write, run }, specifiers) {
  write(
    "load.cjs",
    `(async () => {
      const names = {};
      for (const specifier of ${JSON.stringify(specifiers)}) {
        const [imported, required] = [await import(specifier), require(specifier)];
        names[specifier] = Object.keys(imported);
        for (const name of names[specifier]) require("node:assert").strictEqual(required[name], imported[name]);
      }
      console.log(JSON.stringify(names));
    })();`,
  );
  const names = JSON.parse(run("node", "load.cjs"));
  for (const specifier of specifiers) expect(names[specifier], specifier).not.toEqual([]);
  write(
    "load.test.js",
    `test.each(${JSON.stringify(Object.entries(names))})("%s", (specifier, names) => {
      expect(Object.keys(require(specifier)).sort()).toEqual(names);
    });`,
  );
  run(tool("jest"), "load.test.js");
}

/** Type-checks each specifier under every way that TypeScript resolves modules, the declarations included. */
export function expectTyped({ write, run }, specifiers) {
  const source = specifiers.map((specifier, index) => `export * as entry${index} from "${specifier}";\n`).join("");
  for (const extension of ["ts", "mts", "cts"]) write(`types.${extension}`, source);
  const flags = [
    "--noEmit",
    "--strict",
    "--target",
    "es2022",
    "--types",
    "node",
    "--typeRoots",
    inRoot("node_modules/@types"),
  ];
  const [newest, older] = [inRoot("node_modules/.bin/tsc"), inRoot("test/node_modules/typescript-5/bin/tsc")];
  run(newest, ...flags, "--module", "node16", "types.mts", "types.cts");
  run(newest, ...flags, "--module", "esnext", "--moduleResolution", "bundler", "types.ts");
  run(older, ...flags, "--module", "commonjs", "--moduleResolution", "node10", "types.ts");
}
