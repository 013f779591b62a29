// The V2 sectors of which only the elements' names, order and nillability are known.
import { CODE, DATE_TIME, integer, NIT, nil, orElse, SECTOR, SERIAL, table, unless } from "./fields.ts";
import * as g from "./groups.ts";
import {
  EXTRA,
  NOTE,
  NUMBER,
  SUPPLIED_CURRENCY,
  SUPPLIED_ENDING,
  SUPPLIED_TOTAL,
  TEXT,
  USUAL_LINE,
  withoutLimits,
} from "./loose.ts";
import { EXPORT_AND_MINERAL_TABLES } from "./v2-exports.ts";
import * as v2 from "./v2-groups.ts";

const TAXED_SALE = { ...v2.TAXED, ...v2.GIFT_CARD_ENDING };
const UNTAXED_SALE = { ...v2.UNTAXED, ...v2.GIFT_CARD_ENDING };

const ICE_AMOUNTS = { montoIceEspecifico: EXTRA, montoIcePorcentual: EXTRA };
const ICE_LINE = {
  ...v2.LINE,
  subTotal: NUMBER,
  marcaIce: integer(0),
  alicuotaIva: EXTRA,
  precioNetoVentaIce: EXTRA,
  alicuotaEspecifica: EXTRA,
  alicuotaPorcentual: EXTRA,
  ...ICE_AMOUNTS,
  cantidadIce: EXTRA,
};

const WHOLESALE = {
  ...v2.PARTIES,
  ciudad: NOTE,
  nombrePropietario: NOTE,
  nombreRepresentanteLegal: NOTE,
  condicionPago: NOTE,
  periodoEntrega: NOTE,
};
const LUBRICANTS = table(
  { ...WHOLESALE, ...SUPPLIED_TOTAL, montoDeduccionIehdDS25530: EXTRA, ...SUPPLIED_ENDING },
  { ...USUAL_LINE, cantidadLitros: NUMBER, porcentajeDeduccionIehdDS25530: EXTRA },
);

export const V2_TABLES_WITHOUT_SCHEMA = withoutLimits({
  ...EXPORT_AND_MINERAL_TABLES,
  5: table(
    { ...v2.PARTIES, ...v2.UNTAXED, ...g.CURRENCY, numeroParteRecepcion: NOTE, ...g.GIFT_CARD, ...v2.CLOSING },
    v2.LINE,
  ),
  7: table({ ...v2.PARTIES, ...UNTAXED_SALE }, v2.LINE),
  9: table(
    {
      ...v2.PARTIES,
      codigoTipoOperacion: integer(0),
      ...SUPPLIED_TOTAL,
      ...v2.NO_CREDIT,
      ingresoDiferenciaCambio: NUMBER,
      ...SUPPLIED_CURRENCY,
      ...g.DISCOUNT,
      ...v2.CAFC,
      ...g.LEGEND,
      tipoCambioOficial: NUMBER,
      codigoDocumentoSector: SECTOR,
    },
    USUAL_LINE,
  ),
  10: table({ ...v2.PARTIES, ...UNTAXED_SALE, montoTotal: NUMBER, montoTotalMoneda: NUMBER }, USUAL_LINE),
  14: table({ ...v2.PARTIES, ...SUPPLIED_TOTAL, ...ICE_AMOUNTS, ...SUPPLIED_ENDING }, ICE_LINE),
  18: table(
    { ...v2.PARTIES, ...SUPPLIED_TOTAL, montoTotalIj: NUMBER, montoTotalSujetoIpj: NUMBER, ...SUPPLIED_ENDING },
    USUAL_LINE,
  ),
  19: table(
    { ...WHOLESALE, ...SUPPLIED_TOTAL, montoIehd: EXTRA, ...SUPPLIED_ENDING },
    { ...USUAL_LINE, porcentajeIehd: EXTRA },
  ),
  30: {
    cabecera: {
      nitEmisor: NIT,
      numeroFactura: SERIAL,
      cufd: g.PLACE.cufd,
      cuf: g.PLACE.cuf,
      codigoSucursal: g.PLACE.codigoSucursal,
      codigoPuntoVenta: g.PLACE.codigoPuntoVenta,
      direccion: TEXT,
      fechaEmision: DATE_TIME,
      razonSocialEmisor: TEXT,
      nombreRazonSocial: NOTE,
      numeroDocumento: TEXT,
      codigoTipoDocumentoIdentidad: CODE,
      nombrePasajero: TEXT,
      numeroDocumentoPasajero: NOTE,
      codigoIataLineaAerea: TEXT,
      codigoIataAgenteViajes: NOTE,
      nitAgenteViajes: nil(integer(0)),
      codigoOrigenServicio: TEXT,
      ...g.RATE,
      montoTarifa: NUMBER,
      montoTotal: NUMBER,
      montoTotalMoneda: NUMBER,
      montoTotalSujetoIva: NUMBER,
      codigoMetodoPago: CODE,
      codigoTipoTransaccion: TEXT,
      usuario: TEXT,
      leyenda: TEXT,
      codigoDocumentoSector: SECTOR,
    },
    lines: {},
  },
  31: table(
    { ...v2.PARTIES, ...v2.VEHICLE, ...v2.TAXED, ...g.GIFT_CARD, ...g.DISCOUNT, ...v2.CAFC, ...g.CURRENCY, ...v2.LAST },
    v2.LINE,
  ),
  34: table(
    { ...v2.PARTIES, ...unless("ajusteAfectacionIva", { ...v2.TOTAL, ajusteAfectacionIva: NUMBER, ...TAXED_SALE }) },
    v2.LINE,
  ),
  35: table({ ...v2.PARTIES, ...TAXED_SALE }, v2.SERIAL_LINE),
  36: table(
    {
      ...g.OPENING,
      fechaEmision: DATE_TIME,
      nombreRazonSocial: orElse("S/N", TEXT),
      codigoTipoDocumentoIdentidad: orElse("5", CODE),
      numeroDocumento: orElse("0", TEXT),
      codigoCliente: orElse("N/A", TEXT),
      ...v2.UNTAXED,
      ...g.CURRENCY,
      ...v2.LAST,
    },
    v2.LINE,
  ),
  37: table(
    {
      ...v2.PARTIES,
      ...v2.FUELLING,
      ...unless("montoVale", { ...v2.TAXED, ...g.CURRENCY }),
      montoVale: EXTRA,
      ...v2.CLOSING,
    },
    v2.LINE,
  ),
  38: table({ ...WHOLESALE, ...v2.TAXED, ...v2.ENDING }, v2.LINE),
  40: table(
    { ...v2.UTILITY, montoTotal: NUMBER, ...v2.NO_CREDIT, montoTotalMoneda: SUPPLIED_ENDING.montoTotalMoneda },
    v2.LINE,
  ),
  41: table(
    {
      ...v2.PARTIES,
      ...unless("montoTasa", { ...v2.TAXED, ...g.CURRENCY }),
      ...g.GIFT_CARD,
      montoTasa: EXTRA,
      ...v2.CLOSING,
    },
    v2.SERIAL_LINE,
  ),
  42: table({ ...v2.PARTIES, ...g.PERIOD, ...v2.UNTAXED, ...v2.ENDING }, v2.LINE),
  44: LUBRICANTS,
  46: table({ ...v2.PARTIES, ...g.STUDENT, ...UNTAXED_SALE }, v2.LINE),
  48: table(
    {
      ...v2.NOTE_OPENING,
      montoTotalOriginal: NUMBER,
      ...g.DISCOUNT,
      ...v2.NOTE_ENDING,
      montoTotalDevuelto: NUMBER,
      montoEfectivoCreditoDebito: NUMBER,
    },
    { ...v2.ITEM_NUMBER, ...ICE_LINE, ...g.TRANSACTION },
  ),
  49: table({ ...v2.JOINT_PARTIES, ...UNTAXED_SALE }, v2.SERIAL_LINE),
  50: table({ ...v2.PARTIES, ...g.CARE, ...UNTAXED_SALE }, v2.MEDICAL_LINE),
  53: LUBRICANTS,
  54: table({ ...v2.PARTIES, ...v2.UNTAXED, ...v2.ENDING }, v2.LINE),
});
