// Water, power, gas and telephones.

import { computed, EXTRA_AMOUNT, integer, nil, positive, table, text } from "./builders.ts";
import { fromFieldList, fromSchema } from "./evidence.ts";
import * as g from "./groups.ts";
import * as v2 from "./v2-groups.ts";
import * as v3 from "./v3-groups.ts";

const METER_OPENING = {
  ...g.OPENING,
  mes: nil(text(10)),
  gestion: nil(integer(2015, 9999)),
  ciudad: nil(text(100)),
  zona: nil(text(100)),
  numeroMedidor: text(100),
  ...g.DATE_AND_NAME,
  domicilioCliente: nil(text(500)),
  ...g.IDENTITY,
};
const CONSUMPTION = { consumoPeriodo: EXTRA_AMOUNT, beneficiarioLey1886: nil(integer(0, 99_999_999_999_999)) };
const BREAKDOWN = nil(text(100, 0));
const LEVIES = {
  tasaAseo: EXTRA_AMOUNT,
  tasaAlumbrado: EXTRA_AMOUNT,
  ajusteNoSujetoIva: EXTRA_AMOUNT,
  detalleAjusteNoSujetoIva: BREAKDOWN,
};
const OTHER_CHARGES = {
  otrosPagosNoSujetoIva: EXTRA_AMOUNT,
  detalleOtrosPagosNoSujetoIva: BREAKDOWN,
  otrasTasas: EXTRA_AMOUNT,
};
const BILL = {
  ...METER_OPENING,
  ...v2.COMPLEMENT,
  ...g.CUSTOMER,
  ...g.PAYMENT,
  montoTotal: computed("montoTotalServicioBasico"),
  montoTotalSujetoIva: positive(),
  ...CONSUMPTION,
  montoDescuentoLey1886: EXTRA_AMOUNT,
  montoDescuentoTarifaDignidad: EXTRA_AMOUNT,
  ...LEVIES,
  ajusteSujetoIva: EXTRA_AMOUNT,
  detalleAjusteSujetoIva: BREAKDOWN,
  ...OTHER_CHARGES,
  ...v2.ENDING,
};
const NET_BILL = {
  ...METER_OPENING,
  complemento: v3.COMPLEMENT,
  ...g.CUSTOMER,
  ...v3.TOTALS,
  ...CONSUMPTION,
  complementoBeneficiario: v3.COMPLEMENT,
  montoDescuentoLey1886: EXTRA_AMOUNT,
  montoDescuentoSocial: EXTRA_AMOUNT,
  ...LEVIES,
  ...OTHER_CHARGES,
  ...v3.ENDING,
};
const JOINT_PARTIES = { ...g.ISSUER, nitConjunto: nil(integer(0, 9_999_999_999_999)), ...v2.PARTIES };

export const UTILITIES_V2 = {
  13: fromSchema(table(BILL, v2.LINE), "header"),
  22: fromSchema(table({ ...JOINT_PARTIES, ...v2.SALE }, v2.SERIAL_LINE)),
  40: fromFieldList(table({ ...BILL, ...v2.SUPPLIED_TOTAL, ...v2.NO_CREDIT, ...v2.USUAL_CURRENCY }, v2.LINE)),
  49: fromFieldList(table({ ...JOINT_PARTIES, ...v2.UNTAXED_SALE }, v2.SERIAL_LINE)),
};

export const UTILITIES_V3 = {
  13: fromSchema(table(NET_BILL, v3.LINE), ["montoaPagar", "montoTotalMoneda"]),
};
