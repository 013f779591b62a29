import { existsSync } from "node:fs";
import { quote } from "@lacre/core";
import type { Attention, InvoiceStatus, InvoiceStore, IssuerStatus } from "@lacre/siat";
import { statusOfTills } from "@lacre/siat/internal";
import { CommandError, inFlags, wrongUse } from "../errors.ts";
import { count, deliver, type Row, table } from "../report.ts";
import type { Session } from "../session.ts";
import { presentInvoice, storeAt, withIssuer, xmlSaver } from "./issuer.ts";
import { forEachInvoice, type LookUpFlags, queriesOf } from "./queries.ts";
import { isPostgresUrl, Settings } from "./settings.ts";

interface Flags extends LookUpFlags {
  list?: InvoiceStatus | "all";
  all?: boolean;
  output?: string;
}

type Listed = Attention & { till: string };

/** --json has them all. */
const MOST_SHOWN = 50;

export async function showStatus(session: Session, flags: Flags, keys: string[]): Promise<void> {
  const { list, output } = flags;
  const queries = queriesOf(flags, keys);
  if (list && queries.length > 0) throw wrongUse("Give --list or name invoices, not both.");
  if (output !== undefined && !list && queries.length === 0)
    throw wrongUse("-o saves invoices. Name one, or give --list.");
  if (flags.all && (list || queries.length > 0))
    throw wrongUse("--all shows tills. Leave out --list and the invoices.");
  if (flags.all) return showAllTills(session, flags);
  await withIssuer(session, flags, async (issuer, store, till) => {
    const save = await xmlSaver(session, output, list !== undefined || queries.length > 1);
    if (list) {
      for await (const invoice of issuer.list({ status: list === "all" ? undefined : list })) {
        deliver(session, await save(invoice, presentInvoice(invoice)));
      }
    } else if (queries.length === 0) await showTill(session, await issuer.status(), store, till);
    await forEachInvoice(session, queries, async (query) => {
      const invoice = await issuer.find(query);
      if (!invoice) throw new CommandError("invoice-not-found", "This point of sale has no such invoice.");
      const { lines, data } = presentInvoice(invoice);
      const history = invoice.history.map(
        ({ at, step, detail }) => `  ${at.toISOString()}  ${step}${detail ? `: ${detail}` : ""}`,
      );
      return save(invoice, { lines: [...lines, ...history], data });
    });
  });
}

/** One till's state, and what needs a person at any till of its environment. */
async function showTill(session: Session, status: IssuerStatus, store: InvoiceStore, till: string): Promise<void> {
  const [environment] = till.split("/");
  const others = (await statusOfTills(store)).filter(
    (other) => other.till !== till && other.till.startsWith(`${environment}/`),
  );
  const attention = [{ ...status, till }, ...others].flatMap(listed);
  const lines = [...table([...statusRows(status), attentionRow(attention)], ""), ...attentionLines(attention)];
  deliver(session, { lines, data: { ...status, attention }, failure: alarm(attention) });
}

/** It needs no token or key, so a monitor need not hold them. */
async function showAllTills(session: Session, flags: Flags): Promise<void> {
  const { store } = (await Settings.read(session, flags)).require("store");
  const opened = await storeAt(session, store);
  // A mistyped path would otherwise make an empty store, which looks healthy.
  if (!isPostgresUrl(store) && !existsSync(store)) throw wrongUse("The setting store names no file.");
  const tills = await statusOfTills(opened);
  const attention = tills.flatMap(listed);
  const rows = tills.map(
    (each): Row => [
      each.till,
      statusRows(each)
        .map(([label, value]) => `${label.toLowerCase()} ${value}`)
        .join(", "),
    ],
  );
  const lines = [...table([...rows, attentionRow(attention)], ""), ...attentionLines(attention)];
  deliver(session, {
    lines,
    data: { tills: tills.map(({ attention: _, ...rest }) => rest), attention },
    failure: alarm(attention),
  });
}

const listed = ({ attention, till }: IssuerStatus & { till: string }): Listed[] =>
  attention.map((each) => ({ till, ...each, action: inFlags(each.action) }));

export function statusRows({ offlineSince, held, unsettled, waiting }: IssuerStatus): Row[] {
  const kinds = Object.entries(waiting).flatMap(([status, amount]) => (amount > 0 ? `${amount} ${status}` : []));
  const until = held ? ', until "lacre siat online"' : "";
  return [
    ["Selling", offlineSince ? `OFFLINE since ${offlineSince.toISOString()}${until}` : "online"],
    ["Waiting", unsettled > 0 ? kinds.join(", ") : "nothing"],
  ];
}

export const attentionRow = ({ length }: readonly Attention[]): Row => [
  "Attention",
  length > 0 ? `${count(length, "matter")} for a person` : "none",
];

function attentionLines(attention: readonly Listed[]): string[] {
  const lines = attention.slice(0, MOST_SHOWN).flatMap(({ till, key, numeroFactura, reason, message, action }) => {
    const [, , sucursal, puntoVenta] = till.split("/");
    const sale = key === undefined ? "" : `, sale ${quote(key)}, number ${numeroFactura}`;
    return ["", `Branch ${sucursal}, point of sale ${puntoVenta}${sale}: ${reason}`, `  ${message}`, `  ${action}`];
  });
  return attention.length > MOST_SHOWN
    ? [...lines, "", `And ${attention.length - MOST_SHOWN} more, which --json lists.`]
    : lines;
}

function alarm({ length }: readonly Listed[]): CommandError | undefined {
  return length > 0
    ? new CommandError("needs-attention", `A person has to see to ${count(length, "matter")}.`)
    : undefined;
}
