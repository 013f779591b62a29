import type pg from "pg";
import { requireOption } from "../client/settings.ts";
import type { InvoiceStore } from "../store/database.ts";
import { sharedStore } from "../store/share.ts";
import { connect } from "./connect.ts";
import { sharedPool } from "./pool.ts";

/** A `Pool` of the `pg` package, named by its shape so that you need no types for `pg`. */
export interface PostgresPool {
  connect(): Promise<unknown>;
  readonly totalCount: number;
}

const ADVICE = 'postgresStore takes a pg Pool, or a URL such as "postgres://user@localhost/facturas".';

/**
 * Keeps invoices in PostgreSQL, for many processes and machines. The tables, named `lacre_…`, are made in the first
 * schema of the search path. A pool that you pass stays yours to end.
 *
 * @example
 * const issuer = await openIssuer({ client, credentials, store: postgresStore(databaseUrl), emisor });
 */
export function postgresStore(source: PostgresPool | string | URL): InvoiceStore {
  if (typeof source === "string" || source instanceof URL) {
    const url = String(source).trim();
    requireOption(url !== "", "postgresStore was given an empty connection URL.");
    requireOption(isWellFormed(url), `${ADVICE} In a password or a database's name, percent-encode any of / ? # @.`);
    return sharedStore(async () => {
      const { pool, leave } = sharedPool(url);
      return connect(pool, leave);
    });
  }
  requireOption(typeof source?.connect === "function" && typeof source.totalCount === "number", ADVICE);
  return sharedStore(async () => connect(source as pg.Pool, async () => {}));
}

/** The driver reads a mistyped URL's password as part of a host or a database, which its errors then name. */
function isWellFormed(url: string): boolean {
  const [, afterHost] = /^postgres(?:ql)?:\/\/[^/?#]*(.*)$/is.exec(url) ?? [];
  return afterHost !== undefined && !afterHost.replace(/\?\w+=.*/s, "").includes("@");
}
