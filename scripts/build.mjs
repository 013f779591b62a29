// Builds each package's dist/, and from those the root's dist/, which is what an install from git gives.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix, sep } from "node:path";
import { build } from "esbuild";
import { entryPoints, packages, ROOT } from "./workspace.mjs";

const REQUIRES_NODE_MODULES = /(?:from |import\()"(?:axios|pg|xml-crypto|xml-encryption)"/;
/** Every other package needs nearly all of these, so on Node `internal` holds the whole, and the rest export from it. */
const IN_ONE_MODULE = ["core", "xml"];

process.chdir(ROOT);
rmSync("dist", { recursive: true, force: true });
for (const { folder } of packages) prepare(folder);
const { status } = spawnSync(process.execPath, ["node_modules/typescript/bin/tsc", "-b"], { stdio: "inherit" });
if (status !== 0) process.exit(1);

for (const { folder, bin } of packages) {
  await Promise.all([bundleForNode(folder, bin), ...(bin ? [] : [transpile(folder, "web"), transpile(folder, "cjs")])]);
  cpSync("LICENSE", join("packages", folder, "LICENSE"));
  copyIntoRoot(folder, bin);
}

/**
 * Clears all but tsc's output, and points each ES module's declarations at it. There is one set of declarations, marked
 * as CommonJS because either kind of module can import that, so that a class has one type however it was reached.
 */
function prepare(folder) {
  const dist = join("packages", folder, "dist");
  write(join(dist, "types/package.json"), '{ "type": "commonjs" }\n');
  for (const name of readdirSync(dist)) if (name !== "types") rmSync(join(dist, name), { recursive: true });
  for (const { source, built } of entryPoints.filter((entry) => entry.folder === folder)) {
    const declarations = `"./${built.types.replace(".d.ts", ".js")}"`;
    // A CommonJS module's default is the whole module to Node's resolution, and its `default` to a bundler's.
    const byDefault = `type Unwrapped<T> = T extends { default: infer Inner } ? Inner : T;
declare const value: Unwrapped<typeof import(${declarations}).default>;
export default value;\n`;
    const hasDefault = /^export default /m.test(readFileSync(source, "utf8"));
    write(join(dist, built.moduleTypes), `export * from ${declarations};\n${hasDefault ? byDefault : ""}`);
  }
}

/** Node takes over a millisecond to load a module, so a package's many small files are joined into a few. */
async function bundleForNode(folder, bin) {
  const outdir = join("packages", folder, "dist");
  const entries = entryPoints.filter((entry) => entry.folder === folder);
  const settings = {
    bundle: true,
    packages: "external",
    format: "esm",
    platform: "node",
    target: "node20",
    outdir,
    minifySyntax: true,
  };
  const plugins = [{ name: "node-imports", setup: (esbuild) => resolveForNode(esbuild, outdir) }];
  const named = entries.map(({ source, built }) => ({ in: source, out: built.node.replace(/\.js$/, "") }));
  if (IN_ONE_MODULE.includes(folder)) {
    const contents = entries.map(({ source }) => `export * from ${JSON.stringify(source)};`).join("\n");
    const outfile = join(outdir, "internal.js");
    await build({ ...settings, plugins, stdin: { contents, resolveDir: ROOT }, outdir: undefined, outfile });
    const { metafile } = await build({ ...settings, entryPoints: named, metafile: true, write: false });
    for (const [file, { exports }] of Object.entries(metafile.outputs)) {
      if (!file.endsWith("/internal.js")) write(file, `export { ${exports.join(", ")} } from "./internal.js";\n`);
    }
    return;
  }
  await build({
    ...settings,
    plugins,
    entryPoints: bin ? [join("packages", folder, "src/bin.ts")] : named,
    splitting: true,
  });
  for (const file of filesIn(outdir, /^[^/]*\.js$/)) {
    const code = readFileSync(join(outdir, file), "utf8");
    if (!REQUIRES_NODE_MODULES.test(code)) continue;
    write(join(outdir, file), `import "./require.js";\n${code}`);
    cpSync("scripts/require.js", join(outdir, "require.js"));
  }
}

function resolveForNode(esbuild, outdir) {
  esbuild.onResolve({ filter: new RegExp(`^@lacre/(${IN_ONE_MODULE.join("|")})(/|$)`) }, ({ path }) => ({
    path: `@lacre/${path.split("/")[1]}/internal`,
    external: true,
  }));
  esbuild.onResolve({ filter: /\/load-xmldom\.ts$/ }, () => {
    cpSync("scripts/load-xmldom.cjs", join(outdir, "load-xmldom.cjs"));
    return { path: "./load-xmldom.cjs", external: true };
  });
}

/**
 * One file for each module, so that a bundler can leave modules out whole, and CommonJS entry points share their
 * classes. On the web, `x.web.ts` takes the place of `x.ts`.
 */
async function transpile(folder, flavour) {
  const src = join("packages", folder, "src");
  const isWeb = flavour === "web";
  const extension = isWeb ? ".js" : ".cjs";
  const modules = filesIn(src, /(?<!\.d|\.web)\.ts$/).map((file) => file.replace(/\.ts$/, ""));
  const sourceOf = (module) => (isWeb && existsSync(`${module}.web.ts`) ? `${module}.web.ts` : `${module}.ts`);
  const leaveImport = ({ kind, path }) =>
    kind === "entry-point" ? undefined : { external: true, path: path.replace(/(?:\.web)?\.ts$/, extension) };
  const webOnly = isWeb ? filesIn(src, /\.web\.ts$/).map((file) => file.replace(/\.web\.ts$/, "")) : [];
  await build({
    entryPoints: [...new Set([...modules, ...webOnly])].map((out) => ({ in: sourceOf(join(src, out)), out })),
    outdir: join("packages", folder, "dist", flavour),
    outExtension: { ".js": extension },
    bundle: true,
    plugins: [{ name: "leave-imports", setup: (esbuild) => esbuild.onResolve({ filter: /./ }, leaveImport) }],
    format: isWeb ? "esm" : "cjs",
    platform: isWeb ? "neutral" : "node",
    target: "es2023",
    // Jest cannot run import() without a flag.
    supported: { "dynamic-import": isWeb },
  });
}

/** In the root's copy the packages reach each other by relative paths, so `internal` needs no name there. */
function copyIntoRoot(folder, bin) {
  const from = join("packages", folder, "dist");
  for (const file of filesIn(from, bin ? /^[^/]*\.js$/ : /\.c?[jt]s$|package\.json$/)) {
    const flavour = /^(web|cjs|types)\//.exec(file)?.[1] ?? "node";
    const code = readFileSync(join(from, file), "utf8").replace(/"(@lacre\/[\w/-]+)"/g, (quoted, name) => {
      const entry = entryPoints.find(({ specifier }) => specifier === name);
      if (!entry) return quoted;
      const target = posix.join(entry.folder, entry.built[flavour].replace(".d.ts", ".js"));
      return `"${posix.relative(posix.dirname(posix.join(folder, file)), target).replace(/^(?!\.)/, "./")}"`;
    });
    write(join("dist", folder, file), code);
  }
}

function filesIn(folder, pattern) {
  const files = readdirSync(folder, { recursive: true }).map((file) => file.replaceAll(sep, "/"));
  return files.filter((file) => pattern.test(file));
}

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
