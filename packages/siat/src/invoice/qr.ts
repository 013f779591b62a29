import { LacreError } from "@lacre/core";
import { checkOptions, is } from "@lacre/core/internal";
import type { Environment } from "./kinds.ts";

export interface QrAddressInput {
  environment: Environment;
  /** The issuer's. */
  nit: string | number | bigint;
  cuf: string;
  numero: string | number | bigint;
  /** The layout in which SIN's site shows the invoice. Default: `"page"`. */
  format?: "page" | "roll";
}

const HOSTS = new Map([
  ["pilot", "https://pilotosiat.impuestos.gob.bo"],
  ["production", "https://siat.impuestos.gob.bo"],
]);
const FORMAT_CODES = new Map([
  ["roll", "1"],
  ["page", "2"],
]);

/** The address that an invoice's QR code holds, where the buyer checks it with SIN. */
export function qrAddress(input: QrAddressInput): string {
  const host = HOSTS.get(input?.environment);
  if (!host) throw new LacreError("invalid-option", 'environment must be "pilot" or "production".');
  checkOptions(input, { format: is.any }, "qrAddress");
  const t = FORMAT_CODES.get(input.format ?? "page");
  if (!t) throw new LacreError("invalid-option", 'format must be "page" or "roll".');
  const [nit = "", numero = ""] = [input.nit, input.numero].map((value) =>
    typeof value === "object" ? "" : String(value),
  );
  if (!/^\d+$/.test(nit) || !/^\d+$/.test(numero) || typeof input.cuf !== "string" || input.cuf === "") {
    throw new LacreError("invalid-option", "A QR address needs a cuf, and a nit and numero that are whole numbers.");
  }
  return `${host}/consulta/QR?${new URLSearchParams({ nit, cuf: input.cuf, numero, t })}`;
}
