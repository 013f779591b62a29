// Each store as its operator handles it.
import { copyFileSync, rmSync } from "node:fs";
import { postgresStore } from "@lacre/siat/postgres";
import { sqliteStore } from "@lacre/siat/sqlite";
import { runSql } from "../support/postgres.ts";

export function sqlitePlace(file) {
  const backup = `${file}.backup`;
  const lose = () => {
    for (const suffix of ["", "-wal", "-shm"]) rmSync(file + suffix, { force: true });
  };
  return {
    name: file,
    makeStore: () => sqliteStore(file),
    async backUp() {
      rmSync(backup, { force: true });
      const database = await sqliteStore(file).open();
      await database.read("VACUUM INTO ?", [backup]).finally(() => database.close());
    },
    restore() {
      lose();
      copyFileSync(backup, file);
    },
    lose,
    endConnections() {},
  };
}

const TABLES = ["counters", "invoices", "documents", "cufds", "events", "packages", "values"].map(
  (name) => `lacre_${name}`,
);
const atOnce = (statements) => `BEGIN ISOLATION LEVEL REPEATABLE READ; ${statements.join("; ")}; COMMIT`;

export function postgresPlace(url) {
  return {
    name: url,
    isServer: true,
    makeStore: () => postgresStore(url),
    backUp: () =>
      runSql(
        url,
        atOnce([
          "DROP SCHEMA IF EXISTS backup CASCADE",
          "CREATE SCHEMA backup",
          ...TABLES.map((name) => `CREATE TABLE backup.${name} AS TABLE ${name}`),
        ]),
      ),
    restore: () =>
      runSql(url, atOnce(TABLES.map((name) => `DELETE FROM ${name}; INSERT INTO ${name} TABLE backup.${name}`))),
    lose: () => runSql(url, `DROP TABLE lacre_schema, ${TABLES}`),
    endConnections: () =>
      runSql(
        url,
        "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()",
      ),
  };
}
