import type { Parameter } from "./database.ts";
import type { InvoiceRecord } from "./records.ts";
import type { InvoiceStatus } from "./status.ts";

export const PAGE_ROWS = 100;

/** Invoices that something is left to do for. Each is the condition of a partial index, word for word. */
export const DUTIES = {
  requested: "request IS NOT NULL",
  unarchived: "archived < milestone",
  undelivered: "email IS NOT NULL AND delivered < milestone",
  unverified: "unverified = 1",
  cancelling: "cancelled IS NOT NULL AND status <> 'annulled' AND status <> 'rejected'",
  obstructed: "obstacle IS NOT NULL",
} as const;

export interface InvoiceFilter {
  status?: InvoiceStatus | undefined;
  sector?: number | undefined;
  channel?: string | undefined;
  eventId?: string | undefined;
  packageId?: string | undefined;
  adjusts?: string | undefined;
  /** Leaves each `xml` empty. */
  isBrief?: boolean | undefined;
  duty?: keyof typeof DUTIES | undefined;
  /** Issued at or after `from`, and before `to`. With either, the order is by date first. */
  from?: number | undefined;
  to?: number | undefined;
}

/** What follows `WHERE scope = ?` to give the page after the invoice `last`, in order of sector and number. */
export function pageQuery(filter: InvoiceFilter, last?: InvoiceRecord): { sql: string; parameters: Parameter[] } {
  const { status, sector, channel, eventId, packageId, adjusts, duty, from, to } = filter;
  const isByDate = from !== undefined || to !== undefined;
  const tests = Object.entries({
    // As expressions these fit no other index, with which each page would sort the whole period.
    [isByDate ? "status || '' =" : "status ="]: status,
    [isByDate ? "sector + 0 =" : "sector ="]: sector,
    "channel =": channel,
    "event_id =": eventId,
    "package_id =": packageId,
    "adjusts =": adjusts,
    "issued_at <": to,
  }).filter((test): test is [string, string | number] => test[1] !== undefined);
  const after = {
    ...(isByDate && { issued_at: last?.issuedAt ?? from ?? Number.MIN_SAFE_INTEGER }),
    ...((isByDate || sector === undefined) && { sector: last?.sector ?? 0 }),
    cafc: last?.cafc ?? "",
    numero: last?.numero ?? 0,
  };
  const order = Object.keys(after);
  const conditions = [
    ...tests.map(([test]) => `${test} ?`),
    ...(duty ? [DUTIES[duty]] : []),
    `(${order}) > (${order.map(() => "?")})`,
  ];
  return {
    sql: `AND ${conditions.join(" AND ")} ORDER BY ${order} LIMIT ${PAGE_ROWS}`,
    parameters: [...tests.map(([, value]) => value), ...Object.values(after)],
  };
}
