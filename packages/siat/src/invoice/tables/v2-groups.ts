// Runs of fields that V2 sectors share.
import { amount, computed, fixed, nil, positive, SECTOR, text, usually } from "./builders.ts";
import * as g from "./groups.ts";

export const COMPLEMENT = { complemento: nil(text(5, 0)) };
export const BUYER = { ...g.DATE_AND_NAME, ...g.IDENTITY, ...COMPLEMENT, ...g.CUSTOMER };
export const PARTIES = { ...g.OPENING, ...BUYER };

export const TOTAL = { ...g.PAYMENT, montoTotal: computed("montoTotal") };
/** A gift card can bring the tax base down to zero. */
export const TAXED = { ...TOTAL, montoTotalSujetoIva: computed("montoTotalSujetoIva", amount()) };
export const TAXED_ABOVE_ZERO = { ...TOTAL, montoTotalSujetoIva: computed("montoTotalSujetoIva") };
export const NO_CREDIT = { montoTotalSujetoIva: fixed("decimal", "0") };
export const UNTAXED = { ...TOTAL, ...NO_CREDIT };

export const CAFC = { ...g.EXCEPTION, cafc: nil(text(50)) };
export const LAST = { ...g.LEGEND, codigoDocumentoSector: SECTOR };
export const CLOSING = { ...g.DISCOUNT, ...CAFC, ...LAST };
export const ENDING = { ...g.CURRENCY, ...CLOSING };
export const GIFT_CARD_ENDING = { ...g.CURRENCY, ...g.GIFT_CARD, ...CLOSING };

export const SALE = { ...TAXED, ...GIFT_CARD_ENDING };
export const UNTAXED_SALE = { ...UNTAXED, ...GIFT_CARD_ENDING };

// For sectors whose formulas are not known.
export const SUPPLIED_TOTAL = { ...g.PAYMENT, montoTotal: positive() };
export const USUAL_CURRENCY = { ...g.RATE, montoTotalMoneda: usually(g.CURRENCY.montoTotalMoneda) };
export const SUPPLIED_ENDING = { montoTotalSujetoIva: amount(), ...USUAL_CURRENCY, ...CLOSING };

export const PRICE = { ...g.QUANTITY, precioUnitario: positive(), ...g.LINE_TOTAL };
export const LINE = { ...g.ITEM, ...PRICE };
export const SERIAL_LINE = { ...LINE, ...g.SERIAL_NUMBERS };
export const FINE_LINE = {
  ...LINE,
  cantidad: positive(20, 5),
  precioUnitario: positive(20, 5),
  ...g.LINE_TOTAL_5_DECIMALS,
};
export const USUAL_LINE = { ...LINE, subTotal: usually(LINE.subTotal) };
