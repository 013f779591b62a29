// An export is priced in the foreign currency, so its total in bolivianos comes last and is a product.
import type Big from "big.js";
import { type Formulas, sum, ZERO } from "../formulas.ts";

/** Adds up `{"Flete":100,"Seguro":"20.50"}`, or a list of such objects. Any other text gives nothing. */
function listedCosts(json: string): Big | undefined {
  let listed: unknown[];
  try {
    listed = [JSON.parse(json)].flat();
  } catch {
    return undefined;
  }
  const costs = listed.flatMap((entry) => (typeof entry === "object" ? Object.values(entry ?? {}) : [undefined]));
  const isAmount = (cost: unknown): boolean => typeof cost !== "object" && /^\d{1,20}(\.\d{1,20})?$/.test(String(cost));
  return costs.every(isAmount) ? costs.reduce<Big>((total, cost) => total.plus(String(cost)), ZERO) : undefined;
}

export const EXPORT_FORMULAS = {
  montoDetalle: { kind: "line-sum", compute: (a) => sum(a.lines()) },
  totalGastosNacionalesFob: {
    kind: "total",
    compute: (a) => listedCosts(a.text("costosGastosNacionales") || "{}")?.plus(a.of("montoDetalle")),
  },
  totalGastosInternacionales: {
    kind: "total",
    compute: (a) => listedCosts(a.text("costosGastosInternacionales") ?? ""),
  },
  montoTotalMonedaExportacion: {
    kind: "currency-total",
    compute(a) {
      const isUnadded = a.text("costosGastosInternacionales") && !a.text("totalGastosInternacionales");
      return isUnadded ? undefined : a.all("totalGastosNacionalesFob", "totalGastosInternacionales");
    },
  },
  montoTotalMonedaMinerales: {
    kind: "currency-total",
    compute: (a) => sum(a.lines()).minus(a.of("gastosRealizacion")),
  },
  montoTotalMonedaServicios: { kind: "currency-total", compute: (a) => a.of("totalPrecioNeto") },
  montoEnBolivianos: { kind: "total", compute: (a) => a.of("montoTotalMoneda").times(a.of("tipoCambio")) },
} satisfies Formulas;
