import { LacreError } from "@lacre/core";
import type { Connection, Database, Statement } from "./database.ts";

/** Statements that take the schema from one version to the next. A released one is never edited. */
export type Migration = readonly string[];

const VERSION_1: Migration = [
  `CREATE TABLE lacre_counters (
    scope TEXT NOT NULL, sector INTEGER NOT NULL, last_number BIGINT NOT NULL,
    PRIMARY KEY (scope, sector))`,

  `CREATE TABLE lacre_invoices (
    scope TEXT NOT NULL, sale_key TEXT NOT NULL, channel TEXT NOT NULL,
    sector INTEGER NOT NULL, cafc TEXT NOT NULL, numero BIGINT NOT NULL,
    revision INTEGER NOT NULL, status TEXT NOT NULL,
    version INTEGER NOT NULL, cuf TEXT NOT NULL, cufd TEXT NOT NULL, emission INTEGER NOT NULL,
    issued_at BIGINT NOT NULL, sends INTEGER NOT NULL,
    event_id TEXT, package_id TEXT, package_position INTEGER, reception_code TEXT,
    request TEXT, messages TEXT NOT NULL, history TEXT NOT NULL, adjusts TEXT,
    PRIMARY KEY (scope, sale_key), UNIQUE (scope, sector, cafc, numero))`,
  "CREATE INDEX lacre_invoices_by_status ON lacre_invoices (scope, status, sector, cafc, numero)",
  `CREATE INDEX lacre_invoices_by_event ON lacre_invoices (scope, event_id, status, sector, cafc, numero)
    WHERE event_id IS NOT NULL`,
  `CREATE INDEX lacre_invoices_by_package ON lacre_invoices (scope, package_id, status, sector, cafc, numero)
    WHERE package_id IS NOT NULL`,
  `CREATE INDEX lacre_invoices_by_original ON lacre_invoices (scope, adjusts, sector, cafc, numero)
    WHERE adjusts IS NOT NULL`,
  "CREATE INDEX lacre_invoices_requested ON lacre_invoices (scope, sector, cafc, numero) WHERE request IS NOT NULL",

  `CREATE TABLE lacre_documents (
    scope TEXT NOT NULL, sale_key TEXT NOT NULL, version INTEGER NOT NULL, channel TEXT NOT NULL,
    cuf TEXT NOT NULL, watch_until BIGINT, xml TEXT NOT NULL,
    PRIMARY KEY (scope, sale_key, version))`,
  "CREATE INDEX lacre_documents_by_cuf ON lacre_documents (scope, cuf)",
  "CREATE INDEX lacre_documents_watched ON lacre_documents (scope, channel, cuf) WHERE watch_until IS NOT NULL",

  `CREATE TABLE lacre_cufds (
    scope TEXT NOT NULL, channel TEXT NOT NULL, codigo TEXT NOT NULL, serial INTEGER NOT NULL,
    codigo_control TEXT NOT NULL, codigo_interno TEXT, direccion TEXT NOT NULL, cuis TEXT NOT NULL,
    obtained_at BIGINT NOT NULL, expires_at BIGINT NOT NULL,
    PRIMARY KEY (scope, channel, codigo))`,
  "CREATE INDEX lacre_cufds_in_order ON lacre_cufds (scope, channel, serial)",

  `CREATE TABLE lacre_events (
    scope TEXT NOT NULL, channel TEXT NOT NULL, id TEXT NOT NULL,
    motivo INTEGER NOT NULL, descripcion TEXT NOT NULL, cufd TEXT NOT NULL, cafc TEXT, sector INTEGER,
    started_at BIGINT NOT NULL, last_issued_at BIGINT NOT NULL, ended_at BIGINT,
    sends INTEGER NOT NULL, reception_code TEXT,
    PRIMARY KEY (scope, channel, id))`,
  "CREATE UNIQUE INDEX lacre_events_open ON lacre_events (scope, channel) WHERE ended_at IS NULL",

  `CREATE TABLE lacre_packages (
    scope TEXT NOT NULL, channel TEXT NOT NULL, id TEXT NOT NULL,
    sector INTEGER NOT NULL, event_id TEXT, reception_code TEXT, created_at BIGINT NOT NULL, closed_at BIGINT,
    PRIMARY KEY (scope, channel, id))`,
  "CREATE INDEX lacre_packages_open ON lacre_packages (scope, channel, created_at) WHERE closed_at IS NULL",

  `CREATE TABLE lacre_values (
    scope TEXT NOT NULL, channel TEXT NOT NULL, name TEXT NOT NULL, saved_at BIGINT NOT NULL, value TEXT NOT NULL,
    PRIMARY KEY (scope, channel, name))`,
];

/** It adds no table, so the rights that a PostgreSQL role was granted on version 1 are still enough. */
const VERSION_2: Migration = [
  ...[
    "milestone INTEGER NOT NULL DEFAULT 1",
    "milestone_at BIGINT NOT NULL DEFAULT 0",
    "archived INTEGER NOT NULL DEFAULT 0",
    "delivered INTEGER NOT NULL DEFAULT 0",
    "unverified INTEGER NOT NULL DEFAULT 0",
    "cancelled INTEGER",
    "obstacle TEXT",
    "email TEXT",
    "delivery TEXT",
    "warnings TEXT NOT NULL DEFAULT '[]'",
  ].map((column) => `ALTER TABLE lacre_invoices ADD COLUMN ${column}`),
  // So that an archive can tell which of two backups of version 1 is the later.
  "UPDATE lacre_invoices SET milestone = revision",
  "ALTER TABLE lacre_events ADD COLUMN hold TEXT",

  "CREATE INDEX lacre_invoices_by_date ON lacre_invoices (scope, issued_at, sector, cafc, numero)",
  ...Object.entries({
    unarchived: "archived < milestone",
    undelivered: "email IS NOT NULL AND delivered < milestone",
    unverified: "unverified = 1",
    cancelling: "cancelled IS NOT NULL AND status <> 'annulled' AND status <> 'rejected'",
    obstructed: "obstacle IS NOT NULL",
  }).map(([name, rows]) => {
    return `CREATE INDEX lacre_invoices_${name} ON lacre_invoices (scope, sector, cafc, numero) WHERE ${rows}`;
  }),
  "CREATE INDEX lacre_events_by_end ON lacre_events (scope, channel, ended_at)",
];

export const MIGRATIONS: readonly Migration[] = [VERSION_1, VERSION_2];

const VERSIONS = "CREATE TABLE IF NOT EXISTS lacre_schema (version INTEGER PRIMARY KEY, applied_at BIGINT NOT NULL)";

/** Brings the schema up to date in one transaction. Of several processes that start together, one does it. */
export async function migrate(database: Database, migrations = MIGRATIONS): Promise<void> {
  while ((await pendingStatements(database, migrations)).length > 0) {
    await database.inTurn("schema", async (connection) => {
      await connection.commit([{ sql: VERSIONS }, ...(await pendingStatements(connection, migrations))]);
    });
  }
}

async function pendingStatements(connection: Connection, migrations: readonly Migration[]): Promise<Statement[]> {
  const isStore = await connection.hasTable("lacre_schema");
  const [row] = isStore ? await connection.read("SELECT MAX(version) AS version FROM lacre_schema") : [];
  const version = Number(row?.version ?? 0);
  if (version > migrations.length) {
    throw new LacreError(
      "store-too-new",
      `The store's schema is version ${version}, and this release knows up to ${migrations.length}. Upgrade @lacre/siat.`,
    );
  }
  return migrations.slice(version).flatMap((migration, index) => [
    {
      sql: "INSERT INTO lacre_schema (version, applied_at) VALUES (?, ?) ON CONFLICT DO NOTHING",
      parameters: [version + index + 1, Date.now()],
      mustChange: true,
    },
    ...migration.map((sql) => ({ sql })),
  ]);
}
