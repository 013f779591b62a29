import type { Environment, Generation, Modality } from "../invoice/kinds.ts";
import type { InvoiceTable } from "../invoice/tables/fields.ts";
import type { SiatService } from "../soap/names.ts";
import type { SiatOperation } from "../soap/operations/index.ts";

export interface SandboxOptions {
  generation: Generation;
  /** The one in `account`, "electronica" by default. The sandbox takes both. */
  modality?: Modality | undefined;
  /** The taxpayer. By default 1003579028, the one in SIN's samples. */
  nit?: string | number | bigint | undefined;
  /** On 127.0.0.1. Any free port by default. */
  port?: number | undefined;
  /** Your own activities and products, accepted besides those in SIN's samples. */
  products?: readonly { codigoActividad: string; codigoProducto: string | number }[] | undefined;
  /** Your own tables of fields, by sector, as for `buildInvoice`. */
  tables?: Readonly<Record<number, InvoiceTable>> | undefined;
  /** Buyers' NITs that SIN does not know. Any other counts as active. */
  unknownNits?: readonly (string | number)[] | undefined;
  inactiveNits?: readonly (string | number)[] | undefined;
  /** Whether the taxpayer is registered for massive issue. True by default. */
  massiveIssue?: boolean | undefined;
  /** Whether point of sale 1 comes registered. True by default; a new taxpayer at SIN has only 0. */
  firstPointOfSale?: boolean | undefined;
  /** Ten years from now by default, so that moving the clock does not end it. */
  tokenExpiresAt?: Date | undefined;
  /** How far a sender's clock may be from the sandbox's. Five minutes by default; SIN's figure is not known. */
  clockToleranceMs?: number | undefined;
  /** How long after `fechaEmision` an online invoice is still taken. By default, while its CUFD lasts. */
  onlineWindowMs?: number | undefined;
  /** Runs after the sandbox has acted on a request, and is awaited before the reply leaves. */
  beforeReply?: ((request: SandboxRequest) => unknown) | undefined;
}

/** Every required option of `SiatClient`. Plain data, so it can be passed to another process as JSON. */
export interface SandboxAccount {
  token: string;
  nit: string;
  codigoSistema: string;
  environment: Environment;
  generation: Generation;
  modality: Modality;
}

export interface SandboxInvoice {
  /** `parseCuf` gives its sector, branch, point of sale, date and emission type. */
  cuf: string;
  numeroFactura: number;
  annulled: boolean;
}

export type SandboxFailure =
  /** The port is closed. With a scope, the connection is reset instead. The request is not acted on. */
  | "refuse"
  /** An HTML page with HTTP 503. Not acted on. */
  | "http-503"
  /** HTTP 500 with the soap:Server fault of a database that is down. Not acted on. */
  | "fault"
  /** HTTP 500 with the fault for a bad token. Not acted on. */
  | "bad-token"
  /** No reply. Never acted on. */
  | "hang"
  /** No reply until `comeBack`. It is acted on then, even if the sender has given up. */
  | "delay"
  /** Acted on, then the connection is closed with no reply. */
  | "drop-reply"
  /** Acted on, then half of the reply is sent. */
  | "cut-reply"
  /** Acted on, then no reply. */
  | "hang-reply"
  /** Acted on, then answered with `codigoEstado` -1, or with a fault if the operation has no `codigoEstado`. */
  | "internal-error";

/** Which calls fail. All of them by default, until `comeBack`. */
export interface SandboxScope {
  operation?: SiatOperation | readonly SiatOperation[] | undefined;
  service?: SiatService | undefined;
  /** Only this many calls. */
  times?: number | undefined;
  /** Let this many through first. */
  after?: number | undefined;
}

export interface SandboxRequest {
  operation: SiatOperation;
  service: SiatService;
  /** By the sandbox's clock. */
  at: Date;
  /** As sent, without `archivo`. */
  fields: Record<string, unknown>;
  /** The failure that it met. */
  failure?: SandboxFailure;
  /** Set once it has been acted on, even if the reply was then lost. */
  result?: { transaccion: boolean; codigoEstado: number | undefined; codigos: number[] };
}

/** One case of the authorisation's phase I, at branch 0. A signed invoice counts in both IV and VIII. */
export interface SandboxCase {
  stage: "I" | "II" | "III" | "IV" | "V" | "VI" | "VII" | "VIII" | "IX" | "XI";
  operation: SiatOperation;
  puntoVenta: number;
  sector: number | undefined;
  /** The kind of event, 1 to 7. */
  event: number | undefined;
  /** For a package: whether it held exactly 500 invoices, or 1,000 in massive issue. */
  isFull: boolean | undefined;
  /** Those that succeeded. */
  calls: number;
}

export interface Sandbox {
  /** The client's `baseUrl`. */
  readonly url: string;
  readonly account: SandboxAccount;
  /** The one CAFC that it knows, for V2 paper invoices. */
  readonly cafc: string;
  /** The invoices and notes that it has accepted, in order. */
  invoices(): SandboxInvoice[];
  /** An accepted document, as it arrived. */
  invoiceXml(cuf: string): string | undefined;
  /** The calls that it has received, in order. */
  requests(): SandboxRequest[];
  /** The successful calls, counted by case as SIN's portal counts them. A case with none is left out. */
  cases(): SandboxCase[];
  /** Makes calls fail. Where several failures match a call, the latest wins. */
  fail(failure: SandboxFailure, scope?: SandboxScope): Promise<void>;
  /** Ends every failure. Hung calls are cut off, and delayed ones have been acted on when this resolves. */
  comeBack(): Promise<void>;
  /** Later packages answer "pending" to this many polls, and their invoices are unknown till then. 0 releases all. */
  holdPackages(polls: number): void;
  /** Finds fault, under message `codigo`, with each later document that `picks` chooses. No argument ends this. */
  observe(picks?: (invoice: Omit<SandboxInvoice, "annulled">) => boolean, codigo?: number): void;
  now(): Date;
  /** The clock runs on from the new time. */
  setClock(time: Date): void;
  advanceClock(ms: number): void;
  close(): Promise<void>;
}
