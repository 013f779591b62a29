import type { SharedCallOptions, SiatClient } from "../client/client.ts";
import { SiatError } from "../client/errors.ts";
import type { Journal } from "../store/journal.ts";
import type { CufdRecord } from "../store/records.ts";
import type { Archive } from "./archiving/archive.ts";
import type { Queues } from "./queues.ts";
import type { IssuerEvents } from "./reports.ts";
import type { Stores } from "./stores.ts";

/** What every step works with. A sale has a copy with its own `call`, and a recovery its own `renewal` and `emit` too. */
export interface Context extends Stores {
  readonly client: SiatClient;
  readonly journal: Journal;
  readonly archive: Archive | undefined;
  /** Calls about one key, and the numbering of one sector, take turns within the process. */
  readonly turns: { keys: Queues<string>; sectors: Queues<number> };
  readonly legends: { list: { codigoActividad: string; descripcionLeyenda: string }[]; checkedAt: number };
  /** When each periodic warning or check was last made. */
  readonly lastDone: Map<string, number>;
  readonly call: SharedCallOptions;
  /** The renewal of codes that is under way, for other callers to join. */
  readonly renewal: { running?: Promise<CufdRecord> | undefined };
  emit<Name extends keyof IssuerEvents>(name: Name, detail: IssuerEvents[Name]): void;
}

export const isOutage = (error: unknown): error is SiatError => error instanceof SiatError && error.isOutage;

export const isTimeout = (error: SiatError): boolean => "reason" in error && error.reason === "timeout";

/** A copy whose calls to SIAT may together last only so long. */
export const allowing = (context: Context, leftMs: number): Context => ({
  ...context,
  call: { ...context.call, allowance: { leftMs } },
});
