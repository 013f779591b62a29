import type { Entry } from "../../archive/log.ts";
import type { Statement } from "../../store/database.ts";
import { Journal } from "../../store/journal.ts";
import type { CufdRecord, EventRecord, InvoiceRecord } from "../../store/records.ts";
import { isHeldBySiat } from "../../store/records.ts";
import { type Stores, statementsFor } from "../stores.ts";

/** An archived document whose key or number the store has given to another, as after selling without the archive. */
export type Conflict = Pick<InvoiceRecord, "saleKey" | "channel" | "sector" | "numero" | "cuf"> & {
  /** The buyer has a copy that was waiting for a package, so the sale needs an invoice even if SIAT never saw this one. */
  isOwed?: boolean;
  /** SIAT has said that it never did. */
  isUnsent?: boolean;
};

export const CONFLICTS = "archive-conflicts";

export const conflictsIn = async (marks: Journal): Promise<Conflict[]> =>
  (await marks.value<Conflict[]>(CONFLICTS))?.value ?? [];

/** Turns a run of the archive's entries into one transaction that gives the store what it lacks of them. */
export class Intake {
  readonly statements: Statement[] = [];
  readonly #stores: Stores;
  /** What the statements so far will have written. */
  readonly #invoices = new Map<string, InvoiceRecord>();
  readonly #numbers = new Set<string>();
  #conflicts: Conflict[] | undefined;
  #hasChangedEvent = false;

  constructor(stores: Stores) {
    this.#stores = stores;
  }

  /** False if the entry has to wait for the next transaction. */
  async add(entry: Entry): Promise<boolean> {
    if (this.#hasChangedEvent) return false;
    if (entry.kind === "invoice") await this.#addInvoice(entry.invoice, entry.cufd, entry.event);
    if (entry.kind === "event") await this.#addEvent(await this.#journalWith(entry.channel, entry.cufd), entry.event);
    if (entry.kind === "delivery") {
      const own = await this.#find(entry.saleKey);
      if (own && own.delivered < entry.delivered) {
        this.statements.push(this.#stores.ledger.markDelivered(entry.saleKey, entry.delivered, entry.delivery));
      }
    }
    return true;
  }

  async #addInvoice(theirs: InvoiceRecord, cufd: CufdRecord, event: EventRecord | null): Promise<void> {
    const { ledger } = this.#stores;
    const own = await this.#find(theirs.saleKey);
    const isKnown =
      own?.cuf === theirs.cuf ? own.milestone >= theirs.milestone : own && (await this.#hasHad(own, theirs.cuf));
    if (isKnown) return void this.statements.push(ledger.markArchived(theirs));
    if (own ? !isSequel(own, theirs) : await this.#isNumberTaken(theirs)) return this.#addConflict(theirs);

    const invoice = { ...revived(theirs, own), milestoneAt: this.#stores.clock.now() };
    this.statements.push(...(own ? statementsFor(this.#stores, own, invoice) : [ledger.save(invoice)]));
    if (invoice.cuf !== own?.cuf) this.statements.push(ledger.saveDocument(invoice));
    if (invoice.cafc === "")
      this.statements.push({ ...ledger.takeNumber(invoice.sector, invoice.numero), mustChange: false });
    this.statements.push(ledger.markArchived(invoice));
    if (theirs.delivered > (own?.delivered ?? 0))
      this.statements.push(ledger.markDelivered(invoice.saleKey, theirs.delivered, theirs.delivery));
    this.#invoices.set(invoice.saleKey, invoice);
    this.#numbers.add(numberOf(invoice));

    const journal = await this.#journalWith(invoice.channel, cufd);
    if (!event) return;
    await this.#addEvent(journal, event);
    this.statements.push({ ...journal.extendOutage(event.id, invoice.issuedAt), mustChange: false });
  }

  /** With `sends` above 0, recovery looks for the event at SIAT before it registers it. */
  async #addEvent(journal: Journal, theirs: EventRecord): Promise<void> {
    const { id, startedAt, endedAt } = theirs;
    const own = await journal.event(id);
    if (own && (endedAt === null || own.sends > 0 || (own.endedAt !== null && theirs.sends === 0))) return;
    this.#hasChangedEvent = true;
    if (own) {
      this.statements.push(
        journal.changeEvent(id, { startedAt, endedAt, sends: 1 }),
        this.#stores.ledger.markUnverified(id),
      );
      return;
    }
    // Only one outage can be open, and the earlier of two must have ended.
    const open = endedAt === null ? await journal.outage() : undefined;
    const isOver = open !== undefined && open.startedAt > startedAt;
    if (open && !isOver) this.statements.push(journal.endOutage(open.id, open.startedAt));
    const end = isOver ? open.startedAt : endedAt;
    this.statements.push(journal.addEvent({ ...theirs, endedAt: end, sends: end === null ? 0 : 1 }));
  }

  async #addConflict({ saleKey, channel, sector, numero, cuf, status, cancelled }: InvoiceRecord): Promise<void> {
    const isOwed = ["offline", "queued", "pending"].includes(status) && cancelled === null;
    const { marks, clock } = this.#stores;
    const others = (this.#conflicts ?? (await conflictsIn(marks))).filter((other) => other.cuf !== cuf);
    this.#conflicts = [...others, { saleKey, channel, sector, numero, cuf, isOwed }];
    this.statements.push(marks.setValue(CONFLICTS, this.#conflicts, clock.now()));
  }

  /** A CUFD does no harm alone, so it is stored at once. */
  async #journalWith(channel: string, cufd: CufdRecord): Promise<Journal> {
    const journal = new Journal(this.#stores.database, { scope: this.#stores.settings.scope, channel });
    if (!(await journal.cufd(cufd.codigo)))
      await journal.addCufd(cufd, cufd.expiresAt > ((await journal.latestCufd())?.expiresAt ?? 0));
    return journal;
  }

  async #find(key: string): Promise<InvoiceRecord | undefined> {
    return this.#invoices.get(key) ?? this.#stores.ledger.byKey(key);
  }

  async #hasHad(own: InvoiceRecord, cuf: string): Promise<boolean> {
    return mentions(own, cuf) || (await this.#stores.ledger.byCuf(cuf)) !== undefined;
  }

  async #isNumberTaken(invoice: InvoiceRecord): Promise<boolean> {
    const { sector, cafc, numero } = invoice;
    return (
      this.#numbers.has(numberOf(invoice)) || (await this.#stores.ledger.byNumber(sector, cafc, numero)) !== undefined
    );
  }
}

const numberOf = ({ sector, cafc, numero }: InvoiceRecord): string => `${sector} ${numero} ${cafc}`;

const mentions = ({ history }: InvoiceRecord, cuf: string): boolean => history.some((step) => step.cuf === cuf);

const isSequel = (own: InvoiceRecord, theirs: InvoiceRecord): boolean =>
  own.cuf === theirs.cuf || (theirs.version > own.version && mentions(theirs, own.cuf));

/** The archive does not follow an invoice into packages or to acceptance, so it may have been sent any number of times. */
function revived(theirs: InvoiceRecord, own: InvoiceRecord | undefined): InvoiceRecord {
  const waiting = theirs.eventId === null ? "queued" : "offline";
  return {
    ...theirs,
    revision: (own?.revision ?? 0) + 1,
    milestone: Math.max(theirs.milestone, (own?.milestone ?? 0) + 1),
    status: theirs.status === "pending" ? waiting : theirs.status,
    packageId: null,
    packagePosition: null,
    sends: theirs.sends + 2,
    unverified: isHeldBySiat(theirs) && !theirs.request ? 0 : 1,
  };
}
