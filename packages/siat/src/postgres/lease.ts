import { randomUUID } from "node:crypto";
import { readlinkSync } from "node:fs";
import { hostname } from "node:os";
import type { Connection } from "../store/database.ts";

const LEASE_MS = 15_000;
const RENEWAL_MS = 4000;
/** The server's time, since the tills' clocks differ. */
const NOW = "(extract(epoch FROM clock_timestamp()) * 1000)::bigint";
const ROW = "scope = '' AND channel = 'lease' AND name = ?";
const EXTEND = `UPDATE lacre_values SET saved_at = ${NOW} + ? WHERE ${ROW} AND value = ?`;
const TAKE = `INSERT INTO lacre_values AS held (scope, channel, name, saved_at, value)
  VALUES ('', 'lease', ?, ${NOW} + ${LEASE_MS}, ?) ON CONFLICT (scope, channel, name)
  DO UPDATE SET saved_at = excluded.saved_at, value = excluded.value WHERE held.saved_at <= ${NOW} OR held.value = ?`;

/** A lock that is a row with an end, which its holder keeps moving. It holds no connection and no transaction. */
export async function tryLease(connection: Connection, name: string): Promise<(() => Promise<void>) | undefined> {
  const [held] = await connection.read(`SELECT value FROM lacre_values WHERE ${ROW} AND saved_at > ${NOW}`, [name]);
  const previous = held ? String(held.value) : "";
  if (held && !hasDied(JSON.parse(previous))) return undefined;
  const holder = JSON.stringify({ machine: machine(), pid: process.pid, id: randomUUID() });
  if (!(await connection.commit([{ sql: TAKE, parameters: [name, holder, previous], mustChange: true }]))) {
    return undefined;
  }

  let last: Promise<unknown> = Promise.resolve();
  const extend = async (ms: number): Promise<void> => {
    // If this fails, the lease runs out by itself.
    last = last.then(() => connection.commit([{ sql: EXTEND, parameters: [ms, name, holder] }])).catch(() => {});
    await last;
  };
  const renewal = setInterval(extend, RENEWAL_MS, LEASE_MS).unref();
  return () => {
    clearInterval(renewal);
    return extend(-LEASE_MS);
  };
}

/** So that a till that restarts after a crash need not wait out its own lease. */
function hasDied(holder: { machine: string; pid: number }): boolean {
  try {
    if (holder.machine === machine()) process.kill(holder.pid, 0);
    return false;
  } catch (error) {
    return Object(error).code === "ESRCH";
  }
}

/** Containers can share a host name and not see each other's processes. */
function machine(): string {
  try {
    return `${hostname()} ${readlinkSync("/proc/self/ns/pid")}`;
  } catch {
    return hostname();
  }
}
