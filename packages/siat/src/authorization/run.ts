import { LacreError } from "@lacre/core";
import { SiatError } from "../client/errors.ts";
import { isAboutCodes } from "../issuer/line/codes.ts";
import type { Database } from "../store/database.ts";
import { problemOf } from "./advice.ts";
import { Books } from "./books.ts";
import type { Run, SectorCase } from "./context.ts";
import { annul, issue, revert } from "./documents.ts";
import { settleInFlight } from "./in-flight.ts";
import { Line, type Sync } from "./line.ts";
import { offlineSender, registerEvent, sendMassive, validate } from "./packages.ts";
import { Progress } from "./progress.ts";
import { resolveSettings } from "./settings.ts";
import type { AuthorizationCase, AuthorizationOptions, AuthorizationReport } from "./types.ts";
import { Writer } from "./writer.ts";

const RETRIES = 3;
/** These stop one case. Any other error, such as a bad token or a failing store, would stop them all, and is thrown. */
const PROBLEMS = ["siat-refused", "siat-not-sent", "siat-outcome-unknown", "invalid-invoice", "authorization-blocked"];

/**
 * Makes the counted calls of phase I of SIN's authorisation, in the pilot. Successes are counted in the store, so a
 * later run goes on from where this one stopped. A refusal stops its own case only, and is in the report.
 *
 * @example
 * const { complete, cases } = await runAuthorization({ client, credentials, store, emisor, sectors: [1, 24], cafc });
 */
export async function runAuthorization(options: AuthorizationOptions): Promise<AuthorizationReport> {
  const settings = resolveSettings(options);
  const { client, cases, signal } = settings;
  const database = (await options.store.open()) as Database;
  const books = new Books(database, client);
  const line = new Line(settings, books);
  const writer = new Writer(settings, line);
  const progress = new Progress(cases, books);
  let unlock: (() => Promise<void>) | undefined;
  signal?.addEventListener("abort", line.cutOff);
  try {
    writer.checkSamples();
    if (!options.plan) {
      unlock = await database.tryLock(books.nameOf(client.nit));
      if (!unlock) throw new LacreError("authorization-blocked", "Another run is using this store. Let it end first.");
      await progress.refresh();
      await runCases({ settings, books, line, writer }, async (current) => {
        await progress.refresh();
        await options.onProgress?.(progress.at(current));
      });
    }
    await progress.refresh();
    return progress.report(signal?.aborted === true);
  } finally {
    signal?.removeEventListener("abort", line.cutOff);
    await Promise.resolve(unlock?.()).finally(() => database.close());
  }
}

async function runCases(run: Run, tell: (current: AuthorizationCase) => Promise<void>): Promise<void> {
  const { cases, signal } = run.settings;
  /** Failures that later cases would only meet again: an outage within its stage, and a point of sale with no CUIS. */
  const shared = new Map<string | number, AuthorizationCase["problem"]>();
  for (const current of cases) {
    if (current.done >= current.required) continue;
    const service = `${current.stage} ${current.sector}`;
    try {
      const problem = shared.get(service) ?? shared.get(current.puntoVenta);
      if (problem) current.problem = problem;
      else await runCase(run, current, tell);
    } catch (error) {
      if (signal?.aborted) return;
      if (!(error instanceof LacreError && PROBLEMS.includes(error.code))) throw error;
      current.problem = problemOf(error);
      if (error instanceof SiatError && error.isOutage) shared.set(service, current.problem);
      if (error instanceof SiatError && /^cuis$|PuntoVenta$/.test(error.operation))
        shared.set(current.puntoVenta, current.problem);
    }
    if (current.problem) await tell(current);
  }
}

async function runCase(
  run: Run,
  current: AuthorizationCase,
  tell: (current: AuthorizationCase) => Promise<void>,
): Promise<void> {
  const step = stepOf(run, current);
  let failures = 0;
  while (current.done < current.required) {
    try {
      const wasInFlight = current.sector !== undefined && (await settleInFlight(run, current as SectorCase));
      if (!wasInFlight) {
        await step();
        failures = 0;
      }
    } catch (error) {
      const isOutage = error instanceof SiatError && error.isOutage;
      if (++failures > (isOutage ? RETRIES : isAboutCodes(error) ? 1 : 0)) throw error;
      if (isOutage) await run.line.backOff(failures);
      else run.line.forgetCodes();
    }
    await tell(current);
  }
}

/** Gives what makes one more successful call of a case. */
function stepOf(run: Run, current: AuthorizationCase): () => Promise<unknown> {
  const { line } = run;
  const { stage, operation, puntoVenta, required } = current;
  const name = current as SectorCase;
  if (operation.startsWith("validacion")) return () => validate(run, name);
  if (stage === "VI") return offlineSender(run, name, required);
  return {
    I: () => line.newCuis(puntoVenta),
    II: () => line.sync(operation as Sync, puntoVenta),
    III: () => line.newCufd(puntoVenta),
    IV: () => issue(run, name),
    V: () => registerEvent(run, current),
    VII: () => annul(run, name),
    VIII: () => issue(run, name),
    IX: () => sendMassive(run, name),
    XI: () => revert(run, name),
  }[stage];
}
