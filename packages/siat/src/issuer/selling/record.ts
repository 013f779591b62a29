import type { InvoiceWarning } from "../../invoice/faults.ts";
import { CommitInDoubt, type Statement } from "../../store/database.ts";
import { Ledger } from "../../store/ledger.ts";
import type { InvoiceRecord } from "../../store/records.ts";
import type { Context } from "../context.ts";
import { afterStoring, mayBeStored } from "../failures.ts";
import { drawLegend } from "../looking-up/catalogues.ts";
import { statementsFor } from "../stores.ts";
import { type Change, changed, present } from "../transitions.ts";
import { makeDocument, UNSTORED } from "./document.ts";
import { type Draft, draftStored, linesOf } from "./draft.ts";
import { monthOf, ONLINE, type Route } from "./route.ts";

/**
 * Numbers, signs, stores and archives a sale, or a correction of `previous` under its number. The number is taken in
 * the transaction that stores the bytes, so no failure or crash leaves a gap. Undefined means that another process got
 * to the key, the number or the outage first, and that nothing was stored.
 */
export async function recordSale(
  context: Context,
  { draft, email }: { draft: Draft; email: string | undefined },
  route: Route,
  previous?: InvoiceRecord,
): Promise<InvoiceRecord | undefined> {
  const warnings = [...draft.warnings, ...monthWarnings(previous, route.issuedAt ?? context.clock.now())];
  const own = { warnings, adjusts: route.adjustment?.adjusts ?? null, ...(email && { email }) };
  const invoice = await record(context, await withLegend(context, draft), route, previous, { ...own, step: "stored" });
  if (!invoice) return undefined;
  return afterStoring(context, invoice, () =>
    archived(context, invoice).finally(() => context.emit("issued", present(invoice))),
  );
}

/** Replaces a document that SIAT does not hold by one of the same number and data, with a new CUF. */
export async function recordAgain(
  context: Context,
  previous: InvoiceRecord,
  route: Route,
): Promise<InvoiceRecord | undefined> {
  const invoice = await record(context, draftStored(context, previous), route, previous, { step: "reissued" });
  if (!invoice) return undefined;
  return archived(context, invoice).finally(() =>
    context.emit("reissued", { invoice: present(invoice), previousCuf: previous.cuf }),
  );
}

function monthWarnings(rejected: InvoiceRecord | undefined, issuedAt: number): InvoiceWarning[] {
  if (!rejected || monthOf(rejected.issuedAt) === monthOf(issuedAt)) return [];
  const message = `moves the rejected sale from the tax period ${monthOf(rejected.issuedAt)} to ${monthOf(issuedAt)}; tell your accountant`;
  return [{ field: "cabecera.fechaEmision", message }];
}

async function archived({ archive }: Context, invoice: InvoiceRecord): Promise<InvoiceRecord> {
  await archive?.keep(invoice);
  return invoice;
}

async function withLegend(context: Context, draft: Draft): Promise<Draft> {
  if (!draft.filled.has("leyenda") || !draft.layout.header.names.has("leyenda")) return draft;
  const leyenda = await drawLegend(context, linesOf(draft.data)[0]?.actividadEconomica);
  return { ...draft, data: { ...draft.data, cabecera: { ...draft.data.cabecera, leyenda } } };
}

function record(
  context: Context,
  draft: Draft,
  route: Route,
  previous: InvoiceRecord | undefined,
  { step, ...change }: Change & { step: "stored" | "reissued" },
): Promise<InvoiceRecord | undefined> {
  const { settings, database, ledger, journal, turns } = context;
  const { sector } = draft.kind;
  const turn = `number ${settings.scope} ${sector}`;
  return turns.sectors.run(sector, async () => {
    // An outage may have begun while this sale waited for its turn.
    if (route.emission === ONLINE && (await journal.outage())) return undefined;

    let invoice: InvoiceRecord | undefined;
    try {
      return await database.inTurn(turn, async (connection) => {
        const keptNumber = route.numero ?? previous?.numero;
        const numero =
          keptNumber ??
          Math.max((await new Ledger(connection, settings).lastNumber(sector)) + 1, settings.firstNumbers[sector] ?? 1);
        const document = await makeDocument(context, draft, route, numero);
        const before = previous ?? { ...document, ...UNSTORED };
        const log = { step, cuf: document.cuf };
        invoice = changed(context, before, { ...document, ...change, unverified: 0, version: before.version + 1, log });

        const statements: Statement[] = previous ? statementsFor(context, previous, invoice) : [ledger.save(invoice)];
        statements.push(ledger.saveDocument(invoice));
        if (keptNumber === undefined) statements.push(ledger.takeNumber(sector, numero));
        statements.push(...(route.adjustment?.guards ?? []));
        const { event } = route;
        if (event)
          statements.push(
            event.endedAt === null ? journal.extendOutage(event.id, invoice.issuedAt) : journal.addEvent(event),
          );
        return (await connection.commit(statements)) ? invoice : undefined;
      });
    } catch (error) {
      if (!(error instanceof CommitInDoubt) || !invoice) throw error;
      return findOut(context, turn, invoice, error);
    }
  });
}

/** After a commit that got no answer. Taking the same turn waits for that transaction to end, one way or the other. */
async function findOut(
  { database, settings }: Context,
  turn: string,
  invoice: InvoiceRecord,
  { failure, isVisible }: CommitInDoubt,
): Promise<InvoiceRecord> {
  if (!isVisible) throw mayBeStored(failure);
  const found = await database
    .inTurn(turn, (connection) => new Ledger(connection, settings).byCuf(invoice.cuf))
    .catch(() => Promise.reject(mayBeStored(failure)));
  if (found) return invoice;
  throw failure;
}
