import { Decimal } from "../invoice/formulas.ts";
import type { Source } from "./source.ts";
import { TOTAL_LABELS } from "./wording.ts";
import { amountInWords } from "./words.ts";

export interface Total {
  label: string;
  value: string;
  isMain: boolean;
}

export interface Totals {
  /** In a note, those of the invoice that it adjusts. */
  original: Total[];
  own: Total[];
  words: string;
}

/** The amount that is spelt out is the first of these that the header has. */
const MAIN_TOTALS = ["montoaPagarDevuelto", "montoTotalDevuelto", "montoTotalConciliado", "montoaPagar", "montoTotal"];
const OF_THE_ORIGINAL = /Original$|^descuentoAdicional$/;
/** An export of services states these in the buyer's currency. */
const FOREIGN_IN_28 = ["subTotalNeto", "totalPrecioNeto"];
const RETURNED = "2";

/** `currency` is the name of the sale's, unless that is the boliviano. */
export function totalsOf(source: Source, currency: string | undefined): Totals {
  const amounts = amountsOf(source, currency !== undefined);
  const main = MAIN_TOTALS.find((name) => amounts.has(name));
  const totals: Totals = { original: [], own: [], words: main ? `Son: ${amountInWords(amounts.get(main) ?? 0)}` : "" };
  for (const [name, value] of amounts) {
    let label = TOTAL_LABELS.get(name) ?? name;
    if (currency && name === "montoTotalMoneda") label = `TOTAL EN ${currency}`;
    if (currency && source.sector === 28 && FOREIGN_IN_28.includes(name)) label = label.replace(/Bs$/, () => currency);
    const part = source.isNote && OF_THE_ORIGINAL.test(name) ? totals.original : totals.own;
    part.push({ label, value: formatAmount(value), isMain: name === main });
  }
  return totals;
}

/** The amount to pay or to return, as it is printed. */
export function mainTotalOf(source: Source): string {
  return totalsOf(source, undefined).own.find(({ isMain }) => isMain)?.value ?? "";
}

/** The header's totals in the order in which a reader can follow the sum. */
function amountsOf({ header, lines, isNote }: Source, isForeign: boolean): Map<string, string> {
  const values = new Map(header);
  const sumOf = (some: Source["lines"]): string =>
    some.reduce((sum, line) => sum.plus(line.values.get("subTotal") ?? 0), Decimal(0)).toFixed(2);
  const [total, giftCard] = [header.get("montoTotal"), header.get("montoGiftCard") ?? "0"];
  let order = [...TOTAL_LABELS.keys()];
  // V2 states neither the sum of its lines nor what is left to pay, and takes the gift card off after the total.
  if (total !== undefined && !isNote) {
    if (lines.length > 0 && !values.has("subTotal")) values.set("subTotal", sumOf(lines));
    if (Number(giftCard) > 0) values.set("montoaPagar", Decimal(total).minus(giftCard).toFixed(2));
    order = order.filter((name) => name !== "montoGiftCard");
    order.splice(order.indexOf("montoaPagar"), 0, "montoGiftCard");
  }
  if (header.has("montoTotalDevuelto")) {
    const returned = lines.filter((line) => line.values.get("codigoDetalleTransaccion") === RETURNED);
    values.set("subTotalDevuelto", sumOf(returned));
  }
  if (!isForeign) {
    values.delete("tipoCambio");
    values.delete("montoTotalMoneda");
  }
  return new Map(order.filter((name) => values.has(name)).map((name) => [name, values.get(name) ?? ""]));
}

/** Two decimals at least, and never fewer than the value has. */
export function formatAmount(amount: string): string {
  const [whole = "", fraction = ""] = Decimal(amount).toFixed().split(".");
  return `${whole.replace(/\B(?=(\d{3})+$)/g, ",")}.${fraction.padEnd(2, "0")}`;
}
