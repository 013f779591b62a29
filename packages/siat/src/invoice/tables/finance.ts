// Banks, currency exchange and insurance.

import { amount, computed, EXTRA_AMOUNT, integer, NUMBER, SECTOR, table, unless } from "./builders.ts";
import { fromFieldList, fromSchema } from "./evidence.ts";
import * as g from "./groups.ts";
import * as v2 from "./v2-groups.ts";
import * as v3 from "./v3-groups.ts";

const EXCHANGE = {
  ...v2.PARTIES,
  /** 1 for a sale of currency, 2 for a purchase. */
  codigoTipoOperacion: integer(1, 2),
  ...v2.UNTAXED,
  ingresoDiferenciaCambio: computed("ingresoDiferenciaCambio", NUMBER),
  ...g.CURRENCY,
  ...g.FINE_RATE,
  ...g.DISCOUNT,
  ...v2.CAFC,
  ...g.LEGEND,
  tipoCambioOficial: NUMBER,
  codigoDocumentoSector: SECTOR,
};

export const FINANCE_V2 = {
  9: fromFieldList(table(EXCHANGE, v2.FINE_LINE), "all"),
  15: fromSchema(
    table(
      {
        ...v2.PARTIES,
        ...g.PAYMENT,
        montoTotalArrendamientoFinanciero: EXTRA_AMOUNT,
        ...unless("montoTotalArrendamientoFinanciero", v2.TAXED_ABOVE_ZERO),
        ...v2.ENDING,
      },
      v2.LINE,
    ),
  ),
  34: fromFieldList(
    table(
      { ...v2.PARTIES, ...unless("ajusteAfectacionIva", { ...v2.TOTAL, ajusteAfectacionIva: amount(), ...v2.SALE }) },
      v2.LINE,
    ),
  ),
};

export const FINANCE_V3 = {
  34: fromSchema(
    table({ ...v3.PARTIES, ...v3.TOTALS, ajusteAfectacionIva: amount(), ...v3.GIFT_CARD_ENDING }, v3.LINE),
    "header",
  ),
};
