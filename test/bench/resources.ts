import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sign } from "@lacre/xmldsig";
import { federation, idp } from "../support/logins.ts";
import { refusalsPastLimits, runScript } from "../support/subprocess.ts";
import { figure, race, report } from "./harness.ts";

const PROBE = new URL("memory-probe.ts", import.meta.url);

/** Times one import in a new process, whose own start-up is not counted. */
const importing =
  (name, then = "") =>
  async (count) => {
    const script = `const start = performance.now(); await import("${name}"); ${then}; console.log(performance.now() - start);`;
    const once = () =>
      Number(
        execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd: new URL(".", import.meta.url) }),
      );
    return Array.from({ length: count }, once).reduce((sum, time) => sum + time);
  };

export async function run() {
  report(
    "Import @lacre/xmldsig",
    await race({
      Lacre: importing("@lacre/xmldsig"),
      "Lacre + a parse": importing("@lacre/xmldsig", '(await import("@lacre/xml")).parseXml("<a/>")'),
      "xml-crypto": importing("xml-crypto"),
    }),
  );

  console.log("Refuse input past a limit, under a 256 MB heap");
  for (const { name, milliseconds } of refusalsPastLimits())
    console.log(`  ${name.padEnd(42)}${figure(milliseconds).padStart(8)} ms`);

  const folder = mkdtempSync(join(tmpdir(), "lacre-bench-"));
  const file = join(folder, "federation.xml");
  writeFileSync(file, await sign(federation(20e6), { privateKey: idp.privateKey, position: { firstIn: "/*" } }));
  console.log("Peak resident memory for 20 MB of metadata");
  for (const job of ["verify", "parseMetadata"]) {
    console.log(
      `  ${job.padEnd(16)}${figure(runScript(PROBE, { args: [job, file, idp.certificate.raw.toString("base64")] }))} MB`,
    );
  }
  rmSync(folder, { recursive: true });

  const heap = runScript(PROBE, { flags: ["--expose-gc"], args: ["validations"] });
  console.log(`Heap after each 10,000 of 50,000 validations\n  ${heap.map(figure).join(", ")} MB`);
}
