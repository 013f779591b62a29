import { summarize } from "../../client/errors.ts";
import { formatInstant } from "../../invoice/time.ts";
import type { Connection } from "../../store/database.ts";
import { Journal, marksOf } from "../../store/journal.ts";
import { type Backlog, Ledger } from "../../store/ledger.ts";
import type { InvoiceFilter } from "../../store/pages.ts";
import type { InvoiceRecord, Owner } from "../../store/records.ts";
import { conflictsIn } from "../archiving/intake.ts";
import { PERSISTENT_FAILURES } from "../delivering/owed.ts";
import { HOUR } from "../durations.ts";
import { currentOutage, lastCall } from "../line/outage.ts";
import { TOKEN_REFUSED } from "../line/token.ts";
import { refusalOf } from "../recovering/refusals.ts";
import { CERTIFICATE_END } from "../recovering/warnings.ts";
import type { Attention } from "../reports.ts";

const LONGEST_WAIT_MS = 48 * HOUR;
const LAST_RESORT = "reissue(key) issues it with today's date, or cancel(key) withdraws it";
const NEVER_SENT = "SIAT never got it. Issue the sale again under the same key, and give the buyer the new copy.";

const ACTIONS: Readonly<Record<Attention["reason"], string>> = {
  rejected: "Correct the sale and issue it again under the same key, or withdraw it with cancel(key).",
  "package-refused": `Remove the cause, and recover() sends it. Failing that, ask your accountant: ${LAST_RESORT}.`,
  overdue: `Run recover() with the invoice's generation and modality. If SIAT will not take it, ask your accountant: ${LAST_RESORT}.`,
  "other-month": `A new date moves it to another tax period, so ask your accountant: ${LAST_RESORT}.`,
  "cancellation-refused":
    "Issue a credit note for it, repeat cancel(key) with another reason, or let it stand with revert(key).",
  "not-delivered":
    "Check the address and the mail server. redeliver(key, email) sends it again, and redeliver(key, null) gives up.",
  "archive-conflict":
    "Annul that CUF in SIN's portal and run recover(). Then issue the sale again if it has no invoice.",
  "token-refused":
    "Make a new token in SIN's portal, and give it to the till. No sale is numbered until SIAT takes it.",
  "certificate-expiring": "Replace the certificate now, and get back online before it expires.",
};

function entry(
  reason: Attention["reason"],
  message: string,
  about?: Pick<InvoiceRecord, "saleKey" | "sector" | "numero">,
): Attention {
  const invoice = about && { sector: about.sector, numeroFactura: about.numero };
  return { key: about?.saleKey, reason, ...invoice, message, action: ACTIONS[reason] };
}

/** Each entry is worked out from the store as it stands, so it goes when its cause does. */
export async function attentionOf(
  connection: Connection,
  till: Owner,
  backlog: readonly Backlog[],
  now: number,
): Promise<Attention[]> {
  const ledger = new Ledger(connection, till);
  const marks = marksOf(connection, till.scope);
  const each = (filter: InvoiceFilter): AsyncGenerator<InvoiceRecord> => ledger.each({ ...filter, isBrief: true });
  const found = await tillAttention(connection, till, backlog, now);

  for await (const invoice of each({ status: "rejected" })) {
    const reasons = summarize(invoice.messages) || "it gave no reason";
    if (invoice.cancelled === null) found.push(entry("rejected", `SIAT rejected it: ${reasons}.`, invoice));
  }
  for await (const invoice of each({ duty: "obstructed" })) {
    const hasNote = !(await each({ adjusts: invoice.saleKey, status: "accepted" }).next()).done;
    if (invoice.obstacle && !hasNote) found.push(entry(invoice.obstacle.reason, invoice.obstacle.detail, invoice));
  }
  for (const group of backlog) {
    const { status, channel, sector, eventId } = group;
    const journal = new Journal(connection, { scope: till.scope, channel });
    const refusal = status === "offline" || status === "queued" ? await refusalOf(marks, group) : undefined;
    const event = eventId === null ? undefined : await journal.event(eventId);
    const isLate = event ? now > lastCall(event) : now > group.oldest + LONGEST_WAIT_MS && !(await journal.outage());
    if (!refusal && !isLate) continue;
    for await (const invoice of each({ status, channel, sector, eventId: eventId ?? undefined })) {
      if (refusal) found.push(entry("package-refused", refusal.detail, invoice));
      else if (!invoice.obstacle && (event || (invoice.eventId === null && now > invoice.issuedAt + LONGEST_WAIT_MS))) {
        found.push(entry("overdue", `It is still ${status}, and SIAT should have had it by now.`, invoice));
      }
    }
  }
  for await (const invoice of each({ duty: "undelivered" })) {
    const { failed } = invoice.delivery ?? {};
    if (failed && failed.times >= PERSISTENT_FAILURES) found.push(entry("not-delivered", failed.detail, invoice));
  }
  for (const conflict of await conflictsIn(marks)) {
    const message = `The archive has it with CUF ${conflict.cuf}, and the store has another invoice with its key or number.`;
    const listed = entry("archive-conflict", message, conflict);
    if (!conflict.isUnsent) found.push(listed);
    else if (!(await ledger.byKey(conflict.saleKey))) found.push({ ...listed, action: NEVER_SENT });
  }
  return found;
}

async function tillAttention(
  connection: Connection,
  till: Owner,
  backlog: readonly Backlog[],
  now: number,
): Promise<Attention[]> {
  const marks = marksOf(connection, till.scope);
  const found: Attention[] = [];
  if ((await marks.value(TOKEN_REFUSED))?.value) found.push(entry("token-refused", "SIAT has refused the token."));

  const journal = new Journal(connection, till);
  const outage = await currentOutage({ journal });
  const mayWaitUntil = outage?.usableUntil ?? (backlog.some(({ status }) => status === "offline") ? now : -Infinity);
  const end = (await journal.value<number>(CERTIFICATE_END))?.value ?? Infinity;
  if (end < mayWaitUntil + LONGEST_WAIT_MS) {
    const message = `The certificate ends at ${formatInstant(end)}. After that it signs no sale, and SIAT may reject the offline invoices that it has signed.`;
    found.push(entry("certificate-expiring", message));
  }
  return found;
}
