import { EXPORTS_V2, EXPORTS_V3 } from "./exports.ts";
import { FINANCE_V2, FINANCE_V3 } from "./finance.ts";
import { FUEL_V2, FUEL_V3 } from "./fuel.ts";
import { ICE_V2, ICE_V3 } from "./ice.ts";
import { MINERALS_V2 } from "./minerals.ts";
import { NOTES_V2, NOTES_V3 } from "./notes.ts";
import { SERVICES_V2, SERVICES_V3 } from "./services.ts";
import { TRADE_V2, TRADE_V3 } from "./trade.ts";
import { UTILITIES_V2, UTILITIES_V3 } from "./utilities.ts";

/** Written out so that the declarations name each group, instead of repeating it. */
export interface Tables {
  v2: typeof TRADE_V2 &
    typeof SERVICES_V2 &
    typeof UTILITIES_V2 &
    typeof FINANCE_V2 &
    typeof FUEL_V2 &
    typeof ICE_V2 &
    typeof EXPORTS_V2 &
    typeof MINERALS_V2 &
    typeof NOTES_V2;
  v3: typeof TRADE_V3 &
    typeof SERVICES_V3 &
    typeof UTILITIES_V3 &
    typeof FINANCE_V3 &
    typeof FUEL_V3 &
    typeof ICE_V3 &
    typeof EXPORTS_V3 &
    typeof NOTES_V3;
}

export const TABLES: Tables = {
  v2: {
    ...TRADE_V2,
    ...SERVICES_V2,
    ...UTILITIES_V2,
    ...FINANCE_V2,
    ...FUEL_V2,
    ...ICE_V2,
    ...EXPORTS_V2,
    ...MINERALS_V2,
    ...NOTES_V2,
  },
  v3: {
    ...TRADE_V3,
    ...SERVICES_V3,
    ...UTILITIES_V3,
    ...FINANCE_V3,
    ...FUEL_V3,
    ...ICE_V3,
    ...EXPORTS_V3,
    ...NOTES_V3,
  },
};
