import type Big from "big.js";
import { type Amounts, type Formulas, ORIGINAL, Precise, quotient, RETURNED, sum, VAT, ZERO } from "../formulas.ts";
import { lineIce } from "./ice.ts";

/** The part of the invoice's discount that falls on what is returned. It is shared out over amounts without ICE. */
function returnedDiscount(a: Amounts): Big | undefined {
  const discount = a.of("descuentoAdicional");
  if (discount.eq(ZERO)) return undefined;
  const worth = (line: Amounts): Big => line.of("subTotal").minus(lineIce(line));
  const sold = a.lines(ORIGINAL);
  const byItem = new Map(sold.map((line) => [line.text("nroItem"), line]));
  let returned = Precise(0);
  for (const line of a.lines(RETURNED)) {
    const original = byItem.get(line.text("nroItem")) ?? line;
    const part = quotient(Precise(worth(original)).times(line.of("cantidad")), original.of("cantidad"));
    returned = returned.plus(part ?? ZERO);
  }
  return quotient(
    discount.times(returned),
    sold.reduce((total, line) => total.plus(worth(line)), ZERO),
  );
}

const wasOverbilled = (a: Amounts): boolean => sum(a.lines(), "montoOriginal").gt(sum(a.lines(), "montoFinal"));
const conciliatedVat = (a: Amounts): Big => a.of("montoTotalConciliado").times(VAT);

export const NOTE_FORMULAS = {
  sumaOriginal: { kind: "original-total", compute: (a) => sum(a.lines(ORIGINAL)) },
  montoDescuentoCreditoDebito: { kind: "returned-discount", compute: returnedDiscount },
  montoTotalDevuelto: {
    kind: "returned-total",
    compute: (a) => sum(a.lines(RETURNED)).minus(a.of("montoDescuentoCreditoDebito")),
  },
  montoEfectivoCreditoDebito: { kind: "returned-tax", compute: (a) => a.of("montoTotalDevuelto").times(VAT) },

  totalPrecioNetoOriginal: {
    kind: "original-total",
    compute: (a) => a.of("subTotalNetoOriginal").minus(a.of("descuentoAdicionalOriginal")),
    // It is lower if the invoice was partly paid by gift card, which a note does not show.
    allows: (given, computed) => given.lt(computed),
  },
  ivaOriginal: { kind: "original-total", compute: (a) => a.of("totalPrecioNetoOriginal").times(VAT) },
  montoaPagarOriginal: { kind: "original-total", compute: (a) => a.all("totalPrecioNetoOriginal", "ivaOriginal") },
  subTotalNetoDevuelto: { kind: "returned-total", compute: (a) => sum(a.lines(RETURNED)) },
  montoDescuentoDevuelto: {
    kind: "returned-discount",
    compute: (a) =>
      quotient(a.of("descuentoAdicionalOriginal").times(a.of("subTotalNetoDevuelto")), a.of("subTotalNetoOriginal")),
  },
  totalPrecioNetoDevuelto: {
    kind: "returned-total",
    compute: (a) => a.of("subTotalNetoDevuelto").minus(a.of("montoDescuentoDevuelto")),
  },
  ivaDevuelto: { kind: "returned-tax", compute: (a) => a.of("totalPrecioNetoDevuelto").times(VAT) },
  montoaPagarDevuelto: { kind: "returned-total", compute: (a) => a.all("totalPrecioNetoDevuelto", "ivaDevuelto") },

  montoConciliado: { kind: "subtotal", compute: (a) => a.of("montoOriginal").minus(a.of("montoFinal")).abs() },
  montoTotalOriginalConciliacion: { kind: "original-total", compute: (a) => sum(a.lines()) },
  montoTotalConciliado: { kind: "total", compute: (a) => sum(a.lines(), "montoConciliado") },
  creditoFiscalIva: { kind: "tax", compute: (a) => (wasOverbilled(a) ? conciliatedVat(a) : ZERO) },
  debitoFiscalIva: { kind: "tax", compute: (a) => (wasOverbilled(a) ? ZERO : conciliatedVat(a)) },
} satisfies Formulas;
