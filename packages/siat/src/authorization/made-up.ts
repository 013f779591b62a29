// Test documents, made from the sector's table so that a new sector or field needs nothing here.
import { creditNoteData } from "../invoice/credit-note.ts";
import { CENTS, Decimal } from "../invoice/formulas.ts";
import type { Block, Layout } from "../invoice/layout.ts";
import type { Field } from "../invoice/tables/fields.ts";
import type { Invoice } from "../invoice/types.ts";

export type Values = Record<string, unknown>;
/** A document's header and its blocks of lines. */
export type Data = { cabecera: Values; [block: string]: unknown };

export interface Facts {
  nit: string;
  actividadEconomica: string;
  codigoProductoSin: string;
  now: Date;
}

/** One unit at this price, in bolivianos, so every total that has no formula is this too. */
const PRICE = "100";
const RECONCILED = "0.9";
const USUAL: Values = {
  nombreRazonSocial: "CLIENTE DE PRUEBA",
  numeroDocumento: "1234567",
  descripcion: "PRODUCTO DE PRUEBA",
  unidadMedida: 58,
};
/** Optional in their tables, but a line with ICE has them. */
const WITH_ICE: Values = { marcaIce: 1, cantidadIce: "1", alicuotaEspecifica: "1", alicuotaPorcentual: "0.01" };
const IS_PRICE = /^(precio|subTotal|montoTotal|montoaPagar|montoDetalle|montoTarifa|totalGastosNacionalesFob)/;
const IS_FACTOR = /^(cantidad|tipoCambio)/;

export function madeUpSale({ header, lines }: Layout, facts: Facts): Data {
  const blocks = lines.map((block) => [block.name, [madeUpRow(block, facts, WITH_ICE)]]);
  return { cabecera: madeUpRow(header, facts), ...Object.fromEntries(blocks) };
}

/** A note that returns the whole of an invoice or, where it cannot return lines, reconciles them to 90 %. */
export function madeUpNote(sector: number, { header, lines }: Layout, original: Invoice, facts: Facts): Data {
  if (lines.some(({ names }) => names.has("codigoDetalleTransaccion"))) {
    const { cabecera, detalle } = creditNoteData(original, { sector });
    return { cabecera, detalle };
  }
  const { cabecera, detalle } = original;
  const known = { ...cabecera, numeroAutorizacionCuf: cabecera.cuf, fechaEmisionFactura: cabecera.fechaEmision };
  const reconciled = detalle.map((line) => {
    const montoOriginal = line.subTotal ?? 0;
    return { ...line, montoOriginal, montoFinal: Decimal(montoOriginal).times(RECONCILED).toFixed(CENTS) };
  });
  const blocks = lines.map((block) => [block.name, reconciled.map((line) => madeUpRow(block, facts, line))]);
  return { cabecera: madeUpRow(header, facts, known), ...Object.fromEntries(blocks) };
}

function madeUpRow({ slots }: Block, facts: Facts, known: Values = {}): Values {
  const row: Values = {};
  for (const { name, field } of slots) {
    if (field.fixed !== undefined) continue;
    const value =
      known[name] ?? USUAL[name] ?? (field.presence === "required" ? madeUpValue(name, field, facts) : null);
    if (value !== null) row[name] = value;
  }
  return row;
}

function madeUpValue(name: string, field: Field, facts: Facts): unknown {
  if (name === "actividadEconomica" || name === "codigoProductoSin") return facts[name];
  // SIAT checks a doctor's or an agent's NIT, and the taxpayer's own is one that exists.
  if (name.startsWith("nit")) return facts.nit;
  switch (field.kind) {
    case "dateTime":
      return facts.now;
    case "text":
      return name.startsWith("codigo") ? "1" : "PRUEBA".padEnd(field.minLength ?? 0, "X").slice(0, field.maxLength);
    case "decimal":
      if (IS_PRICE.test(name)) return PRICE;
      return IS_FACTOR.test(name) || field.minExclusive !== undefined ? "1" : String(field.minInclusive ?? 0);
    default:
      return Math.max(1, field.minInclusive ?? 1);
  }
}
