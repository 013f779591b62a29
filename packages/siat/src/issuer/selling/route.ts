import { LacreError } from "@lacre/core";
import { formatInstant } from "../../invoice/time.ts";
import type { CufdRecord, EventRecord, InvoiceRecord } from "../../store/records.ts";
import { stored } from "../../store/records.ts";
import { type Context, isOutage } from "../context.ts";
import type { Adjustment } from "../correcting/returns.ts";
import { checkClock } from "../line/check-clock.ts";
import { currentCufd } from "../line/codes.ts";
import { currentOutage, lastCall, type Outage, reconnect, startOutage } from "../line/outage.ts";
import { canGoOffline, isAirTicket } from "../sector.ts";

export const ONLINE = 1;
export const OFFLINE = 2;
export const MASSIVE = 3;

/** The way by which a document is to reach SIAT, which is part of its CUF. */
export interface Route {
  emission: 1 | 2 | 3;
  cufd: CufdRecord;
  event?: EventRecord;
  /** The document's date, if it is not to be the moment of signing. */
  issuedAt?: number;
  /** Of a paper invoice. */
  numero?: number;
  adjustment?: Adjustment | undefined;
}

/** Offline at once during an outage. Otherwise online, unless getting ready for that shows that one has begun. */
export async function chooseRoute(context: Context, sector: number, isMassive = false): Promise<Route> {
  const offline = (outage: Outage | undefined): Route | undefined =>
    outage && canGoOffline(context, sector) && context.clock.now() < outage.usableUntil
      ? { emission: OFFLINE, cufd: outage.cufd, event: outage.event }
      : undefined;

  const outage = await currentOutage(context);
  await checkClock(context, outage !== undefined);
  const known = offline(outage);
  if (known) return known;
  try {
    if (outage && !(await reconnect(context))) return offline(await currentOutage(context)) ?? refuseWhileHeld(sector);
    const cufd = await currentCufd(context);
    requireLiveToken(context);
    return { emission: isMassive || isAirTicket(context, sector) ? MASSIVE : ONLINE, cufd };
  } catch (cause) {
    if (!isOutage(cause)) throw cause;
    if (!canGoOffline(context, sector)) {
      const message = `SIAT cannot be reached, and a document of sector ${sector} cannot be issued offline.`;
      throw new LacreError("siat-unreachable", `${message} No number was used; try again later.`, { cause });
    }
    const route = offline(await startOutage(context, { reason: cause.message }));
    if (route) return route;
    throw await noCufd(context, cause);
  }
}

/**
 * The route of a document's replacement that leaves the sale in its month, which is its tax period. Inside an outage
 * it can keep its very date. Undefined if there is none.
 */
export async function routeInMonth(context: Context, { sector, issuedAt }: InvoiceRecord): Promise<Route | undefined> {
  const { journal, clock } = context;
  const route = await chooseRoute(context, sector);
  const now = Math.max(clock.now(), route.event ? route.cufd.obtainedAt : 0);
  if (route.event && route.event.startedAt <= issuedAt && issuedAt <= now) return { ...route, issuedAt };
  if (monthOf(now) === monthOf(issuedAt)) return { ...route, issuedAt: now };
  const event = canGoOffline(context, sector) ? await journal.endedOutage(issuedAt) : undefined;
  if (!event || event.startedAt > issuedAt || now >= lastCall(event)) return undefined;
  return { emission: OFFLINE, cufd: stored(await journal.cufd(event.cufd), "the CUFD of an outage"), event, issuedAt };
}

export const monthOf = (instant: number): string => formatInstant(instant).slice(0, 7);

function refuseWhileHeld(sector: number): never {
  const message = `This point of sale is held offline, and a document of sector ${sector} cannot be issued offline.`;
  throw new LacreError("siat-unreachable", `${message} No number was used; call goOnline() first.`);
}

export async function noCufd({ journal, clock }: Context, cause?: unknown): Promise<LacreError> {
  const held = await journal.latestCufd();
  const lack = held
    ? `the last CUFD, of ${formatInstant(held.obtainedAt)}, is too old to issue offline with`
    : "this point of sale has never had a CUFD, which offline invoices need";
  const advice = "No number was used. Try again when SIAT is back, and meanwhile use paper invoices.";
  const doubt = clock.isDoubted
    ? ` This machine's clock gives ${formatInstant(clock.now())}: set it if that is wrong.`
    : "";
  return new LacreError("no-cufd", `SIAT cannot be reached, and ${lack}.${doubt} ${advice}`, { cause });
}

/** Found out here, it costs no number. */
function requireLiveToken({ client: { tokenExpiresAt }, clock }: Context): void {
  if (!tokenExpiresAt || clock.now() < tokenExpiresAt.getTime()) return;
  const message = `The token expired on ${formatInstant(tokenExpiresAt.getTime())}. Make a new one in SIN's portal.`;
  throw new LacreError("siat-bad-token", message);
}
