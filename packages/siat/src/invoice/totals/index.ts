import { type Formula, lineAmount } from "../formulas.ts";
import type { TotalRule } from "../tables/fields.ts";
import { EXPORT_FORMULAS } from "./exports.ts";
import { ICE_FORMULAS } from "./ice.ts";
import { NOTE_FORMULAS } from "./notes.ts";
import { SALE_FORMULAS } from "./sales.ts";

/** In the order in which they are worked out: each uses only those above it. */
export const FORMULAS: Readonly<Record<TotalRule, Formula>> = {
  subTotal: { kind: "subtotal", compute: lineAmount },
  ...ICE_FORMULAS,
  ...SALE_FORMULAS,
  ...EXPORT_FORMULAS,
  ...NOTE_FORMULAS,
};
