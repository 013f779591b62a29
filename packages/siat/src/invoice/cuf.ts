import { LacreError, quote } from "@lacre/core";
import { checkOptions, is } from "@lacre/core/internal";
import { checkIfGiven } from "./options.ts";
import { formatInstant, TIME_ADVICE, toInstant } from "./time.ts";

type Digits = string | number | bigint;

/** What a CUF is made of. */
export interface CufInput {
  nit: Digits;
  /** The invoice's own, to the millisecond. Text without an offset is Bolivian time. */
  fechaEmision: Date | string;
  sucursal: Digits;
  /** 1 electronic, 2 computerised. */
  modalidad: Digits;
  /** 1 online, 2 offline, 3 massive. */
  tipoEmision: Digits;
  /** The sector's `tipoFacturaDocumento`. */
  tipoFactura: Digits;
  sector: Digits;
  numero: Digits;
  /** 0 when there is none. */
  puntoVenta?: Digits | null;
  /** From the CUFD. */
  codigoControl: string;
}

/** A CUF taken apart. `generateCuf` takes it back. */
export interface CufParts extends Record<keyof typeof AFTER_DATE, number> {
  nit: number;
  /** Bolivian time, as an invoice writes it. */
  fechaEmision: string;
  codigoControl: string;
}

/** A misspelt name for any other part is noticed, since the part is then missing. */
const OPTIONAL_PARTS = { puntoVenta: is.any };
const NIT_WIDTH = 13;
const DATE_WIDTH = 17;
/** The fields that follow the NIT and the date: width in digits, and least value. */
const AFTER_DATE = {
  sucursal: [4, 0],
  modalidad: [1, 1],
  tipoEmision: [1, 1],
  tipoFactura: [1, 1],
  sector: [2, 1],
  numero: [10, 1],
  puntoVenta: [4, 0],
} as const;
const NAMES_AFTER_DATE = Object.keys(AFTER_DATE) as (keyof typeof AFTER_DATE)[];
const DIGITS_WITH_CHECK = 54;
/** Lengths in hexadecimal of the number, for NITs of 1 to 13 digits. */
const SHORTEST_NUMBER = 35;
const LONGEST_NUMBER = 45;
const CODE_OF_ZERO = 48;
const USUAL_CONTROL_LENGTH = 15;

/**
 * Makes an invoice's unique code (Código Único de Factura).
 *
 * @example
 * generateCuf({
 *   nit: 123456789, fechaEmision: new Date(), sucursal: 0, modalidad: 1, tipoEmision: 1, tipoFactura: 1,
 *   sector: 1, numero: 1, puntoVenta: 0, codigoControl: cufd.codigoControl,
 * });
 */
export function generateCuf(input: CufInput): string {
  const instant = toInstant(input?.fechaEmision);
  if (instant === undefined) throw new LacreError("invalid-cuf", `fechaEmision must be a Date or ${TIME_ADVICE}.`);
  checkOptions(input, OPTIONAL_PARTS, "generateCuf");
  const { codigoControl } = input;
  if (typeof codigoControl !== "string" || !/^\S+$/.test(codigoControl)) {
    throw new LacreError("invalid-cuf", "codigoControl must be the text that came with the CUFD, without spaces.");
  }
  const parts: Record<string, string> = {
    nit: whole("nit", input.nit, NIT_WIDTH, 1),
    fechaEmision: formatInstant(instant),
  };
  for (const name of NAMES_AFTER_DATE) {
    const [width, least] = AFTER_DATE[name];
    parts[name] = whole(name, name === "puntoVenta" ? (input.puntoVenta ?? 0) : input[name], width, least);
  }
  return cufNumber(parts) + codigoControl;
}

/** What stands before the control code, for parts that are whole numbers and a date as an invoice writes it. */
export function cufNumber(parts: Readonly<Record<string, unknown>>, tipoEmision = parts.tipoEmision): string {
  let digits = String(parts.nit).padStart(NIT_WIDTH, "0") + String(parts.fechaEmision).replace(/\D/g, "");
  for (const name of NAMES_AFTER_DATE)
    digits += String(name === "tipoEmision" ? tipoEmision : parts[name]).padStart(AFTER_DATE[name][0], "0");
  return BigInt(digits + checkDigit(digits))
    .toString(16)
    .toUpperCase();
}

/**
 * Takes a CUF apart, checking its check digit.
 *
 * Nothing marks where the control code starts, so give `codigoControl` if you have it: the CUF must then end with it.
 * Otherwise the split is the one that yields a right check digit, a real date and possible codes.
 */
export function parseCuf(cuf: string, options?: { codigoControl?: string }): CufParts {
  if (typeof cuf !== "string") throw new LacreError("invalid-cuf", "A CUF is a string.");
  checkIfGiven(options, { codigoControl: is.any }, "parseCuf");
  const control = options?.codigoControl;
  if (control !== undefined && (typeof control !== "string" || !cuf.endsWith(control))) {
    throw new LacreError("invalid-cuf", `The CUF ${quote(cuf)} does not end with this CUFD's codigoControl.`);
  }
  const readings: CufParts[] = [];
  for (let length = SHORTEST_NUMBER; length <= LONGEST_NUMBER && length < cuf.length; length++) {
    const parts = control === undefined || length === cuf.length - control.length ? readAt(cuf, length) : undefined;
    if (parts) readings.push(parts);
  }
  const parts = readings.find((reading) => reading.codigoControl.length === USUAL_CONTROL_LENGTH) ?? readings[0];
  if (parts) return parts;
  throw new LacreError("invalid-cuf", `${quote(cuf)} is not a CUF: its check digit, date or codes are wrong.`);
}

function readAt(cuf: string, length: number): CufParts | undefined {
  const hex = cuf.slice(0, length);
  if (!/^[1-9A-F][0-9A-F]*$/.test(hex)) return undefined;
  const digits = BigInt(`0x${hex}`).toString().padStart(DIGITS_WITH_CHECK, "0");
  if (digits.length > DIGITS_WITH_CHECK || checkDigit(digits.slice(0, -1)) !== digits.at(-1)) return undefined;

  let position = 0;
  const take = (width: number): string => {
    position += width;
    return digits.slice(position - width, position);
  };
  const nit = Number(take(NIT_WIDTH));
  const fechaEmision = take(DATE_WIDTH).replace(/^(.{4})(..)(..)(..)(..)(..)/, "$1-$2-$3T$4:$5:$6.");
  const codes = Object.fromEntries(NAMES_AFTER_DATE.map((name) => [name, Number(take(AFTER_DATE[name][0]))]));
  const parts = { nit, fechaEmision, ...codes, codigoControl: cuf.slice(length) } as CufParts;
  const isPossible = nit > 0 && NAMES_AFTER_DATE.every((name) => parts[name] >= AFTER_DATE[name][1]);
  return isPossible && toInstant(fechaEmision) !== undefined ? parts : undefined;
}

function whole(name: string, value: unknown, width: number, least: number): string {
  const text = ["string", "number", "bigint"].includes(typeof value) ? String(value) : "";
  if (text.length <= width && /^\d+$/.test(text) && Number(text) >= least) return text;
  throw new LacreError("invalid-cuf", `${name} must be a whole number from ${least} to ${"9".repeat(width)}.`);
}

/** SIN's modulo 11 is the remainder itself, not 11 less it, and 10 is written as 1. */
function checkDigit(digits: string): string {
  let sum = 0;
  for (let place = 0; place < digits.length; place++)
    sum += (digits.charCodeAt(digits.length - 1 - place) - CODE_OF_ZERO) * (2 + (place % 8));
  return String(sum % 11).charAt(0);
}
