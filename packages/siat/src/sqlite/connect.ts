import { createHash } from "node:crypto";
import { mkdir, realpath, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import Sqlite from "libsql";
import {
  CommitInDoubt,
  type Database,
  type Parameter,
  type Row,
  type Statement,
  storeFailure,
} from "../store/database.ts";

export const IN_MEMORY = ":memory:";
const LONGEST_BUSY_MS = 15_000;
/** FULL flushes the log at each commit, and on macOS only fullfsync makes a flush reach the disk. */
const SETTINGS = "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON";

/** Transactions run without a pause, so SQLite's one write lock is never held while a signer or SIAT is awaited. */
export async function connect(path: string): Promise<Database> {
  const file = path === IN_MEMORY ? undefined : await createPrivately(path);
  const sqlite = new Sqlite(file ?? IN_MEMORY);
  const prepared = new Map<string, Sqlite.Statement<[readonly Parameter[]]>>();

  function prepare(sql: string): Sqlite.Statement<[readonly Parameter[]]> {
    const statement = prepared.get(sql) ?? sqlite.prepare<[readonly Parameter[]]>(sql);
    prepared.set(sql, statement);
    return statement;
  }

  /** After a failed flush, the next opening may find the transaction in the log or not. */
  function commit(): void {
    try {
      sqlite.exec("COMMIT");
    } catch (error) {
      throw String(Object(error).code).startsWith("SQLITE_IOERR_FSYNC") ? new CommitInDoubt(error, false) : error;
    }
  }

  function transact(statements: readonly Statement[]): boolean {
    sqlite.exec("BEGIN IMMEDIATE");
    try {
      for (const { sql, parameters = [], mustChange } of statements) {
        if (prepare(sql).run(parameters).changes === 0 && mustChange) return false;
      }
      commit();
      return true;
    } finally {
      if (sqlite.inTransaction) sqlite.exec("ROLLBACK");
    }
  }

  const database: Database = {
    read: (sql, parameters = []) => whenFree(() => prepare(sql).all(parameters) as Row[]),
    commit: (statements) => whenFree(() => transact(statements)),
    hasTable: async (name) => (await database.read("SELECT 1 FROM sqlite_master WHERE name = ?", [name])).length > 0,
    inTurn: (_, work) => work(database),
    tryLock: async (name) => (file === undefined ? async () => {} : lockBeside(file, name)),
    async close() {
      try {
        // The driver keeps the file open until its statements are collected, so the log is folded in now.
        sqlite.exec("PRAGMA wal_checkpoint(TRUNCATE)");
      } catch {
        // What was committed is in the log, which the next opening reads.
      }
      prepared.clear();
      sqlite.close();
    },
  };

  try {
    await whenFree(() => sqlite.exec(SETTINGS));
  } catch (error) {
    sqlite.close();
    throw error;
  }
  return database;
}

/** Invoices hold buyers' names and documents, so only the owner can read a new file. */
async function createPrivately(path: string): Promise<string> {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, "", { flag: "wx", mode: 0o600 }).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "EEXIST") throw error;
  });
  return realpath(path);
}

const isBusy = (error: unknown): boolean => String(Object(error).code).startsWith("SQLITE_BUSY");

/** Waits for another process's write between tries. SQLite's own wait would stop the event loop. */
async function whenFree<T>(use: () => T): Promise<T> {
  const giveUpAt = performance.now() + LONGEST_BUSY_MS;
  // Without this a long run of calls would starve timers and sockets, and the driver frees memory only between turns.
  await nextTurn();
  for (;;) {
    try {
      return use();
    } catch (error) {
      if (!isBusy(error) || performance.now() > giveUpAt) throw storeFailure(error);
    }
    await sleep(1 + Math.random() * 4);
  }
}

/** A write transaction on an empty file beside the store. The system ends it if the process dies. */
function lockBeside(file: string, name: string): (() => Promise<void>) | undefined {
  let lock: Sqlite.Database | undefined;
  try {
    lock = new Sqlite(`${file}-lock-${createHash("sha256").update(name).digest("hex").slice(0, 8)}`);
    lock.exec("PRAGMA journal_mode = OFF; BEGIN IMMEDIATE");
    return async () => void lock?.close();
  } catch (error) {
    lock?.close();
    if (isBusy(error)) return undefined;
    throw storeFailure(error);
  }
}
