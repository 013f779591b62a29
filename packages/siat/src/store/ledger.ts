import type { Connection, Parameter, Statement } from "./database.ts";
import { type InvoiceFilter, PAGE_ROWS, pageQuery } from "./pages.ts";
import { type InvoiceRecord, mustChange, type Owner, Table } from "./records.ts";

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

const SELECT = `SELECT i.*, (SELECT xml FROM lacre_documents d
  WHERE d.scope = i.scope AND d.sale_key = i.sale_key AND d.version = i.version) AS xml
  FROM lacre_invoices i WHERE scope = ?`;

/** Invoices that are alike in what recovery has to do with them. */
export interface Backlog {
  status: "unknown" | "offline" | "queued" | "pending";
  channel: string;
  sector: number;
  eventId: string | null;
  count: number;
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
      const page = await this.#select(sql, parameters);
      if (page.length > 0) yield page;
      last = page[PAGE_ROWS - 1];
      if (!last) return;
    }
  }

  async *each(filter: InvoiceFilter): AsyncGenerator<InvoiceRecord> {
    for await (const page of this.pages(filter)) yield* page;
  }

  /** Oldest first. */
  async backlog(): Promise<Backlog[]> {
    const rows = await this.#connection.read(
      `SELECT status, channel, sector, event_id, COUNT(*) AS count FROM lacre_invoices
        WHERE scope = ? AND status IN ('unknown', 'offline', 'queued', 'pending')
        GROUP BY status, channel, sector, event_id ORDER BY MIN(issued_at)`,
      [this.#owner.scope],
    );
    return rows.map(({ status, channel, sector, event_id: eventId, count }) => {
      return { status, channel, sector: Number(sector), eventId, count: Number(count) } as Backlog;
    });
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

  async #select(conditions: string, parameters: readonly Parameter[]): Promise<InvoiceRecord[]> {
    const rows = await this.#connection.read(`${SELECT} ${conditions}`, [this.#owner.scope, ...parameters]);
    return rows.map((row) => ({ ...INVOICES.read(row), ...PROGRESS.read(row), xml: String(row.xml) }));
  }
}
