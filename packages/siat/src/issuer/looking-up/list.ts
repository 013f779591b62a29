import { checkOptions, is } from "@lacre/core/internal";
import { requireOption } from "../../client/settings.ts";
import { toInstant } from "../../invoice/time.ts";
import type { InvoiceFilter } from "../../store/pages.ts";
import { DAY } from "../durations.ts";
import { isWithin } from "../settings.ts";
import type { ListFilter } from "../types.ts";
import { LAST_SECTOR, STATUSES } from "./find.ts";

const FILTER = { status: is.any, sector: is.any, from: is.any, to: is.any };
const FOREIGN_NAMES = { since: "from", until: "to", desde: "from", hasta: "to" };

export function readFilter(filter: ListFilter | undefined): InvoiceFilter {
  checkOptions(filter ?? {}, FILTER, "list", FOREIGN_NAMES);
  const { status, sector } = filter ?? {};
  requireOption(status === undefined || STATUSES.includes(status), `status must be one of ${STATUSES.join(", ")}.`);
  requireOption(sector === undefined || isWithin(sector, 1, LAST_SECTOR), "sector must be a sector's number.");
  return { status, sector, ...readPeriod(filter ?? {}) };
}

/** A caller's period includes both its ends. The store's ends just before `to`. */
export function readPeriod(period: Pick<ListFilter, "from" | "to">): Pick<InvoiceFilter, "from" | "to"> {
  const [from, to] = [readSpan("from", period.from)?.start, readSpan("to", period.to)?.end];
  requireOption(from === undefined || to === undefined || from < to, "from must not be after to.");
  return { from, to };
}

function readSpan(name: string, given: Date | string | undefined): { start: number; end: number } | undefined {
  if (given === undefined || given === null) return undefined;
  const isDay = typeof given === "string" && /^\d{4}-\d\d-\d\d$/.test(given.trim());
  const start = toInstant(isDay ? `${given.trim()}T00:00` : given);
  requireOption(start !== undefined, `${name} must be a Date, a day such as "2026-12-31", or a day and a time.`);
  return { start, end: start + (isDay ? DAY : 1) };
}
