import type { LacreError } from "@lacre/core";
import type { IssuedInvoice } from "./types.ts";

export interface IssuerStatus {
  online: boolean;
  offlineSince: Date | undefined;
  /** How many invoices have no verdict yet. */
  unsettled: number;
  /** The same, by status. */
  waiting: Record<"unknown" | "offline" | "queued" | "pending", number>;
  /** Whether the outage lasts until `goOnline`. */
  held: boolean;
  /** What recovery cannot put right. Each entry stays until its action has been taken. */
  attention: Attention[];
}

/** Something that needs a person. */
export interface Attention {
  /** Undefined for what concerns the whole point of sale. */
  key: string | undefined;
  reason:
    | "rejected"
    | "package-refused"
    | "overdue"
    | "other-month"
    | "cancellation-refused"
    | "not-delivered"
    | "archive-conflict"
    | "token-refused"
    | "certificate-expiring";
  sector?: number;
  numeroFactura?: number;
  /** What happened. */
  message: string;
  /** What to do. */
  action: string;
}

/** What the issuer throws. With neither field, the call stored nothing. */
export interface IssuerError extends LacreError {
  /** The sale is stored, and recovery will send it unless you cancel it. */
  invoice?: IssuedInvoice;
  /** The store failed in a way that leaves this open. Issue or find the same key to know. */
  mayBeStored?: true;
}

export interface RecoverOptions {
  /** How long to wait for SIAT's verdict on packages, and for another process's recovery. 60,000 by default. */
  waitMs?: number | undefined;
  /** Also send the packages that SIAT has refused after their deadline, as when SIN has extended it. */
  retryRefused?: boolean | undefined;
  /** Stops early. The next run resumes from there. */
  signal?: AbortSignal | undefined;
  onProgress?: ((progress: RecoveryProgress) => unknown) | undefined;
}

/** What a run of `recover()` has done so far. */
export interface RecoveryProgress {
  /** How many invoices had no verdict when it began. */
  total: number;
  /** How many it has uploaded in packages. */
  sent: number;
  accepted: number;
  rejected: number;
}

export interface RecoveryReport extends RecoveryProgress, IssuerStatus {
  /** Another process was recovering all the while, so this run did nothing. */
  busy: boolean;
  /** What stood in the way. The next run tries each again. */
  problems: LacreError[];
}

/** What each listener of `issuer.on` receives. */
export interface IssuerEvents {
  /** A sale, or its correction, has been stored. */
  issued: IssuedInvoice;
  accepted: IssuedInvoice;
  rejected: IssuedInvoice;
  /** The invoice has a new CUF and date under the same number. A buyer who has the old copy needs the new one. */
  reissued: { invoice: IssuedInvoice; previousCuf: string };
  offline: { since: Date; reason: string };
  online: { since: Date };
  /** Under 12 hours are left to send an event's invoices, or to go on selling offline. Repeated hourly. */
  deadline: { what: "send-packages" | "offline-sales"; at: Date; invoices: number };
  /** Under 30 days are left. Repeated daily. */
  expiring: { what: "certificate" | "token"; at: Date };
  /** The SHA-256 fingerprints of the certificate that this point of sale last used, and of the present one. */
  "certificate-changed": { previous: string; current: string };
  /** What a listener threw, or what stood in the way of a recovery that the timer ran. */
  error: unknown;
}
