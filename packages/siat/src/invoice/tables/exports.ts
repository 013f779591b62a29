// Exports of goods and services. Their lines are in the foreign currency.

import {
  amount,
  CODE,
  computed,
  computedOrNil,
  DATE_TIME,
  EXTRA,
  EXTRA_AMOUNT,
  fixed,
  nil,
  orElse,
  positive,
  table,
  text,
  unless,
  usually,
} from "./builders.ts";
import { fromFieldList, fromSchema } from "./evidence.ts";
import * as g from "./groups.ts";
import * as v2 from "./v2-groups.ts";
import * as v3 from "./v3-groups.ts";

export const TARIFF_ITEM = { ...g.PRODUCT, codigoNandina: text(50), ...g.DESCRIPTION };
export const ALWAYS_DISCOUNT = { montoDescuento: orElse("0", amount(20, 5)) };
export const JSON_TEXT = nil(text(10_000, 0));

const ADDRESS = { direccionComprador: text(500), ...g.CUSTOMER };
const PARTIES = { ...g.OPENING, ...g.DATE_AND_NAME, ...g.IDENTITY, ...v2.COMPLEMENT, ...ADDRESS };
const DESTINATION = { lugarDestino: text(500), codigoPais: CODE };
const CURRENCY = { ...g.FINE_RATE, montoTotalMoneda: positive() };
const REMARKS = { informacionAdicional: nil(text(10_000)) };
const SHIPMENT = {
  ...PARTIES,
  incoterm: text(100),
  incotermDetalle: text(100),
  puertoDestino: text(500),
  ...DESTINATION,
  ...v2.SUPPLIED_TOTAL,
  costosGastosNacionales: JSON_TEXT,
  totalGastosNacionalesFob: amount(),
  costosGastosInternacionales: JSON_TEXT,
  totalGastosInternacionales: EXTRA_AMOUNT,
};
const SHIPMENT_ENDING = {
  montoDetalle: positive(),
  ...v2.NO_CREDIT,
  ...CURRENCY,
  numeroDescripcionPaquetesBultos: nil(text(10_000)),
  ...REMARKS,
  ...v2.CLOSING,
};
const SHIPMENT_TOTALS = {
  montoDetalle: computed("montoDetalle"),
  totalGastosNacionalesFob: computed("totalGastosNacionalesFob", amount()),
  totalGastosInternacionales: computedOrNil("totalGastosInternacionales"),
  ...unless("descuentoAdicional", { montoTotalMoneda: computed("montoTotalMonedaExportacion") }),
  montoTotal: computed("montoEnBolivianos"),
};
const CONSIGNMENT = {
  ...g.OPENING,
  fechaEmision: DATE_TIME,
  nombreRazonSocial: text(500),
  ...g.IDENTITY,
  ...g.CUSTOMER,
  codigoPais: CODE,
  puertoDestino: text(500),
  ...v2.SUPPLIED_TOTAL,
  ...v2.NO_CREDIT,
  ...CURRENCY,
  ...v2.CAFC,
  ...v2.LAST,
};
const NET_SERVICES = {
  ...g.OPENING,
  ...v3.BUYER,
  ...ADDRESS,
  ...DESTINATION,
  ...v3.TOTALS,
  iva: fixed("decimal", "0"),
  montoaPagar: computed("montoEnBolivianos", amount()),
  ...g.FINE_RATE,
  montoTotalMoneda: computed("montoTotalMonedaServicios"),
  ...REMARKS,
  ...g.DISCOUNT,
  ...v3.LAST,
};

const USUAL_LINE = { ...v2.FINE_LINE, subTotal: usually(v2.FINE_LINE.subTotal) };
const USUAL_GOODS = { ...TARIFF_ITEM, ...USUAL_LINE };
const { unidadMedida, ...AFTER_UNIT } = USUAL_LINE;

export const EXPORTS_V2 = {
  3: fromSchema(table({ ...SHIPMENT, ...SHIPMENT_ENDING, ...SHIPMENT_TOTALS }, { ...TARIFF_ITEM, ...v2.FINE_LINE }), [
    "totalGastosInternacionales",
  ]),
  4: fromFieldList(table(CONSIGNMENT, { ...TARIFF_ITEM, unidadMedida, ...AFTER_UNIT, ...ALWAYS_DISCOUNT })),
  28: fromFieldList(
    table(
      { ...PARTIES, ...DESTINATION, ...v2.SUPPLIED_TOTAL, ...v2.NO_CREDIT, ...CURRENCY, ...REMARKS, ...v2.CLOSING },
      USUAL_LINE,
    ),
  ),
  43: fromFieldList(table({ ...SHIPMENT, ...SHIPMENT_ENDING }, USUAL_GOODS)),
  45: fromFieldList(table({ ...SHIPMENT, precioValorBruto: EXTRA, ...SHIPMENT_ENDING }, USUAL_GOODS)),
};

export const EXPORTS_V3 = {
  28: fromSchema(table(NET_SERVICES, { ...v3.FINE_LINE, cantidad: fixed("integer", "1") }), "header"),
};
