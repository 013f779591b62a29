import type { InvoiceWarning } from "./faults.ts";
import type { Generation, Modality } from "./kinds.ts";
import type { Field, Fields, InvoiceTable, Lines } from "./tables/fields.ts";
import type { Tables } from "./tables/index.ts";

/** The sectors that have a table in a generation. */
export type Sector<G extends Generation = Generation> = G extends Generation ? keyof Tables[G] : never;

/** The caller's own table, else the sector's, else the shape of any table. */
type TableOf<G extends Generation, S extends number, Own> = Own extends InvoiceTable
  ? Own
  : G extends Generation
    ? S extends keyof Tables[G]
      ? Extract<Tables[G][S], InvoiceTable>
      : InvoiceTable
    : never;

type Scalar = string | number | bigint;
type Given<F extends Field> = F["kind"] extends "dateTime" ? Date | string : Scalar;
type Completed<F extends Field, IsText> =
  | (IsText extends true ? string : F["kind"] extends "integer" ? number : string)
  | (F["presence"] extends "nillable" ? null : never);
type Flat<T> = { [Name in keyof T]: T[Name] } & {};

/** A header or a line of any sector, as given. */
export type GivenValues = Readonly<Record<string, Scalar | Date | null | undefined>>;
/** A header or a line of any sector, completed: integers are numbers, nil is null and all else is text. */
export type InvoiceValues = Record<string, string | number | null>;

type GivenRow<F extends Fields, Without = never> = string extends keyof F
  ? GivenValues
  : Flat<
      { -readonly [N in keyof F as F[N]["presence"] extends "required" ? Exclude<N, Without> : never]: Given<F[N]> } & {
        -readonly [N in keyof F as F[N]["presence"] extends "required" ? never : Exclude<N, Without>]?: Given<
          F[N]
        > | null;
      }
    >;

type CompletedRow<F extends Fields, AsText = never> = string extends keyof F
  ? InvoiceValues
  : { [N in keyof F]: Completed<F[N], N extends AsText ? true : false> };
type AsTextIn<T> = T extends { asText: readonly (infer Name)[] } ? Name : never;

type GivenData<T, Without> = T extends InvoiceTable
  ? { cabecera: GivenRow<T["cabecera"], Without> } & (string extends keyof T["lines"]
      ? Partial<Record<"detalle" | "detalleOriginal" | "detalleConciliacion", readonly GivenValues[]>>
      : { [N in keyof T["lines"]]: readonly GivenRow<T["lines"][N]["fields"]>[] })
  : never;

type CompletedData<T> = T extends InvoiceTable
  ? { cabecera: CompletedRow<T["cabecera"], AsTextIn<T>> } & (string extends keyof T["lines"]
      ? { detalle: InvoiceValues[]; detalleOriginal?: InvoiceValues[]; detalleConciliacion?: InvoiceValues[] }
      : { [N in keyof T["lines"]]: CompletedRow<T["lines"][N]["fields"]>[] })
  : never;

/** A sector's `cabecera` and lines, as given. `Without` names header fields that something else fills in. */
export type InvoiceData<
  G extends Generation = Generation,
  S extends number = number,
  Without extends string = never,
> = GivenData<TableOf<G, S, undefined>, Without>;

/** V3 sectors that programs also issue with tables of their own, whose fields an issuer's type does not know. */
type AlsoOwn<G, S> = G extends "v3" ? (S extends 8 | 14 | 23 | 35 | 48 | 55 ? InvoiceTable : never) : never;

/** What an issuer takes for a sector. */
export type SaleData<G extends Generation, S extends number, Without extends string> =
  InvoiceData<G, S, Without> | GivenData<AlsoOwn<G, S>, Without>;

/** A sector's `cabecera`, as given. */
export type InvoiceHeader<G extends Generation = Generation, S extends number = number> = InvoiceData<G, S>["cabecera"];

/** One of a sector's `detalle`, as given. */
export type InvoiceLine<G extends Generation = Generation, S extends number = number> =
  TableOf<G, S, undefined> extends { lines: { detalle: Lines<infer F> } } ? GivenRow<F> : GivenValues;

/** Which kind of document an invoice is. */
export interface InvoiceKind<G extends Generation = Generation, S extends number = number> {
  generation: G;
  modality: Modality;
  sector: S;
}

/** What `buildInvoice` takes. */
export type InvoiceInput<
  G extends Generation = Generation,
  S extends number = number,
  Own extends InvoiceTable | undefined = undefined,
> = InvoiceKind<G, S> & {
  /** Your own table, for a sector that has none here or whose schema SIN has changed. */
  table?: Own;
  /** Makes every warning a fault. */
  strict?: boolean;
} & NoInfer<GivenData<TableOf<G, S, Own>, never>>;

/** An invoice with every field present. `buildInvoice` takes it back. */
export type Invoice<
  G extends Generation = Generation,
  S extends number = number,
  Own extends InvoiceTable | undefined = undefined,
> = InvoiceKind<G, S> & CompletedData<TableOf<G, S, Own>>;

/** The completed values and the unsigned XML. From `buildInvoice` it always has `warnings`: what is likely to be wrong. */
export type BuiltInvoice<
  G extends Generation = Generation,
  S extends number = number,
  Own extends InvoiceTable | undefined = undefined,
> = Invoice<G, S, Own> & { xml: string; warnings?: InvoiceWarning[] };
