// V2 adds the excise tax (ICE) to each line's subTotal. V3 keeps it out of the lines, and adds it to the amount to pay.
import type Big from "big.js";
import { type Amounts, CENTS, type Formula, type Formulas, lineAmount, sum, VAT, ZERO } from "../formulas.ts";

const WITHOUT_ICE = 2;
const isExempt = (a: Amounts): boolean => a.of("marcaIce").eq(WITHOUT_ICE);

export const lineIce = (a: Amounts): Big => a.all("montoIceEspecifico", "montoIcePorcentual");

/** A step towards the tax, which a line without the tax may leave at 0. */
const step = (compute: Formula["compute"]): Formula => ({
  kind: "tax",
  compute,
  allows: (given, _, a) => isExempt(a) && given.eq(ZERO),
});

const tax = (base: string, rate: string): Formula => ({
  kind: "tax",
  compute: (a) => (isExempt(a) ? ZERO : a.of(base).times(a.of(rate))),
  // SIN's V3 sample rounds these to cents.
  decimals: (a) => (a.text("precioNetoUnitario") === undefined ? undefined : CENTS),
});

export const ICE_FORMULAS = {
  alicuotaIva: step((a) => lineAmount(a).times(VAT)),
  precioNetoVentaIce: step((a) => lineAmount(a).minus(a.of("alicuotaIva"))),
  precioNetoVentaIceNeto: step((a) => a.of("subTotal")),
  montoIceEspecifico: tax("cantidadIce", "alicuotaEspecifica"),
  montoIcePorcentual: tax("precioNetoVentaIce", "alicuotaPorcentual"),
  subTotalIce: { kind: "subtotal", compute: (a) => lineAmount(a).plus(lineIce(a)) },
  totalIceEspecifico: { kind: "tax", compute: (a) => sum(a.lines(), "montoIceEspecifico") },
  totalIcePorcentual: { kind: "tax", compute: (a) => sum(a.lines(), "montoIcePorcentual") },
} satisfies Formulas;
