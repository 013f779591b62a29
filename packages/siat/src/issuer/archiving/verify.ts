import type { InvoiceRecord } from "../../store/records.ts";
import { isHeldBySiat } from "../../store/records.ts";
import type { Context } from "../context.ts";
import { ask } from "../selling/send.ts";
import { advance, held } from "../transitions.ts";
import { CONFLICTS, type Conflict, conflictsIn } from "./intake.ts";

const QUESTIONS_AT_ONCE = 4;

/** Asks SIAT what became of an invoice that came from the archive. It sends nothing. */
export async function verify(context: Context, invoice: InvoiceRecord): Promise<InvoiceRecord> {
  const holding = await ask(context, invoice);
  return advance(context, invoice, (latest) => {
    if (!latest.unverified) return undefined;
    if (holding && !isHeldBySiat(latest)) return held(holding)(latest);
    // If another process has written since, it knows better than this answer.
    if (!holding || holding.status === latest.status || latest.revision !== invoice.revision) return { unverified: 0 };
    const step = holding.status === "annulled" ? "annulled" : "reverted";
    return { status: holding.status, request: null, unverified: 0, log: { step } };
  });
}

/** `attempt` runs each question, and tells whether to go on. */
export async function verifyAll(
  context: Context,
  attempt: (sector: number, work: () => Promise<unknown>) => Promise<boolean>,
): Promise<void> {
  for await (const page of context.ledger.pages({ duty: "unverified", channel: context.settings.channel })) {
    while (page.length > 0) {
      const questions = page
        .splice(0, QUESTIONS_AT_ONCE)
        .map((invoice) => attempt(invoice.sector, () => verify(context, invoice)));
      // All are awaited, so that none is still running when this ends.
      await Promise.allSettled(questions);
      if ((await Promise.all(questions)).includes(false)) return;
    }
  }
}

/** A conflict is over once SIAT holds no valid invoice under the archived CUF, and no buyer is left without one. */
export async function reviewConflicts(context: Context): Promise<void> {
  const { marks, database } = context;
  const conflicts = await conflictsIn(marks);
  const standing: Conflict[] = [];
  for (const conflict of conflicts) standing.push(...(await remainsOf(context, conflict)));
  if (conflicts.length > 0) await database.commit([marks.swapValue(CONFLICTS, conflicts, standing)]);
}

async function remainsOf(context: Context, conflict: Conflict): Promise<Conflict[]> {
  if (conflict.channel !== context.settings.channel) return [conflict];
  const holding = await ask(context, conflict);
  if (holding) return holding.status === "accepted" ? [{ ...conflict, isUnsent: false }] : [];
  return conflict.isOwed && !(await context.ledger.byKey(conflict.saleKey)) ? [{ ...conflict, isUnsent: true }] : [];
}
