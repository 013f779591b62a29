import { execFileSync } from "node:child_process";
import { refusalsPastLimits } from "../support/subprocess.ts";
import { figure, race, report } from "./harness.ts";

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
    await race(
      {
        Lacre: importing("@lacre/xmldsig"),
        "Lacre + a parse": importing("@lacre/xmldsig", '(await import("@lacre/xml")).parseXml("<a/>")'),
        "xml-crypto": importing("xml-crypto"),
      },
      9,
      100,
    ),
  );

  console.log("Refuse input past a limit, under a 256 MB heap");
  for (const { name, milliseconds } of refusalsPastLimits())
    console.log(`  ${name.padEnd(42)}${figure(milliseconds).padStart(8)} ms`);
}
