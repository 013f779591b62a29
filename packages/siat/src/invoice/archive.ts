import { checkLimit, DEFAULT_LIMITS, decodeBytes, LacreError, type Limits, resolveLimits } from "@lacre/core";
import { compress, decompress, hash, is, toBytes, toText } from "@lacre/core/internal";
import { checkIfGiven } from "./options.ts";
import { readTar, writeTar } from "./tar.ts";

/** The two fields of a request that carry invoices. */
export interface InvoiceArchive {
  /** Base64 of the gzip bytes. */
  archivo: string;
  /** SHA-256 of the gzip bytes, in lower-case hexadecimal. */
  hashArchivo: string;
}

export interface UnpackOptions {
  /** `documentBytes` bounds the inflated size: 32 MiB for one invoice and 128 MiB for a package, unless changed. */
  limits?: Partial<Limits>;
}

const OPTIONS = { limits: is.any };
const PACKAGE_BYTES = 128 * 1024 * 1024;

/** Compresses one invoice, exactly as it was signed, for `recepcionFactura`. */
export async function packInvoice(xml: string | Uint8Array): Promise<InvoiceArchive> {
  const bytes = await compress("gzip", bytesOf(xml));
  return { archivo: toText(bytes, "base64"), hashArchivo: toText(hash("sha256", bytes), "hex") };
}

/** Makes the tar.gz of an offline package or a massive issue. The same invoices always give the same bytes. */
export async function packInvoices(xmls: readonly (string | Uint8Array)[]): Promise<InvoiceArchive> {
  if (!Array.isArray(xmls) || xmls.length === 0) {
    throw new LacreError("invalid-option", "A package is an array of one invoice or more.");
  }
  // Names sort as the entries stand, since SIN reports faults by position.
  const nameAt = (index: number): string => `factura-${String(index).padStart(String(xmls.length).length, "0")}.xml`;
  return packInvoice(writeTar(Array.from(xmls, (xml, index) => ({ name: nameAt(index), bytes: bytesOf(xml) }))));
}

/** The XML inside a single invoice's `archivo`, given as base64 or as the gzip bytes. */
export async function unpackInvoice(archivo: string | Uint8Array, options?: UnpackOptions): Promise<string> {
  checkIfGiven(options, OPTIONS, "unpackInvoice");
  return textOf(await inflate(archivo, resolveLimits(options?.limits)));
}

/** The XML of each file in a package's `archivo`, in order. */
export async function unpackInvoices(archivo: string | Uint8Array, options?: UnpackOptions): Promise<string[]> {
  checkIfGiven(options, OPTIONS, "unpackInvoices");
  const limits = resolveLimits(options?.limits, { ...DEFAULT_LIMITS, documentBytes: PACKAGE_BYTES });
  return readTar(await inflate(archivo, limits)).map(textOf);
}

async function inflate(archivo: string | Uint8Array, limits: Readonly<Limits>): Promise<Uint8Array> {
  const bytes = typeof archivo === "string" ? decodeBytes(archivo, "base64", "archivo") : archivo;
  const inflated = await decompress("gzip", bytes, limits.documentBytes);
  if (typeof inflated !== "string") return inflated;
  if (inflated === "too-large") checkLimit(limits, "documentBytes", Infinity, "The inflated size of archivo");
  throw new LacreError("invalid-archive", "archivo is not a whole gzip file.");
}

function bytesOf(xml: string | Uint8Array): Uint8Array {
  if (typeof xml === "string") return toBytes(xml);
  if (xml instanceof Uint8Array) return xml;
  throw new LacreError("invalid-option", "An invoice to pack is its XML, as a string or as bytes.");
}

function textOf(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch (cause) {
    throw new LacreError("invalid-archive", "A file in archivo is not UTF-8 text.", { cause });
  }
}
