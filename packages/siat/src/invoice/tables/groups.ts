// Runs of fields that both generations share. A name that is repeated after a spread keeps its first place.
import {
  amount,
  CARD,
  CODE,
  computed,
  DATE_TIME,
  EXTRA_AMOUNT,
  integer,
  NIT,
  nil,
  positive,
  SERIAL,
  text,
} from "./builders.ts";

export const ISSUER = { nitEmisor: NIT, razonSocialEmisor: text(200), municipio: text(25), telefono: nil(text(25)) };
export const PLACE = {
  cuf: text(100),
  cufd: text(100),
  codigoSucursal: integer(0, 9999),
  direccion: text(500),
  codigoPuntoVenta: nil(integer(0, 9999)),
};
export const OPENING = { ...ISSUER, numeroFactura: SERIAL, ...PLACE };
export const DATE_AND_NAME = { fechaEmision: DATE_TIME, nombreRazonSocial: nil(text(500)) };
export const IDENTITY = { codigoTipoDocumentoIdentidad: CODE, numeroDocumento: text(20) };
export const CUSTOMER = { codigoCliente: text(100) };
export const PAYMENT = { codigoMetodoPago: CODE, numeroTarjeta: CARD };
export const RATE = { codigoMoneda: CODE, tipoCambio: positive() };
export const CURRENCY = { ...RATE, montoTotalMoneda: computed("montoTotalMoneda") };
export const FINE_RATE = { ...RATE, tipoCambio: positive(17, 5) };
export const GIFT_CARD = { montoGiftCard: EXTRA_AMOUNT };
export const DISCOUNT = { descuentoAdicional: EXTRA_AMOUNT };
export const EXCEPTION = { codigoExcepcion: nil(integer(0, 1)) };
export const LEGEND = { leyenda: text(200), usuario: text(100) };

/** 1 for a line of the original invoice, 2 for one that is returned. */
export const TRANSACTION = { codigoDetalleTransaccion: integer(1, 2) };

export const PRODUCT = {
  actividadEconomica: text(10),
  codigoProductoSin: integer(1, 99_999_999),
  codigoProducto: text(50),
};
export const DESCRIPTION = { descripcion: text(500) };
export const ITEM = { ...PRODUCT, ...DESCRIPTION };
export const QUANTITY = { cantidad: positive(), unidadMedida: CODE };
export const LINE_TOTAL = { montoDescuento: EXTRA_AMOUNT, subTotal: computed("subTotal") };
export const LINE_TOTAL_5_DECIMALS = {
  montoDescuento: nil(amount(20, 5)),
  subTotal: computed("subTotal", positive(20, 5)),
};
export const SERIAL_NUMBERS = { numeroSerie: nil(text(1500, 0)), numeroImei: nil(text(1500, 0)) };
