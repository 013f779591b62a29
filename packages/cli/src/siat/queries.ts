import { quote } from "@lacre/core";
import type { InvoiceQuery } from "@lacre/siat";
import { toCommandError } from "../errors.ts";
import { wholeNumber } from "../policy.ts";
import { deliver, type Report } from "../report.ts";
import type { Session } from "../session.ts";
import type { SettingsFlags } from "./settings.ts";

export interface LookUpFlags extends SettingsFlags {
  cuf?: string[];
  number?: string[];
  sector: string;
}

type Query = Exclude<InvoiceQuery, string>;

export function queriesOf({ cuf = [], number = [], sector }: LookUpFlags, keys: readonly string[]): Query[] {
  return [
    ...keys.map((key) => ({ key })),
    ...cuf.map((each) => ({ cuf: each })),
    ...number.map((each) => ({
      numeroFactura: wholeNumber(each, "--number"),
      sector: wholeNumber(sector, "--sector"),
    })),
  ];
}

export async function forEachInvoice(
  session: Session,
  queries: readonly Query[],
  work: (query: Query) => Promise<Report>,
): Promise<void> {
  for (const query of queries) {
    const report = await work(query).catch((error: unknown): Report => {
      const failure = toCommandError(error);
      failure.message = `${quote(String(Object.values(query)[0]))}: ${failure.message}`;
      return { lines: [], data: query, failure };
    });
    deliver(session, report);
  }
}
