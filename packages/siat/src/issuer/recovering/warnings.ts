import { type Context, DAY, HOUR } from "../context.ts";
import { currentOutage, NOTICE_MS } from "../line/outage.ts";

const EXPIRY_NOTICE_MS = 30 * DAY;

/** True once in each period, for a name. */
export function isTimeFor({ lastDone, clock }: Context, name: string, periodMs: number): boolean {
  if (!clock.isOlderThan(lastDone.get(name) ?? Number.NEGATIVE_INFINITY, periodMs)) return false;
  lastDone.set(name, clock.now());
  return true;
}

/** Runs with sales and recoveries, not on opening, when nobody can be listening yet. */
export async function warnOfCredentials(context: Context): Promise<void> {
  const { client, settings, journal, clock } = context;
  if (!isTimeFor(context, "credentials", DAY)) return;
  const certificate = settings.credentials?.certificate;
  const ends = [
    ["certificate", certificate && new Date(certificate.validTo)],
    ["token", client.tokenExpiresAt],
  ] as const;
  for (const [what, at] of ends) {
    if (at && at.getTime() - clock.now() < EXPIRY_NOTICE_MS) context.emit("expiring", { what, at });
  }

  if (!certificate) return;
  const current = certificate.fingerprint256;
  const previous = (await journal.value<string>("certificate"))?.value;
  if (previous === current) return;
  await journal.saveValue("certificate", current, clock.now());
  if (previous) context.emit("certificate-changed", { previous, current });
}

/** SIN allows 48 hours from an event's end to send its invoices, and 72 for paper ones. */
export async function warnOfDeadlines(context: Context): Promise<void> {
  const { ledger, journal, clock } = context;
  const unsent = new Map<string, number>();
  for (const { status, eventId, count } of await ledger.backlog()) {
    if (eventId && status === "offline") unsent.set(eventId, (unsent.get(eventId) ?? 0) + count);
  }
  const warn = (what: "send-packages" | "offline-sales", id: string, at: number): void => {
    if (at - clock.now() >= NOTICE_MS || !isTimeFor(context, `${what} ${id}`, HOUR)) return;
    context.emit("deadline", { what, at: new Date(at), invoices: unsent.get(id) ?? 0 });
  };

  for (const id of unsent.keys()) {
    const event = await journal.event(id);
    if (event?.endedAt) warn("send-packages", id, event.endedAt + (event.cafc ? 72 : 48) * HOUR);
  }
  const outage = await currentOutage(context);
  if (outage) warn("offline-sales", outage.event.id, outage.usableUntil);
}
