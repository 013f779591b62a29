import { LacreError } from "@lacre/core";
import { SiatError, SiatRefusedError } from "../../client/errors.ts";
import { packInvoice } from "../../invoice/archive.ts";
import type { InvoiceRecord } from "../../store/records.ts";
import { stored } from "../../store/records.ts";
import { type Context, isTimeout } from "../context.ts";
import { codesOf, currentCufd, isAboutCodes, replaceCufd, STALE_CODES, WRONG_CLOCK, withCodes } from "../line/codes.ts";
import { syncClock } from "../line/time.ts";
import { addressOf } from "../sector.ts";
import { WATCH_MS } from "../stores.ts";
import { advance, type Holding, held, recentSteps, rejection, reload } from "../transitions.ts";
import { recordAgain } from "./record.ts";
import { chooseRoute, monthOf, routeInMonth } from "./route.ts";

/** Refusals of a document's CUFD or date, which are the issuer's doing and say nothing against the sale. */
const OUT_OF_DATE = [...STALE_CODES, 1003, 1009];
const MOST_REISSUES = 3;

/** What SIAT holds under a CUF: a document, or undefined for nothing. Any other refusal throws. */
export async function ask(
  context: Context,
  { sector, cuf }: Pick<InvoiceRecord, "sector" | "cuf">,
): Promise<Holding | undefined> {
  const { head, call } = addressOf(context, sector);
  try {
    const { status, codigoRecepcion } = await withCodes(context, (codes) =>
      context.client.verificacionEstadoFactura({ ...codes, ...head, cuf }, call),
    );
    return { status: status === "valid" ? "accepted" : "annulled", codigoRecepcion };
  } catch (error) {
    if (error instanceof SiatRefusedError && error.isUnknownCuf) return undefined;
    throw error;
  }
}

/** Records that an unknown invoice is about to be let out again, after which its CUF is not changed lightly. */
export function claim(context: Context, invoice: InvoiceRecord): Promise<InvoiceRecord> {
  return advance(context, invoice, ({ status, sends }) => (status === "unknown" ? { sends: sends + 1 } : undefined));
}

/** Settles an unknown outcome: asks, and sends the same bytes again if SIAT does not have them. */
export async function settle(context: Context, unknown: InvoiceRecord): Promise<InvoiceRecord> {
  if (unknown.obstacle) return unknown;
  const invoice = await claim(context, unknown);
  if (invoice.status !== "unknown" || invoice.version !== unknown.version) return invoice;
  const holding = await ask(context, invoice).catch((error: unknown) => {
    // The same bytes cannot make a second invoice, so an unclear answer need not hold them back.
    if (!(error instanceof SiatRefusedError)) throw error;
  });
  return holding ? advance(context, invoice, held(holding)) : send(context, invoice);
}

/** Asks and resends as `settle` does, but only to see whether the service works: it throws on a time-out alone. */
export async function tryOut(context: Context, unknown: InvoiceRecord): Promise<void> {
  const invoice = await claim(context, unknown);
  if (invoice.status !== "unknown") return;
  try {
    await advance(context, invoice, held((await ask(context, invoice)) ?? (await transmit(context, invoice))));
  } catch (error) {
    if (error instanceof SiatError && isTimeout(error)) await noteFailure(context, invoice, error);
    else if (error instanceof SiatError || (error instanceof LacreError && error.code === "unknown-sector")) return;
    throw error;
  }
}

/** Sends again what SIAT holds already, to see whether it now answers in time. It throws on a time-out alone. */
export async function tryAgain(context: Context, invoice: InvoiceRecord): Promise<void> {
  await transmit(context, invoice).catch((error: unknown) => {
    if (!(error instanceof SiatError) || isTimeout(error)) throw error;
  });
}

/**
 * Sends an online document and records the verdict. If there is none it throws, and the invoice stays unknown.
 * `isAtTill` says that the sale is being made this moment, so that the present is its true date.
 */
export async function send(context: Context, invoice: InvoiceRecord, isAtTill = false): Promise<InvoiceRecord> {
  let holding: Holding;
  try {
    holding = await transmit(context, invoice);
  } catch (error) {
    if (error instanceof SiatRefusedError) return judgeRefusal(context, invoice, error, isAtTill);
    if (error instanceof SiatError) await noteFailure(context, invoice, error);
    throw error;
  }
  return advance(context, invoice, held(holding));
}

async function noteFailure(context: Context, invoice: InvoiceRecord, { message }: SiatError): Promise<void> {
  const log = { step: "failed", detail: message } as const;
  await advance(context, invoice, ({ status }) => (status === "unknown" ? { log } : undefined));
}

/** The request names the document's own CUFD. A refusal of that, or of the time, is put right once and tried again. */
async function transmit(context: Context, invoice: InvoiceRecord): Promise<Holding> {
  const { client, journal, clock, archive } = context;
  const { sector, xml, cufd } = invoice;
  await archive?.keep(invoice);
  const { head, call } = addressOf(context, sector);
  const file = { ...head, ...(await packInvoice(xml)) };
  let under = stored(await journal.cufd(cufd), "the CUFD of an invoice");
  for (let isClockChecked = false; ; ) {
    try {
      const request = { ...codesOf(context, under), ...file, fechaEnvio: new Date(clock.now()) };
      return await client.recepcionFactura(request, call);
    } catch (error) {
      if (!isAboutCodes(error)) throw error;
      const current = await currentCufd(context);
      if (error.has(...WRONG_CLOCK) && !isClockChecked) {
        isClockChecked = true;
        if (await syncClock(context, current.cuis)) continue;
        clock.doubt();
        await clock.save();
        throw error;
      } else if (under.codigo === cufd && current.codigo !== cufd) under = current;
      else throw error;
    }
  }
}

async function judgeRefusal(
  context: Context,
  sent: InvoiceRecord,
  refusal: SiatRefusedError,
  isAtTill: boolean,
): Promise<InvoiceRecord> {
  // SIAT has not looked at the document: it refused the time, or the renewal of a code on the way.
  if (refusal.has(...WRONG_CLOCK) || !refusal.operation.startsWith("recepcion")) throw refusal;
  const invoice = await reload(context, sent);
  if (invoice.version !== sent.version || invoice.status !== "unknown") return invoice;
  if (invoice.sends > 1 || refusal.isDuplicateCuf) {
    // Another copy may have arrived, so only SIAT's word that it has none makes this a rejection.
    const holding = await ask(context, invoice);
    if (holding) return advance(context, invoice, held(holding));
    if (refusal.isDuplicateCuf) throw refusal;
  }
  const reissues = recentSteps(invoice).filter(({ step }) => step === "reissued");
  if (refusal.has(...OUT_OF_DATE) && reissues.length < MOST_REISSUES && invoice.cancelled === null) {
    await syncClock(context, (await replaceCufd(context, invoice.cufd)).cuis);
    return reissue(context, invoice, isAtTill && invoice.sends === 1);
  }
  const change = rejection(refusal.mensajesList, refusal.message);
  return advance(context, invoice, ({ status }) => (status === "unknown" ? change : undefined));
}

/** Gives a document that SIAT does not hold a new CUF, and sends it. Gives way if another process has it. */
export async function reissue(
  context: Context,
  invoice: InvoiceRecord,
  mayChangeMonth: boolean,
): Promise<InvoiceRecord> {
  for (;;) {
    const route = await (mayChangeMonth ? chooseRoute(context, invoice.sector) : routeInMonth(context, invoice));
    if (!route) return leaveInMonth(context, invoice);
    const fresh = await recordAgain(context, invoice, route);
    if (fresh) return fresh.status === "unknown" ? send(context, fresh, mayChangeMonth) : fresh;
    const latest = await reload(context, invoice);
    if (latest.revision !== invoice.revision) return latest;
  }
}

/** A person decides. Meanwhile it is watched, since a copy that timed out may yet arrive. */
async function leaveInMonth(context: Context, invoice: InvoiceRecord): Promise<InvoiceRecord> {
  const { database, ledger, clock } = context;
  const detail = `SIAT does not hold this sale of ${monthOf(invoice.issuedAt)}, and no longer takes it with its date.`;
  const change = { obstacle: { reason: "other-month", detail }, log: { step: "failed", detail } } as const;
  await database.commit([ledger.watch(invoice, clock.now() + WATCH_MS)]);
  return advance(context, invoice, ({ status }) => (status === "unknown" ? change : undefined));
}
