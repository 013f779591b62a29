// Drinks, tobacco and vehicles, which bear the excise tax (ICE).

import { amount, computed, computedOrNil, integer, nil, positive, table } from "./builders.ts";
import { fromFieldList, fromSchema } from "./evidence.ts";
import * as v2 from "./v2-groups.ts";
import * as v3 from "./v3-groups.ts";

const FINE = amount(20, 5);
/** 1 with ICE, 2 without. */
const MARK = { marcaIce: integer(1, 2) };
const TAX = {
  alicuotaEspecifica: nil(FINE),
  alicuotaPorcentual: nil(FINE),
  montoIceEspecifico: computedOrNil("montoIceEspecifico", FINE),
  montoIcePorcentual: computedOrNil("montoIcePorcentual", FINE),
  cantidadIce: nil(FINE),
};

export const ICE_LINE = {
  ...v2.FINE_LINE,
  subTotal: computed("subTotalIce", positive(20, 5)),
  ...MARK,
  alicuotaIva: computedOrNil("alicuotaIva", FINE),
  precioNetoVentaIce: computedOrNil("precioNetoVentaIce", FINE),
  ...TAX,
};
export const NET_ICE_LINE = {
  ...v3.FINE_LINE,
  ...MARK,
  precioNetoVentaIce: computedOrNil("precioNetoVentaIceNeto", FINE),
  ...TAX,
};

export const ICE_V2 = {
  14: fromFieldList(
    table(
      {
        ...v2.PARTIES,
        ...v2.TOTAL,
        montoIceEspecifico: computedOrNil("totalIceEspecifico"),
        montoIcePorcentual: computedOrNil("totalIcePorcentual"),
        montoTotalSujetoIva: computed("montoTotalSujetoIva", amount()),
        ...v2.ENDING,
      },
      ICE_LINE,
    ),
    "all",
  ),
};

export const ICE_V3 = {
  14: fromSchema(
    table(
      {
        ...v3.PARTIES,
        ...v3.TOTALS,
        totalIceEspecifico: computedOrNil("totalIceEspecifico"),
        totalIcePorcentual: computedOrNil("totalIcePorcentual"),
        ...v3.ENDING,
      },
      NET_ICE_LINE,
    ),
    "all",
  ),
};
