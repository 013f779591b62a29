import { quote } from "@lacre/core";
import type { DeliveryRecord, InvoiceRecord } from "../../store/records.ts";
import type { Context } from "../context.ts";
import { HOUR, MINUTE } from "../durations.ts";
import { storedCatalogue } from "../looking-up/catalogues.ts";
import { amend, present, reload } from "../transitions.ts";
import type { Delivery } from "../types.ts";
import { isAddress, NOT_AN_ADDRESS } from "./email.ts";

/** After this many failures in a row, a person is told. */
export const PERSISTENT_FAILURES = 3;
/** A sale that was stored this recently may be waiting for SIAT's verdict in another process. */
const SALE_UNDER_WAY_MS = 2 * MINUTE;

/** Gives a stored sale an address. A new one is sent everything anew. */
export function address(
  context: Context,
  invoice: InvoiceRecord,
  email: string | null | undefined,
): Promise<InvoiceRecord> {
  return amend(context, invoice, (latest) => (email === undefined || email === latest.email ? undefined : { email }));
}

/** Forgets what the buyer was told, so that it is all owed again. */
export async function owe(
  context: Context,
  found: InvoiceRecord,
  email: string | null | undefined,
): Promise<InvoiceRecord> {
  const invoice = await address(context, found, email);
  await context.database.commit([context.ledger.markDelivered(invoice.saleKey, 0, null)]);
  return reload(context, invoice);
}

/** The timer's recoveries try a failing delivery less and less often. */
export function isDue(
  { clock, settings }: Context,
  { status, history, delivery }: InvoiceRecord,
  isByTimer: boolean,
): boolean {
  const last = history.at(-1);
  if (status === "unknown" && last?.cuf && !clock.isOlderThan(last.at, SALE_UNDER_WAY_MS)) return false;
  if (!isByTimer || !delivery?.failed) return true;
  const { at, times } = delivery.failed;
  return clock.isOlderThan(at, Math.min(settings.recoverEveryMs * 2 ** (times - 2), HOUR));
}

/** What is owed is the difference between the invoice and what its buyer was last told, so nothing stale is sent. */
function kindOwed(
  { status, cuf, cancelled }: InvoiceRecord,
  told: DeliveryRecord["told"],
): Delivery["kind"] | undefined {
  if (status === "annulled") return told?.isVoid ? undefined : "annulled";
  if (status === "rejected") return cancelled !== null && told && !told.isVoid ? "annulled" : undefined;
  if (!told) return "issued";
  if (told.cuf !== cuf) return "reissued";
  return told.isVoid ? "reverted" : undefined;
}

/** Tells one buyer what is owed, and records how that went. */
export async function deliverOwed(
  context: Context,
  key: string,
  deliver: (delivery: Delivery, isRetry: boolean) => Promise<unknown>,
): Promise<void> {
  const { ledger, database, archive, client, clock } = context;
  const invoice = await ledger.byKey(key);
  if (!invoice?.email || invoice.delivered >= invoice.milestone) return;
  const { email, cuf, milestone } = invoice;
  const { told: last, failed } = invoice.delivery ?? {};
  const told = last?.email === email ? last : undefined;
  const kind = kindOwed(invoice, told);
  if (!kind) return void (await database.commit([ledger.markDelivered(key, milestone, { told })]));

  const fail = async (detail: string, times: number): Promise<void> => {
    await database.commit([
      ledger.markDelivered(key, invoice.delivered, { told, failed: { times, at: clock.now(), detail } }),
    ]);
  };
  const times = (failed?.times ?? 0) + 1;
  if (!isAddress(email)) return fail(`${quote(email)} ${NOT_AN_ADDRESS}.`, Math.max(times, PERSISTENT_FAILURES));
  await archive?.keep(invoice);
  const details = {
    invoice: present(invoice),
    environment: client.environment,
    previousCuf: kind === "reissued" ? told?.cuf : undefined,
    units: (await storedCatalogue(context, "ParametricaUnidadMedida"))?.rows,
    currencies: (await storedCatalogue(context, "ParametricaTipoMoneda"))?.rows,
  };
  try {
    await deliver({ kind, email, ...details }, failed !== undefined);
  } catch (error) {
    const reason = String(Object(error).message ?? error).replace(/\/\/[^/\s]*@/g, "//");
    await fail(`Mail to ${quote(email)} has failed ${times} times, last with ${quote(reason)}.`, times);
    throw error;
  }
  const delivery = { told: { email, cuf, isVoid: kind === "annulled" } };
  await database.commit([ledger.markDelivered(key, milestone, delivery)]);
  await archive?.append({ kind: "delivery", saleKey: key, delivered: milestone, delivery });
}
