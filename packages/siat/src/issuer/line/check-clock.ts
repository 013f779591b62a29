import { LacreError } from "@lacre/core";
import { SiatError, SiatTokenError } from "../../client/errors.ts";
import { formatInstant } from "../../invoice/time.ts";
import { allowing, type Context } from "../context.ts";
import { FOR_SALE, obtainCufd } from "./codes.ts";
import { CLOCKS_DIFFER_MS, lastStamp, POSTDATED, syncClock } from "./time.ts";

/** How long a buyer waits, in an outage, to see whether SIAT will tell the time after all. */
const OFFLINE_TRY_MS = 1500;

/** Before a document is dated: no time may come before the last invoice or CUFD, unless SIAT says that it does. */
export async function checkClock(context: Context, isOffline: boolean): Promise<void> {
  const { clock, marks } = context;
  const last = await lastStamp(context);
  const isBehind = async (): Promise<boolean> =>
    clock.now() < last - CLOCKS_DIFFER_MS && last > ((await marks.value<number>(POSTDATED))?.value ?? 0);
  // Another process of this machine may have corrected it already.
  if (await isBehind()) await clock.restore();
  const mustAsk = await isBehind();
  if (mustAsk || (isOffline && clock.hasJumped)) {
    clock.doubt();
    clock.hasJumped = false;
    await askTime(isOffline ? allowing(context, Math.min(OFFLINE_TRY_MS, context.client.timeoutMs)) : context);
  }
  await clock.save();
  if (!mustAsk || !(await isBehind())) return;
  throw new LacreError(
    "wrong-clock",
    `This machine's clock gives ${formatInstant(clock.now())}, which is before the last invoice or CUFD, of ` +
      `${formatInstant(last)}, and SIAT cannot be asked the time. No number was used. Set the clock. If it is right, ` +
      "use paper invoices until SIAT is back.",
  );
}

async function askTime(context: Context): Promise<void> {
  const cufd = await context.journal.latestCufd();
  try {
    if (!cufd || !(await syncClock(context, cufd.cuis, FOR_SALE)))
      await obtainCufd(context, FOR_SALE, cufd !== undefined);
  } catch (error) {
    if (!(error instanceof SiatError) || error instanceof SiatTokenError) throw error;
  }
}
