import type { Database, Statement } from "../store/database.ts";
import type { Journal } from "../store/journal.ts";
import type { Ledger } from "../store/ledger.ts";
import type { InvoiceRecord } from "../store/records.ts";
import { DAY } from "./durations.ts";
import type { Clock } from "./line/clock.ts";
import type { Settings } from "./settings.ts";

/** What it takes to read and write a point of sale's rows. */
export interface Stores {
  readonly settings: Settings;
  readonly database: Database;
  readonly ledger: Ledger;
  /** The values that hold in every generation and modality. */
  readonly marks: Journal;
  readonly clock: Clock;
}

export const WATCH_MS = DAY;

/** Writes `after` over `before`. A document that is replaced with no verdict, or rejected after a resend, is watched. */
export function statementsFor({ ledger, clock }: Stores, before: InvoiceRecord, after: InvoiceRecord): Statement[] {
  const isGivenUp = before.status !== "rejected" && (after.status === "rejected" || after.version > before.version);
  const mayYetArrive = before.sends > 1 || after.version > before.version;
  return isGivenUp && mayYetArrive
    ? [ledger.save(after), ledger.watch(before, clock.now() + WATCH_MS)]
    : [ledger.save(after)];
}
