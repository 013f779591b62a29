import type { ArchiveStorage } from "../archive/storage.ts";
import type { SiatClient } from "../client/client.ts";
import type { SiatMessage } from "../client/types.ts";
import type { Environment, Generation, Modality } from "../invoice/kinds.ts";
import type { InvoiceTable } from "../invoice/tables/fields.ts";
import type { SaleData } from "../invoice/types.ts";
import type { Credentials } from "../signing/credentials.ts";
import type { InvoiceStore } from "../store/database.ts";
import type { InvoiceStatus, InvoiceStep } from "../store/status.ts";
import type { Catalogue } from "./looking-up/catalogue-types.ts";

export interface IssuerOptions {
  client: SiatClient;
  /** Not needed in the computerised modality. */
  credentials?: Credentials | undefined;
  store: InvoiceStore;
  /**
   * A directory, best on another disk, that gets each document and annulment before SIAT does. Without one, restoring
   * a backup of the store and repeating a sale makes a second invoice.
   */
  archive?: string | URL | ArchiveStorage | undefined;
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
  /** Do not contact SIAT on opening, even if no CUFD is held, unless the archive has invoices that the store lacks. */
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
  email?: string | null | undefined;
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
  /** An annulment or a reversal that got no answer, or a cancellation that waits. `recover()` finishes it. */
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
