export type { ArchiveStorage } from "../archive/storage.ts";
export type { InvoiceStore } from "../store/database.ts";
export type { InvoiceStatus, InvoiceStep } from "../store/status.ts";
export type { Issuer } from "./issuer.ts";
export type { Catalogue, CatalogueName } from "./looking-up/catalogue-types.ts";
export { openIssuer } from "./open.ts";
export type {
  Attention,
  IssuerError,
  IssuerEvents,
  IssuerStatus,
  RecoverOptions,
  RecoveryProgress,
  RecoveryReport,
} from "./reports.ts";
export type {
  CreditNote,
  Delivery,
  InvoiceQuery,
  IssuedInvoice,
  IssuerOptions,
  PaperContingency,
  PaperSale,
  Sale,
} from "./types.ts";
