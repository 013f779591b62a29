// What the formulas in totals/ are made of.
import Big from "big.js";
import type { FaultKind } from "./faults.ts";
import type { TotalRule } from "./tables/fields.ts";

/** A constructor of our own, so that the application's settings for big.js and ours never meet. */
export const Decimal = Big();
Decimal.RM = Big.roundHalfUp;
// Dividing straight to a header's two decimals rounds once.
Decimal.DP = 2;

/** For quotients that are added up, or kept to more decimals than two. */
export const Precise = Big();
Precise.RM = Big.roundHalfUp;
Precise.DP = 30;

/** The values of a header or a line. An amount that is nil, or that the sector lacks, is zero. */
export interface Amounts {
  of(name: string): Big;
  /** The sum of several fields. */
  all(...names: string[]): Big;
  text(name: string): string | undefined;
  /** A header's lines: all, or those with one `codigoDetalleTransaccion`. */
  lines(transaction?: number): Amounts[];
}

export interface Formula {
  kind: FaultKind;
  /** Gives nothing if there is no answer. */
  compute(amounts: Amounts): Big | undefined;
  /** How many decimals a computed value is given, if fewer than its field allows. */
  decimals?(amounts: Amounts): number | undefined;
  /** Whether a given value that differs from the computed one is right too. */
  allows?(given: Big, computed: Big, amounts: Amounts): boolean;
}

export type Formulas = Readonly<Partial<Record<TotalRule, Formula>>>;

export const ORIGINAL = 1;
export const RETURNED = 2;
export const CENTS = 2;
export const ZERO = Decimal(0);
export const VAT = Decimal("0.13");

export const quotient = (dividend: Big, divisor: Big): Big | undefined =>
  divisor.eq(ZERO) ? undefined : dividend.div(divisor);

export const sum = (lines: readonly Amounts[], name = "subTotal"): Big =>
  lines.reduce((total, line) => total.plus(line.of(name)), ZERO);

/** A line has the price of one generation, so the other's is zero. */
export const lineAmount = (a: Amounts): Big =>
  a.of("cantidad").times(a.all("precioUnitario", "precioNetoUnitario")).minus(a.of("montoDescuento"));

/** Rounds half up, and writes at least cents. */
export function rounded(exact: Big, decimals: number): string {
  const amount = exact.round(decimals);
  return decimals <= CENTS || amount.eq(amount.round(CENTS)) ? amount.toFixed(CENTS) : amount.toFixed();
}
