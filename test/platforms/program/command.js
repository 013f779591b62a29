import { readFileSync, writeFileSync } from "node:fs";
import { run } from "./main.js";

const [jobs, outcomes] = process.argv.slice(2);
writeFileSync(outcomes, await run(readFileSync(jobs, "utf8")));
