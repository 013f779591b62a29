import { LacreError, quote } from "@lacre/core";
import { requireDate } from "@lacre/core/internal";
import type { Element } from "@lacre/xml";
import { simpleAttribute } from "@lacre/xml/internal";
import { malformed } from "./read.ts";

export type Clock = () => Date;

/** The one reading of the clock that a message is judged by, with the skew allowed. Both are in milliseconds. */
export interface Moment {
  readonly now: number;
  readonly skew: number;
}

const DATE_TIME = /^(\d{4}-\d\d-\d\d)T(\d\d:\d\d:\d\d)(?:\.(\d+))?(Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))?$/;

export const systemClock: Clock = () => new Date();
export const formatTime = (time: number): string => new Date(time).toISOString();

export const readClock = (clock: Clock): number => requireDate(clock(), "`clock()`").getTime();

/** A Date, or the text that JSON makes of one. */
export const readStoredDate = (value: Date | string, name: string): Date =>
  requireDate(typeof value === "string" ? new Date(parseTime(value) ?? Number.NaN) : value, `\`${name}\``);

/** What `work` gives, or what `otherwise` does if that takes over `milliseconds`. The work itself goes on. */
export function within<Result>(milliseconds: number, work: Promise<Result>, otherwise: () => Result): Promise<Result> {
  let timer: ReturnType<typeof setTimeout>;
  const late = new Promise((resolve) => {
    timer = setTimeout(resolve, Math.min(milliseconds, 2 ** 31 - 1));
  });
  return Promise.race([work, late.then(otherwise)]).finally(() => clearTimeout(timer));
}

/** An xs:dateTime, in milliseconds. One with no zone is in UTC: SAML Core §1.3.3. */
function parseTime(text: string): number | undefined {
  const [, day, clock, fraction = "", zone = "Z"] = DATE_TIME.exec(text) ?? [];
  const time = Date.parse(`${day}T${clock}.${fraction.slice(0, 3).padEnd(3, "0")}${zone}`);
  // Date.parse rolls February 30 over into March.
  const date = Number(day?.slice(8));
  return !Number.isNaN(time) && date > 0 && (date <= 28 || new Date(day as string).getUTCDate() === date)
    ? time
    : undefined;
}

export function timeOf(element: Element, name: string): number | undefined {
  const text = simpleAttribute(element, name)?.trim();
  if (text === undefined) return undefined;
  const time = parseTime(text);
  if (time !== undefined) return time;
  throw malformed(`The ${name} of ${quote(element.nodeName)} is ${quote(text)}, which is not a date and time.`);
}

export function issueInstantOf(element: Element): number {
  const time = timeOf(element, "IssueInstant");
  if (time === undefined) throw malformed(`${quote(element.nodeName)} has no IssueInstant.`);
  return time;
}

/** `what` opens the message, as in "The assertion". */
export function checkPeriod(what: string, start: number | undefined, end: number | undefined, moment: Moment): void {
  const { now, skew } = moment;
  const here = (): string => `It is now ${formatTime(now)}, and ${skew / 1000} s of clock skew are allowed.`;
  if (end !== undefined && now - skew >= end) {
    throw new LacreError("saml-expired", `${what} expired at ${formatTime(end)}. ${here()}`);
  }
  if (start === undefined) return;
  if (now + skew < start) {
    const advice = "Check both servers' clocks, or raise clockSkewSeconds.";
    throw new LacreError("saml-not-yet-valid", `${what} is valid from ${formatTime(start)}. ${here()} ${advice}`);
  }
  if (end !== undefined && start >= end) throw malformed(`${what} ends before it begins, and so is never valid.`);
}
