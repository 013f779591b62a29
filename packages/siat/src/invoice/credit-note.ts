// The data of a note that gives back all or part of an invoice.
import { quote } from "@lacre/core";
import type Big from "big.js";
import { requireOption } from "../client/settings.ts";
import type { InvoiceWarning } from "./faults.ts";
import { CENTS, Decimal, ORIGINAL, Precise, quotient, RETURNED, rounded, VAT, ZERO } from "./formulas.ts";
import { fieldsIn, type Layout, layoutOf } from "./layout.ts";
import { sectorInfo } from "./sectors.ts";
import type { InvoiceTable } from "./tables/fields.ts";
import type { Invoice, InvoiceValues } from "./types.ts";

export interface NoteRequest {
  sector?: number | undefined;
  returned?: readonly { line: number; cantidad?: string | number | undefined }[] | undefined;
  /** The caller's own tables, by sector. */
  tables?: Readonly<Record<number, InvoiceTable>>;
}

export interface NoteData {
  sector: number;
  /** Without the note's own issuer, number, date and codes. */
  cabecera: Readonly<Record<string, unknown>>;
  detalle: Readonly<Record<string, unknown>>[];
  warnings: InvoiceWarning[];
}

const PLAIN = 24;
const DISCOUNTED = 47;
const WITH_ICE = 48;
const COPIED = [
  "nombreRazonSocial",
  "codigoTipoDocumentoIdentidad",
  "numeroDocumento",
  "complemento",
  "codigoCliente",
  "codigoExcepcion",
  "usuario",
  "numeroFactura",
  "descuentoAdicional",
];
const ICE = ["montoIceEspecifico", "montoIcePorcentual"];
const ICE_DECIMALS = 5;

export const total = (lines: readonly InvoiceValues[], names = ["subTotal"]): Big =>
  lines.flatMap((line) => names.map((name) => line[name] ?? 0)).reduce<Big>((sum, amount) => sum.plus(amount), ZERO);

/** The invoice's lines, then the returned ones, with each discount shared out in proportion. */
export function creditNoteData(invoice: Invoice, request: NoteRequest = {}): NoteData {
  const { generation, modality, cabecera, detalle } = invoice;
  const { returned = detalle.map((_, line) => ({ line, cantidad: undefined })), tables = {} } = request;
  const isNote = (sector: number): boolean => sectorInfo(sector, tables[sector]).service === "DocumentoAjuste";
  requireOption(!isNote(invoice.sector), "A credit note adjusts an invoice, not another note.");
  requireOption(Array.isArray(returned) && returned.length > 0, "returned must list at least one { line, cantidad }.");
  requireOption(new Set(returned.map((item) => item?.line)).size === returned.length, "returned names a line twice.");

  const sector = Number(request.sector ?? usualSector(invoice));
  const layout = isNote(sector) ? layoutOf({ generation, modality, sector }, tables[sector]) : undefined;
  const block = layout?.lines.find(({ names }) => names.has("codigoDetalleTransaccion"));
  requireOption(
    layout !== undefined && block !== undefined,
    `sector must be that of a credit note: ${PLAIN}, ${DISCOUNTED} or ${WITH_ICE}.`,
  );

  const keepsIce = block.names.has("marcaIce") || total(detalle, ICE).eq(ZERO);
  requireOption(keepsIce, `The invoice has ICE, which only a note of sector ${WITH_ICE} can give back.`);

  const decimals = lineDecimals(layoutOf(invoice, tables[invoice.sector]));
  const sold = detalle.map((line, index) => ({ ...line, nroItem: index + 1, codigoDetalleTransaccion: ORIGINAL }));
  const back = returned.map((item) => returnOf(sold[item?.line], item?.cantidad, decimals));
  const header = {
    ...Object.fromEntries(COPIED.map((name) => [name, cabecera[name]])),
    numeroAutorizacionCuf: cabecera.cuf,
    fechaEmisionFactura: cabecera.fechaEmision,
    // Note 24 of V2 is told the returned part of the discount. The others are told the invoice's, and work it out.
    ...(!layout.header.names.has("descuentoAdicional") && {
      montoDescuentoCreditoDebito: share(cabecera.descuentoAdicional, total(back), total(sold), CENTS),
    }),
    descuentoAdicionalOriginal: cabecera.descuentoAdicional,
    totalPrecioNetoOriginal: cabecera.totalPrecioNeto,
    ...(generation === "v3" && sector === WITH_ICE && netIceTotals(cabecera, back)),
  };
  return {
    sector,
    cabecera: fieldsIn(layout.header, header),
    detalle: [...sold, ...back].map((line) => fieldsIn(block, line)),
    warnings: doubtsAbout(invoice, sector, request.sector !== undefined),
  };
}

/** The one that SIN prescribes, where note 24 cannot hold the invoice's lines. V3 has no note 47. */
function usualSector({ generation, detalle }: Invoice): number {
  if (total(detalle, ICE).gt(ZERO)) return WITH_ICE;
  return generation === "v2" && detalle.some(({ subTotal }) => Number(subTotal) === 0) ? DISCOUNTED : PLAIN;
}

function doubtsAbout({ generation, cabecera }: Invoice, sector: number, isChosen: boolean): InvoiceWarning[] {
  if (generation === "v3" && sector === WITH_ICE && !isChosen) {
    const message = `SIN's formulas for a V3 note ${WITH_ICE} are not known, so its totals follow note ${PLAIN}'s, with ICE added; give sector: ${WITH_ICE} to accept that`;
    return [{ field: "sector", message }];
  }
  if (generation === "v3" || sector !== PLAIN || isChosen || !(Number(cabecera.descuentoAdicional) > 0)) return [];
  const message = `SIN prescribes note ${DISCOUNTED} for an invoice with a descuentoAdicional, and this is a note ${PLAIN}; give sector: ${DISCOUNTED}, or ${PLAIN} to keep it`;
  return [{ field: "sector", message }];
}

function lineDecimals({ lines }: Layout): number {
  return lines[0]?.slots.find(({ name }) => name === "subTotal")?.field.fractionDigits ?? CENTS;
}

function returnOf(line: InvoiceValues | undefined, given: unknown, decimals: number): InvoiceValues {
  requireOption(line?.cantidad != null, "Each of returned needs line, which counts the invoice's lines from 0.");
  const whole = { ...line, codigoDetalleTransaccion: RETURNED };
  if (given === undefined) return whole;
  const cantidad = typeof given === "object" ? "" : String(given).trim();
  requireOption(
    /^\d{1,20}(\.\d{1,10})?$/.test(cantidad) && Decimal(cantidad).gt(0) && Decimal(cantidad).lte(line.cantidad),
    `The returned cantidad must be above 0 and at most the ${line.cantidad} that the line sold, not ${quote(cantidad)}.`,
  );
  const part = (name: string, places: number): string | null =>
    share(line[name], Decimal(cantidad), Decimal(line.cantidad ?? 0), places);
  const gross = Decimal(cantidad).times(line.precioUnitario ?? line.precioNetoUnitario ?? 0);
  // Any part of a free line is free, however its share would round.
  const montoDescuento = Number(line.subTotal) === 0 ? gross.toFixed() : part("montoDescuento", decimals);
  const net = gross.minus(montoDescuento ?? 0);
  if (!("marcaIce" in line)) return { ...whole, cantidad, montoDescuento, subTotal: rounded(net, decimals) };

  // Each step as the note's formulas take it, so that they find nothing to warn of.
  const isNet = "precioNetoUnitario" in line;
  const cantidadIce = part("cantidadIce", ICE_DECIMALS);
  const alicuotaIva = line.alicuotaIva == null ? null : rounded(net.times(VAT), ICE_DECIMALS);
  const precioNetoVentaIce = rounded(net.minus(alicuotaIva ?? 0), ICE_DECIMALS);
  const tax = (name: string, base: string | null, rate: InvoiceValues[string] | undefined): string | null => {
    const places = isNet ? CENTS : ICE_DECIMALS;
    return base && Number(rate) && Number(line[name])
      ? rounded(Decimal(base).times(rate ?? 0), places)
      : part(name, places);
  };
  const ice = {
    montoIceEspecifico: tax("montoIceEspecifico", cantidadIce, line.alicuotaEspecifica),
    montoIcePorcentual: tax("montoIcePorcentual", precioNetoVentaIce, line.alicuotaPorcentual),
  };
  const subTotal = rounded(isNet ? net : net.plus(total([ice], ICE)), decimals);
  return { ...whole, cantidad, montoDescuento, subTotal, cantidadIce, alicuotaIva, precioNetoVentaIce, ...ice };
}

/** The originals are the invoice's own, as in SIN's sample. */
function netIceTotals(invoice: InvoiceValues, back: readonly InvoiceValues[]): Record<string, unknown> {
  const returned = total(back).round(CENTS);
  const discount = share(invoice.descuentoAdicional, returned, Decimal(invoice.subTotalNeto ?? 0), CENTS) ?? "0.00";
  const net = returned.minus(discount);
  const vat = net.times(VAT).round(CENTS);
  return {
    subTotalNetoOriginal: invoice.subTotalNeto,
    totaIcePorcentualOriginal: invoice.totalIcePorcentual,
    totaIceEspecificoOriginal: invoice.totalIceEspecifico,
    ivaOriginal: invoice.iva,
    montoaPagarOriginal: invoice.montoaPagar,
    subTotalNetoDevuelto: returned.toFixed(CENTS),
    montoDescuentoDevuelto: discount,
    totalPrecioNetoDevuelto: net.toFixed(CENTS),
    ivaDevuelto: vat.toFixed(CENTS),
    montoaPagarDevuelto: net.plus(vat).plus(total(back, ICE)).toFixed(CENTS),
  };
}

function share(amount: InvoiceValues[string] | undefined, part: Big, whole: Big, decimals: number): string | null {
  const exact = amount == null ? undefined : quotient(Precise(amount).times(part), whole);
  return exact ? rounded(exact, decimals) : null;
}
