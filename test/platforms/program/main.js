import { LacreError } from "@lacre/core";
import * as tasks from "./tasks.js";
import { read, write } from "./wire.js";

/** Does each job, and gives for each its result or the code that it was refused with. */
export async function run(jobs) {
  const outcomes = [];
  for (const [task, ...inputs] of read(jobs)) {
    try {
      // biome-ignore lint/performance/noDynamicNamespaceImportAccess: every task is wanted in the bundle
      outcomes.push({ result: await tasks[task](...inputs) });
    } catch (error) {
      outcomes.push({
        code: error instanceof LacreError ? error.code : `crash: ${error.stack}`,
        message: error.message,
      });
    }
  }
  return write(outcomes);
}
