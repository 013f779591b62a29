// Installs and builds the workspace on a machine that has only Node and npm.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const root = new URL("..", import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));

/** Runs a command, showing its output only if it fails. */
function run(command) {
  const { status, stdout, stderr } = spawnSync(command, { cwd: root, shell: true, encoding: "utf8" });
  if (status === 0) return;
  process.stderr.write(`${command} failed:\n${stdout}${stderr}`);
  process.exit(status ?? 1);
}

console.error("Installing and building…");
// No dependency needs its install script, and ours is this file.
const flags = "--frozen-lockfile --ignore-scripts --prod=false --config.confirm-modules-purge=false";
// The tests bring whole runtimes with them, which nobody should wait for in order to install or try Lacre.
const filter = process.argv.includes("--without-tests") ? "--filter=!lacre-tests" : "";
run(`npx --yes --global=false ${packageManager} install ${flags} ${filter}`);
run("node scripts/build.mjs");
