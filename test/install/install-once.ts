// Installs what is committed, as the README says to, once for all the tests in this folder.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../support/workspace.ts";
import { env } from "./environment.ts";

export default function installOnce({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), "lacre-"));
  writeFileSync(join(folder, "package.json"), "{}");
  const repository = `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`;
  execFileSync("npm", ["install", "--no-audit", "--no-fund", repository], { cwd: folder, env, stdio: "pipe" });
  provide("installed", folder);
  return () => rmSync(folder, { recursive: true });
}
