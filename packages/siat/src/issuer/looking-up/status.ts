import type { Connection } from "../../store/database.ts";
import { Journal } from "../../store/journal.ts";
import { Ledger } from "../../store/ledger.ts";
import type { Owner } from "../../store/records.ts";
import type { IssuerStatus } from "../reports.ts";
import { attentionOf } from "./attention.ts";

/** It needs only the store, so that one process can watch every till. */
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
