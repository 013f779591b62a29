import { LacreError } from "@lacre/core";
import type { SiatMessage } from "../client/types.ts";
import type { Parameter, Row, Statement } from "./database.ts";
import type { InvoiceStatus, InvoiceStep } from "./status.ts";

/** Whose rows these are. Times in every record are milliseconds since the epoch, by SIAT's clock. */
export interface Owner {
  /** `environment/nit/sucursal/puntoVenta`. Keys and numbers are unique within it. */
  scope: string;
  /** `generation/modality`. A CUFD, an event or an unsent document is of no use in another. */
  channel: string;
}

export type StepRecord = Omit<InvoiceStep, "at"> & { at: number };
export type ChangeRequest = { action: "annul"; codigoMotivo: number } | { action: "revert" };

export interface InvoiceRecord {
  saleKey: string;
  channel: string;
  sector: number;
  /** Empty, except for paper invoices, which have numbers of their own. */
  cafc: string;
  numero: number;
  /** Goes up with each write, which succeeds only over the revision that it read. */
  revision: number;
  status: InvoiceStatus;
  /** Which of the sale's documents is the current one, from 1. */
  version: number;
  cuf: string;
  cufd: string;
  emission: 1 | 2 | 3;
  issuedAt: number;
  /** How often this document has been let out. Above 1, a copy may be on its way that we know nothing of. */
  sends: number;
  eventId: string | null;
  packageId: string | null;
  packagePosition: number | null;
  receptionCode: string | null;
  request: ChangeRequest | null;
  messages: SiatMessage[];
  history: StepRecord[];
  /** For a note about an invoice of this point of sale, that one's key. */
  adjusts: string | null;
  /** Goes up with each change that the archive or the buyer has to hear of. */
  milestone: number;
  milestoneAt: number;
  /** 1 for one that came from the archive, until SIAT has been asked what became of it. */
  unverified: 0 | 1;
  /** The `codigoMotivo` with which the sale was withdrawn. */
  cancelled: number | null;
  obstacle: Obstacle | null;
  email: string | null;
  warnings: { field: string; message: string }[];
  xml: string;
  /** The last milestones that the archive and the buyer have had. These three are written apart from revisions. */
  archived: number;
  delivered: number;
  delivery: DeliveryRecord | null;
}

/** Why recovery leaves an invoice to a person. */
export interface Obstacle {
  reason: "other-month" | "cancellation-refused";
  detail: string;
}

export interface DeliveryRecord {
  /** What the buyer was last told. */
  told?: { email: string; cuf: string; isVoid: boolean } | undefined;
  /** The attempts that have failed since. */
  failed?: { times: number; at: number; detail: string } | undefined;
}

export interface CufdRecord {
  codigo: string;
  codigoControl: string;
  codigoInterno: string | null;
  direccion: string;
  cuis: string;
  obtainedAt: number;
  expiresAt: number;
}

/** An outage, or a spell of paper invoices. The point of sale is offline while one has no end. */
export interface EventRecord {
  id: string;
  motivo: number;
  descripcion: string;
  cufd: string;
  cafc: string | null;
  /** The sector whose service failed. */
  sector: number | null;
  startedAt: number;
  lastIssuedAt: number;
  endedAt: number | null;
  sends: number;
  receptionCode: string | null;
  hold: Hold | null;
}

/** What keeps an outage going though SIAT may answer. */
export interface Hold {
  /** Only `goOnline` ends it. */
  byHand?: boolean;
  /** How many outages came just before this one, and until when it is held for that. */
  recurrence?: number;
  until?: number;
  /** The sale whose reply came too late, and how many outages in a row began so with no sale getting through. */
  lateKey?: string | undefined;
  lateRun?: number;
}

export interface PackageRecord {
  id: string;
  sector: number;
  /** Null for massive issue. */
  eventId: string | null;
  receptionCode: string | null;
  createdAt: number;
}

type Kind = "text" | "number" | "json";

/** Maps a record's fields to columns of the same names in snake case. */
export class Table<T> {
  readonly #name: string;
  readonly #columns: { field: keyof T; column: string; kind: Kind }[];

  constructor(name: string, kinds: Record<keyof T & string, Kind>) {
    this.#name = name;
    this.#columns = Object.entries<Kind>(kinds).map(([field, kind]) => {
      return { field: field as keyof T, column: field.replace(/[A-Z]/g, "_$&").toLowerCase(), kind };
    });
  }

  read(row: Row): T {
    const entries = this.#columns.map(({ field, column, kind }) => {
      const value = row[column];
      if (value === null || kind === "text") return [field, value];
      // PostgreSQL's driver gives a BIGINT as text.
      return [field, kind === "number" ? Number(value) : JSON.parse(String(value))];
    });
    return Object.fromEntries(entries);
  }

  /** Changes nothing if any of the row's unique values is taken. */
  insert(record: T, more: Readonly<Record<string, Parameter>>): Statement {
    const values = { ...more, ...this.#values(record) };
    const columns = Object.keys(values);
    return {
      sql: `INSERT INTO ${this.#name} (${columns}) VALUES (${columns.map(() => "?")}) ON CONFLICT DO NOTHING`,
      parameters: Object.values(values),
    };
  }

  /** Sets the fields that `change` has, in the rows that have the values in `where`. */
  update(change: Partial<T>, where: Readonly<Record<string, Parameter>>): Statement {
    const values = this.#values(change);
    const equations = (of: object): string[] => Object.keys(of).map((column) => `${column} = ?`);
    return {
      sql: `UPDATE ${this.#name} SET ${equations(values)} WHERE ${equations(where).join(" AND ")}`,
      parameters: [...Object.values(values), ...Object.values(where)],
    };
  }

  #values(record: Partial<T>): Record<string, Parameter> {
    const values: Record<string, Parameter> = {};
    for (const { field, column, kind } of this.#columns) {
      const value = record[field];
      if (value === undefined) continue;
      values[column] = kind === "json" && value !== null ? JSON.stringify(value) : (value as Parameter);
    }
    return values;
  }
}

export const mustChange = (statement: Statement): Statement => ({ ...statement, mustChange: true });

/** For a row that another row names. */
export function stored<T>(record: T | undefined, what: string): T {
  if (record !== undefined) return record;
  throw new LacreError("store-failed", `The invoice store has lost ${what}. Restore its rows from a backup.`);
}

export const isHeldBySiat = ({ status }: InvoiceRecord): boolean => status === "accepted" || status === "annulled";
