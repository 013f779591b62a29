import { LacreError, quote } from "@lacre/core";
import type Big from "big.js";
import { total } from "../../invoice/credit-note.ts";
import { InvoiceError } from "../../invoice/faults.ts";
import { Decimal, ORIGINAL, RETURNED } from "../../invoice/formulas.ts";
import { readStoredInvoice } from "../../invoice/read.ts";
import type { InvoiceValues } from "../../invoice/types.ts";
import type { Statement } from "../../store/database.ts";
import { Ledger } from "../../store/ledger.ts";
import { claimNote } from "../../store/note-claims.ts";
import type { InvoiceRecord } from "../../store/records.ts";
import { tillsIn } from "../../store/tills.ts";
import type { Context } from "../context.ts";
import { requireStatus } from "../looking-up/find.ts";
import { type Draft, draftStored, linesOf } from "../selling/draft.ts";
import { changed } from "../transitions.ts";

/** What storing a note takes. */
export interface Adjustment {
  /** The key of the invoice if it is this point of sale's, else a name made from its CUF. */
  adjusts: string;
  /** Of two notes that were checked without knowing of each other, these let only one be stored. */
  guards: Statement[];
}

interface Found {
  invoice: InvoiceRecord;
  scope: string;
}

/** A returned line's share of a discount is rounded, and so is its total. */
const ROUNDING_PER_LINE = "0.01";

const taxpayerOf = ({ client }: Context): string => `${client.environment}/${client.nit}`;

/** The ledgers of the taxpayer's points of sale in this store, our own first. */
async function ledgersOf(context: Context): Promise<Map<string, Ledger>> {
  const { database, settings, ledger } = context;
  const ledgers = new Map([[settings.scope, ledger]]);
  for (const till of await tillsIn(database)) {
    const isOurs = till.scope.startsWith(`${taxpayerOf(context)}/`);
    if (isOurs && !ledgers.has(till.scope)) ledgers.set(till.scope, new Ledger(database, till));
  }
  return ledgers;
}

export async function findAnywhere(context: Context, cuf: string): Promise<Found | undefined> {
  for (const [scope, ledger] of await ledgersOf(context)) {
    const invoice = await ledger.byCuf(cuf);
    if (invoice) return { invoice, scope };
  }
  return undefined;
}

/** Checks a note against its invoice and the invoice's other notes. Gives nothing for a document that is no note. */
export async function checkAdjustment(context: Context, draft: Draft): Promise<Adjustment | undefined> {
  const { database, ledger, settings, clock } = context;
  const cuf = adjustedBy(draft);
  if (cuf === undefined) return undefined;
  const guards = [await claimNote(database, taxpayerOf(context), cuf, clock.now())];
  const found = await findAnywhere(context, cuf);
  if (found) requireStatus(found.invoice, ["accepted"], "adjusted by a note");
  if (found && found.invoice.cancelled !== null && !found.invoice.obstacle) {
    const message = `The sale ${quote(found.invoice.saleKey)} has been cancelled and will be annulled, so it needs no note.`;
    throw new LacreError("wrong-invoice-status", message);
  }
  await requireWithinSale(context, draft, cuf, found);
  if (found?.scope === settings.scope) guards.push(ledger.save(changed(context, found.invoice, {})));
  return { adjusts: nameAt(settings.scope, cuf, found), guards };
}

/** Refuses to bring an annulled note back if other notes have since returned the same goods. */
export async function checkRevival(context: Context, note: InvoiceRecord): Promise<void> {
  if (note.adjusts === null || note.status !== "annulled") return;
  const draft = draftStored(context, note);
  const cuf = adjustedBy(draft);
  if (cuf !== undefined) await requireWithinSale(context, draft, cuf, await findAnywhere(context, cuf));
}

function adjustedBy({ data }: Draft): string | undefined {
  const cuf = data.cabecera.numeroAutorizacionCuf;
  return typeof cuf === "string" ? cuf.trim() : undefined;
}

const nameAt = (scope: string, cuf: string, found: Found | undefined): string =>
  found?.scope === scope ? found.invoice.saleKey : `cuf:${cuf}`;

/** Refuses a note if, with the invoice's other notes that stand or may, it returns more than was sold. */
async function requireWithinSale(context: Context, draft: Draft, cuf: string, found: Found | undefined): Promise<void> {
  const { scope: ownScope, tables } = context.settings;
  const sold = ofKind(linesOf(draft.data), ORIGINAL);
  const returned = ofKind(linesOf(draft.data), RETURNED);
  for (const [scope, ledger] of await ledgersOf(context)) {
    for await (const { status, request, saleKey, sector, xml } of ledger.each({ adjusts: nameAt(scope, cuf, found) })) {
      const isVoid = status === "rejected" || (status === "annulled" && !request);
      if (isVoid || (scope === ownScope && saleKey === draft.key)) continue;
      returned.push(...ofKind(linesOf(readStoredInvoice(xml, { sector, table: tables[sector] })), RETURNED));
    }
  }

  const quantitiesSold = quantities(sold);
  for (const [goods, quantity] of quantities(returned)) {
    const most = quantitiesSold.get(goods);
    if (most?.lt(quantity)) throw tooMuch(`${quantity.toFixed()} of ${goods}`, most);
  }
  const [paid, refunded] = [total(sold), total(returned)];
  if (refunded.gt(paid.plus(Decimal(ROUNDING_PER_LINE).times(returned.length)))) {
    throw tooMuch(`an amount of ${refunded.toFixed()}`, paid);
  }
}

const ofKind = (lines: readonly InvoiceValues[], kind: number): InvoiceValues[] =>
  lines.filter(({ codigoDetalleTransaccion }) => codigoDetalleTransaccion === kind);

/** By product and price, since V2 does not number a note's lines. */
function quantities(lines: readonly InvoiceValues[]): Map<string, Big> {
  const totals = new Map<string, Big>();
  for (const { codigoProducto, precioUnitario, precioNetoUnitario, cantidad } of lines) {
    const price = Decimal(precioUnitario ?? precioNetoUnitario ?? 0).toFixed();
    const goods = `${quote(String(codigoProducto))} at ${price}`;
    totals.set(goods, Decimal(cantidad ?? 0).plus(totals.get(goods) ?? 0));
  }
  return totals;
}

function tooMuch(returned: string, sold: Big): InvoiceError {
  const message = `with the invoice's other notes this returns ${returned}, more than the ${sold.toFixed()} sold`;
  return new InvoiceError([{ field: "detalle", message, kind: "returned-over-original" }]);
}
