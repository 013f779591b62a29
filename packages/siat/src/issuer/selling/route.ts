import { LacreError } from "@lacre/core";
import { formatInstant } from "../../invoice/time.ts";
import type { CufdRecord, EventRecord } from "../../store/records.ts";
import { type Context, isOutage } from "../context.ts";
import type { Adjustment } from "../correcting/returns.ts";
import { currentCufd } from "../line/codes.ts";
import { currentOutage, type Outage, reconnect, startOutage } from "../line/outage.ts";
import { canGoOffline, isAirTicket } from "../sector.ts";

export const ONLINE = 1;
export const OFFLINE = 2;
export const MASSIVE = 3;

/** The way by which a document is to reach SIAT, which is part of its CUF. */
export interface Route {
  emission: 1 | 2 | 3;
  cufd: CufdRecord;
  event?: EventRecord;
  paper?: { numero: number; issuedAt: number };
  adjustment?: Adjustment | undefined;
}

/** Offline at once during an outage. Otherwise online, unless getting ready for that shows that one has begun. */
export async function chooseRoute(context: Context, sector: number, isMassive = false): Promise<Route> {
  const offline = (outage: Outage | undefined): Route | undefined =>
    outage && canGoOffline(context, sector) && context.clock.now() < outage.usableUntil
      ? { emission: OFFLINE, cufd: outage.cufd, event: outage.event }
      : undefined;

  const outage = await currentOutage(context);
  const known = offline(outage);
  if (known) return known;
  try {
    if (outage) await reconnect(context);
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

export async function noCufd({ journal }: Context, cause?: unknown): Promise<LacreError> {
  const held = await journal.latestCufd();
  const lack = held
    ? `the last CUFD, of ${formatInstant(held.obtainedAt)}, is too old to issue offline with`
    : "this point of sale has never had a CUFD, which offline invoices need";
  const advice = "No number was used. Try again when SIAT is back, and meanwhile use paper invoices.";
  return new LacreError("no-cufd", `SIAT cannot be reached, and ${lack}. ${advice}`, { cause });
}

/** Found out here, it costs no number. */
function requireLiveToken({ client: { tokenExpiresAt }, clock }: Context): void {
  if (!tokenExpiresAt || clock.now() < tokenExpiresAt.getTime()) return;
  const message = `The token expired on ${formatInstant(tokenExpiresAt.getTime())}. Make a new one in SIN's portal.`;
  throw new LacreError("siat-bad-token", message);
}
