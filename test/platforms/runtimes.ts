import { execFile } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { build } from "esbuild";
import { launchChromium } from "../saml/processes.ts";
import { program } from "../support/requirements.ts";
import { inRoot } from "../support/workspace.ts";

const MAIN = inRoot("test/platforms/program/main.js");
const QUIET = { DO_NOT_TRACK: "1", DENO_NO_UPDATE_CHECK: "1", NO_COLOR: "1" };

/** Each of these npm packages has its program in an optional dependency, for this processor and system. */
function binary(name, scope, path) {
  const modules = dirname(dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)));
  const folders = existsSync(join(modules, scope)) ? readdirSync(join(modules, scope)) : [];
  const found = folders.map((folder) => join(modules, scope, folder, path)).find(existsSync);
  const start = async (args, env) =>
    promisify(execFile)(found, args, {
      cwd: inRoot("test"),
      env: { ...process.env, ...QUIET, ...env },
      maxBuffer: Infinity,
    });
  return { name: `${name} for this machine`, isPresent: () => found !== undefined, start };
}

const bun = binary("bun", "@oven", "bin/bun");
const deno = binary("deno", "@deno", "deno");
export const workerd = binary("workerd", "@cloudflare", "bin/workerd");

/** As an application's bundler would do it, with no setting beyond the platform's own conditions. */
export async function bundle(contents, settings = { platform: "browser" }) {
  const stdin = { contents, resolveDir: inRoot("test") };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    format: "esm",
    write: false,
    logLevel: "error",
    ...settings,
  });
  return outputFiles[0].text;
}

/** Bun and Deno find the built packages by themselves. */
const unbundled =
  (runtime, flags) =>
  async (jobs, { write, path }) => {
    const args = [
      ...flags,
      inRoot("test/platforms/program/command.js"),
      write("jobs.json", jobs),
      path("outcomes.json"),
    ];
    await runtime.start(args, { DENO_DIR: path("deno") });
    return readFileSync(path("outcomes.json"), "utf8");
  };

export const AS_WRANGLER = { platform: "browser", conditions: ["workerd", "worker"] };

/** Runs a module's `test` handler, with no network, and gives the line that it prints. */
export async function inWorkerd(code, flags, { write }, jobs = "") {
  write("worker.js", code);
  write("jobs.txt", jobs);
  const config = `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [
      (name = "main", worker = (
        modules = [(name = "worker.js", esModule = embed "worker.js"), (name = "jobs.txt", text = embed "jobs.txt")],
        compatibilityDate = "2026-06-01", compatibilityFlags = ${JSON.stringify(flags)})),
      (name = "internet", network = (allow = []))]);`;
  const { stdout, stderr } = await workerd.start(["test", write("config.capnp", config)]);
  return /^\[.*\]$/m.exec(stdout + stderr)[0];
}

const worker = (settings, flags) => async (jobs, scratch) => {
  const source = `import jobs from "jobs.txt"; import { run } from ${JSON.stringify(MAIN)};
    export default { test: async () => console.log(await run(jobs)) };`;
  return inWorkerd(await bundle(source, { ...settings, external: ["jobs.txt"] }), flags, scratch, jobs);
};

async function inChromium(jobs) {
  const code = await bundle(`export { run } from ${JSON.stringify(MAIN)};`);
  const server = createServer(({ url }, response) => {
    response.setHeader("content-type", url === "/" ? "text/html" : "text/javascript");
    response.end(url === "/" ? "<!doctype html>" : code);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    return await page.evaluate(`import("/main.js").then(({ run }) => run(${JSON.stringify(jobs)}))`);
  } finally {
    await browser.close();
    server.close();
  }
}

/** `column` is the runtime's in the manual's table. */
export const RUNTIMES = [
  { name: "Bun", column: "Bun", needs: bun, run: unbundled(bun, ["--no-install"]) },
  { name: "Deno", column: "Deno", needs: deno, run: unbundled(deno, ["run", "--cached-only", "--no-lock", "-RWE"]) },
  { name: "Chromium", column: "Browsers, workerd", needs: program("chromium"), run: inChromium },
  { name: "workerd", column: "Browsers, workerd", needs: workerd, run: worker(AS_WRANGLER, []) },
  {
    name: "workerd with the Node build",
    column: "workerd, Node build",
    needs: workerd,
    run: worker({ platform: "node" }, ["nodejs_compat"]),
  },
];
