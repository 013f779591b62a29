// The V3 sectors whose XML Schema is known. The others cannot be derived from V2: fields are renamed and dropped.
import {
  amount,
  CODE,
  computed,
  EXTRA_AMOUNT,
  fixed,
  integer,
  nil,
  orElse,
  positive,
  SECTOR,
  SERIAL,
  table,
  text,
  unless,
} from "./fields.ts";
import * as g from "./groups.ts";

/** Not nillable in V3: it is written empty. */
const COMPLEMENT = orElse("", text(5, 0));
const BUYER = { ...g.DATE_AND_NAME, ...g.IDENTITY, complemento: COMPLEMENT };
const PARTIES = { ...g.OPENING, ...BUYER, ...g.CUSTOMER };
const TOTALS = {
  ...g.PAYMENT,
  subTotalNeto: computed("subTotalNeto"),
  totalPrecioNeto: computed("totalPrecioNeto"),
  iva: computed("iva", amount()),
  montoaPagar: computed("montoaPagar", amount()),
};
const LAST = { ...g.EXCEPTION, ...g.LEGEND, codigoInterno: text(10), codigoDocumentoSector: SECTOR };
const ENDING = { ...g.CURRENCY, ...g.DISCOUNT, ...LAST };
const GIFT_CARD_ENDING = { ...g.CURRENCY, ...g.GIFT_CARD, ...g.DISCOUNT, ...LAST };
const SALE = { ...TOTALS, ...GIFT_CARD_ENDING };
const PRICE = { ...g.QUANTITY, precioNetoUnitario: positive(), ...g.LINE_TOTAL };
const LINE = { ...g.ITEM, ...PRICE };

const FINE = nil(amount(20, 5));
const ICE_LINE = {
  ...LINE,
  cantidad: positive(20, 5),
  precioNetoUnitario: positive(20, 5),
  ...g.LINE_TOTAL_5_DECIMALS,
  marcaIce: integer(1, 2),
  precioNetoVentaIce: FINE,
  alicuotaEspecifica: FINE,
  alicuotaPorcentual: FINE,
  montoIceEspecifico: FINE,
  montoIcePorcentual: FINE,
  cantidadIce: FINE,
};

export const V3_TABLES = {
  14: table(
    {
      ...PARTIES,
      ...TOTALS,
      montoaPagar: amount(),
      totalIceEspecifico: EXTRA_AMOUNT,
      totalIcePorcentual: EXTRA_AMOUNT,
      ...ENDING,
    },
    ICE_LINE,
  ),
  48: table(
    {
      ...g.ISSUER,
      numeroNotaCreditoDebito: SERIAL,
      ...g.PLACE,
      ...BUYER,
      ...g.CUSTOMER,
      ...g.ORIGINAL_INVOICE,
      subTotalNetoOriginal: positive(),
      totalPrecioNetoOriginal: positive(),
      totaIcePorcentualOriginal: positive(),
      totaIceEspecificoOriginal: positive(),
      ivaOriginal: positive(),
      montoaPagarOriginal: positive(),
      subTotalNetoDevuelto: positive(),
      totalPrecioNetoDevuelto: positive(),
      ivaDevuelto: positive(),
      montoaPagarDevuelto: positive(),
      descuentoAdicionalOriginal: orElse("0.00", amount()),
      montoDescuentoDevuelto: amount(),
      ...LAST,
    },
    { nroItem: integer(1, 9999), ...ICE_LINE, subTotal: positive(20, 5), ...g.TRANSACTION },
    2,
  ),
  1: table({ ...PARTIES, ...SALE }, { ...LINE, ...g.SERIAL_NUMBERS }),
  2: table({ ...PARTIES, ...g.PERIOD, ...TOTALS, ...ENDING }, LINE),
  11: table({ ...PARTIES, ...g.STUDENT, ...SALE }, LINE),
  13: table(
    {
      ...g.METER_OPENING,
      complemento: COMPLEMENT,
      ...g.CUSTOMER,
      ...TOTALS,
      ...g.CONSUMPTION,
      complementoBeneficiario: COMPLEMENT,
      montoDescuentoLey1886: EXTRA_AMOUNT,
      montoDescuentoSocial: EXTRA_AMOUNT,
      ...g.LEVIES,
      ...g.OTHER_CHARGES,
      ...ENDING,
    },
    LINE,
  ),
  16: table({ ...PARTIES, ...g.STAY, ...SALE }, { ...g.PRODUCT, ...g.ROOM, ...LINE, ...g.GUESTS }),
  17: table({ ...PARTIES, ...g.CARE, ...SALE }, { ...g.ITEM, ...g.DOCTOR, ...PRICE }),
  24: table(
    {
      ...g.ISSUER,
      numeroNotaCreditoDebito: SERIAL,
      ...g.PLACE,
      ...BUYER,
      ...g.CUSTOMER,
      ...g.ORIGINAL_INVOICE,
      subTotalNetoOriginal: computed("sumaOriginal"),
      totalPrecioNetoOriginal: computed("totalPrecioNetoOriginal"),
      ivaOriginal: computed("ivaOriginal"),
      montoaPagarOriginal: computed("montoaPagarOriginal"),
      subTotalNetoDevuelto: computed("subTotalNetoDevuelto"),
      totalPrecioNetoDevuelto: computed("totalPrecioNetoDevuelto"),
      ivaDevuelto: computed("ivaDevuelto"),
      montoaPagarDevuelto: computed("montoaPagarDevuelto"),
      descuentoAdicionalOriginal: orElse("0.00", amount()),
      montoDescuentoDevuelto: computed("montoDescuentoDevuelto", amount()),
      ...LAST,
    },
    {
      nroItem: integer(1, 500),
      ...LINE,
      cantidad: positive(25, 10),
      precioNetoUnitario: positive(25, 10),
      ...g.LINE_TOTAL_10_DECIMALS,
      ...g.TRANSACTION,
    },
    2,
  ),
  28: table(
    {
      ...g.OPENING,
      ...BUYER,
      direccionComprador: text(500),
      ...g.CUSTOMER,
      lugarDestino: text(500),
      codigoPais: CODE,
      ...g.PAYMENT,
      subTotalNeto: positive(),
      totalPrecioNeto: positive(),
      iva: fixed("decimal", "0"),
      montoaPagar: amount(),
      codigoMoneda: CODE,
      tipoCambio: positive(17, 5),
      montoTotalMoneda: positive(),
      informacionAdicional: nil(text(10_000)),
      ...g.DISCOUNT,
      ...LAST,
    },
    { ...LINE, cantidad: fixed("integer", "1"), precioNetoUnitario: positive(20, 5), ...g.LINE_TOTAL_5_DECIMALS },
  ),
  34: table(
    { ...PARTIES, ...unless("ajusteAfectacionIva", { ...TOTALS, ajusteAfectacionIva: amount(), ...GIFT_CARD_ENDING }) },
    LINE,
  ),
};
