import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { inRoot, packages, readText } from "./support/workspace.ts";

const IMPORT = /(?:\bfrom |\bimport[ (]\s*)"(\.[^"]+\.ts)"/g;

/** The files that `file` imports, be it for types alone or on demand. */
function importsOf(file) {
  return [...readText(file).matchAll(IMPORT)].map(([, path]) => join(dirname(file), path));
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

it.each(["@lacre/xmldsig", "@lacre/saml", "lacre/xmlenc"])(
  "importing %s leaves xmldom until the first parse",
  (name) => {
    const script = `import { createRequire } from "node:module";
    const hasXmldom = () => Object.keys(createRequire(import.meta.url).cache).some((path) => path.includes("@xmldom"));
    await import("${name}");
    const before = hasXmldom();
    (await import("${name.replace(/\w+$/, "xml")}")).parseXml("<a/>");
    console.log(before, hasXmldom());`;
    const cwd = name.startsWith("@") ? inRoot("test") : inRoot();
    expect(String(execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd }))).toMatch(
      /false.* .*true/,
    );
  },
);
