import type { EventRecord, Hold } from "../../store/records.ts";
import type { Context } from "../context.ts";
import { HOUR, MINUTE } from "../durations.ts";

/** Who would end an outage: the timer's recovery, one that was asked for, or a document that cannot go offline. */
export type Caller = "timer" | "recovery" | "document";

/** An outage that begins this soon after the last is the same trouble come back. */
const RECURS_WITHIN_MS = 30 * MINUTE;
const LONGEST_HOLD_MS = HOUR;
/** Going back online has then twice in a row done nothing but keep a buyer waiting. */
const FLAPPING = 3;

/** Each recurrence doubles the time until the till tries SIAT again. */
export async function holdAfter(context: Context, start: number, lateKey: string | undefined): Promise<Hold> {
  const { journal, ledger, settings, clock } = context;
  const { endedAt, hold } = (await journal.endedOutage()) ?? {};
  if (!endedAt || hold?.recurrence === undefined || start - endedAt > RECURS_WITHIN_MS) {
    return { recurrence: 0, lateKey, lateRun: lateKey ? 1 : 0 };
  }
  const recurrence = hold.recurrence + 1;
  const until = clock.now() + Math.min((settings.recoverEveryMs || MINUTE) * 2 ** recurrence, LONGEST_HOLD_MS);
  const between = ledger.each({ status: "accepted", from: endedAt + 1, to: start, isBrief: true });
  const lateBefore = (await between.next()).done ? (hold.lateRun ?? 0) : 0;
  return { recurrence, until, lateKey, lateRun: lateKey ? lateBefore + 1 : 0 };
}

export function isHeld({ clock }: Context, { hold }: EventRecord, caller: Caller): boolean {
  if (hold?.byHand) return true;
  const leftMs = (hold?.until ?? 0) - clock.now();
  if (leftMs <= 0 || leftMs > LONGEST_HOLD_MS) return false;
  return caller === "timer" || (caller === "recovery" && (hold?.lateRun ?? 0) >= FLAPPING);
}
