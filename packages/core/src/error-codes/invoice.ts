/** SIAT invoices. */
export type InvoiceErrorCode =
  /** An invoice's data or XML breaks its sector's table, or a total is wrong. `InvoiceError.faults` lists each fault. */
  | "invalid-invoice"
  /** There is no table for this sector in this generation and modality. Check the number, or pass your own `table`. */
  | "unknown-sector"
  /** A CUF cannot be made from these values, or this text is not a CUF. */
  | "invalid-cuf"
  /** An `archivo` is not the gzip of an invoice, or of a tar of invoices. */
  | "invalid-archive"
  /** The invoice already has a signature. Sign the XML that `buildInvoice` gave, once. */
  | "already-signed";
