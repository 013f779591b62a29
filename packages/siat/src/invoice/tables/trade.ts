// Shops: ordinary sales, free zones, goods without VAT, and prepaid cards.

import {
  amount,
  CODE,
  computed,
  DATE_TIME,
  EXTRA,
  fixed,
  NOTE,
  orElse,
  positive,
  table,
  text,
  unless,
} from "./builders.ts";
import { fromFieldList, fromSchema } from "./evidence.ts";
import * as g from "./groups.ts";
import * as v2 from "./v2-groups.ts";
import * as v3 from "./v3-groups.ts";

const UNTAXED_SALE = table({ ...v2.PARTIES, ...v2.UNTAXED_SALE }, v2.LINE);
const NET_SALE = table({ ...v3.PARTIES, ...v3.SALE }, { ...v3.LINE, ...g.SERIAL_NUMBERS });

/** A prepaid card has no buyer. */
const PREPAID = {
  ...g.OPENING,
  fechaEmision: DATE_TIME,
  nombreRazonSocial: fixed("text", "S/N"),
  codigoTipoDocumentoIdentidad: fixed("integer", "5"),
  numeroDocumento: fixed("integer", "0"),
  codigoCliente: fixed("text", "N/A"),
};

export const TRADE_V2 = {
  1: fromSchema(table({ ...v2.PARTIES, ...v2.SALE }, v2.SERIAL_LINE)),
  5: fromFieldList(
    table(
      { ...v2.PARTIES, ...v2.UNTAXED, ...g.CURRENCY, numeroParteRecepcion: NOTE, ...g.GIFT_CARD, ...v2.CLOSING },
      v2.LINE,
    ),
  ),
  7: fromFieldList(UNTAXED_SALE),
  8: fromSchema(UNTAXED_SALE),
  10: fromFieldList(
    table({ ...UNTAXED_SALE.cabecera, montoTotal: positive(), montoTotalMoneda: positive() }, v2.USUAL_LINE),
  ),
  23: fromSchema(table({ ...PREPAID, ...v2.TAXED, ...g.CURRENCY, ...v2.LAST }, v2.LINE, 1, 1)),
  // A line may be free.
  35: fromFieldList(
    table(
      { ...v2.PARTIES, ...v2.SALE },
      { ...v2.FINE_LINE, subTotal: computed("subTotal", amount(20, 5)), ...g.SERIAL_NUMBERS },
    ),
  ),
  36: fromFieldList(
    table(
      {
        ...PREPAID,
        nombreRazonSocial: orElse("S/N", text(500)),
        codigoTipoDocumentoIdentidad: orElse("5", CODE),
        numeroDocumento: orElse("0", text(20)),
        codigoCliente: orElse("N/A", text(100)),
        ...v2.UNTAXED,
        ...g.CURRENCY,
        ...v2.LAST,
      },
      v2.LINE,
      1,
      1,
    ),
  ),
  41: fromFieldList(
    table(
      {
        ...v2.PARTIES,
        ...unless("montoTasa", { ...v2.TAXED, ...g.CURRENCY }),
        ...g.GIFT_CARD,
        montoTasa: EXTRA,
        ...v2.CLOSING,
      },
      v2.SERIAL_LINE,
    ),
  ),
};

export const TRADE_V3 = {
  1: fromSchema(NET_SALE),
  8: fromFieldList(table({ ...NET_SALE.cabecera, iva: fixed("decimal", "0") }, v3.LINE)),
  23: fromFieldList(
    table(
      {
        ...PREPAID,
        ...v3.TOTALS,
        ...g.CURRENCY,
        ...g.LEGEND,
        codigoInterno: v3.LAST.codigoInterno,
        codigoDocumentoSector: v3.LAST.codigoDocumentoSector,
      },
      v3.LINE,
      1,
      1,
    ),
  ),
  35: fromFieldList(NET_SALE),
};
