import { LacreError, quote } from "@lacre/core";

export type Parameter = string | number | null;
export type Row = Readonly<Record<string, unknown>>;

/** SQL that SQLite and PostgreSQL both take, with `?` for each parameter. */
export interface Statement {
  sql: string;
  parameters?: readonly Parameter[];
  /** If it changes no row, someone else got there first, and the whole transaction is undone. */
  mustChange?: boolean;
}

export interface Connection {
  read(sql: string, parameters?: readonly Parameter[]): Promise<Row[]>;
  /** One transaction, on disk when this resolves. False if a `mustChange` statement changed nothing. */
  commit(statements: readonly Statement[]): Promise<boolean>;
  hasTable(name: string): Promise<boolean>;
}

/** What a driver provides. Locks only save wasted work: constraints and `mustChange` keep the data right. */
export interface Database extends Connection {
  /**
   * Runs `work`, which commits at most once, when no other process is running work of that name, if it can tell. It is
   * run again if its connection is lost before the commit.
   */
  inTurn<T>(name: string, work: (connection: Connection) => Promise<T>): Promise<T>;
  /** Takes a lock that ends with the process or soon after, and gives its release. Undefined if it is held. */
  tryLock(name: string): Promise<(() => Promise<void>) | undefined>;
  close(): Promise<void>;
}

/** Where invoices are kept: what `sqliteStore` or `postgresStore` gives. Several issuers can share one. */
export interface InvoiceStore {
  /** For the issuer's use. What it gives may change between releases. */
  open(): Promise<unknown>;
}

/** A driver's error is described and dropped, since it can hold a connection string or an invoice. */
export function storeFailure(error: unknown): LacreError {
  if (error instanceof LacreError) return error;
  const { message, code }: { message?: unknown; code?: unknown } = Object(error);
  const reason = quote(String(message || code || error));
  return new LacreError("store-failed", `The invoice store failed: ${reason}. Fix that, then repeat the call.`);
}

/** The failure of a commit that may have taken effect all the same. */
export class CommitInDoubt extends LacreError {
  /** Whether reading the store again shows which it was. */
  readonly isVisible: boolean;
  readonly failure: LacreError;

  constructor(cause: unknown, isVisible: boolean) {
    super("store-failed", `${storeFailure(cause).message} The change may have been stored all the same.`);
    this.isVisible = isVisible;
    this.failure = storeFailure(cause);
  }
}
