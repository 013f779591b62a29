// Works out the parts of each package.json that follow from the entry points. Run, it writes them.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { entryPoints, inRoot, packages, readManifest } from "./workspace.mjs";

/** The first condition that matches wins. Jest matches none before `require`, even in its browser environment. */
function conditions({ built }, dist) {
  const [node, web] = [`${dist}/${built.node}`, `${dist}/${built.web}`];
  return {
    types: { require: `${dist}/${built.types}`, default: `${dist}/${built.moduleTypes}` },
    browser: { module: web, import: web },
    // Whatever can require an ES module gets the one that `import` gives, so that there is one copy of each class.
    "module-sync": node,
    module: node,
    bun: node,
    require: `${dist}/${built.cjs}`,
    default: node,
  };
}

function entryFields(entries) {
  const main = entries.find(({ subpath }) => subpath === ".");
  const others = entries.filter((entry) => entry !== main);
  const exported = entries.map((entry) => [entry.subpath, conditions(entry, entry.dist)]);
  // TypeScript's node10 resolution does not read `exports`.
  const typed = others.map(({ subpath, dist, built }) => [subpath.slice(2), [`${dist}/${built.types}`]]);
  return {
    sideEffects: ["**/require.js"],
    ...(main && { main: `${main.dist}/${main.built.cjs}`, types: `${main.dist}/${main.built.types}` }),
    ...(others.length > 0 && { typesVersions: { "*": Object.fromEntries(typed) } }),
    exports: { ...Object.fromEntries(exported), "./package.json": "./package.json" },
  };
}

function libraryManifest({ folder }) {
  const entries = entryPoints.filter((entry) => entry.folder === folder).map((entry) => ({ ...entry, dist: "./dist" }));
  return [`packages/${folder}`, { ...readManifest("packages", folder), ...entryFields(entries) }];
}

/** The root is the package `lacre`, which holds a copy of all the others. */
function rootManifest() {
  const entries = entryPoints
    .filter(({ isPublic }) => isPublic)
    .map((entry) => ({ ...entry, subpath: entry.specifier.replace("@lacre", "."), dist: `./dist/${entry.folder}` }));
  const dependencies = packages
    .flatMap((manifest) => Object.entries(manifest.dependencies))
    .filter(([name]) => !name.startsWith("@lacre/"))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  return [".", { ...readManifest(), ...entryFields(entries), dependencies: Object.fromEntries(dependencies) }];
}

/** Each folder with what its package.json should hold. */
export const manifests = [rootManifest(), ...packages.filter(({ bin }) => !bin).map(libraryManifest)];

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [folder, manifest] of manifests) {
    writeFileSync(inRoot(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
  }
}
