import type { Context } from "../context.ts";
import { DAY, HOUR } from "../durations.ts";
import { currentOutage, lastCall, NOTICE_MS } from "../line/outage.ts";

const EXPIRY_NOTICE_MS = 30 * DAY;
/** The stored value from which any process can tell when a till's certificate ends. */
export const CERTIFICATE_END = "certificate-end";

const certificateEnd = ({ settings: { credentials } }: Context): number =>
  credentials ? Date.parse(credentials.certificate.validTo) : Infinity;

/** True once in each period, for a name. */
export function isTimeFor({ lastDone, clock }: Context, name: string, periodMs: number): boolean {
  if (!clock.isOlderThan(lastDone.get(name) ?? Number.NEGATIVE_INFINITY, periodMs)) return false;
  lastDone.set(name, clock.now());
  return true;
}

/** Runs with sales and recoveries, not on opening, when nobody can be listening yet. */
export async function warnOfCredentials(context: Context): Promise<void> {
  const { client, settings, journal, clock } = context;
  const isUrgent = certificateEnd(context) - clock.now() < EXPIRY_NOTICE_MS && (await journal.outage());
  if (!isTimeFor(context, "credentials", isUrgent ? HOUR : DAY)) return;
  const certificate = settings.credentials?.certificate;
  const ends = [
    ["certificate", certificate && new Date(certificate.validTo)],
    ["token", client.tokenExpiresAt],
  ] as const;
  for (const [what, at] of ends) {
    if (at && at.getTime() - clock.now() < EXPIRY_NOTICE_MS) context.emit("expiring", { what, at });
  }

  if (!certificate) return;
  const end = certificateEnd(context);
  if ((await journal.value(CERTIFICATE_END))?.value !== end) await journal.saveValue(CERTIFICATE_END, end, clock.now());
  const current = certificate.fingerprint256;
  const previous = (await journal.value<string>("certificate"))?.value;
  if (previous === current) return;
  await journal.saveValue("certificate", current, clock.now());
  if (previous) context.emit("certificate-changed", { previous, current });
}

/** The certificate's end is a deadline too, for selling and for sending what it has signed. */
export async function warnOfDeadlines(context: Context): Promise<void> {
  const { ledger, journal, clock } = context;
  const unsent = new Map<string, number>();
  for (const { status, eventId, count } of await ledger.backlog()) {
    if (eventId && status === "offline") unsent.set(eventId, (unsent.get(eventId) ?? 0) + count);
  }
  const warn = (what: "send-packages" | "offline-sales", id: string, limit: number): void => {
    const at = Math.min(limit, certificateEnd(context));
    if (at - clock.now() >= NOTICE_MS || !isTimeFor(context, `${what} ${id}`, HOUR)) return;
    context.emit("deadline", { what, at: new Date(at), invoices: unsent.get(id) ?? 0 });
  };

  for (const id of unsent.keys()) {
    const event = await journal.event(id);
    if (event) warn("send-packages", id, lastCall(event));
  }
  const outage = await currentOutage(context);
  if (outage) warn("offline-sales", outage.event.id, outage.usableUntil);
}
