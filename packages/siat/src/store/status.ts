export type InvoiceStatus =
  /** Stored for online issue, with no verdict from SIAT yet. */
  | "unknown"
  /** Issued during an outage or on paper, and waiting for a package. */
  | "offline"
  /** Of massive issue, and waiting for a package. */
  | "queued"
  /** In a package that has no verdict yet. */
  | "pending"
  | "accepted"
  /** SIAT refused it and does not hold it. Correct the sale and issue it under the same key. */
  | "rejected"
  | "annulled";

/** One entry in an invoice's history. */
export interface InvoiceStep {
  at: Date;
  step:
    | "stored"
    | "reissued"
    | "failed"
    | "packed"
    | "unpacked"
    | "accepted"
    | "rejected"
    | "annul-requested"
    | "revert-requested"
    | "annulled"
    | "reverted"
    | "duplicate-annulled";
  /** Of the document that was stored, reissued or annulled as a duplicate. */
  cuf?: string;
  detail?: string;
}
