import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { inRoot, packages, readText } from "./support/workspace.ts";

const IMPORT = /(?:\bfrom |\bimport[ (]\s*)"(\.[^"]+\.ts)"/g;

/** A tree makes its elements, and an element asks its tree for its neighbours. It names only the tree's type. */
const EXCEPTION = 'import type { Tree } from "./tree.ts";';
const ELEMENT = join("packages", "xml", "src", "tree", "element.ts");

/** The files that `file` imports, be it for types alone or on demand. */
function importsOf(file) {
  const text = file === ELEMENT ? readText(file).replace(EXCEPTION, "") : readText(file);
  return [...text.matchAll(IMPORT)].map(([, path]) => join(dirname(file), path));
}

it.each(packages)("no file of $name imports itself through others", ({ folder }) => {
  const source = join("packages", folder, "src");
  const [circles, done] = [[], new Set()];
  function visit(file, trail) {
    if (trail.includes(file))
      circles.push([...trail.slice(trail.indexOf(file)), file].join(" > ").replaceAll(source, ""));
    else if (!done.has(file)) {
      for (const next of importsOf(file)) visit(next, [...trail, file]);
      done.add(file);
    }
  }
  for (const name of readdirSync(inRoot(source), { recursive: true }))
    if (name.endsWith(".ts")) visit(join(source, name), []);
  expect(done.size).toBeGreaterThan(1);
  expect(circles).toEqual([]);
});
