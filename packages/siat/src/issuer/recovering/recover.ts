import { LacreError } from "@lacre/core";
import { type Context, HOUR } from "../context.ts";
import { finishChange } from "../correcting/annul.ts";
import { currentCufd, FOR_RECOVERY } from "../line/codes.ts";
import { reconnect } from "../line/outage.ts";
import { catalogueNames, syncCatalogue } from "../looking-up/catalogues.ts";
import { statusOf } from "../looking-up/find.ts";
import { settle, tryOut } from "../selling/send.ts";
import type { RecoverOptions, RecoveryReport } from "../types.ts";
import { Run } from "./run.ts";
import { sendPackages } from "./send-packages.ts";
import { pollPackages, resumePackages } from "./settle-packages.ts";
import { isTimeFor, warnOfCredentials, warnOfDeadlines } from "./warnings.ts";
import { checkWatched } from "./watch.ts";

const MOST_ROUNDS = 4;
const LONGEST_LOCK_PAUSE_MS = 500;

type Options = RecoverOptions & { waitMs: number; signal: AbortSignal };

/** Every step starts from what the store says, so a run resumes whatever an earlier one left, in any process. */
export async function recover(context: Context, { waitMs, signal, onProgress }: Options): Promise<RecoveryReport> {
  const run = new Run(context, signal, onProgress);
  await warnOfCredentials(context);
  let release: (() => Promise<void>) | undefined;
  const takeLock = async (): Promise<boolean> => {
    release = await context.database.tryLock(`recover ${context.settings.scope} ${context.settings.channel}`);
    return release !== undefined;
  };
  const hasLock = await run.waitUntil(takeLock, waitMs, LONGEST_LOCK_PAUSE_MS);
  try {
    if (hasLock) await runRounds(run, waitMs);
  } finally {
    await release?.();
    await warnOfDeadlines(context);
  }
  return { ...run.progress, ...(await statusOf(context)), busy: !hasLock && !run.isStopped, problems: run.problems };
}

async function runRounds(run: Run, waitMs: number): Promise<void> {
  run.count("total", (await statusOf(run.context)).unsettled);
  for (let round = 1; round <= MOST_ROUNDS; round++) {
    run.startRound();
    if (await run.attempt(null, () => connect(run.context))) {
      await settleUnknown(run);
      await resumePackages(run);
      await sendPackages(run);
      await pollPackages(run, waitMs);
      await finishRequests(run);
      await checkWatched(run);
      await syncCatalogues(run);
    }
    if (!run.isWorthRepeating) break;
  }
  await reportStranded(run);
}

/** After a move to V3, say, invoices of V2 can only be sent by a V2 client. */
async function reportStranded({ context, problems }: Run): Promise<void> {
  const channels = new Set((await context.ledger.backlog()).map(({ channel }) => channel));
  channels.delete(context.settings.channel);
  for (const channel of channels) {
    const advice = "Open an issuer on this store with a client of that generation and modality, and recover there.";
    problems.push(new LacreError("invalid-option", `Invoices of ${channel} are waiting for SIAT. ${advice}`));
  }
}

/** A service can answer a probe and hang on invoices. Going online then would have the next buyer wait it out. */
async function connect(context: Context): Promise<void> {
  const { ledger, settings } = context;
  await reconnect(context, async (sector) => {
    const oldest = await ledger.each({ status: "unknown", sector, channel: settings.channel }).next();
    if (!oldest.done) await tryOut(context, oldest.value);
  });
  await currentCufd(context, FOR_RECOVERY);
}

async function settleUnknown(run: Run): Promise<void> {
  const { ledger, settings, turns } = run.context;
  for await (const invoice of ledger.each({ status: "unknown", channel: settings.channel })) {
    if (!turns.keys.isBusy(invoice.saleKey)) await run.attempt(invoice.sector, () => settle(run.context, invoice));
  }
}

async function finishRequests(run: Run): Promise<void> {
  const { ledger, turns } = run.context;
  for await (const invoice of ledger.each({ duty: "requested" })) {
    if (turns.keys.isBusy(invoice.saleKey)) continue;
    await run.attempt(invoice.sector, () => finishChange(run.context, invoice, true));
  }
}

/** Each is fetched once a day. One that fails is tried again in an hour. */
async function syncCatalogues(run: Run): Promise<void> {
  const { context } = run;
  if (!isTimeFor(context, "catalogues", HOUR)) return;
  for (const name of catalogueNames()) {
    await run.attempt(null, async () => syncCatalogue(context, name, (await currentCufd(context)).cuis));
  }
}
