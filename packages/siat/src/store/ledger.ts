import type { Connection, Parameter, Statement } from "./database.ts";
import { DUTIES, type InvoiceFilter, PAGE_ROWS, pageQuery } from "./pages.ts";
import { type DeliveryRecord, type InvoiceRecord, mustChange, type Owner, Table } from "./records.ts";

type Progress = Pick<InvoiceRecord, "archived" | "delivered" | "delivery">;

const INVOICES = /* @__PURE__ */ new Table<Omit<InvoiceRecord, "xml" | keyof Progress>>("lacre_invoices", {
  saleKey: "text",
  channel: "text",
  sector: "number",
  cafc: "text",
  numero: "number",
  revision: "number",
  status: "text",
  version: "number",
  cuf: "text",
  cufd: "text",
  emission: "number",
  issuedAt: "number",
  sends: "number",
  eventId: "text",
  packageId: "text",
  packagePosition: "number",
  receptionCode: "text",
  request: "json",
  messages: "json",
  history: "json",
  adjusts: "text",
  milestone: "number",
  milestoneAt: "number",
  unverified: "number",
  cancelled: "number",
  obstacle: "json",
  email: "text",
  warnings: "json",
});

const PROGRESS = /* @__PURE__ */ new Table<Progress>("lacre_invoices", {
  archived: "number",
  delivered: "number",
  delivery: "json",
});

const WAITING = "status IN ('unknown', 'offline', 'queued', 'pending')";
const XML =
  "(SELECT xml FROM lacre_documents d WHERE d.scope = i.scope AND d.sale_key = i.sale_key AND d.version = i.version)";

/** Invoices that are alike in what recovery has to do with them. */
export interface Backlog {
  status: "unknown" | "offline" | "queued" | "pending";
  channel: string;
  sector: number;
  eventId: string | null;
  count: number;
  /** The earliest of their dates. */
  oldest: number;
}

/** A document that was given up, though a copy of it may yet reach SIAT. */
export interface WatchedDocument {
  saleKey: string;
  version: number;
  cuf: string;
  watchUntil: number;
}

/** One point of sale's invoices. Methods that give a `Statement` write nothing until it is committed. */
export class Ledger {
  readonly #connection: Connection;
  readonly #owner: Owner;

  constructor(connection: Connection, owner: Owner) {
    this.#connection = connection;
    this.#owner = owner;
  }

  async byKey(key: string): Promise<InvoiceRecord | undefined> {
    return (await this.#select("AND sale_key = ?", [key]))[0];
  }

  async byNumber(sector: number, cafc: string, numero: number): Promise<InvoiceRecord | undefined> {
    return (await this.#select("AND sector = ? AND cafc = ? AND numero = ?", [sector, cafc, numero]))[0];
  }

  /** Also by a CUF that the invoice has had before. */
  async byCuf(cuf: string): Promise<InvoiceRecord | undefined> {
    const sql = "SELECT sale_key FROM lacre_documents WHERE scope = ? AND cuf = ?";
    const [row] = await this.#connection.read(sql, [this.#owner.scope, cuf]);
    return row && this.byKey(String(row.sale_key));
  }

  /** Each page starts from an index, so rows may change between pages. */
  async *pages(filter: InvoiceFilter): AsyncGenerator<InvoiceRecord[]> {
    for (let last: InvoiceRecord | undefined; ; ) {
      const { sql, parameters } = pageQuery(filter, last);
      const page = await this.#select(sql, parameters, filter.isBrief);
      last = page[PAGE_ROWS - 1];
      if (page.length > 0) yield page;
      if (!last) return;
    }
  }

  async *each(filter: InvoiceFilter): AsyncGenerator<InvoiceRecord> {
    for await (const page of this.pages(filter)) yield* page;
  }

  /** Oldest first. */
  async backlog(): Promise<Backlog[]> {
    const rows = await this.#connection.read(
      `SELECT status, channel, sector, event_id, COUNT(*) AS count, MIN(issued_at) AS oldest FROM lacre_invoices
        WHERE scope = ? AND ${WAITING}
        GROUP BY status, channel, sector, event_id ORDER BY MIN(issued_at)`,
      [this.#owner.scope],
    );
    return rows.map(({ status, channel, sector, event_id: eventId, count, oldest }) => {
      return {
        status,
        channel,
        sector: Number(sector),
        eventId,
        count: Number(count),
        oldest: Number(oldest),
      } as Backlog;
    });
  }

  /** Whether recovery has anything to take up with SIAT, told by one question to the indexes. */
  async hasWork(): Promise<boolean> {
    const places = [
      ...[WAITING, DUTIES.requested, DUTIES.unverified, `${DUTIES.cancelling} AND obstacle IS NULL`].map((rows) => [
        "invoices",
        rows,
      ]),
      ["documents", "watch_until IS NOT NULL"],
      ["events", "ended_at IS NULL"],
      ["packages", "closed_at IS NULL"],
    ];
    const tests = places.map(([table, rows]) => `EXISTS (SELECT 1 FROM lacre_${table} WHERE scope = ? AND ${rows})`);
    const parameters = places.map(() => this.#owner.scope);
    return (await this.#connection.read(`SELECT 1 WHERE ${tests.join(" OR ")}`, parameters)).length > 0;
  }

  /** The latest `fechaEmision` of all, or 0. */
  async lastDate(): Promise<number> {
    const sql = "SELECT issued_at FROM lacre_invoices WHERE scope = ? ORDER BY issued_at DESC LIMIT 1";
    const [row] = await this.#connection.read(sql, [this.#owner.scope]);
    return Number(row?.issued_at ?? 0);
  }

  async lastNumber(sector: number): Promise<number> {
    const sql = "SELECT last_number FROM lacre_counters WHERE scope = ? AND sector = ?";
    const [row] = await this.#connection.read(sql, [this.#owner.scope, sector]);
    return Number(row?.last_number ?? 0);
  }

  async watched(): Promise<WatchedDocument[]> {
    const rows = await this.#connection.read(
      `SELECT sale_key, version, cuf, watch_until FROM lacre_documents
        WHERE scope = ? AND channel = ? AND watch_until IS NOT NULL`,
      [this.#owner.scope, this.#owner.channel],
    );
    return rows.map((row) => ({
      saleKey: String(row.sale_key),
      version: Number(row.version),
      cuf: String(row.cuf),
      watchUntil: Number(row.watch_until),
    }));
  }

  takeNumber(sector: number, numero: number): Statement {
    return mustChange({
      sql: `INSERT INTO lacre_counters (scope, sector, last_number) VALUES (?, ?, ?) ON CONFLICT (scope, sector)
        DO UPDATE SET last_number = excluded.last_number WHERE lacre_counters.last_number < excluded.last_number`,
      parameters: [this.#owner.scope, sector, numero],
    });
  }

  /** Writes revision 1, or else writes over the revision before this one. */
  save(invoice: InvoiceRecord): Statement {
    const { scope } = this.#owner;
    if (invoice.revision === 1) return mustChange(INVOICES.insert(invoice, { scope }));
    return mustChange(INVOICES.update(invoice, { scope, sale_key: invoice.saleKey, revision: invoice.revision - 1 }));
  }

  markArchived({ saleKey, milestone }: InvoiceRecord): Statement {
    return {
      sql: "UPDATE lacre_invoices SET archived = ? WHERE scope = ? AND sale_key = ? AND archived < ? AND milestone >= ?",
      parameters: [milestone, this.#owner.scope, saleKey, milestone, milestone],
    };
  }

  markUnarchived(changedSince: number): Statement {
    return {
      sql: "UPDATE lacre_invoices SET archived = 0 WHERE scope = ? AND archived > 0 AND milestone_at >= ?",
      parameters: [this.#owner.scope, changedSince],
    };
  }

  markDelivered(saleKey: string, delivered: number, delivery: DeliveryRecord | null): Statement {
    return PROGRESS.update({ delivered, delivery }, { scope: this.#owner.scope, sale_key: saleKey });
  }

  /** For an event's offline invoices, which SIAT may hold without this store's knowing. */
  markUnverified(eventId: string): Statement {
    return {
      sql: `UPDATE lacre_invoices SET unverified = 1, revision = revision + 1
        WHERE scope = ? AND event_id = ? AND status = 'offline'`,
      parameters: [this.#owner.scope, eventId],
    };
  }

  saveDocument({ saleKey, version, channel, cuf, xml }: InvoiceRecord): Statement {
    return {
      sql: "INSERT INTO lacre_documents (scope, sale_key, version, channel, cuf, xml) VALUES (?, ?, ?, ?, ?, ?)",
      parameters: [this.#owner.scope, saleKey, version, channel, cuf, xml],
    };
  }

  watch({ saleKey, version }: Pick<WatchedDocument, "saleKey" | "version">, until: number | null): Statement {
    return {
      sql: "UPDATE lacre_documents SET watch_until = ? WHERE scope = ? AND sale_key = ? AND version = ?",
      parameters: [until, this.#owner.scope, saleKey, version],
    };
  }

  async #select(conditions: string, parameters: readonly Parameter[], isBrief = false): Promise<InvoiceRecord[]> {
    const sql = `SELECT i.*, ${isBrief ? "''" : XML} AS xml FROM lacre_invoices i WHERE scope = ? ${conditions}`;
    const rows = await this.#connection.read(sql, [this.#owner.scope, ...parameters]);
    return rows.map((row) => ({ ...INVOICES.read(row), ...PROGRESS.read(row), xml: String(row.xml) }));
  }
}
