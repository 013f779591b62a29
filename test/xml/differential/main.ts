// A long run of the differential test: npm run differential -- [inputs] [first seed]
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compare, INPUTS_PER_SEED } from "./compare.ts";

const SEEDS_PER_BATCH = 500;
const [inputs = 1_000_000, firstSeed = 0] = process.argv.slice(2).map(Number);
const folder = mkdtempSync(join(tmpdir(), "lacre-differential-"));
const tally = new Map();
// Most inputs are refused, and a stack costs more than the scan.
Error.stackTraceLimit = 0;

for (let seeds = 0; seeds * INPUTS_PER_SEED < inputs; seeds += SEEDS_PER_BATCH) {
  const isThorough = seeds % (10 * SEEDS_PER_BATCH) === 0;
  for (const difference of compare(firstSeed + seeds, SEEDS_PER_BATCH, { tally, folder, isThorough })) {
    console.log(JSON.stringify(difference));
    process.exitCode = 1;
  }
  if (seeds % 25_000 === 0) console.error(Object.fromEntries(tally));
}
console.error(Object.fromEntries(tally));
rmSync(folder, { recursive: true });
