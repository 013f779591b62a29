import type { IssuedInvoice, RecoveryReport } from "@lacre/siat";
import { CommandError, toCommandError } from "../errors.ts";
import { wholeNumber } from "../policy.ts";
import { count, deliver, table } from "../report.ts";
import type { Session } from "../session.ts";
import { presentInvoice, withIssuer } from "./issuer.ts";
import type { SettingsFlags } from "./settings.ts";
import { attentionRow, statusRows } from "./status.ts";

interface Flags extends SettingsFlags {
  wait: string;
  retryRefused?: boolean;
}

export const recoverInvoices = (session: Session, flags: Flags): Promise<void> => recover(session, flags, "recover");

export const goOnline = (session: Session, flags: Flags): Promise<void> => recover(session, flags, "goOnline");

export async function goOffline(session: Session, flags: SettingsFlags & { event: string }): Promise<void> {
  const event = wholeNumber(flags.event, "--event");
  await withIssuer(session, flags, async (issuer) => {
    await issuer.goOffline(event, { hold: true });
    const status = await issuer.status();
    deliver(session, { lines: table(statusRows(status), ""), data: status });
  });
}

async function recover(session: Session, flags: Flags, method: "recover" | "goOnline"): Promise<void> {
  const waitMs = wholeNumber(flags.wait, "--wait") * 1000;
  await withIssuer(session, flags, async (issuer) => {
    const rejected: IssuedInvoice[] = [];
    issuer.on("rejected", (invoice) => rejected.push(invoice));
    const report = await issuer[method]({
      waitMs,
      retryRefused: flags.retryRefused,
      onProgress: ({ total, sent, accepted }) => session.progress(`${sent} sent, ${accepted} of ${total} accepted`),
    });
    const problems = report.problems.map(toCommandError).map(({ code, message }) => ({ code, message }));
    const lines = [
      `Recovered: ${report.accepted} accepted and ${report.rejected} rejected, of ${report.total} that were waiting`,
      ...table([
        ...statusRows(report),
        attentionRow(report.attention),
        ["Problems", problems.map(({ message }) => message)],
      ]),
      ...rejected.flatMap((invoice) => presentInvoice(invoice).lines),
    ];
    const data = { ...report, problems, rejectedKeys: rejected.map(({ key }) => key) };
    deliver(session, { lines, data, failure: recoveryFailure(report) });
  });
}

function recoveryFailure({
  problems: [problem],
  rejected,
  unsettled,
  busy,
  attention,
}: RecoveryReport): CommandError | undefined {
  if (problem) return new CommandError(problem.code, toCommandError(problem).message);
  if (rejected > 0) {
    return new CommandError(
      "siat-refused",
      `SIAT rejected ${count(rejected, "invoice")}. Correct and issue each again.`,
    );
  }
  if (unsettled === 0) return undefined;
  const later = attention.length > 0 ? '"lacre siat status" shows what needs a person.' : "Run this again later.";
  const reason = busy ? "Another process is recovering." : later;
  return new CommandError(
    "invoices-waiting",
    `SIAT has given no verdict yet on ${count(unsettled, "invoice")}. ${reason}`,
  );
}
