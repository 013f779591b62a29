import { LacreError, quote } from "@lacre/core";
import type { Entry, Log } from "../../archive/log.ts";
import type { Statement } from "../../store/database.ts";
import { Journal } from "../../store/journal.ts";
import { type InvoiceRecord, mustChange, stored } from "../../store/records.ts";
import { Queues } from "../queues.ts";
import type { Stores } from "../stores.ts";
import { conflictsIn, Intake } from "./intake.ts";
import { switchArchive } from "./switch.ts";

const ENTRIES_AT_ONCE = 200;
const MOST_RACES = 100;

/**
 * Keeps the store and the archive in step. The store has a bookmark in the archive's log, up to which it knows every
 * entry. A restored store has an older bookmark, and so finds what it lacks by reading on from there.
 */
export class Archive {
  readonly #log: Log;
  readonly #stores: Stores;
  readonly #turns = new Queues<"log">();
  #bookmark = { name: "", position: 0 };
  #isFailing = false;

  constructor(log: Log, stores: Stores) {
    this.#log = log;
    this.#stores = stores;
  }

  async open(): Promise<void> {
    await this.catchUp();
    await this.#log.requireEnd(this.#bookmark.position);
  }

  /** Takes in what the store lacks. It comes before each sale too, since a server can be restored under a running till. */
  catchUp(): Promise<void> {
    return this.#turns.run("log", () => this.#readOn());
  }

  /** Returns once the archive has the invoice as it stands. */
  async keep(invoice: InvoiceRecord): Promise<void> {
    if (invoice.archived >= invoice.milestone) return;
    const { database, ledger, settings } = this.#stores;
    const journal = new Journal(database, { scope: settings.scope, channel: invoice.channel });
    const cufd = stored(await journal.cufd(invoice.cufd), "the CUFD of an invoice");
    const event =
      invoice.eventId === null ? null : stored(await journal.event(invoice.eventId), "the event of an invoice");
    try {
      await this.#log.writeDocument(invoice);
      await this.append({ kind: "invoice", invoice, cufd, event }, [ledger.markArchived(invoice)]);
    } catch (error) {
      this.#isFailing = true;
      throw error;
    }
    invoice.archived = invoice.milestone;
  }

  /** Archives what a crash left out, or what was issued with no archive, for as long as `goOn` allows. */
  async fill(goOn: () => boolean): Promise<void> {
    for await (const invoice of this.#stores.ledger.each({ duty: "unarchived" })) {
      await this.keep(invoice);
      if (!goOn()) break;
    }
    this.#isFailing = false;
  }

  /** Throws if a new sale would be stored only to get stuck, or would double one that the store could not take in. */
  async requireRoomFor(key: string): Promise<void> {
    if (this.#isFailing) await this.fill(() => false);
    const conflict = (await conflictsIn(this.#stores.marks)).find(
      ({ saleKey, isUnsent }) => saleKey === key && !isUnsent,
    );
    if (!conflict) return;
    const message = `The archive has invoice ${conflict.numero} for the key ${quote(key)}, and the store has given that number to another sale.`;
    throw new LacreError("key-conflict", `${message} See attention in the status.`);
  }

  async append(entry: Entry, statements: readonly Statement[] = []): Promise<void> {
    const { database, marks } = this.#stores;
    await this.#turns.run("log", async () => {
      for (let taken = -1; !(await this.#log.write(this.#bookmark.position + 1, entry)); await this.#readOn()) {
        if (taken === this.#bookmark.position) throw failure("says that a name is taken, and has nothing under it");
        taken = this.#bookmark.position;
      }
      const { name, position } = this.#bookmark;
      this.#bookmark = { name, position: position + 1 };
      await database.commit([marks.swapValue(name, position, position + 1), ...statements]);
    });
  }

  async #readOn(): Promise<void> {
    const { database, marks } = this.#stores;
    const name = `archive/${await this.#log.identity()}`;
    if (name !== this.#bookmark.name) await switchArchive(this.#stores, name);
    for (let races = 0; races < MOST_RACES; ) {
      const start = await this.#placeIn(name);
      const intake = new Intake(this.#stores);
      let end = start;
      while (end - start < ENTRIES_AT_ONCE) {
        const entry = await this.#log.read(end + 1);
        if (!entry || !(await intake.add(entry))) break;
        end++;
      }
      this.#bookmark = { name, position: end };
      if (end === start) return;
      const isTaken = await database.commit([mustChange(marks.swapValue(name, start, end)), ...intake.statements]);
      races = isTaken || (await this.#placeIn(name)) !== start ? 0 : races + 1;
    }
    throw failure("has entries that the store does not take");
  }

  /** An archive that is new, or shorter than it was, may lack anything, so all is read and what is missing is written. */
  async #placeIn(name: string): Promise<number> {
    const { database, ledger, marks, clock } = this.#stores;
    const position = (await marks.value<number>(name))?.value;
    if (position === 0 || (position !== undefined && (await this.#log.has(position)))) return position;
    await database.commit([marks.setValue(name, 0, clock.now()), ledger.markUnarchived(0)]);
    return 0;
  }
}

const failure = (how: string): LacreError => new LacreError("archive-failed", `The archive ${how}. Check its storage.`);
