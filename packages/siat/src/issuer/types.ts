import type { LacreError } from "@lacre/core";
import type { SiatClient } from "../client/client.ts";
import type { SiatMessage } from "../client/types.ts";
import type { Environment, Generation, Modality } from "../invoice/kinds.ts";
import type { InvoiceTable } from "../invoice/tables/fields.ts";
import type { SaleData } from "../invoice/types.ts";
import type { Credentials } from "../signing/credentials.ts";
import type { InvoiceStore } from "../store/database.ts";
import type { Catalogue } from "./looking-up/catalogues.ts";

export interface IssuerOptions {
  client: SiatClient;
  /** Not needed in the computerised modality. */
  credentials?: Credentials | undefined;
  store: InvoiceStore;
  /** Refuse a sale that has warnings, before it uses a number. */
  strict?: boolean | undefined;
  /** Tells the buyer of a sale that has an `email`, as `mailDelivery` does. If it throws, recovery calls it again. */
  deliver?: ((delivery: Delivery) => unknown) | undefined;
  emisor: { razonSocial: string; municipio: string; telefono?: string | null | undefined };
  /** 0, the head office, by default. */
  sucursal?: number | undefined;
  /** 0, which needs no registration, by default. */
  puntoVenta?: number | undefined;
  /** By sector, the lowest number to give. `{ 1: 5001 }` continues a system whose last invoice was 5000. */
  firstNumbers?: Readonly<Record<number, number>> | undefined;
  /** How often `recover()` runs by itself: every 60,000 ms by default, never with 0. */
  recoverEveryMs?: number | undefined;
  /** Do not contact SIAT on opening, even if no CUFD is held. */
  lazy?: boolean | undefined;
  /** Your own tables of fields, by sector, as for `buildInvoice`. */
  tables?: Readonly<Record<number, InvoiceTable>> | undefined;
  /** This machine's clock. The issuer corrects it by SIAT's. */
  clock?: (() => Date) | undefined;
}

type Overridable = "razonSocialEmisor" | "municipio" | "telefono" | "direccion" | "leyenda";
type Codes = "nitEmisor" | "cuf" | "cufd" | "codigoSucursal" | "codigoPuntoVenta" | "codigoInterno" | "cafc";
/** A note's `numeroFactura` is that of the invoice that it adjusts. */
type OwnNumber<S> = S extends 24 | 29 | 47 | 48
  ? "numeroNotaCreditoDebito" | "numeroNotaConciliacion"
  : "numeroFactura";

type SaleOf<G extends Generation, S extends number, Filled extends string> = {
  /** Your own ID for the sale, unique at this point of sale. The same key always gives the same invoice. */
  key: string;
  sector: S;
  /** Where `deliver` sends the buyer's copy. It is no part of the invoice. */
  email?: string | null | undefined;
} & NoInfer<
  SaleData<G, S, Filled | Codes | Overridable> & {
    cabecera: { [Name in Overridable]?: string | null | undefined };
  }
>;

/** A sale: its sector's fields, without those that the issuer fills in. */
export type Sale<S extends number = number> = SaleOf<Generation, S, OwnNumber<S> | "fechaEmision">;

/** A V2 invoice that was written on pre-printed paper, with its own `numeroFactura` and `fechaEmision`. */
export type PaperSale<S extends number = number> = SaleOf<"v2", S, never> & { contingency: PaperContingency };

/** Why and when the system was out of use. Give the same values with each invoice of that spell. */
export interface PaperContingency {
  cafc: string;
  /** 5 software failure, 6 hardware failure, 7 power cut. */
  codigoMotivoEvento: 5 | 6 | 7;
  /** Text without an offset is Bolivian time. */
  start: Date | string;
  end: Date | string;
}

/** What the buyer gives back of an accepted invoice. */
export interface CreditNote {
  /** The note's own key. */
  key: string;
  /** One of this point of sale's, one in the same store by `{ cuf }`, or the XML of one that was issued elsewhere. */
  invoice: InvoiceQuery | Uint8Array | { xml: string | Uint8Array };
  /** By default 48 for an invoice with ICE, 47 for one with a free line, and otherwise 24. */
  sector?: number | undefined;
  /** `line` counts the invoice's lines from 0. Without `cantidad` the whole line is returned. Every line by default. */
  returned?: readonly { line: number; cantidad?: string | number | undefined }[] | undefined;
  /** The invoice's by default. */
  usuario?: string | undefined;
}

/** A key, alone or named, a CUF, or a number. `sector` is 1 by default, and `cafc` is for paper invoices. */
export type InvoiceQuery =
  | string
  | { key: string }
  | { cuf: string }
  | { numeroFactura: number; sector?: number | undefined; cafc?: string | undefined };

export interface ListFilter {
  status?: InvoiceStatus | undefined;
  sector?: number | undefined;
  /** By `fechaEmision`, both included. `"2026-12-31"` is that whole day, and text without an offset is Bolivian time. */
  from?: Date | string | undefined;
  to?: Date | string | undefined;
}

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

export interface IssuedInvoice {
  key: string;
  status: InvoiceStatus;
  generation: Generation;
  modality: Modality;
  sector: number;
  /** For a note, the note's own number. */
  numeroFactura: number;
  cuf: string;
  cufd: string;
  /** Bolivian time, as in the XML. */
  fechaEmision: string;
  /** 1 online, 2 offline, 3 massive. */
  tipoEmision: 1 | 2 | 3;
  cafc: string | undefined;
  /** Exactly what is sent to SIAT. */
  xml: string;
  codigoRecepcion: string | undefined;
  /** SIAT's reasons for a rejection, or its warnings. */
  mensajesList: SiatMessage[];
  /** An annulment or a reversal that got no answer. `recover()` finishes it. */
  requested: "annul" | "revert" | undefined;
  history: InvoiceStep[];
  /** Whether the sale has been withdrawn with `cancel`. */
  cancelled: boolean;
  email: string | undefined;
  /** What looked wrong in the sale, though it did not stop it. */
  warnings: { field: string; message: string }[];
}

/** Something that a buyer has to be told. After a crash it can be given twice. */
export interface Delivery {
  /** `annulled` also tells of a cancelled sale that SIAT never held. */
  kind: "issued" | "reissued" | "annulled" | "reverted";
  email: string;
  invoice: IssuedInvoice;
  environment: Environment;
  /** Of the copy that the buyer was sent before a reissue. */
  previousCuf?: string | undefined;
  /** The stored catalogues, for printing units and currencies by name. */
  units?: Catalogue<"ParametricaUnidadMedida"> | undefined;
  currencies?: Catalogue<"ParametricaTipoMoneda"> | undefined;
}

export interface IssuerStatus {
  online: boolean;
  offlineSince: Date | undefined;
  /** How many invoices have no verdict yet. */
  unsettled: number;
  /** The same, by status. */
  waiting: Record<"unknown" | "offline" | "queued" | "pending", number>;
}

export interface RecoverOptions {
  /** How long to wait for SIAT's verdict on packages, and for another process's recovery. 60,000 by default. */
  waitMs?: number | undefined;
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
