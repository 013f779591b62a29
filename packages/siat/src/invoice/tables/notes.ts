// Notes that adjust an invoice: credit-debit notes, and the conciliation note.

import {
  amount,
  computed,
  computedOrNil,
  DATE_TIME,
  EXTRA_AMOUNT,
  integer,
  nil,
  orElse,
  positive,
  SERIAL,
  table,
  text,
} from "./builders.ts";
import { fromFieldList, fromSchema } from "./evidence.ts";
import * as g from "./groups.ts";
import { ICE_LINE, NET_ICE_LINE } from "./ice.ts";
import * as v2 from "./v2-groups.ts";
import * as v3 from "./v3-groups.ts";

const OPENING = { ...g.ISSUER, numeroNotaCreditoDebito: SERIAL, ...g.PLACE };
const INVOICE = { numeroFactura: SERIAL, numeroAutorizacionCuf: text(100) };
const DATED_INVOICE = { ...INVOICE, fechaEmisionFactura: DATE_TIME };
const ITEM_NUMBER = { nroItem: integer(1, 9999) };

const WIDE = positive(25, 10);
const WIDE_OR_ZERO = amount(25, 10);
const WIDE_TOTAL = { montoDescuento: nil(WIDE_OR_ZERO), subTotal: computed("subTotal", WIDE) };
const LINE = { ...v2.LINE, cantidad: WIDE, precioUnitario: WIDE, ...WIDE_TOTAL };
const FREE_LINE = { ...LINE, subTotal: computed("subTotal", WIDE_OR_ZERO) };

const SOLD = { ...OPENING, ...v2.BUYER, ...DATED_INVOICE, montoTotalOriginal: computed("sumaOriginal") };
const RETURNED = {
  montoTotalDevuelto: computed("montoTotalDevuelto"),
  montoDescuentoCreditoDebito: EXTRA_AMOUNT,
  montoEfectivoCreditoDebito: computed("montoEfectivoCreditoDebito"),
  ...g.EXCEPTION,
  ...v2.LAST,
};
const DISCOUNTED = {
  ...SOLD,
  ...g.DISCOUNT,
  ...RETURNED,
  montoDescuentoCreditoDebito: computedOrNil("montoDescuentoCreditoDebito"),
};

const ACTIVITY = { actividadEconomica: text(50) };
/** The schema that is known is an old one, whose lines have five decimals. SIN has since given them ten. */
const CONCILIATION = {
  cabecera: {
    ...g.ISSUER,
    telefono: nil(text(25, 0)),
    numeroNotaConciliacion: SERIAL,
    ...g.PLACE,
    ...v2.BUYER,
    ...INVOICE,
    codigoControl: nil(text(20, 0)),
    ...DATED_INVOICE,
    montoTotalOriginal: computed("montoTotalOriginalConciliacion"),
    montoTotalConciliado: computed("montoTotalConciliado"),
    creditoFiscalIva: computed("creditoFiscalIva", amount()),
    debitoFiscalIva: computed("debitoFiscalIva", amount()),
    ...g.EXCEPTION,
    ...v2.LAST,
  },
  lines: {
    detalleOriginal: { fields: { ...FREE_LINE, ...ACTIVITY }, min: 1, max: Infinity },
    detalleConciliacion: {
      fields: {
        ...g.ITEM,
        ...ACTIVITY,
        montoOriginal: WIDE_OR_ZERO,
        montoFinal: WIDE_OR_ZERO,
        montoConciliado: computed("montoConciliado", WIDE_OR_ZERO),
      },
      min: 1,
      max: Infinity,
    },
  },
};

export const NOTES_V2 = {
  24: fromSchema(table({ ...SOLD, ...RETURNED }, { ...LINE, ...g.TRANSACTION }, 2)),
  29: fromSchema(CONCILIATION, "all"),
  47: fromSchema(table(DISCOUNTED, { ...ITEM_NUMBER, ...FREE_LINE, ...g.TRANSACTION }, 2), [
    "montoTotalOriginal",
    "montoDescuentoCreditoDebito",
    "montoTotalDevuelto",
  ]),
  48: fromFieldList(table(DISCOUNTED, { ...ITEM_NUMBER, ...ICE_LINE, ...g.TRANSACTION }, 2), "all"),
};

const NET_OPENING = { ...OPENING, ...v3.BUYER, ...g.CUSTOMER, ...DATED_INVOICE };
const NET_NOTE = {
  ...NET_OPENING,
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
  ...v3.LAST,
};
/** The figures of SIN's one sample contradict one another, so no formula of the header is known. */
const NET_ICE_NOTE = {
  ...NET_OPENING,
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
  descuentoAdicionalOriginal: NET_NOTE.descuentoAdicionalOriginal,
  montoDescuentoDevuelto: amount(),
  ...v3.LAST,
};

export const NOTES_V3 = {
  24: fromSchema(
    table(
      NET_NOTE,
      {
        nroItem: integer(1, 500),
        ...v3.LINE,
        cantidad: WIDE,
        precioNetoUnitario: WIDE,
        ...WIDE_TOTAL,
        ...g.TRANSACTION,
      },
      2,
    ),
  ),
  48: fromSchema(table(NET_ICE_NOTE, { ...ITEM_NUMBER, ...NET_ICE_LINE, ...g.TRANSACTION }, 2), "all"),
};
