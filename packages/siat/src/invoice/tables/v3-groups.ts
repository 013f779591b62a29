// Runs of fields that V3 sectors share. A sector cannot be derived from its V2 form: fields are renamed and dropped.
import { amount, computed, orElse, positive, SECTOR, text } from "./builders.ts";
import * as g from "./groups.ts";

/** Not nillable in V3: it is written empty. */
export const COMPLEMENT = orElse("", text(5, 0));
export const BUYER = { ...g.DATE_AND_NAME, ...g.IDENTITY, complemento: COMPLEMENT };
export const PARTIES = { ...g.OPENING, ...BUYER, ...g.CUSTOMER };
export const TOTALS = {
  ...g.PAYMENT,
  subTotalNeto: computed("subTotalNeto"),
  totalPrecioNeto: computed("totalPrecioNeto"),
  iva: computed("iva", amount()),
  montoaPagar: computed("montoaPagar", amount()),
};
export const LAST = { ...g.EXCEPTION, ...g.LEGEND, codigoInterno: text(10), codigoDocumentoSector: SECTOR };
export const ENDING = { ...g.CURRENCY, ...g.DISCOUNT, ...LAST };
export const GIFT_CARD_ENDING = { ...g.CURRENCY, ...g.GIFT_CARD, ...ENDING };
export const SALE = { ...TOTALS, ...GIFT_CARD_ENDING };

export const PRICE = { ...g.QUANTITY, precioNetoUnitario: positive(), ...g.LINE_TOTAL };
export const LINE = { ...g.ITEM, ...PRICE };
export const FINE_LINE = {
  ...LINE,
  cantidad: positive(20, 5),
  precioNetoUnitario: positive(20, 5),
  ...g.LINE_TOTAL_5_DECIMALS,
};
