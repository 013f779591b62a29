// npm run bench -- [group…]
import { availableParallelism, cpus } from "node:os";

const GROUPS = [
  "signatures",
  "large",
  "memory",
  "invoices",
  "saml",
  "shapes",
  "resources",
  "selling",
  "recovery",
  "bundles",
];
/** These take minutes each, so they run only when they are named. */
const LONG_GROUPS = ["export", "authorization"];
const chosen = process.argv.slice(2);
if (chosen.some((name) => !GROUPS.includes(name) && !LONG_GROUPS.includes(name))) {
  console.error(`The groups are ${[...GROUPS, ...LONG_GROUPS].join(", ")}.`);
  process.exit(2);
}

console.log(
  `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}. Lower quartiles of CPU time; RSA-2048, SHA-256.\n`,
);
for (const name of chosen.length > 0 ? chosen : GROUPS) await (await import(`./${name}.ts`)).run();
