import type { Connection, Database, InvoiceStore } from "../../store/database.ts";
import { Journal } from "../../store/journal.ts";
import { Ledger } from "../../store/ledger.ts";
import type { Owner } from "../../store/records.ts";
import { tillsIn } from "../../store/tills.ts";
import type { IssuerStatus } from "../reports.ts";
import { attentionOf } from "./attention.ts";

export async function statusOf(connection: Connection, till: Owner, now: number): Promise<IssuerStatus> {
  const outage = await new Journal(connection, till).outage();
  const backlog = await new Ledger(connection, till).backlog();
  const waiting = { unknown: 0, offline: 0, queued: 0, pending: 0 };
  for (const { status, count } of backlog) waiting[status] += count;
  return {
    online: !outage,
    offlineSince: outage && new Date(outage.startedAt),
    unsettled: Object.values(waiting).reduce((sum, count) => sum + count),
    waiting,
    held: outage?.hold?.byHand === true,
    attention: await attentionOf(connection, till, backlog, now),
  };
}

export interface TillStatus extends IssuerStatus {
  /** `environment/nit/sucursal/puntoVenta`. */
  till: string;
}

/** Of every point of sale in a store, each in the generation and modality that it last got a CUFD for. */
export async function statusOfTills(store: InvoiceStore): Promise<TillStatus[]> {
  const database = (await store.open()) as Database;
  try {
    const latest = new Map<string, { till: Owner; at: number }>();
    for (const till of await tillsIn(database)) {
      const at = (await new Journal(database, till).latestCufd())?.obtainedAt ?? 0;
      if (at >= (latest.get(till.scope)?.at ?? 0)) latest.set(till.scope, { till, at });
    }
    const statuses: TillStatus[] = [];
    for (const { till } of latest.values())
      statuses.push({ till: till.scope, ...(await statusOf(database, till, Date.now())) });
    return statuses;
  } finally {
    await database.close();
  }
}
