import { createHash } from "node:crypto";
import type pg from "pg";
import {
  CommitInDoubt,
  type Connection,
  type Database,
  type Parameter,
  type Statement,
  storeFailure,
} from "../store/database.ts";
import { tryLease } from "./lease.ts";
import { checkOut, guard, isDropped } from "./pool.ts";

/**
 * The server ends a transaction that has been silent for 30 s, so a frozen process or a vanished machine loses its
 * locks. A commit waits for the disk even where the server's default is not to.
 */
const BEGIN = `BEGIN ISOLATION LEVEL READ COMMITTED;
  SET LOCAL idle_in_transaction_session_timeout = '30s';
  SELECT set_config('synchronous_commit', 'on', true) WHERE current_setting('synchronous_commit') = 'off'`;
/** The schema is part of a lock's name, since two stores can share a database. */
const LOCK_KEY = "hashtext(current_schema()), ?";

/** After a restart of the server, each of a pool's connections may be found dead in turn. */
const MOST_TRIES = 25;

/** Failures that came of a dead connection before any commit, so that the work can be done again on another. */
const dropped = new WeakSet<object>();

const lockNumber = (name: string): number => createHash("sha256").update(`lacre ${name}`).digest().readInt32BE();

export function connect(pool: pg.Pool, close: () => Promise<void>): Database {
  const inTransaction = <T>(work: (client: pg.ClientBase) => Promise<T>): Promise<T> =>
    withClient(pool, async (client) => {
      await query(client, BEGIN);
      return work(client);
    });

  guard(pool);
  const database: Database = {
    read: (sql, parameters) => withClient(pool, (client) => within(client).read(sql, parameters)),
    hasTable: (name) => withClient(pool, (client) => within(client).hasTable(name)),
    commit: (statements) => inTransaction((client) => finish(client, statements)),
    inTurn: (name, work) =>
      inTransaction(async (client) => {
        await query(client, `SELECT pg_advisory_xact_lock(${LOCK_KEY})`, [lockNumber(name)]);
        let isFinished = false;
        const commit = (statements: readonly Statement[]): Promise<boolean> => {
          isFinished = true;
          return finish(client, statements);
        };
        const result = await work({ ...within(client), commit });
        if (!isFinished) await query(client, "ROLLBACK");
        return result;
      }),
    tryLock: (name) => tryLease(database, name),
    close,
  };
  return database;
}

function within(client: pg.ClientBase): Omit<Connection, "commit"> {
  const read: Connection["read"] = async (sql, parameters) => (await query(client, sql, parameters)).rows;
  const tables = "SELECT 1 FROM pg_class WHERE relname = ? AND pg_table_is_visible(oid)";
  return { read, hasTable: async (name) => (await read(tables, [name])).length > 0 };
}

async function finish(client: pg.ClientBase, statements: readonly Statement[]): Promise<boolean> {
  for (const { sql, parameters, mustChange } of statements) {
    if ((await query(client, sql, parameters)).rowCount === 0 && mustChange) {
      await query(client, "ROLLBACK");
      return false;
    }
  }
  await query(client, "COMMIT").catch((error: unknown) => {
    throw new CommitInDoubt(error, true);
  });
  return true;
}

/** After any failure the connection is closed rather than returned, which also undoes its transaction. */
async function withClient<T>(pool: pg.Pool, work: (client: pg.ClientBase) => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    const client = await checkOut(pool);
    try {
      const result = await work(client);
      client.release();
      return result;
    } catch (error) {
      client.release(true);
      if (!dropped.has(Object(error)) || tries === MOST_TRIES) throw error;
    }
  }
}

async function query(
  client: pg.ClientBase,
  sql: string,
  parameters: readonly Parameter[] = [],
): Promise<pg.QueryResult> {
  let count = 0;
  const numbered = sql.replaceAll("?", () => `$${++count}`);
  try {
    return await client.query(numbered, [...parameters]);
  } catch (error) {
    const failure = storeFailure(error);
    if (isDropped(Object(error))) dropped.add(failure);
    throw failure;
  }
}
