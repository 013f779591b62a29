import type Big from "big.js";
import { type Amounts, Decimal, type Formulas, quotient, sum, VAT } from "../formulas.ts";

/** Ley 317 gives credit on 70 % of a fuel purchase. */
const FUEL_CREDIT = Decimal("0.7");

/** What a utility bill collects outside VAT. */
const untaxed = (a: Amounts): Big =>
  a.all("tasaAseo", "tasaAlumbrado", "otrasTasas", "otrosPagosNoSujetoIva").minus(a.of("ajusteNoSujetoIva"));

export const SALE_FORMULAS = {
  montoTotal: { kind: "total", compute: (a) => sum(a.lines()).minus(a.of("descuentoAdicional")) },
  montoTotalSujetoIva: {
    kind: "tax-base",
    compute: (a) => a.of("montoTotal").minus(a.all("montoGiftCard", "montoIceEspecifico", "montoIcePorcentual")),
  },
  montoTotalSujetoIvaCombustible: {
    kind: "tax-base",
    compute: (a) => a.of("montoTotal").times(FUEL_CREDIT),
    // Not every product sold under this sector is such a fuel.
    allows: (given, _, a) => given.lte(a.of("montoTotal")),
  },
  montoTotalServicioBasico: { kind: "total", compute: (a) => a.of("montoTotalSujetoIva").plus(untaxed(a)) },

  subTotalNeto: { kind: "line-sum", compute: (a) => sum(a.lines()) },
  totalPrecioNeto: {
    kind: "tax-base",
    compute: (a) => a.of("subTotalNeto").minus(a.all("descuentoAdicional", "montoGiftCard", "ajusteAfectacionIva")),
  },
  iva: { kind: "tax", compute: (a) => a.of("totalPrecioNeto").times(VAT) },
  montoaPagar: {
    kind: "total",
    compute: (a) => a.all("totalPrecioNeto", "iva", "totalIceEspecifico", "totalIcePorcentual").plus(untaxed(a)),
  },

  montoTotalMoneda: {
    kind: "currency-total",
    // A header has the total of one generation, so the other's is zero.
    compute: (a) => quotient(a.all("montoTotal", "montoaPagar"), a.of("tipoCambio")),
    // SIN's own V3 utility bill leaves the adjustment out of this one total.
    allows: (given, _, a) =>
      a.of("montoaPagar").gt(0) &&
      quotient(a.all("montoaPagar", "ajusteNoSujetoIva"), a.of("tipoCambio"))?.eq(given) === true,
  },
  ingresoDiferenciaCambio: {
    kind: "currency-total",
    compute: (a) => a.of("tipoCambio").minus(a.of("tipoCambioOficial")).abs(),
  },
} satisfies Formulas;
