export {
  type InvoiceArchive,
  packInvoice,
  packInvoices,
  type UnpackOptions,
  unpackInvoice,
  unpackInvoices,
} from "./archive.ts";
export { buildInvoice } from "./build.ts";
export { type CufInput, type CufParts, generateCuf, parseCuf } from "./cuf.ts";
export { type FaultKind, InvoiceError, type InvoiceFault, type InvoiceWarning } from "./faults.ts";
export { type Environment, type Generation, MODALITY_CODES, type Modality } from "./kinds.ts";
export { headerFields, invoiceTable } from "./layout.ts";
export { type QrAddressInput, qrAddress } from "./qr.ts";
export { type ReadInvoiceOptions, readInvoice, validateInvoice } from "./read.ts";
export { type SectorInfo, sectorInfo } from "./sectors.ts";
export type { Field, InvoiceTable } from "./tables/fields.ts";
export { formatBolivianTime, parseBolivianTime } from "./time.ts";
export type {
  BuiltInvoice,
  GivenValues,
  Invoice,
  InvoiceData,
  InvoiceHeader,
  InvoiceInput,
  InvoiceKind,
  InvoiceLine,
  InvoiceValues,
  Sector,
} from "./types.ts";
