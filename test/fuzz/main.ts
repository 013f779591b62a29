// npm run fuzz -- [--seconds 600] [--seed 1] [--cost]. The seed fixes the mutations; keys are made afresh for each run.
import { randomInt } from "node:crypto";
import { parseArgs } from "node:util";
import { COST_MULTIPLES, fuzz } from "./fuzz.ts";

const { values } = parseArgs({
  options: { seconds: { type: "string", default: "60" }, seed: { type: "string" }, cost: { type: "boolean" } },
});
const settings = { seconds: Number(values.seconds), seed: Number(values.seed ?? randomInt(2 ** 31)) };
console.log(`Fuzzing for ${settings.seconds} s with seed ${settings.seed}`);
const { counts, faults } = await fuzz({ ...settings, multiples: values.cost ? COST_MULTIPLES : undefined });
console.table(counts);
console.log(faults.join("\n") || "No faults.");
process.exitCode = faults.length > 0 ? 1 : 0;
