import type { SiatClient } from "../client/client.ts";
import type { Database } from "../store/database.ts";
import { Journal } from "../store/journal.ts";
import { Ledger } from "../store/ledger.ts";
import type { Owner } from "../store/records.ts";
import type { CaseName } from "./cases.ts";

/** What is remembered of one sector at one point of sale. It is written whole, so its parts always agree. */
export interface Book {
  counts: Record<string, number>;
  /** CUFs that can be annulled, and those that can be reverted. The newest is last. */
  valid: string[];
  annulled: string[];
  /** By stage: reception codes that still need a validation, and the last that passed one. */
  packages: Record<string, { waiting: string[]; passed?: string }>;
  /** Written before a call that must not be repeated blindly, and cleared with its outcome. */
  inFlight?: { name: CaseName; cuf: string } | undefined;
  paperInvoices: number;
}

const keyOf = ({ stage, operation, event, invoices }: CaseName): string => [stage, operation, event, invoices].join();

/** The run's memory in the store. Counts belong to one system, as the portal's do. */
export class Books {
  readonly #database: Database;
  readonly #client: SiatClient;
  readonly #open = new Map<string, Book>();

  constructor(database: Database, client: SiatClient) {
    this.#database = database;
    this.#client = client;
  }

  /** Sector 0 stands for the cases that have none. */
  async of({ puntoVenta, sector = 0 }: Pick<CaseName, "puntoVenta" | "sector">): Promise<Book> {
    const key = `${puntoVenta}/${sector}`;
    const empty = { counts: {}, valid: [], annulled: [], packages: {}, paperInvoices: 0 };
    const book = this.#open.get(key) ?? (await this.recall<Book>(`sector/${key}`)) ?? empty;
    this.#open.set(key, book);
    return book;
  }

  async save(name: Pick<CaseName, "puntoVenta" | "sector">): Promise<void> {
    await this.keep(`sector/${name.puntoVenta}/${name.sector ?? 0}`, await this.of(name));
  }

  async done(name: CaseName): Promise<number> {
    return (await this.of(name)).counts[keyOf(name)] ?? 0;
  }

  /** Counts a success, and stores it together with whatever else has changed in its book. */
  async count(name: CaseName): Promise<void> {
    (await this.of(name)).counts[keyOf(name)] = (await this.done(name)) + 1;
    await this.save(name);
  }

  async recall<T>(name: string): Promise<T | undefined> {
    return (await new Journal(this.#database, this.#owner(0)).value<T>(this.nameOf(name)))?.value;
  }

  keep(name: string, value: unknown): Promise<void> {
    return new Journal(this.#database, this.#owner(0)).saveValue(this.nameOf(name), value, Date.now());
  }

  /** Gives the first of `amount` numbers. They come from the issuer's own counter, so the two never give the same. */
  async takeNumbers(puntoVenta: number, sector: number, amount: number): Promise<number> {
    const ledger = new Ledger(this.#database, this.#owner(puntoVenta));
    for (;;) {
      const last = await ledger.lastNumber(sector);
      if (await this.#database.commit([ledger.takeNumber(sector, last + amount)])) return last + 1;
    }
  }

  nameOf(name: string): string {
    return `authorization/${this.#client.codigoSistema}/${name}`;
  }

  #owner(puntoVenta: number): Owner {
    const { environment, nit, generation, modality } = this.#client;
    return { scope: `${environment}/${nit}/0/${puntoVenta}`, channel: `${generation}/${modality}` };
  }
}
