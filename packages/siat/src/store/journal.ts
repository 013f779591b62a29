import type { Connection, Parameter, Row, Statement } from "./database.ts";
import {
  type CufdRecord,
  type EventRecord,
  type Hold,
  mustChange,
  type Owner,
  type PackageRecord,
  Table,
} from "./records.ts";

const CUFDS = /* @__PURE__ */ new Table<CufdRecord>("lacre_cufds", {
  codigo: "text",
  codigoControl: "text",
  codigoInterno: "text",
  direccion: "text",
  cuis: "text",
  obtainedAt: "number",
  expiresAt: "number",
});

const EVENTS = /* @__PURE__ */ new Table<EventRecord>("lacre_events", {
  id: "text",
  motivo: "number",
  descripcion: "text",
  cufd: "text",
  cafc: "text",
  sector: "number",
  startedAt: "number",
  lastIssuedAt: "number",
  endedAt: "number",
  sends: "number",
  receptionCode: "text",
  hold: "json",
});

const PACKAGES = /* @__PURE__ */ new Table<PackageRecord & { closedAt?: number }>("lacre_packages", {
  id: "text",
  sector: "number",
  eventId: "text",
  receptionCode: "text",
  createdAt: "number",
  closedAt: "number",
});

const OWNED = "scope = ? AND channel = ?";
const LATER = "CASE WHEN last_issued_at > ? THEN last_issued_at ELSE ? END";
const EARLIER = "CASE WHEN started_at < ? THEN started_at ELSE ? END";

/** All that a point of sale keeps besides its invoices: CUFDs, events, packages and synchronised values. */
export class Journal {
  readonly #connection: Connection;
  readonly #owner: Readonly<Record<keyof Owner, string>>;

  constructor(connection: Connection, { scope, channel }: Owner) {
    this.#connection = connection;
    this.#owner = { scope, channel };
  }

  /** The newest, or the one that was newest at a time. */
  async latestCufd(at = Number.MAX_SAFE_INTEGER): Promise<CufdRecord | undefined> {
    const [row] = await this.#select(
      "lacre_cufds",
      "obtained_at <= ? ORDER BY serial DESC, obtained_at DESC LIMIT 1",
      at,
    );
    return row && CUFDS.read(row);
  }

  async cufd(codigo: string): Promise<CufdRecord | undefined> {
    const [row] = await this.#select("lacre_cufds", "codigo = ?", codigo);
    return row && CUFDS.read(row);
  }

  /** They are ordered by a serial, since a clock can be set back. One that is not the newest goes before them all. */
  async addCufd(cufd: CufdRecord, isNewest = true): Promise<void> {
    const [last] = await this.#select("lacre_cufds", "serial > 0 ORDER BY serial DESC LIMIT 1");
    const serial = isNewest ? Number(last?.serial ?? 0) + 1 : 0;
    await this.#connection.commit([CUFDS.insert(cufd, { ...this.#owner, serial })]);
  }

  async outage(): Promise<EventRecord | undefined> {
    const [row] = await this.#select("lacre_events", "ended_at IS NULL");
    return row && EVENTS.read(row);
  }

  async event(id: string): Promise<EventRecord | undefined> {
    const [row] = await this.#select("lacre_events", "id = ?", id);
    return row && EVENTS.read(row);
  }

  /** The first outage to end at or after a time, or with no time the last to have ended. */
  async endedOutage(at?: number): Promise<EventRecord | undefined> {
    const rest = `ended_at >= ? AND cafc IS NULL ORDER BY ended_at ${at === undefined ? "DESC" : ""} LIMIT 1`;
    const [row] = await this.#select("lacre_events", rest, at ?? 0);
    return row && EVENTS.read(row);
  }

  /** Changes nothing if the event exists, or if it has no end and another has none. */
  addEvent(event: EventRecord): Statement {
    return EVENTS.insert(event, this.#owner);
  }

  changeEvent(id: string, change: Partial<EventRecord>): Statement {
    return EVENTS.update(change, { ...this.#owner, id });
  }

  /** Goes with each offline invoice, so that none joins an outage that has ended or falls outside its span. */
  extendOutage(id: string, issuedAt: number): Statement {
    return mustChange(
      this.#changeOutage(`started_at = ${EARLIER}, last_issued_at = ${LATER}`, id, Array(4).fill(issuedAt)),
    );
  }

  endOutage(id: string, at: number): Statement {
    return mustChange(this.#changeOutage(`ended_at = ${LATER}`, id, [at, at]));
  }

  holdOutage(id: string, hold: Hold | null): Statement {
    return mustChange(this.#changeOutage("hold = ?", id, [hold && JSON.stringify(hold)]));
  }

  async openPackages(): Promise<PackageRecord[]> {
    const rows = await this.#select("lacre_packages", "closed_at IS NULL ORDER BY created_at");
    return rows.map((row) => PACKAGES.read(row));
  }

  addPackage(added: PackageRecord): Statement {
    return PACKAGES.insert(added, this.#owner);
  }

  changePackage(id: string, change: { receptionCode: string } | { closedAt: number }): Statement {
    return PACKAGES.update(change, { ...this.#owner, id });
  }

  async value<T>(name: string): Promise<{ value: T; savedAt: number } | undefined> {
    const [row] = await this.#select("lacre_values", "name = ?", name);
    return row && { value: JSON.parse(String(row.value)), savedAt: Number(row.saved_at) };
  }

  async saveValue(name: string, value: unknown, savedAt: number): Promise<void> {
    await this.#connection.commit([this.setValue(name, value, savedAt)]);
  }

  setValue(name: string, value: unknown, savedAt: number): Statement {
    const sql = `INSERT INTO lacre_values (scope, channel, name, saved_at, value) VALUES (?, ?, ?, ?, ?)
      ON CONFLICT (scope, channel, name) DO UPDATE SET saved_at = excluded.saved_at, value = excluded.value`;
    const { scope, channel } = this.#owner;
    return { sql, parameters: [scope, channel, name, savedAt, JSON.stringify(value)] };
  }

  /** Changes nothing unless the value is `from`. */
  swapValue(name: string, from: unknown, to: unknown): Statement {
    return {
      sql: `UPDATE lacre_values SET value = ? WHERE ${OWNED} AND name = ? AND value = ?`,
      parameters: [JSON.stringify(to), this.#owner.scope, this.#owner.channel, name, JSON.stringify(from)],
    };
  }

  #changeOutage(assignments: string, id: string, values: Parameter[]): Statement {
    return {
      sql: `UPDATE lacre_events SET ${assignments} WHERE ${OWNED} AND id = ? AND ended_at IS NULL`,
      parameters: [...values, this.#owner.scope, this.#owner.channel, id],
    };
  }

  #select(table: string, rest: string, ...parameters: Parameter[]): Promise<Row[]> {
    const { scope, channel } = this.#owner;
    return this.#connection.read(`SELECT * FROM ${table} WHERE ${OWNED} AND ${rest}`, [scope, channel, ...parameters]);
  }
}

/** The values of a point of sale that hold in every generation and modality. */
export const marksOf = (connection: Connection, scope: string): Journal =>
  new Journal(connection, { scope, channel: "" });
