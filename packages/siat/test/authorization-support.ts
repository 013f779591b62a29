import { expect, onTestFinished } from "vitest";
import { runAuthorization } from "../src/authorization/index.ts";
import { SiatClient } from "../src/index.ts";
import { startSandbox } from "../src/sandbox/index.ts";
import { sqliteStore } from "../src/sqlite/index.ts";
import { EMISOR } from "./issuer-sales.ts";
import { credentials, temporaryFile } from "./issuer-support.ts";

export const SMALL = {
  II: 1,
  III: 2,
  IV: 2,
  V: 1,
  VI: { calls: 1, invoices: 3 },
  VII: 2,
  VIII: 1,
  IX: { calls: 1, invoices: 3 },
  XI: 2,
};

/** A sandbox and a store. Each `run` is as a new process would make it. */
export async function openPilot(sandboxOptions = {}) {
  const sandbox = await startSandbox({ generation: "v2", ...sandboxOptions });
  onTestFinished(() => sandbox.close());
  const file = temporaryFile();
  const run = async ({ client, ...options } = {}) =>
    runAuthorization({
      client: new SiatClient({ ...sandbox.account, baseUrl: sandbox.url, ...client }),
      credentials: await credentials(),
      store: sqliteStore(file),
      emisor: EMISOR,
      sectors: [1, 24],
      cafc: sandbox.cafc,
      counts: SMALL,
      ...options,
    });
  const calls = (pattern) => sandbox.requests().filter(({ operation }) => pattern.test(operation));
  return { sandbox, file, run, calls };
}

export const problemsOf = ({ cases }) =>
  cases.filter(({ problem }) => problem).map(({ stage, sector, problem }) => `${stage} ${sector}: ${problem.message}`);

/** The run is complete, and the sandbox's own count of each case is the run's. */
export function expectFilled(sandbox, report) {
  expect(problemsOf(report)).toEqual([]);
  expect(report.complete).toBe(true);
  const same = (a, b, names) => names.every((name) => a[name] === b[name]);
  const sum = (cases, name) => cases.reduce((total, each) => total + each[name], 0);
  for (const each of report.cases) {
    // IV and VIII are the same request, and the sandbox tells packages apart only by whether they are full.
    const alike = report.cases.filter((other) => same(each, other, ["operation", "puntoVenta", "sector", "event"]));
    const theirs = sandbox
      .cases()
      .filter((other) => same(each, other, ["stage", "operation", "puntoVenta", "sector", "event"]));
    expect(each.done).toBeGreaterThanOrEqual(each.required);
    expect(sum(theirs, "calls"), JSON.stringify(each)).toBeGreaterThanOrEqual(sum(alike, "done"));
  }
}
