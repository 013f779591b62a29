import { HOUR } from "../durations.ts";
import type { Stores } from "../stores.ts";

const ARCHIVES = "archives";
/** For clocks that differ, or have been corrected. */
const MARGIN_MS = HOUR;

interface Archives {
  inUse: string;
  /** For each that was in use before, the time up to which it has everything. */
  wholeUntil: Record<string, number>;
}

/** An archive that comes back, as when its disk was not mounted for a while, is owed what went to another meanwhile. */
export async function switchArchive({ database, ledger, marks, clock }: Stores, name: string): Promise<void> {
  const { inUse, wholeUntil = {} } = (await marks.value<Archives>(ARCHIVES))?.value ?? {};
  if (inUse === name) return;
  if (inUse !== undefined) {
    const isWhole = (await ledger.each({ duty: "unarchived", isBrief: true }).next()).done;
    wholeUntil[inUse] = isWhole ? Math.min(clock.now(), await ledger.lastDate()) : (wholeUntil[inUse] ?? 0);
  }
  const since = wholeUntil[name];
  await database.commit([
    marks.setValue(ARCHIVES, { inUse: name, wholeUntil } satisfies Archives, clock.now()),
    ...(since === undefined ? [] : [ledger.markUnarchived(since - MARGIN_MS)]),
  ]);
}
