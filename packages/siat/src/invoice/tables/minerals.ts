// Ore and concentrates, sold abroad, at home or to the central bank.

import { amount, CODE, computed, EXTRA, EXTRA_AMOUNT, nil, orElse, positive, table, text, unless } from "./builders.ts";
import { fromFieldList, fromSchema } from "./evidence.ts";
import { ALWAYS_DISCOUNT, JSON_TEXT, TARIFF_ITEM } from "./exports.ts";
import * as g from "./groups.ts";
import * as v2 from "./v2-groups.ts";

const BUYER = { ...g.OPENING, ...g.DATE_AND_NAME, direccionComprador: text(300), ...g.IDENTITY, ...v2.COMPLEMENT };
const ORE = { concentradoGranel: text(100), origen: text(100) };
const ROUTE = {
  puertoTransito: nil(text(100)),
  puertoDestino: text(100),
  paisDestino: CODE,
  incoterm: text(100),
  ...g.CUSTOMER,
};
const RATES = { ...g.FINE_RATE, tipoCambioANB: positive(17, 5) };
const LOT = {
  numeroLote: text(100),
  kilosNetosHumedos: positive(),
  humedadPorcentaje: EXTRA_AMOUNT,
  humedadValor: EXTRA_AMOUNT,
  mermaPorcentaje: EXTRA_AMOUNT,
  mermaValor: EXTRA_AMOUNT,
  kilosNetosSecos: positive(),
  ...v2.SUPPLIED_TOTAL,
};
const EXPORT = {
  ...BUYER,
  ruex: nil(text(50, 0)),
  nim: nil(text(50, 0)),
  ...ORE,
  ...ROUTE,
  ...v2.NO_CREDIT,
  ...RATES,
  ...LOT,
  montoTotal: computed("montoEnBolivianos"),
  ...unless("descuentoAdicional", { montoTotalMoneda: computed("montoTotalMonedaMinerales") }),
  gastosRealizacion: positive(),
  otrosDatos: JSON_TEXT,
  ...v2.CLOSING,
};
const SALE_ENDING = {
  ...LOT,
  montoTotalSujetoIva: amount(),
  montoTotalMoneda: positive(),
  subTotal: positive(20, 5),
  gastosRealizacion: positive(),
  iva: amount(),
  liquidacionPreliminar: EXTRA,
  otrosDatos: JSON_TEXT,
  ...g.GIFT_CARD,
  ...v2.CLOSING,
};
const HOME_SALE = {
  ...BUYER,
  ...ORE,
  ...ROUTE,
  puertoDestino: nil(ROUTE.puertoDestino),
  paisDestino: nil(CODE),
  ...RATES,
  ...SALE_ENDING,
};
const BANK_SALE = {
  ...BUYER,
  ...ORE,
  ...g.CUSTOMER,
  ...g.FINE_RATE,
  ...SALE_ENDING,
  montoTotalSujetoIva: orElse("0", amount()),
};

const LINE = {
  ...TARIFF_ITEM,
  descripcionLeyes: text(500),
  cantidadExtraccion: positive(20, 5),
  cantidad: v2.FINE_LINE.cantidad,
  unidadMedidaExtraccion: CODE,
  unidadMedida: CODE,
  precioUnitario: v2.FINE_LINE.precioUnitario,
  ...g.LINE_TOTAL_5_DECIMALS,
};
const SALE_LINE = { ...LINE, ...ALWAYS_DISCOUNT, subTotal: positive(20, 5) };

/** Programs read the country's code as a string. */
const COUNTRY_AS_TEXT = { asText: ["paisDestino"] } as const;

export const MINERALS_V2 = {
  20: fromSchema({ ...table(EXPORT, LINE), ...COUNTRY_AS_TEXT }, "all"),
  21: fromFieldList({ ...table(HOME_SALE, SALE_LINE), ...COUNTRY_AS_TEXT }),
  52: fromFieldList(table(BANK_SALE, SALE_LINE)),
};
