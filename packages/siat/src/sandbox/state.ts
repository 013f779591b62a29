import type { SiatService } from "../soap/names.ts";
import type { ReplyShape, RequestShape, SiatOperation } from "../soap/operations/index.ts";
import type { Input, Output } from "../soap/shape.ts";
import type { Message } from "./messages.ts";
import type { Settings } from "./settings.ts";
import type { SandboxCase, SandboxInvoice } from "./types.ts";

export const HOUR_MS = 3_600_000;
export const DAY_MS = 24 * HOUR_MS;

export interface Place {
  codigoSucursal: number;
  codigoPuntoVenta?: number | undefined;
}

/** A CUIS or a CUFD. `place` is a `placeKey`. */
export interface Code {
  codigo: string;
  place: string;
  expiresAt: number;
}

export interface Cufd extends Code {
  cuis: string;
  codigoModalidad: number;
  codigoControl: string;
  codigoInterno: string | undefined;
  issuedAt: number;
  /** Its position among all CUFDs, which the clock cannot tell once it has been moved back. */
  serial: number;
}

export interface SignificantEvent {
  place: string;
  codigoMotivoEvento: number;
  descripcion: string;
  cufd: Cufd;
  start: number;
  end: number;
}

export interface PointOfSale {
  nombrePuntoVenta: string;
  type: number;
  isClosed: boolean;
}

export interface StoredInvoice extends SandboxInvoice {
  sector: number;
  issuedAt: number;
  reverted: boolean;
  codigoRecepcion: string;
  /** Deflated, one character a byte. */
  packedXml: string;
}

/** A document that has been read, with what is wrong with it. */
export interface CheckedInvoice {
  invoice: Omit<StoredInvoice, "codigoRecepcion">;
  faults: Message[];
}

export interface Package {
  codigoRecepcion: string;
  /** Who may poll it: the place and the kind of package. */
  owner: string;
  pendingPolls: number;
  /** Emptied when it is processed. */
  files: CheckedInvoice[];
  faults: Message[];
}

/** All that one sandbox remembers. Every look-up is by key, so that work does not grow with its history. */
export class State {
  readonly settings: Settings;
  clockOffsetMs = 0;
  readonly cuis = new Map<string, Code>();
  readonly latestCuis = new Map<string, Code>();
  readonly cufds = new Map<string, Cufd>();
  readonly branches = new Map<number, PointOfSale[]>();
  readonly events = new Map<string, SignificantEvent>();
  readonly invoices = new Map<string, StoredInvoice>();
  readonly packages = new Map<string, Package>();
  /** In order of arrival. */
  readonly unprocessed = new Set<Package>();
  readonly purchases = new Map<string, { day: string; xml: string }>();
  /** By SHA-256 fingerprint. */
  readonly revokedCertificates = new Set<string>();
  readonly cases = new Map<string, SandboxCase>();
  pendingPolls = 0;
  observation: { picks: (invoice: Omit<SandboxInvoice, "annulled">) => boolean; message: Message } | undefined;

  constructor(settings: Settings) {
    this.settings = settings;
  }

  now(): number {
    return Date.now() + this.clockOffsetMs;
  }

  /** A branch's points of sale; number 1 is first. It usually comes registered, since SIN's own tests use 0 and 1. */
  pointsOfSale(codigoSucursal: number): PointOfSale[] {
    const first = this.settings.firstPointOfSale ? [{ nombrePuntoVenta: "Caja 1", type: 5, isClosed: false }] : [];
    const points = this.branches.get(codigoSucursal) ?? first;
    this.branches.set(codigoSucursal, points);
    return points;
  }
}

export const placeKey = ({ codigoSucursal, codigoPuntoVenta }: Place): string =>
  `${codigoSucursal}/${codigoPuntoVenta ?? 0}`;

export type Received<Name extends SiatOperation> = Output<RequestShape<Name>>;
export type Answer<Name extends SiatOperation> = Partial<Input<ReplyShape<Name>>>;

/** What the sandbox does for each of these operations. `transaccion` is true unless the answer says otherwise. */
export type Handlers<Names extends SiatOperation> = {
  [Name in Names]: (
    state: State,
    request: Received<Name>,
    service: SiatService,
  ) => Answer<Name> | Promise<Answer<Name>>;
};
