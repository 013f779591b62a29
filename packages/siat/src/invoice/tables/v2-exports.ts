// Exports and minerals in V2. Neither their XML Schemas nor the formulas of their totals are known.
import { CODE, DATE_TIME, orElse, table } from "./fields.ts";
import * as g from "./groups.ts";
import { EXTRA, NOTE, NUMBER, SUPPLIED_CURRENCY, SUPPLIED_TOTAL, TEXT, USUAL_LINE } from "./loose.ts";
import * as v2 from "./v2-groups.ts";

const EXPORT_PARTIES = {
  ...g.OPENING,
  ...g.DATE_AND_NAME,
  ...g.IDENTITY,
  ...v2.COMPLEMENT,
  direccionComprador: TEXT,
  ...g.CUSTOMER,
};
const DESTINATION = { lugarDestino: TEXT, codigoPais: CODE };
const EXPORT_OPENING = {
  ...EXPORT_PARTIES,
  incoterm: TEXT,
  incotermDetalle: TEXT,
  puertoDestino: TEXT,
  ...DESTINATION,
  ...SUPPLIED_TOTAL,
  costosGastosNacionales: NOTE,
  totalGastosNacionalesFob: NUMBER,
  costosGastosInternacionales: NOTE,
  totalGastosInternacionales: EXTRA,
};
const EXPORT_ENDING = {
  montoDetalle: NUMBER,
  ...v2.NO_CREDIT,
  ...SUPPLIED_CURRENCY,
  numeroDescripcionPaquetesBultos: NOTE,
  informacionAdicional: NOTE,
  ...v2.CLOSING,
};
const TARIFF_ITEM = { ...g.PRODUCT, codigoNandina: TEXT, ...g.DESCRIPTION };
const EXPORT_LINE = { ...TARIFF_ITEM, ...USUAL_LINE };
const EXPORT = table({ ...EXPORT_OPENING, ...EXPORT_ENDING }, EXPORT_LINE);

const MINERAL_BUYER = { ...g.OPENING, ...g.DATE_AND_NAME, direccionComprador: TEXT, ...g.IDENTITY, ...v2.COMPLEMENT };
const ORE = { concentradoGranel: TEXT, origen: TEXT };
const LOT = {
  numeroLote: TEXT,
  kilosNetosHumedos: NUMBER,
  humedadPorcentaje: EXTRA,
  humedadValor: EXTRA,
  mermaPorcentaje: EXTRA,
  mermaValor: EXTRA,
  kilosNetosSecos: NUMBER,
  ...SUPPLIED_TOTAL,
};
const MINERAL_SALE_ENDING = {
  ...LOT,
  montoTotalSujetoIva: NUMBER,
  montoTotalMoneda: NUMBER,
  subTotal: NUMBER,
  gastosRealizacion: NUMBER,
  iva: NUMBER,
  liquidacionPreliminar: EXTRA,
  otrosDatos: NOTE,
  ...g.GIFT_CARD,
  ...v2.CLOSING,
};
const MINERAL_LINE = {
  ...TARIFF_ITEM,
  descripcionLeyes: TEXT,
  cantidadExtraccion: NUMBER,
  cantidad: v2.PRICE.cantidad,
  unidadMedidaExtraccion: CODE,
  unidadMedida: CODE,
  precioUnitario: v2.PRICE.precioUnitario,
  montoDescuento: v2.PRICE.montoDescuento,
  subTotal: NUMBER,
};
const ALWAYS_DISCOUNT = { montoDescuento: orElse("0", NUMBER) };

export const EXPORT_AND_MINERAL_TABLES = {
  4: table(
    {
      ...g.OPENING,
      fechaEmision: DATE_TIME,
      nombreRazonSocial: TEXT,
      ...g.IDENTITY,
      ...g.CUSTOMER,
      codigoPais: CODE,
      puertoDestino: TEXT,
      ...SUPPLIED_TOTAL,
      ...v2.NO_CREDIT,
      ...SUPPLIED_CURRENCY,
      ...v2.CAFC,
      ...v2.LAST,
    },
    {
      ...TARIFF_ITEM,
      unidadMedida: CODE,
      ...(USUAL_LINE as Omit<typeof USUAL_LINE, "unidadMedida">),
      ...ALWAYS_DISCOUNT,
    },
  ),
  21: table(
    {
      ...MINERAL_BUYER,
      ...ORE,
      puertoTransito: NOTE,
      puertoDestino: NOTE,
      paisDestino: NOTE,
      incoterm: TEXT,
      ...g.CUSTOMER,
      ...g.RATE,
      tipoCambioANB: NUMBER,
      ...MINERAL_SALE_ENDING,
    },
    { ...MINERAL_LINE, ...ALWAYS_DISCOUNT },
  ),
  28: table(
    {
      ...EXPORT_PARTIES,
      ...DESTINATION,
      ...SUPPLIED_TOTAL,
      ...v2.NO_CREDIT,
      ...SUPPLIED_CURRENCY,
      informacionAdicional: NOTE,
      ...v2.CLOSING,
    },
    USUAL_LINE,
  ),
  43: EXPORT,
  45: table({ ...EXPORT_OPENING, precioValorBruto: EXTRA, ...EXPORT_ENDING }, EXPORT_LINE),
  52: table(
    {
      ...MINERAL_BUYER,
      ...ORE,
      ...g.CUSTOMER,
      ...g.RATE,
      ...MINERAL_SALE_ENDING,
      montoTotalSujetoIva: orElse("0", NUMBER),
    },
    { ...MINERAL_LINE, ...ALWAYS_DISCOUNT },
  ),
};
