import type { InvoiceQuery, IssuedInvoice, Issuer } from "@lacre/siat";
import { wrongUse } from "../errors.ts";
import { wholeNumber } from "../policy.ts";
import type { Session } from "../session.ts";
import { presentInvoice, withIssuer } from "./issuer.ts";
import { forEachInvoice, type LookUpFlags, queriesOf } from "./queries.ts";
import { Settings } from "./settings.ts";

interface Flags extends LookUpFlags {
  reason?: string;
  revert?: boolean;
  email?: string;
  giveUp?: boolean;
}

type Command = (session: Session, flags: Flags, keys: string[]) => Promise<void>;
type Change = (issuer: Issuer, query: InvoiceQuery) => Promise<IssuedInvoice>;

/** A command that does one thing to each invoice named. `read` checks its flags before the store is opened. */
function changing(read: (flags: Flags, session: Session) => Change | Promise<Change>): Command {
  return async (session, flags, keys) => {
    const queries = queriesOf(flags, keys);
    if (queries.length === 0) throw wrongUse("Name the invoice by its sale's key, by --cuf or by --number.");
    const change = await read(flags, session);
    await withIssuer(session, flags, (issuer) =>
      forEachInvoice(session, queries, async (query) => presentInvoice(await change(issuer, query))),
    );
  };
}

export const annulInvoices = changing(({ reason, revert }) => {
  if ((reason === undefined) === !revert) {
    throw wrongUse("Give --reason (1 wrong invoice, 2 wrong note, 3 wrong issue data, 4 returned), or else --revert.");
  }
  const code = reason === undefined ? undefined : wholeNumber(reason, "--reason");
  return (issuer, query) => (code === undefined ? issuer.revert(query) : issuer.annul(query, code));
});

export const cancelSales = changing(({ reason = "" }) => {
  const code = wholeNumber(reason, "--reason");
  return (issuer, query) => issuer.cancel(query, code);
});

export const reissueInvoices = changing(() => (issuer, query) => issuer.reissue(query));

export const redeliverCopies = changing(async (flags, session) => {
  const { email, giveUp } = flags;
  if (giveUp && email !== undefined) throw wrongUse("Give --email or --give-up, not both.");
  if (!giveUp) (await Settings.read(session, flags)).require("smtpUrl");
  return (issuer, query) => issuer.redeliver(query, giveUp ? null : email);
});
