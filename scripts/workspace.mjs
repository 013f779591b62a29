// The packages, their entry points, and where the build puts each.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const inRoot = (...parts) => join(ROOT, ...parts);
export const readManifest = (...folder) => JSON.parse(readFileSync(inRoot(...folder, "package.json"), "utf8"));

export const packages = readdirSync(inRoot("packages")).map((folder) => ({
  folder,
  ...readManifest("packages", folder),
}));

/** Each importable entry point. `./query` is built from `src/query.ts` or `src/query/index.ts`. */
export const entryPoints = packages.flatMap(({ folder, name: packageName, exports }) =>
  Object.keys(exports)
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => {
      const name = subpath.slice(2) || "index";
      const module = existsSync(inRoot("packages", folder, "src", `${name}.ts`)) ? name : `${name}/index`;
      return {
        folder,
        subpath,
        specifier: packageName + subpath.slice(1),
        isPublic: name !== "internal",
        source: inRoot("packages", folder, "src", `${module}.ts`),
        built: {
          node: `${name}.js`,
          web: `web/${module}.js`,
          cjs: `cjs/${module}.cjs`,
          types: `types/${module}.d.ts`,
          moduleTypes: `${name}.d.ts`,
        },
      };
    }),
);
