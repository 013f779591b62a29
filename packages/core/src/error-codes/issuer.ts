/** The SIAT issuer and its stores. */
export type IssuerErrorCode =
  /** The invoice store could not be opened, read or written. Fix the cause, then repeat the call with the same key. */
  | "store-failed"
  /** The archive could not be read or written, or a file of it is damaged. Nothing is sent that it does not hold. */
  | "archive-failed"
  /** This machine's clock is behind the last invoice, and SIAT cannot be asked the time. Set it. No number was used. */
  | "wrong-clock"
  /** A later release of Lacre has migrated this store or written to this archive. Upgrade; nothing was changed. */
  | "store-too-new"
  /** This key already has an invoice, made from other data. Give a new sale a new key; annul a wrong invoice. */
  | "key-conflict"
  /** Another key has the paper invoice with this CAFC and number. */
  | "number-taken"
  /** There is no CUFD to issue with: SIAT cannot be reached and none is held, or it is too old. No number was used. */
  | "no-cufd"
  /** SIAT cannot be reached, and this cannot be done offline. No number was used; try again later. */
  | "siat-unreachable"
  /** The store has no invoice with this key, number or CUF at this point of sale. */
  | "invoice-not-found"
  /** The invoice's status does not allow this, as when annulling one that SIAT has not accepted yet. */
  | "wrong-invoice-status"
  /** The issuer has been closed. Open another. */
  | "issuer-closed";
