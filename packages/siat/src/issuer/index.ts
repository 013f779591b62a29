export type { InvoiceStore } from "../store/database.ts";
export type { Issuer } from "./issuer.ts";
export type { Catalogue, CatalogueName } from "./looking-up/catalogues.ts";
export { openIssuer } from "./open.ts";
export type {
  CreditNote,
  Delivery,
  InvoiceQuery,
  InvoiceStatus,
  InvoiceStep,
  IssuedInvoice,
  IssuerEvents,
  IssuerOptions,
  IssuerStatus,
  PaperContingency,
  PaperSale,
  RecoverOptions,
  RecoveryProgress,
  RecoveryReport,
  Sale,
} from "./types.ts";
