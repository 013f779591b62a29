import { buildInvoice, InvoiceError, invoiceTable } from "../src/invoice/index.ts";

export const CUF = "8727F63A15F8976591FDDE5B387C5D015A29E06A1A19E23EF34124CD";

const PARTIES = {
  nitEmisor: 123456789,
  razonSocialEmisor: "Empresa de prueba S.R.L.",
  municipio: "La Paz",
  cuf: CUF,
  cufd: "CUFD-DE-PRUEBA",
  codigoSucursal: 0,
  direccion: "Calle de prueba 123",
  fechaEmision: "2026-12-01T09:30:00.000",
  nombreRazonSocial: "Cliente de prueba",
  codigoTipoDocumentoIdentidad: 1,
  numeroDocumento: "1234567",
  codigoCliente: "C-1",
  numeroFactura: 1,
  leyenda: "Ley N° 453: leyenda de prueba.",
  usuario: "caja1",
};
const PRODUCT = {
  actividadEconomica: "451010",
  codigoProductoSin: 49111,
  codigoProducto: "P-1",
  descripcion: "Producto de prueba",
  cantidad: 1,
  unidadMedida: 58,
};

function document(generation, sector, cabecera, lines) {
  const price = generation === "v2" ? "precioUnitario" : "precioNetoUnitario";
  return {
    generation,
    modality: "computarizada",
    sector,
    cabecera: { ...PARTIES, ...(generation === "v3" && { codigoInterno: "A" }), ...cabecera },
    detalle: lines.map(({ price: value = 100, ...line }) => ({ ...PRODUCT, [price]: value, ...line })),
  };
}

/** A sector 1 sale. A line's `price` stands for the generation's own price field. */
export const sale = (generation, cabecera = {}, lines = [{}]) =>
  document(generation, 1, { codigoMetodoPago: 1, codigoMoneda: 1, tipoCambio: 1, ...cabecera }, lines);

export function note(generation, cabecera, original, returned) {
  const lines = [original, returned].flatMap((group, kind) =>
    group.map((line, index) => ({
      ...(generation === "v3" && { nroItem: index + 1 }),
      ...line,
      codigoDetalleTransaccion: kind + 1,
    })),
  );
  const invoice = {
    numeroNotaCreditoDebito: 7,
    numeroAutorizacionCuf: CUF,
    fechaEmisionFactura: "2026-11-01T10:00:00.000",
  };
  return document(generation, 24, { ...invoice, ...cabecera }, lines);
}

export const V2_SECTORS = Array.from({ length: 55 }, (_, index) => index + 1).filter(
  (code) => ![25, 26, 27, 32, 33].includes(code),
);
export const V3_SECTORS = [1, 2, 8, 11, 13, 14, 16, 17, 23, 24, 28, 34, 35, 48, 55];
export const EVERY_TABLE = [
  ...V2_SECTORS.map((sector) => ["v2", sector]),
  ...V3_SECTORS.map((sector) => ["v3", sector]),
];

function madeUp(name, field, isFull) {
  if (name === "cuf") return CUF;
  if (name === "numeroDocumento") return "7".repeat(isFull ? 20 : 7);
  // A card and a gift card.
  if (name === "codigoMetodoPago") return isFull ? 40 : 1;
  if (name.startsWith("costosGastos")) return '{"Flete":"1.50"}';
  if (field.kind === "text") return isFull ? "Ñ<&>".repeat(2500).slice(0, field.maxLength ?? 40) : "x";
  if (field.kind === "dateTime") return new Date("2026-12-01T13:30:00Z");
  if (field.kind === "card") return "4111 1111 1111 1111";
  if (field.kind === "integer") return (isFull && field.maxInclusive) || Math.max(1, field.minInclusive);
  if (name === "descuentoAdicionalOriginal" || name === "tipoCambio") return "1";
  return /^(precio|montoTotalSujetoIva|montoOriginal)/.test(name) ? "100" : "2";
}

/** Data for any sector: only what is required, or every field at its longest. Totals are left out where they can be. */
export function anyInvoice(generation, sector, modality, isFull) {
  const table = invoiceTable(generation, sector);
  const row = (fields) => {
    const entries = Object.entries(fields).filter(([name, field]) => {
      if (field.total) return field.unless && (isFull || fields[field.unless]?.presence === "required");
      return field.presence === "required" || (isFull && field.fixed === undefined && name !== "codigoDocumentoSector");
    });
    return Object.fromEntries(entries.map(([name, field]) => [name, madeUp(name, field, isFull)]));
  };
  const data = { generation, modality, sector, cabecera: row(table.cabecera) };
  for (const [name, { fields }] of Object.entries(table.lines)) {
    data[name] = fields.codigoDetalleTransaccion
      ? [1, 2].map((kind) => ({ ...row(fields), codigoDetalleTransaccion: kind }))
      : [row(fields)];
  }
  return data;
}

/** Each fault of the InvoiceError that `act` throws, as "field: message". */
export function faultsOf(act) {
  try {
    act();
  } catch (error) {
    if (error instanceof InvoiceError) return error.faults.map(({ field, message }) => `${field}: ${message}`);
    throw error;
  }
  return [];
}

/** Each warning as "field: message", but for the one on the CUF, which is the same in all this data. */
export const warningsOf = (data) =>
  buildInvoice(data)
    .warnings.filter(({ field }) => field !== "cabecera.cuf")
    .map(({ field, message }) => `${field}: ${message}`);
