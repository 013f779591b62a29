import { SiatRefusedError } from "../../client/errors.ts";
import type { SiatMessage } from "../../client/types.ts";
import type { InvoiceRecord, PackageRecord } from "../../store/records.ts";
import type { Context } from "../context.ts";
import { isAboutCodes, withCodes } from "../line/codes.ts";
import { addressOf } from "../sector.ts";
import { ask } from "../selling/send.ts";
import {
  advanceAll,
  type Change,
  type Holding,
  held,
  recentSteps,
  rejection,
  type Transition,
} from "../transitions.ts";
import type { Run } from "./run.ts";

const LONGEST_POLL_PAUSE_MS = 5000;
const QUESTIONS_AT_ONCE = 4;
const DUPLICATE = [952, 1000];
/** An invoice is rejected once this many verdicts have neither accepted it nor blamed any file. */
const MOST_PASSES = 3;
const PASSED_OVER = "SIAT judged its package, and neither holds nor names it";

interface Verdict {
  messages: readonly SiatMessage[];
  /** Whether SIAT has judged the package, as opposed to our not knowing what became of it. */
  isFinal: boolean;
}

/** Packages whose upload got no answer. What SIAT does not hold of them goes back to wait for another. */
export async function resumePackages(run: Run): Promise<void> {
  for (const parcel of await run.context.journal.openPackages()) {
    if (parcel.receptionCode !== null) continue;
    await run.attempt(parcel.sector, () => applyVerdict(run, parcel, { messages: [], isFinal: false }));
  }
}

export async function pollPackages(run: Run, waitMs: number): Promise<void> {
  let waiting = await run.context.journal.openPackages();
  const pollAll = async (): Promise<boolean> => {
    const pending: PackageRecord[] = [];
    for (const parcel of waiting) {
      await run.attempt(parcel.sector, async () => {
        if (parcel.receptionCode !== null && !(await poll(run, parcel, parcel.receptionCode))) pending.push(parcel);
      });
    }
    waiting = pending;
    return pending.length === 0;
  };
  await run.waitUntil(pollAll, waitMs, LONGEST_POLL_PAUSE_MS);
}

/** False while SIAT has not got to the package. */
async function poll(run: Run, parcel: PackageRecord, codigoRecepcion: string): Promise<boolean> {
  const { context } = run;
  const operation = parcel.eventId === null ? "validacionRecepcionMasivaFactura" : "validacionRecepcionPaqueteFactura";
  const { head, call } = addressOf(context, parcel.sector);
  const reply = await withCodes(context, (codes) =>
    context.client.call(operation, { ...codes, ...head, codigoRecepcion }, call),
  ).catch(async (error: unknown) => {
    if (error instanceof SiatRefusedError)
      await applyVerdict(run, parcel, { messages: error.mensajesList, isFinal: false });
    throw error;
  });
  if (reply.status === "pending") return false;
  if (reply.status === "observed") {
    await applyVerdict(run, parcel, { messages: reply.mensajesList, isFinal: true });
    return true;
  }
  const messagesOf = byPosition(reply.mensajesList);
  await closePackage(context, parcel, async () => (invoice) => {
    return held({ status: "accepted", codigoRecepcion, mensajesList: messagesOf(invoice) })(invoice);
  });
  return true;
}

/** Asks about each invoice. SIAT's messages only say why one is missing: its position in them is not trusted further. */
export async function applyVerdict(run: Run, parcel: PackageRecord, { messages, isFinal }: Verdict): Promise<void> {
  const messagesOf = byPosition(messages);
  // A file that is blamed may have taken the others down with it, and will not be in their next package.
  const isUnexplained = isFinal && !messages.some((message) => message.numeroArchivo !== undefined && isFault(message));
  const whenMissing = (invoice: InvoiceRecord): Change => {
    const own = messagesOf(invoice);
    const isDuplicate = own.some(({ codigo }) => DUPLICATE.includes(codigo));
    if (!isDuplicate && own.some(isFault)) return rejection(own);
    const isPassedOver = isUnexplained && !isDuplicate;
    const passes = recentSteps(invoice).filter(({ detail }) => detail === PASSED_OVER).length + 1;
    if (isPassedOver && passes >= MOST_PASSES) return rejection(messages.slice(0, 10));
    run.isWorthRepeating = true;
    return unpacked(invoice, isPassedOver ? PASSED_OVER : "SIAT does not hold it");
  };
  const unclear: SiatRefusedError[] = [];
  await closePackage(run.context, parcel, async (page) => {
    const holdings = await askAll(run.context, page, unclear);
    return (invoice) => {
      const holding = holdings.get(invoice.cuf);
      if (holding) return held(holding)(invoice);
      return holdings.has(invoice.cuf) && isIn(parcel, invoice) ? whenMissing(invoice) : undefined;
    };
  });
  if (unclear[0]) throw unclear[0];
}

/** For a package that SIAT certainly did not take. */
export function takeBack(context: Context, parcel: PackageRecord, reason: string): Promise<void> {
  return closePackage(context, parcel, async () => (invoice) => {
    return isIn(parcel, invoice) ? { ...unpacked(invoice, reason), sends: invoice.sends - 1 } : undefined;
  });
}

/** Each page of members is written as it is decided, and the package is closed once none is left. */
async function closePackage(
  context: Context,
  { id }: PackageRecord,
  decide: (page: readonly InvoiceRecord[]) => Promise<Transition>,
): Promise<void> {
  const { ledger, journal, database, clock } = context;
  const members = (): AsyncGenerator<InvoiceRecord[]> => ledger.pages({ status: "pending", packageId: id });
  for await (const page of members()) await advanceAll(context, page, await decide(page));
  if ((await members().next()).done) await database.commit([journal.changePackage(id, { closedAt: clock.now() })]);
}

const isFault = ({ codigo, advertencia }: SiatMessage): boolean => !advertencia && !DUPLICATE.includes(codigo);

const isIn = ({ id }: PackageRecord, { status, packageId }: InvoiceRecord): boolean =>
  status === "pending" && packageId === id;

function unpacked({ eventId }: InvoiceRecord, detail: string): Change {
  const status = eventId === null ? "queued" : "offline";
  return { status, packageId: null, packagePosition: null, log: { step: "unpacked", detail } };
}

function byPosition(messages: readonly SiatMessage[]): (invoice: InvoiceRecord) => SiatMessage[] {
  const groups = new Map<number | null | undefined, SiatMessage[]>();
  for (const message of messages) {
    const group = groups.get(message.numeroArchivo) ?? [];
    groups.set(message.numeroArchivo, group);
    group.push(message);
  }
  return ({ packagePosition }) => groups.get(packagePosition) ?? [];
}

/** A CUF is left out if SIAT would not say whether it has it. The refusal is added to `unclear`. */
async function askAll(
  context: Context,
  invoices: readonly InvoiceRecord[],
  unclear: SiatRefusedError[],
): Promise<Map<string, Holding | undefined>> {
  const holdings = new Map<string, Holding | undefined>();
  for (let start = 0; start < invoices.length; start += QUESTIONS_AT_ONCE) {
    const questions = invoices.slice(start, start + QUESTIONS_AT_ONCE).map(async (invoice) => {
      holdings.set(invoice.cuf, await ask(context, invoice));
    });
    // All are awaited, so that none is still running when the run ends.
    for (const result of await Promise.allSettled(questions)) {
      if (result.status === "fulfilled") continue;
      if (!(result.reason instanceof SiatRefusedError) || isAboutCodes(result.reason)) throw result.reason;
      unclear.push(result.reason);
    }
  }
  return holdings;
}
