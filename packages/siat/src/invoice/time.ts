import { LacreError, quote } from "@lacre/core";

/** Bolivia is at UTC-4 all year. */
const BOLIVIAN_OFFSET_MS = -4 * 3_600_000;
const DATE_TIME = /^(\d{4})-(\d\d)-(\d\d)[T ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d{1,12}))?)?(Z|[+-]\d\d:\d\d)?$/;
const FIRST_MS = Date.parse("1000-01-01T04:00:00.000Z");
const LAST_MS = Date.parse("+010000-01-01T03:59:59.999Z");

export const TIME_ADVICE = "a date and time such as 2026-12-01T09:30:00.000";

/** Writes an instant as SIAT wants it, `2026-12-01T09:30:00.000`: Bolivian time with no offset, on any machine. */
export function formatBolivianTime(date: Date): string {
  const instant = date instanceof Date ? toInstant(date) : undefined;
  if (instant === undefined) throw new LacreError("invalid-option", "Expected a valid Date with a four-digit year.");
  return formatInstant(instant);
}

/** Reads an ISO 8601 date and time. Without an offset it is Bolivian time; an offset or `Z` is honoured. */
export function parseBolivianTime(text: string): Date {
  const instant = toInstant(text);
  if (instant !== undefined) return new Date(instant);
  throw new LacreError("invalid-option", `${typeof text === "string" ? quote(text) : "This"} is not ${TIME_ADVICE}.`);
}

export function formatInstant(instant: number): string {
  return new Date(instant + BOLIVIAN_OFFSET_MS).toISOString().slice(0, -1);
}

/** Milliseconds since the epoch, for a Date or text that names a real time. */
export function toInstant(value: unknown): number | undefined {
  if (!(value instanceof Date) && typeof value !== "string") return undefined;
  const instant = typeof value === "string" ? readInstant(value.trim()) : value.getTime();
  return instant >= FIRST_MS && instant <= LAST_MS ? instant : undefined;
}

function readInstant(text: string): number {
  const match = DATE_TIME.exec(text);
  if (!match) return Number.NaN;
  const [, year, month, day, hour, minute, second = "00", fraction = "", offset = "-04:00"] = match;
  // Date.parse would turn 30 February into 2 March.
  if (Date.UTC(Number(year), Number(month) - 1, Number(day)) >= Date.UTC(Number(year), Number(month)))
    return Number.NaN;
  return Date.parse(
    `${year}-${month}-${day}T${hour}:${minute}:${second}.${fraction.padEnd(3, "0").slice(0, 3)}${offset}`,
  );
}
