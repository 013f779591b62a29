import { LacreError } from "@lacre/core";
import type { InvoiceFilter } from "../../store/pages.ts";
import type { EventRecord, InvoiceRecord } from "../../store/records.ts";
import { reviewConflicts, verifyAll } from "../archiving/verify.ts";
import { type Context, isOutage } from "../context.ts";
import { finishChange } from "../correcting/annul.ts";
import { carryOut } from "../correcting/cancel.ts";
import { HOUR } from "../durations.ts";
import { currentCufd, FOR_RECOVERY } from "../line/codes.ts";
import { reconnect } from "../line/outage.ts";
import { requireWorkingToken } from "../line/token.ts";
import { catalogueNames, syncCatalogue } from "../looking-up/catalogues.ts";
import { statusOf } from "../looking-up/status.ts";
import type { RecoveryReport } from "../reports.ts";
import { ONLINE } from "../selling/route.ts";
import { settle, tryAgain, tryOut } from "../selling/send.ts";
import { Run, type RunOptions } from "./run.ts";
import { sendPackages } from "./send-packages.ts";
import { pollPackages, resumePackages } from "./settle-packages.ts";
import { isTimeFor, warnOfCredentials, warnOfDeadlines } from "./warnings.ts";
import { checkWatched } from "./watch.ts";

const MOST_ROUNDS = 4;
/** How long one of the timer's runs goes on copying older invoices to a new archive. */
const ARCHIVING_MS = 20_000;
const LONGEST_LOCK_PAUSE_MS = 500;

/** Every step starts from what the store says, so a run resumes whatever an earlier one left, in any process. */
export async function recover(
  context: Context,
  options: RunOptions,
  deliver: () => Promise<void>,
): Promise<RecoveryReport> {
  const { database, settings, ledger, archive, clock } = context;
  const run = new Run(context, options);
  await archive?.catchUp();
  await warnOfCredentials(context);
  let release: (() => Promise<void>) | undefined;
  const takeLock = async (): Promise<boolean> => {
    release = await database.tryLock(`recover ${settings.scope} ${settings.channel}`);
    return release !== undefined;
  };
  const hasWork = await ledger.hasWork();
  const mayRun = !hasWork || (await run.waitUntil(takeLock, options.waitMs, LONGEST_LOCK_PAUSE_MS));
  try {
    if (mayRun) await runRounds(run, hasWork);
  } finally {
    await release?.();
    await warnOfDeadlines(context);
    // Mail does not need SIAT, so it goes out however the rest has ended.
    await deliver();
  }
  const status = await statusOf(database, settings, clock.now());
  return { ...run.progress, ...status, busy: !mayRun && !run.isStopped, problems: run.problems };
}

/** With no work there is only upkeep, which any process may do without the lock. */
async function runRounds(run: Run, hasWork: boolean): Promise<void> {
  const { context, options } = run;
  run.count(
    "total",
    (await context.ledger.backlog()).reduce((sum, { count }) => sum + count, 0),
  );
  for (let round = 1; round <= MOST_ROUNDS; round++) {
    run.startRound();
    if (await run.attempt(null, () => connect(run, hasWork))) {
      if (hasWork) await settleAll(run);
      if (!options.isByTimer || isTimeFor(context, "conflicts", HOUR))
        await run.attempt(null, () => reviewConflicts(context));
      await syncCatalogues(run);
    }
    if (!run.isWorthRepeating) break;
  }
  await reportStranded(run);
  const giveUpAt = performance.now() + ARCHIVING_MS;
  await context.archive?.fill(() => !run.isStopped && (!options.isByTimer || performance.now() < giveUpAt));
}

async function settleAll(run: Run): Promise<void> {
  const { context } = run;
  const verifyRestored = (): Promise<void> =>
    verifyAll(context, async (sector, work) => (await run.attempt(sector, work)) || !run.isStopped);
  await verifyRestored();
  await forEach(run, { status: "unknown" }, (invoice) => settle(context, invoice));
  await resumePackages(run);
  await sendPackages(run);
  await pollPackages(run, run.options.waitMs);
  await verifyRestored();
  await forEach(run, { duty: "requested" }, (invoice) => finishChange(context, invoice, true));
  await checkWatched(run);
  await forEach(run, { duty: "cancelling" }, (invoice) => carryOut(context, invoice));
}

/** An invoice that a caller of this process has in hand is left to that caller. */
async function forEach(
  run: Run,
  filter: InvoiceFilter,
  work: (invoice: InvoiceRecord) => Promise<unknown>,
): Promise<void> {
  const { ledger, settings, turns } = run.context;
  const channel = filter.duty === "requested" ? undefined : settings.channel;
  for await (const invoice of ledger.each({ ...filter, channel })) {
    if (!turns.keys.isBusy(invoice.saleKey)) await run.attempt(invoice.sector, () => work(invoice));
  }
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

async function connect({ context, options }: Run, hasWork: boolean): Promise<void> {
  if (hasWork) await reconnect(context, options.isByTimer ? "timer" : "recovery", (event) => confirm(context, event));
  await currentCufd(context, FOR_RECOVERY);
  await requireWorkingToken(context).catch((error: unknown) => {
    throw isOutage(Object(error).cause) ? Object(error).cause : error;
  });
}

/** A service can answer a probe and hang on invoices. Going online then would have the next buyer wait it out. */
async function confirm(context: Context, { sector, hold }: EventRecord): Promise<void> {
  const { ledger, settings } = context;
  if (sector === null) return;
  const oldest = await ledger.each({ status: "unknown", sector, channel: settings.channel }).next();
  if (!oldest.done) await tryOut(context, oldest.value);
  // That SIAT holds an invoice does not show that it answers in time, and the last recovery was misled by that.
  const late = hold?.recurrence && hold.lateKey ? await ledger.byKey(hold.lateKey) : undefined;
  if (late?.status === "accepted" && late.emission === ONLINE) await tryAgain(context, late);
}

/** Each is fetched once a day. One that fails is tried again in an hour. */
async function syncCatalogues(run: Run): Promise<void> {
  const { context } = run;
  if (!isTimeFor(context, "catalogues", HOUR)) return;
  for (const name of catalogueNames()) {
    await run.attempt(null, async () => syncCatalogue(context, name, (await currentCufd(context)).cuis));
  }
}
