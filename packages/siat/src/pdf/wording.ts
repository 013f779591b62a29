// What the buyer reads, in Spanish. The wording of the legends is fixed by SIN.
export const CONTRIBUTION_LEGEND =
  "ESTA FACTURA CONTRIBUYE AL DESARROLLO DEL PAÍS, EL USO ILÍCITO SERÁ SANCIONADO PENALMENTE DE ACUERDO A LEY";
const DIGITAL_DOCUMENT = "Este documento es la Representación Gráfica de un Documento Fiscal Digital emitido";
export const ONLINE_LEGEND = `${DIGITAL_DOCUMENT} en una modalidad de facturación en línea`;
export const OFFLINE_LEGEND = `${DIGITAL_DOCUMENT} fuera de línea, verifique su envío con su proveedor o en la página web www.impuestos.gob.bo`;

/** Header amounts that stand under the lines, in the order in which they are printed. */
export const TOTAL_LABELS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    montoTotalOriginal: "MONTO TOTAL ORIGINAL Bs",
    subTotalNetoOriginal: "SUBTOTAL NETO ORIGINAL Bs",
    descuentoAdicionalOriginal: "DESCUENTO ORIGINAL Bs",
    totalPrecioNetoOriginal: "PRECIO NETO ORIGINAL Bs",
    totaIceEspecificoOriginal: "ICE ESPECÍFICO ORIGINAL Bs",
    totaIcePorcentualOriginal: "ICE PORCENTUAL ORIGINAL Bs",
    ivaOriginal: "IVA ORIGINAL Bs",
    montoaPagarOriginal: "MONTO TOTAL ORIGINAL Bs",
    subTotal: "SUBTOTAL",
    subTotalNeto: "SUBTOTAL NETO Bs",
    descuentoAdicional: "DESCUENTO",
    montoGiftCard: "MONTO GIFT CARD Bs",
    ajusteAfectacionIva: "(-) AJUSTE DE AFECTACIÓN AL IVA Bs",
    totalPrecioNeto: "TOTAL PRECIO NETO Bs",
    iva: "IVA Bs",
    ajusteSujetoIva: "AJUSTES SUJETOS A IVA Bs",
    tasaAseo: "TASA DE ASEO Bs",
    tasaAlumbrado: "TASA DE ALUMBRADO Bs",
    otrasTasas: "OTRAS TASAS Bs",
    otrosPagosNoSujetoIva: "OTROS PAGOS NO SUJETOS A IVA Bs",
    ajusteNoSujetoIva: "(-) AJUSTES NO SUJETOS A IVA Bs",
    montoTasa: "TASA Bs",
    montoIceEspecifico: "ICE ESPECÍFICO Bs",
    montoIcePorcentual: "ICE PORCENTUAL Bs",
    totalIceEspecifico: "ICE ESPECÍFICO Bs",
    totalIcePorcentual: "ICE PORCENTUAL Bs",
    montoTotal: "TOTAL Bs",
    montoaPagar: "MONTO A PAGAR Bs",
    montoTotalSujetoIva: "IMPORTE BASE CRÉDITO FISCAL Bs",
    subTotalDevuelto: "SUBTOTAL DEVUELTO Bs",
    subTotalNetoDevuelto: "SUBTOTAL NETO DEVUELTO Bs",
    montoDescuentoDevuelto: "DESCUENTO DEVUELTO Bs",
    montoDescuentoCreditoDebito: "DESCUENTO DEVUELTO Bs",
    totalPrecioNetoDevuelto: "PRECIO NETO DEVUELTO Bs",
    ivaDevuelto: "IVA DEVUELTO Bs",
    montoaPagarDevuelto: "MONTO TOTAL DEVUELTO Bs",
    montoTotalDevuelto: "MONTO TOTAL DEVUELTO Bs",
    montoEfectivoCreditoDebito: "MONTO EFECTIVO CRÉDITO-DÉBITO Bs",
    montoTotalConciliado: "MONTO TOTAL CONCILIADO Bs",
    creditoFiscalIva: "CRÉDITO FISCAL IVA Bs",
    debitoFiscalIva: "DÉBITO FISCAL IVA Bs",
    tipoCambio: "TIPO DE CAMBIO",
    montoTotalMoneda: "TOTAL EN MONEDA DE LA VENTA",
  }),
);

const LABELS = new Map(
  Object.entries({
    fechaEmision: "Fecha",
    nombreRazonSocial: "Nombre/Razón social",
    numeroDocumento: "NIT/CI/CEX",
    codigoMoneda: "Moneda",
    codigoCliente: "Cód. cliente",
    numeroFactura: "Factura original N°",
    numeroAutorizacionCuf: "Cód. autorización original",
    fechaEmisionFactura: "Fecha de la factura",
    numeroSerie: "N° de serie",
    numeroImei: "IMEI",
  }),
);

/** How the words in SIN's field names are written in a sentence. */
const SPELLINGS = new Map(
  `número código país razón gestión período huéspedes habitación médico quirófano matrícula vehículo autorización
  observación información descripción condición operación transacción línea aérea tránsito húmedos realización
  liquidación extracción alícuota específica específico deducción recepción IVA NIT ICE IEHD CAFC IATA FOB ANB RUEX NIM
  IJ IPJ SC`
    .split(/\s+/)
    .map((word) => [word.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase(), word]),
);

/** A field's label. One that has none of its own is its name in words, so that any sector can be printed. */
export function labelOf(name: string): string {
  const words = name
    .split(/(?<=[a-z])(?=[A-Z\d])/)
    .map((word) => SPELLINGS.get(word.toLowerCase()) ?? word.toLowerCase());
  const sentence = words.join(" ");
  return LABELS.get(name) ?? sentence.charAt(0).toUpperCase() + sentence.slice(1);
}

export function titleOf(isNote: boolean, sector: number, givesCredit: boolean): [title: string, subtitle: string] {
  if (isNote) return [sector === 29 ? "NOTA DE CONCILIACIÓN" : "NOTA DE CRÉDITO - DÉBITO", ""];
  if (sector === 30) return ["BOLETO AÉREO", "(Documento Equivalente)"];
  return ["FACTURA", `(${givesCredit ? "Con" : "Sin"} Derecho a Crédito Fiscal)`];
}
