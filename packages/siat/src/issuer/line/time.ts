import { SiatNotSentError, SiatRefusedError } from "../../client/errors.ts";
import { type Context, isOutage, isTimeout } from "../context.ts";
import { MINUTE } from "../durations.ts";

/** How far apart the corrected clocks of two machines may be. */
export const CLOCKS_DIFFER_MS = MINUTE;
/** The mark of the latest stored time that SIAT has shown to lie in the future. */
export const POSTDATED = "postdated";

/** Whether to go on if synchronising finds SIAT out of reach. */
interface Patience {
  isPatient: boolean;
}

/** The latest time that the store has seen come. */
export async function lastStamp({ ledger, journal }: Context): Promise<number> {
  return Math.max(await ledger.lastDate(), (await journal.latestCufd())?.obtainedAt ?? 0);
}

/** Tells whether the time service answered. */
export async function syncClock(
  context: Context,
  cuis: string,
  patience: Patience = { isPatient: true },
): Promise<boolean> {
  const { client, settings, clock, call } = context;
  const hasAnswered = await unlessUnavailable(patience, async () => {
    const askedAt = performance.now();
    const { fechaHora } = await client.sincronizarFechaHora({ ...settings.place, cuis }, call);
    await takeTime(context, fechaHora.getTime(), askedAt);
  });
  clock.checkedAt = clock.now();
  return hasAnswered;
}

/** SIAT's word outweighs whatever a wrong clock has put in the store. */
export async function takeTime(context: Context, theirs: number, askedAt: number): Promise<void> {
  const { clock, marks } = context;
  await clock.correct(theirs, askedAt);
  const last = await lastStamp(context);
  if (clock.now() < last - CLOCKS_DIFFER_MS / 2) await marks.saveValue(POSTDATED, last, clock.now());
}

/** The synchronising service can fail alone, and invoices can go without it. Tells whether it worked. */
export async function unlessUnavailable({ isPatient }: Patience, sync: () => Promise<void>): Promise<boolean> {
  try {
    await sync();
    return true;
  } catch (error) {
    if (error instanceof SiatRefusedError) return false;
    if (!isOutage(error) || (!isPatient && (error instanceof SiatNotSentError || isTimeout(error)))) throw error;
    return false;
  }
}
