import type { SectorRouting } from "../sectors.ts";

export type FieldKind = "text" | "integer" | "decimal" | "dateTime" | "card";

/** A nillable field that is left out is written as nil. A filled one takes its `fixed`, `default` or `total` value. */
export type Presence = "required" | "nillable" | "filled";

/** The formulas for totals, each named after the field that it usually fills. */
export type TotalRule =
  | "subTotal"
  | "montoTotal"
  | "montoTotalSujetoIva"
  | "montoTotalSujetoIvaCombustible"
  | "montoTotalServicioBasico"
  | "subTotalNeto"
  | "totalPrecioNeto"
  | "iva"
  | "montoaPagar"
  | "montoTotalMoneda"
  | "sumaOriginal"
  | "montoTotalDevuelto"
  | "montoEfectivoCreditoDebito"
  | "totalPrecioNetoOriginal"
  | "ivaOriginal"
  | "montoaPagarOriginal"
  | "subTotalNetoDevuelto"
  | "montoDescuentoDevuelto"
  | "totalPrecioNetoDevuelto"
  | "ivaDevuelto"
  | "montoaPagarDevuelto"
  | "montoDescuentoCreditoDebito"
  | "alicuotaIva"
  | "precioNetoVentaIce"
  | "precioNetoVentaIceNeto"
  | "montoIceEspecifico"
  | "montoIcePorcentual"
  | "subTotalIce"
  | "totalIceEspecifico"
  | "totalIcePorcentual"
  | "montoDetalle"
  | "totalGastosNacionalesFob"
  | "totalGastosInternacionales"
  | "montoTotalMonedaExportacion"
  | "montoTotalMonedaMinerales"
  | "montoTotalMonedaServicios"
  | "montoEnBolivianos"
  | "ingresoDiferenciaCambio"
  | "montoConciliado"
  | "montoTotalOriginalConciliacion"
  | "montoTotalConciliado"
  | "creditoFiscalIva"
  | "debitoFiscalIva";

/** One element of an invoice. The limits are named as XML Schema's facets are. */
export interface Field<Kind extends FieldKind = FieldKind, P extends Presence = Presence> {
  readonly kind: Kind;
  readonly presence: P;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly minInclusive?: number;
  readonly minExclusive?: number;
  readonly maxInclusive?: number;
  readonly totalDigits?: number;
  readonly fractionDigits?: number;
  readonly fixed?: string;
  readonly default?: string;
  /** Computes the field when it is left out, and checks it when it is given. */
  readonly total?: TotalRule;
  /** Header amount whose part in the total is unknown. Unless it is nil or zero, the caller supplies the total. */
  readonly unless?: string;
  /** The formula is only what is usual, so a value that is given is not checked against it. */
  readonly unchecked?: boolean;
  /** The limits are those of other sectors' schemas, so a value past them is only a warning. */
  readonly inferred?: boolean;
}

/** Fields by name, in the order in which they are written. */
export type Fields = Readonly<Record<string, Field>>;

/** An element that repeats after the header, as `detalle` does. */
export interface Lines<F extends Fields = Fields> {
  readonly fields: F;
  readonly min: number;
  readonly max: number;
  /** The bounds are those of other sectors' schemas, so any count above 0 that is past them is only a warning. */
  readonly inferred?: boolean;
}

/** The shape of one sector's documents in one generation. */
export interface InvoiceTable extends SectorRouting {
  /** The root element, with `*` for `Electronica` or `Computarizada`. Default: the sector's usual one. */
  readonly root?: string;
  readonly cabecera: Fields;
  readonly lines: Readonly<Record<string, Lines>>;
  /** What a built-in table rests on: the sector's XML Schema, or only a list of its fields. */
  readonly evidence?: "schema" | "field-list";
  /** Totals whose formula rests on one source. A value that is given and differs is kept, with a warning. */
  readonly doubtful?: readonly string[];
  /** Integers of the header that results give as text. */
  readonly asText?: readonly string[];
}
