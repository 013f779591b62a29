// Filling stations, charging points, gas, and wholesale fuel and lubricants.

import { CODE, computed, EXTRA, NIT, NOTE, NUMBER, nil, positive, table, text, unless } from "./builders.ts";
import { fromFieldList, fromSchema } from "./evidence.ts";
import * as g from "./groups.ts";
import * as v2 from "./v2-groups.ts";
import * as v3 from "./v3-groups.ts";

const VEHICLE = { codigoPais: nil(CODE), placaVehiculo: text(12) };
const FUELLING = { ...VEHICLE, tipoEnvase: nil(text(50, 0)) };
const PERMIT = { codigoAutorizacionSC: nil(text(100)), observacion: nil(text(500)) };
const GAS = { ...v2.PARTIES, ...v2.TAXED, ...v2.ENDING };
const WHOLESALE = {
  ...v2.PARTIES,
  ciudad: nil(text(100)),
  nombrePropietario: NOTE,
  nombreRepresentanteLegal: NOTE,
  condicionPago: NOTE,
  periodoEntrega: NOTE,
};

const MEASURED = { cantidad: positive(20, 5) };
const MEASURED_LINE = { ...v2.LINE, ...MEASURED };
const LUBRICANTS = table(
  { ...WHOLESALE, ...v2.SUPPLIED_TOTAL, montoDeduccionIehdDS25530: EXTRA, ...v2.SUPPLIED_ENDING },
  { ...v2.USUAL_LINE, ...MEASURED, cantidadLitros: NUMBER, porcentajeDeduccionIehdDS25530: EXTRA },
);

export const FUEL_V2 = {
  12: fromSchema(
    table(
      {
        ...v2.PARTIES,
        ...FUELLING,
        ...v2.TOTAL,
        montoTotalSujetoIva: computed("montoTotalSujetoIvaCombustible"),
        ...PERMIT,
        ...v2.ENDING,
      },
      MEASURED_LINE,
    ),
  ),
  19: fromFieldList(
    table(
      { ...WHOLESALE, ...v2.SUPPLIED_TOTAL, montoIehd: EXTRA, ...v2.SUPPLIED_ENDING },
      { ...v2.USUAL_LINE, ...MEASURED, porcentajeIehd: EXTRA },
    ),
  ),
  31: fromFieldList(
    table(
      { ...v2.PARTIES, ...VEHICLE, ...v2.TAXED, ...g.GIFT_CARD, ...g.DISCOUNT, ...v2.CAFC, ...g.CURRENCY, ...v2.LAST },
      MEASURED_LINE,
    ),
  ),
  37: fromFieldList(
    table(
      {
        ...v2.PARTIES,
        ...FUELLING,
        ...unless("montoVale", { ...v2.TAXED, ...g.CURRENCY }),
        montoVale: EXTRA,
        ...v2.CLOSING,
      },
      MEASURED_LINE,
    ),
  ),
  38: fromFieldList(table({ ...WHOLESALE, ...v2.TAXED, ...v2.ENDING }, MEASURED_LINE)),
  39: fromSchema(table(GAS, MEASURED_LINE)),
  44: fromFieldList(LUBRICANTS),
  51: fromSchema(table(GAS, v2.FINE_LINE)),
  53: fromFieldList(LUBRICANTS),
  54: fromFieldList(table({ ...v2.PARTIES, ...v2.UNTAXED, ...v2.ENDING }, MEASURED_LINE)),
  55: fromSchema(table({ ...v2.PARTIES, ...FUELLING, ...v2.TAXED_ABOVE_ZERO, ...PERMIT, ...v2.ENDING }, v2.FINE_LINE)),
};

export const FUEL_V3 = {
  55: fromFieldList(
    table(
      { ...g.OPENING, nitEmisorEeSs: NIT, ...v3.PARTIES, ...FUELLING, ...v3.TOTALS, ...PERMIT, ...v3.ENDING },
      v3.FINE_LINE,
    ),
  ),
};
