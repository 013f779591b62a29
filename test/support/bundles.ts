import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { build as buildWithVite } from "vite";
import { inRoot } from "./workspace.ts";

/** The gzipped bytes of a minified browser bundle that uses `names` from `module`. */
export async function bundleSizes(names, module) {
  const contents = `import { ${names} } from "${module}"; globalThis.used = [${names}];`;
  return { upFront: await upFront(contents), inOneFile: await inOneFile(contents) };
}

/** What a page downloads to run it, from Vite with its default settings, which split at `import()`. */
async function upFront(contents) {
  const input = inRoot("test/entry.js");
  const entry = {
    name: "entry",
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? contents : null),
  };
  const settings = { write: false, rolldownOptions: { input } };
  const { output } = await buildWithVite({
    configFile: false,
    root: inRoot("test"),
    logLevel: "warn",
    plugins: [entry],
    build: settings,
  });
  const loaded = new Set([output[0]]);
  for (const { imports } of loaded) for (const chunk of output) if (imports.includes(chunk.fileName)) loaded.add(chunk);
  return [...loaded].reduce((sum, { code }) => sum + gzipSync(code).length, 0);
}

/** From esbuild, with every part that would otherwise be fetched on demand. */
async function inOneFile(contents) {
  const stdin = { contents, resolveDir: inRoot("test") };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length;
}
