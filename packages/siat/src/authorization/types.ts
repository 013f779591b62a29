import type { SiatClient } from "../client/client.ts";
import type { SiatMessage } from "../client/types.ts";
import type { Credentials } from "../signing/credentials.ts";
import type { SiatOperation } from "../soap/operations/index.ts";
import type { InvoiceStore } from "../store/database.ts";

/** Stage X, massive issue of IEHD, is missing because its cases are not known. */
export type AuthorizationStage = "I" | "II" | "III" | "IV" | "V" | "VI" | "VII" | "VIII" | "IX" | "XI";

/** What the portal asks of each case of a stage. */
export interface StageCounts {
  /** Successful calls. */
  calls?: number | undefined;
  /** VI and IX: validations, for each sector and point of sale. One for each package by default. */
  validations?: number | undefined;
  /** VI and IX: how many invoices a full package holds. */
  invoices?: number | undefined;
  /** V and VI: the kinds of event. */
  events?: readonly number[] | undefined;
}

export interface AuthorizationOptions {
  /** For the pilot, or the sandbox. */
  client: SiatClient;
  /** Not needed in the computerised modality. */
  credentials?: Credentials | undefined;
  /** Keeps the counts, so that the next run goes on from them. */
  store: InvoiceStore;
  emisor: { razonSocial: string; municipio: string; telefono?: string | null | undefined };
  /** Those that the system was registered for, notes included: `[1, 24]`. */
  sectors: readonly number[];
  /** All by default. They run in the portal's order. */
  stages?: readonly AuthorizationStage[] | undefined;
  /**
   * The pilot's CAFC, for V2 packages of events 5 to 7: one for all sectors, or one by sector. `"CODE:1-1000"` keeps the
   * invoices' numbers within a range.
   */
  cafc?: string | Readonly<Record<number, string>> | undefined;
  /** In place of the built-in counts: `{ II: 20, VI: { calls: 5, validations: 10 } }`. */
  counts?: { readonly [Stage in AuthorizationStage]?: number | StageCounts | undefined } | undefined;
  /** Sales as `issue` takes them, one for a sector, to send in place of made-up ones. Notes are made from them. */
  samples?: readonly { sector: number; cabecera: object; detalle?: readonly object[] }[] | undefined;
  /** The rest between calls: 250 by default, or 0 for a sandbox on this machine. */
  pauseMs?: number | undefined;
  /** Reports what is left to do, and calls nothing. */
  plan?: boolean | undefined;
  /** Ends the run, which then reports how far it got. */
  signal?: AbortSignal | undefined;
  onProgress?: ((progress: AuthorizationProgress) => unknown) | undefined;
}

/** A row of the portal's table. */
export interface AuthorizationCase {
  stage: AuthorizationStage;
  operation: SiatOperation;
  puntoVenta: 0 | 1;
  sector?: number;
  /** The kind of event, 1 to 7. */
  event?: number;
  /** How many each package holds. */
  invoices?: number;
  required: number;
  /** Successes, in this run and earlier ones. Calls that other cases needed can take it past `required`. */
  done: number;
  /** What stopped it in this run. */
  problem?: { code: string; message: string; mensajesList: readonly SiatMessage[]; fix: string };
}

export interface AuthorizationProgress {
  /** Of `total`, in this run and earlier ones. */
  done: number;
  total: number;
  /** An estimate from this run's pace, once there is one. */
  remainingMs: number | undefined;
  /** The case that has just advanced or stopped. */
  case: AuthorizationCase;
}

export interface AuthorizationReport {
  /** Every case has its calls, and none met a problem. */
  complete: boolean;
  /** `signal` ended the run. */
  aborted: boolean;
  done: number;
  total: number;
  cases: AuthorizationCase[];
}
