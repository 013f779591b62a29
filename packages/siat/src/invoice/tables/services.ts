// Rents, schools, hotels, clinics, games and air tickets.

import {
  amount,
  CODE,
  DATE_TIME,
  integer,
  NIT,
  NOTE,
  NUMBER,
  nil,
  positive,
  SECTOR,
  SERIAL,
  TEXT,
  table,
  text,
} from "./builders.ts";
import { fromFieldList, fromSchema } from "./evidence.ts";
import * as g from "./groups.ts";
import * as v2 from "./v2-groups.ts";
import * as v3 from "./v3-groups.ts";

const PERIOD = { periodoFacturado: text(50) };
const STUDENT = { nombreEstudiante: text(200), ...PERIOD };

const COUNT = nil(integer(0, 9999));
const STAY = {
  cantidadHuespedes: COUNT,
  cantidadHabitaciones: COUNT,
  cantidadMayores: COUNT,
  cantidadMenores: COUNT,
  fechaIngresoHospedaje: DATE_TIME,
};
const ROOM = { codigoTipoHabitacion: nil(integer(0)) };
const GUESTS = { detalleHuespedes: nil(text(5000)) };

const CARE = { modalidadServicio: nil(text(100, 0)) };
const TREATMENT = {
  ...g.ITEM,
  especialidad: nil(text(500, 0)),
  especialidadDetalle: nil(text(500, 0)),
  nroQuirofanoSalaOperaciones: integer(1, 9999),
  especialidadMedico: nil(text(500, 0)),
  nombreApellidoMedico: text(500),
  nitDocumentoMedico: NIT,
  nroMatriculaMedico: nil(text(50, 0)),
  nroFacturaMedico: nil(integer(0, 99_999_999)),
};

const AIR_TICKET = {
  nitEmisor: NIT,
  numeroFactura: SERIAL,
  cufd: g.PLACE.cufd,
  cuf: g.PLACE.cuf,
  codigoSucursal: g.PLACE.codigoSucursal,
  codigoPuntoVenta: g.PLACE.codigoPuntoVenta,
  direccion: text(500),
  fechaEmision: DATE_TIME,
  razonSocialEmisor: text(200),
  nombreRazonSocial: nil(text(500)),
  numeroDocumento: text(20),
  codigoTipoDocumentoIdentidad: CODE,
  nombrePasajero: TEXT,
  numeroDocumentoPasajero: NOTE,
  codigoIataLineaAerea: TEXT,
  codigoIataAgenteViajes: NOTE,
  nitAgenteViajes: nil(integer(0)),
  codigoOrigenServicio: TEXT,
  ...g.RATE,
  montoTarifa: NUMBER,
  montoTotal: positive(),
  montoTotalMoneda: positive(),
  montoTotalSujetoIva: amount(),
  codigoMetodoPago: CODE,
  codigoTipoTransaccion: TEXT,
  usuario: text(100),
  leyenda: text(200),
  codigoDocumentoSector: SECTOR,
};

export const SERVICES_V2 = {
  2: fromSchema(table({ ...v2.PARTIES, ...PERIOD, ...v2.TAXED_ABOVE_ZERO, ...v2.ENDING }, v2.LINE)),
  6: fromSchema(
    table(
      {
        ...v2.PARTIES,
        nitEmisor: integer(2, 9_999_999_999_999),
        razonSocialOperadorTurismo: nil(text(500, 0)),
        ...STAY,
        fechaIngresoHospedaje: nil(DATE_TIME),
        ...v2.UNTAXED_SALE,
      },
      { ...g.ITEM, ...ROOM, ...v2.PRICE, ...GUESTS },
    ),
  ),
  11: fromSchema(table({ ...v2.PARTIES, ...STUDENT, ...v2.SALE }, v2.LINE)),
  16: fromSchema(table({ ...v2.PARTIES, ...STAY, ...v2.SALE }, { ...g.PRODUCT, ...ROOM, ...v2.LINE, ...GUESTS })),
  17: fromSchema(table({ ...v2.PARTIES, ...CARE, ...v2.SALE }, { ...TREATMENT, ...v2.PRICE })),
  18: fromFieldList(
    table(
      { ...v2.PARTIES, ...v2.SUPPLIED_TOTAL, montoTotalIj: NUMBER, montoTotalSujetoIpj: NUMBER, ...v2.SUPPLIED_ENDING },
      v2.USUAL_LINE,
    ),
  ),
  30: fromFieldList({ cabecera: AIR_TICKET, lines: {} }),
  42: fromFieldList(table({ ...v2.PARTIES, ...PERIOD, ...v2.UNTAXED, ...v2.ENDING }, v2.LINE)),
  46: fromFieldList(table({ ...v2.PARTIES, ...STUDENT, ...v2.UNTAXED_SALE }, v2.LINE)),
  50: fromFieldList(table({ ...v2.PARTIES, ...CARE, ...v2.UNTAXED_SALE }, { ...TREATMENT, ...v2.PRICE })),
};

export const SERVICES_V3 = {
  2: fromSchema(table({ ...v3.PARTIES, ...PERIOD, ...v3.TOTALS, ...v3.ENDING }, v3.LINE)),
  11: fromSchema(table({ ...v3.PARTIES, ...STUDENT, ...v3.SALE }, v3.LINE)),
  16: fromSchema(table({ ...v3.PARTIES, ...STAY, ...v3.SALE }, { ...g.PRODUCT, ...ROOM, ...v3.LINE, ...GUESTS })),
  17: fromSchema(table({ ...v3.PARTIES, ...CARE, ...v3.SALE }, { ...TREATMENT, ...v3.PRICE })),
};
