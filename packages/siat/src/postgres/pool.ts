import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { storeFailure } from "../store/database.ts";

const CONNECT_TIMEOUT_MS = 15_000;
const QUERY_TIMEOUT_MS = 60_000;
const CONNECTIONS = 20;
/** A till is idle most of the time, and a server has room for about 100 connections, so none is kept for long. */
const IDLE_MS = 1000;
const LIFETIME_SECONDS = 10;
const LONGEST_WAIT_FOR_ROOM_MS = 60_000;

const ignore = (): void => {};
const ownPools = new Map<string, { pool: pg.Pool; users: number }>();

/** The process's one pool for a URL, however many stores name it. */
export function sharedPool(connectionString: string): { pool: pg.Pool; leave(): Promise<void> } {
  const shared = ownPools.get(connectionString) ?? {
    users: 0,
    pool: new pg.Pool({
      connectionString,
      max: CONNECTIONS,
      idleTimeoutMillis: IDLE_MS,
      maxLifetimeSeconds: LIFETIME_SECONDS,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      query_timeout: QUERY_TIMEOUT_MS,
      keepAlive: true,
      allowExitOnIdle: true,
    }),
  };
  ownPools.set(connectionString, shared);
  shared.users++;
  const leave = async (): Promise<void> => {
    if (--shared.users > 0) return;
    ownPools.delete(connectionString);
    await shared.pool.end();
  };
  return { pool: shared.pool, leave };
}

/**
 * An `error` event that nobody hears ends the process. A pool emits one when an idle connection drops. A client emits
 * one when it drops in use, which can be before the promise of it has resolved, so `acquire` is the place to listen.
 */
export function guard(pool: pg.Pool): void {
  if (typeof pool.on === "function" && listen(pool)) pool.on("acquire", listen);
}

const guarded = new WeakSet<object>();

function listen(emitter: { on(event: "error", listener: () => void): unknown }): boolean {
  if (guarded.has(emitter)) return false;
  guarded.add(emitter);
  emitter.on("error", ignore);
  return true;
}

/** PostgreSQL's too_many_connections, and what PgBouncer says for the same. */
const isFull = ({ code, message }: { code?: unknown; message?: unknown }): boolean =>
  code === "53300" || String(message).includes("no more connections allowed");

/** The server, or something on the way, ended the connection. */
export const isDropped = ({ code, message }: { code?: unknown; message?: unknown }): boolean =>
  /^(57P0[12]|08...|ECONNRESET|EPIPE)$/.test(String(code)) ||
  /terminated unexpectedly|not queryable/.test(String(message));

/** A client of the pool. If the server has no room, it waits for another till to leave. */
export async function checkOut(pool: pg.Pool): Promise<pg.PoolClient> {
  const giveUpAt = performance.now() + LONGEST_WAIT_FOR_ROOM_MS;
  for (let pauseMs = 100; ; pauseMs = Math.min(pauseMs * 2, 1000)) {
    try {
      const client = await pool.connect();
      listen(client);
      return client;
    } catch (error) {
      const isPassing = isFull(Object(error)) || (isDropped(Object(error)) && pauseMs < 1000);
      if (!isPassing || performance.now() > giveUpAt) throw storeFailure(error);
    }
    await sleep(pauseMs * (0.5 + Math.random()));
  }
}
