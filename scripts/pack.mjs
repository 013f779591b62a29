// Packs each package into out/, and prints the command that installs it with the siblings that it needs.
import { execSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { inRoot, packages } from "./workspace.mjs";

const destination = resolve(process.argv[2] ?? inRoot("out"));
mkdirSync(destination, { recursive: true });
const tarballOf = ({ folder, version }) => JSON.stringify(join(destination, `lacre-${folder}-${version}.tgz`));

for (const manifest of packages) {
  const env = { ...process.env, npm_config_pack_destination: destination };
  execSync("npm pack", { cwd: inRoot("packages", manifest.folder), env, stdio: "pipe" });
  const needed = [manifest, ...packages.filter(({ name }) => name in manifest.dependencies)];
  console.log(`# ${manifest.name}\nnpm install ${needed.map(tarballOf).join(" ")}\n`);
}
