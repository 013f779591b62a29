import { quote } from "@lacre/core";
import Big from "big.js";
import type { Field, FieldKind } from "./tables/fields.ts";
import { formatInstant, TIME_ADVICE, toInstant } from "./time.ts";

/** Why a value does not fit its field. Returned, not thrown, since every fault is collected. */
export class Refusal {
  readonly reason: string;

  constructor(reason: string) {
    this.reason = reason;
  }
}

type Reading = string | number | Refusal;

/** Where a schema is not known: the most that any known one allows, with room to spare. */
const MOST_DECIMALS = 10;
const MOST_DIGITS = 30;
/** A double keeps any decimal of up to 15 digits. Past that, it may not be the number that was meant. */
const DIGITS_IN_DOUBLE = 15;
const CARD_DIGITS = 16;
const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?$/;
const PLAIN_DECIMAL = /^(?:0|[1-9]\d*)(?:\.\d+)?$/;
const NOT_XML = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;
const INEXACT = new Refusal("has more digits than a JavaScript number keeps; give it as a string");

const READERS: Record<FieldKind, (value: unknown, field: Field) => Reading> = {
  text: readText,
  integer: readInteger,
  decimal: readDecimal,
  dateTime: readDateTime,
  card: readCard,
};

export const isFieldKind = (kind: string): boolean => Object.hasOwn(READERS, kind);

/** A value in the form in which it is written, or why it does not fit. */
export function readValue(value: unknown, field: Field): Reading {
  const reading = READERS[field.kind](value, field);
  if (field.fixed === undefined || reading instanceof Refusal) return reading;
  const isSame = field.kind === "decimal" ? Big(reading).eq(field.fixed) : String(reading) === field.fixed;
  return isSame ? reading : new Refusal(`must be ${field.fixed} in this sector; leave it out to have it filled in`);
}

function readText(value: unknown, { minLength = 0, maxLength = Infinity }: Field): Reading {
  const text = toText(value, "text");
  if (text instanceof Refusal) return text;
  const foreign = NOT_XML.exec(text)?.[0].charCodeAt(0).toString(16).toUpperCase();
  if (foreign) return new Refusal(`holds U+${foreign.padStart(4, "0")}, a character that XML cannot carry`);
  // A schema counts code points, which are never more than UTF-16 units.
  const length = text.length > maxLength || minLength > 1 ? countCodePoints(text) : text.length;
  if (length > maxLength) return new Refusal(`at most ${maxLength} characters, not ${length}`);
  if (length >= minLength) return text;
  return new Refusal(length === 0 ? "cannot be empty" : `at least ${minLength} characters`);
}

function countCodePoints(text: string): number {
  let count = 0;
  for (const _ of text) count++;
  return count;
}

function readInteger(value: unknown, field: Field): Reading {
  let number = value;
  if (!Number.isSafeInteger(value)) {
    const text = toText(value, "a whole number");
    if (text instanceof Refusal) return text;
    if (!/^[+-]?\d+(?:\.00?)?$/.test(text.trim())) return new Refusal(`${quote(text)} is not a whole number`);
    number = Number(text);
  }
  return outOfRange(number as number, field, Number.MAX_SAFE_INTEGER) ?? (number as number) + 0;
}

function readDecimal(value: unknown, field: Field): Reading {
  const text = toText(value, "a number");
  if (text instanceof Refusal) return text;
  const { fractionDigits = MOST_DECIMALS, totalDigits = MOST_DIGITS } = field;
  // Most amounts are short and already as they are written.
  if (text.length <= Math.min(totalDigits, DIGITS_IN_DOUBLE) && PLAIN_DECIMAL.test(text)) {
    const point = text.indexOf(".");
    if (point < 0 || text.length - point - 1 <= fractionDigits)
      return outOfRange(Number(text), field, Infinity) ?? text;
  }
  const [, sign, digits = "", decimals = ""] = DECIMAL.exec(text.trim()) ?? [];
  if (digits === "" && decimals === "") return notANumber(text);

  if (/[1-9]/.test(decimals.slice(fractionDigits))) return new Refusal(`at most ${fractionDigits} decimals`);
  const whole = digits.replace(/^0+/, "");
  const fraction = decimals.slice(0, fractionDigits);
  const significant = whole.length + fraction.replace(/0+$/, "").length;
  if (significant > totalDigits) return new Refusal(`at most ${totalDigits} digits`);
  if (typeof value === "number" && significant > DIGITS_IN_DOUBLE) return INEXACT;

  const plain = `${sign === "-" && significant > 0 ? "-" : ""}${whole || "0"}${fraction && "."}${fraction}`;
  // Only the comparison with a bound goes through a double; the value stays text.
  return outOfRange(Number(plain), field, Infinity) ?? plain;
}

function notANumber(text: string): Refusal {
  const advice = text.includes(",")
    ? 'has a comma, which could mark decimals or thousands; use a point and no grouping, as in "1234.50"'
    : 'is not a number; use digits and at most one point, as in "1234.50"';
  return new Refusal(`${quote(text)} ${advice}`);
}

function outOfRange(number: number, field: Field, ceiling: number): Refusal | undefined {
  const { minExclusive, minInclusive = -ceiling, maxInclusive = ceiling } = field;
  if (minExclusive !== undefined && number <= minExclusive) return new Refusal(`must be above ${minExclusive}`);
  if (number < minInclusive) return new Refusal(`must be at least ${minInclusive}`);
  return number > maxInclusive ? new Refusal(`must be at most ${maxInclusive}`) : undefined;
}

function readDateTime(value: unknown): Reading {
  const instant = toInstant(value);
  return instant === undefined ? new Refusal(`must be a Date or ${TIME_ADVICE}`) : formatInstant(instant);
}

/** Keeps the first and last four digits, with zeros between. No message shows the number. */
function readCard(value: unknown): Reading {
  const text = toText(value, "a string of digits");
  if (text instanceof Refusal) return text;
  const card = text.replace(/[\s-]/g, "");
  if (/^\d{1,8}$/.test(card)) return card;
  if (!/^\d{4}[\d*xX•]{1,11}\d{4}$/.test(card)) {
    return new Refusal("must be a card number of up to 19 digits, of which the middle ones may be * or x");
  }
  return card.slice(0, 4).padEnd(Math.min(card.length, CARD_DIGITS) - 4, "0") + card.slice(-4);
}

function toText(value: unknown, expected: string): string | Refusal {
  if (typeof value === "string") return value;
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "number" || !Number.isFinite(value)) return new Refusal(`must be ${expected}`);
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER) return INEXACT;
  const text = String(value);
  return text.includes("e") ? Big(text).toFixed() : text;
}
