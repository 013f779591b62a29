import type { WatchedDocument } from "../../store/ledger.ts";
import type { InvoiceRecord } from "../../store/records.ts";
import { stored } from "../../store/records.ts";
import type { Context } from "../context.ts";
import { sendChange } from "../correcting/annul.ts";
import { MINUTE } from "../durations.ts";
import { ask } from "../selling/send.ts";
import { WATCH_MS } from "../stores.ts";
import { advance, held, reload } from "../transitions.ts";
import type { Run } from "./run.ts";
import { isTimeFor } from "./warnings.ts";

const WRONG_ISSUE_DATA = 3;
const ALWAYS_ASK_MS = 10 * MINUTE;

/**
 * A request that timed out can reach SIAT after its document was rejected or replaced. If the document is still the
 * sale's, it is accepted after all. If the sale has another, this one is annulled, so that only one is valid.
 */
export async function checkWatched(run: Run): Promise<void> {
  const { context } = run;
  for (const document of await context.ledger.watched()) {
    // The longer it has stayed away, the less often it is asked about.
    const ageMs = context.clock.now() - (document.watchUntil - WATCH_MS);
    if (ageMs > ALWAYS_ASK_MS && !isTimeFor(context, document.cuf, ageMs / 4)) continue;
    const invoice = stored(await context.ledger.byKey(document.saleKey), "the invoice of a document");
    await run.attempt(invoice.sector, () => check(context, document, invoice));
  }
}

async function check(context: Context, document: WatchedDocument, invoice: InvoiceRecord): Promise<void> {
  const { ledger, database, clock } = context;
  const named = { sector: invoice.sector, cuf: document.cuf };
  const holding = await ask(context, named);
  if (!holding && clock.now() < document.watchUntil) return;
  if (holding) {
    const latest = await reload(context, invoice);
    const current = latest.cuf === document.cuf ? await advance(context, latest, held(holding)) : latest;
    if (current.cuf !== document.cuf && holding.status === "accepted") {
      await context.archive?.append({ kind: "duplicate", saleKey: invoice.saleKey, cuf: document.cuf });
      await sendChange(context, named, { action: "annul", codigoMotivo: WRONG_ISSUE_DATA });
      await advance(context, current, () => ({ log: { step: "duplicate-annulled", cuf: document.cuf } }));
    }
  }
  await database.commit([ledger.watch(document, null)]);
  context.lastDone.delete(document.cuf);
}
