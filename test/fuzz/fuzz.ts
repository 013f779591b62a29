import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const STALL_MS = 30_000;

/** A canonical form may be 22 times as long as its document, which is the costliest thing that the limits allow. */
export const COST_MULTIPLES = { cpu: 20, memory: 25 };

/** A small young generation makes collections frequent, and each one is a sample of the heap. */
const MEASURING = ["--max-semi-space-size=1", "--max-old-space-size=256"];

/**
 * Runs for so many `seconds` or `rounds`. With `multiples`, it looks for input whose `cpu` or `memory` for each byte is
 * over that many times an ordinary document's. The inputs behind any faults are left in a temporary folder.
 */
export async function fuzz(settings) {
  const folder = mkdtempSync(join(tmpdir(), "lacre-fuzz-"));
  const lastInput = join(folder, "last-input");
  writeFileSync(lastInput, "");
  const script = fileURLToPath(new URL(settings.multiples ? "cost-worker.ts" : "worker.ts", import.meta.url));
  const flags = [...(settings.multiples ? MEASURING : []), "--import", "tsx"];
  const worker = spawn(process.execPath, [...flags, script, JSON.stringify({ ...settings, folder })], {
    stdio: "inherit",
  });
  const watchdog = setInterval(
    () => Date.now() - statSync(lastInput).mtimeMs > STALL_MS && worker.kill("SIGKILL"),
    1000,
  );
  const [status, signal] = await once(worker, "exit");
  clearInterval(watchdog);
  if (status !== 0) return { counts: {}, faults: [`${signal === "SIGKILL" ? "A hang" : "A crash"} on ${lastInput}`] };
  const report = JSON.parse(readFileSync(join(folder, "report.json"), "utf8"));
  if (report.faults.length === 0) rmSync(folder, { recursive: true });
  return report;
}
