import { type CufParts, cufNumber, parseCuf } from "./cuf.ts";
import { MODALITY_CODES } from "./kinds.ts";
import type { Layout } from "./layout.ts";
import type { Row } from "./rows.ts";
import type { InvoiceKind } from "./types.ts";

/** Online, offline and massive. An invoice does not say which it is. */
const EMISSION_TYPES = [1, 2, 3];

/** Names the parts of a header's CUF that are not the invoice's. */
export function cufDisagreement(
  header: Readonly<Row["values"]>,
  { modality, sector }: InvoiceKind,
  { numberField, documentType }: Layout,
): string | undefined {
  const cuf = String(header.cuf);
  const own = {
    nit: header.nitEmisor,
    fechaEmision: header.fechaEmision,
    sucursal: header.codigoSucursal,
    modalidad: MODALITY_CODES[modality],
    tipoFactura: documentType,
    sector,
    numero: header[numberField],
    puntoVenta: header.codigoPuntoVenta === null ? 0 : header.codigoPuntoVenta,
  };
  // Writing the number again is quicker than taking a CUF apart, and nearly every CUF agrees.
  const isWhole = Object.values(own).every(
    (part) => (typeof part === "number" && part >= 0) || part === own.fechaEmision,
  );
  const agrees = (tipoEmision: number): boolean => cuf.startsWith(cufNumber(own, tipoEmision));
  if (isWhole && own.fechaEmision && EMISSION_TYPES.some(agrees)) return undefined;

  let parts: CufParts;
  try {
    parts = parseCuf(cuf);
  } catch {
    return "is not a CUF: its check digit, date or codes are wrong; make it with generateCuf";
  }
  const differences = Object.entries(own)
    .map(([name, ours]) => ({ name, ours, theirs: parts[name as keyof CufParts] }))
    .filter(({ ours, theirs }) => ours !== undefined && String(ours) !== String(theirs))
    .map(({ name, ours, theirs }) => `${name === "numero" ? `number (${numberField})` : name} ${theirs}, not ${ours}`);
  return differences.length > 0 ? `holds the parts of another invoice: ${differences.join("; ")}` : undefined;
}
