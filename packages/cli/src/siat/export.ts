import { existsSync } from "node:fs";
import { quote } from "@lacre/core";
import { exportSales, type SalesExport } from "@lacre/siat/internal";
import { wrongUse } from "../errors.ts";
import { printableDocument } from "../io/printable.ts";
import { STANDARD_STREAM } from "../io/read.ts";
import { writeWhole } from "../io/write.ts";
import { wholeNumber } from "../policy.ts";
import { count, deliver } from "../report.ts";
import type { Session } from "../session.ts";
import { storeAt } from "./issuer.ts";
import { isPostgresUrl, Settings, type SettingsFlags } from "./settings.ts";

interface Flags extends SettingsFlags, Partial<Pick<SalesExport, "from" | "to" | "format">> {
  month?: string;
  all?: boolean;
  till?: string;
  separator: SalesExport["separator"];
  output?: string;
}

export async function exportPeriod(session: Session, flags: Flags): Promise<void> {
  const { output = STANDARD_STREAM, separator } = flags;
  const isPrinted = output === STANDARD_STREAM;
  const format = flags.format ?? formatOf(output);
  if (isPrinted && (session.isJson || (format === "xlsx" && session.host.stdout.isTTY))) {
    throw wrongUse("Give -o ventas.xlsx, or -o ventas.csv.");
  }
  const settings = await Settings.read(session, flags);
  const { store, nit, environment } = settings.require("store", "nit", "environment");
  // Opening would make an empty one, and an empty month could be declared from it.
  if (!isPostgresUrl(store) && !store.includes("://") && !existsSync(store)) {
    throw wrongUse(`There is no store at ${quote(store)}. Check the setting store.`);
  }
  const request = { ...periodOf(flags), till: tillOf(flags, settings), format, separator, environment };
  const onRows = (rows: number): void => session.progress(`${rows} rows`);
  const summary = await exportSales(
    { ...request, nit: nit.trim().replace(/^0+/, ""), store: await storeAt(session, store), onRows },
    async (bytes) => {
      if (!isPrinted) return writeWhole(session, output, bytes, { isPrivate: true });
      const { isTTY } = session.host.stdout;
      for await (const chunk of bytes) session.write(isTTY ? printableDocument(Buffer.from(chunk).toString()) : chunk);
    },
  );

  const { rows, states, total, tillsLeftOut } = summary;
  const warnings = [
    rows === 0 && `The store has no sale of NIT ${nit} in ${environment} for this period and till.`,
    states.PENDIENTE && `${count(states.PENDIENTE, "invoice")} in the total had no verdict from SIAT yet.`,
    tillsLeftOut > 0 && !flags.till && `The store has ${count(tillsLeftOut, "other till")}. --all exports every one.`,
  ].filter((warning) => typeof warning === "string");
  if (!session.isJson) session.tell(warnings.map((warning) => `lacre: warning: ${warning}`));
  const lines = isPrinted ? [] : [`${output}: ${count(rows, "document")}, with a total of Bs ${total}`];
  deliver(session, { lines, data: { output, ...summary, warnings } });
}

function formatOf(output: string): SalesExport["format"] {
  if (/\.xlsx$/i.test(output)) return "xlsx";
  if (output === STANDARD_STREAM || /\.csv$/i.test(output)) return "csv";
  throw wrongUse("-o must end in .xlsx or .csv. For another name, give --format.");
}

function periodOf({ month, from, to }: Flags): Pick<SalesExport, "from" | "to"> {
  if (month === undefined) return { from, to };
  if (from !== undefined || to !== undefined) throw wrongUse("Give --month, or --from and --to, not both.");
  const [, year, number] = /^(\d{4})-(0[1-9]|1[0-2])$/.exec(month) ?? [];
  if (!year) throw wrongUse("--month takes a year and a month, such as 2026-12.");
  return { from: `${month}-01`, to: `${month}-${new Date(Date.UTC(Number(year), Number(number), 0)).getUTCDate()}` };
}

function tillOf({ all, till }: Flags, settings: Settings): SalesExport["till"] {
  if (all && till !== undefined) throw wrongUse("Give --all or --till, not both.");
  if (all) return undefined;
  if (till === undefined)
    return { sucursal: settings.number("sucursal") ?? 0, puntoVenta: settings.number("puntoVenta") ?? 0 };
  const [, branch, point] = /^(\d+)\/(\d+)$/.exec(till) ?? [];
  if (!branch || !point) throw wrongUse("--till takes a branch and a point of sale, such as 0/1.");
  return { sucursal: wholeNumber(branch, "--till"), puntoVenta: wholeNumber(point, "--till") };
}
