import { quote } from "@lacre/core";
import type { IssuedInvoice, Sale } from "@lacre/siat";
import { CommandError, toCommandError } from "../errors.ts";
import { isObject, type JsonObject, parseJson } from "../io/json.ts";
import { inputsOf, readInput, STANDARD_STREAM } from "../io/read.ts";
import { realPathOf } from "../io/write.ts";
import { type PolicyFlags, readPolicy } from "../policy.ts";
import { deliver, forEach, type Report } from "../report.ts";
import type { Session } from "../session.ts";
import { presentInvoice, withIssuer, xmlSaver } from "./issuer.ts";
import type { SettingsFlags } from "./settings.ts";
import { tellWarnings } from "./warnings.ts";

interface Flags extends SettingsFlags, PolicyFlags {
  output?: string;
}

export async function issueSales(session: Session, flags: Flags, files: string[]): Promise<void> {
  const { limits } = await readPolicy(session, flags);
  const sales: { file: string; sale: JsonObject }[] = [];
  await forEach(session, inputsOf(session, files), async (file) => {
    for (const sale of salesIn(await readInput(session, file, limits))) sales.push({ file, sale });
    if (file !== STANDARD_STREAM) session.protectedPaths.add(await realPathOf(file));
    return undefined;
  });
  if (sales.length === 0) return;

  await withIssuer(session, flags, async (issuer) => {
    const save = await xmlSaver(session, flags.output, sales.length > 1 || files.length > 1);
    for (const [index, { file, sale }] of sales.entries()) {
      if (sales.length > 1) session.progress(`[${index + 1}/${sales.length}] ${file}`);
      const report = await issuer.issue(sale as object as Sale).then(
        (invoice) => {
          tellWarnings(session, `sale ${invoice.key}`, invoice.warnings);
          return invoice.status === "rejected" ? rejection(invoice) : save(invoice, presentInvoice(invoice));
        },
        (error: unknown) => refusalOf(sale, error),
      );
      deliver(session, report, file);
    }
  });
}

/** A file holds one sale, or a list of them. */
export function salesIn(bytes: Buffer): JsonObject[] {
  const shape = 'a sale, which is { "key", "sector", "cabecera", "detalle" }, or a list of sales';
  const json = parseJson(bytes, `JSON: ${shape}`);
  const sales = Array.isArray(json) ? json : [json];
  if (sales.length > 0 && sales.every(isObject)) return sales;
  throw new CommandError("invalid-invoice", `The JSON must be ${shape}.`);
}

/** A fault in a sale's data is a refusal of that sale, not wrong use of the command. */
export function refusalOf({ key }: JsonObject, error: unknown): Report {
  const { code, message, details } = toCommandError(error);
  const which = typeof key === "string" || typeof key === "number" ? `Sale ${quote(String(key))}: ` : "";
  const failure = new CommandError(code === "invalid-option" ? "invalid-invoice" : code, which + message);
  return { lines: [], data: { key }, failure: Object.assign(failure, { details }) };
}

function rejection(invoice: IssuedInvoice): Report {
  const message = `SIAT rejected the sale ${quote(invoice.key)}. Correct it, and issue it again under the same key.`;
  return { ...presentInvoice(invoice), failure: new CommandError("siat-refused", message) };
}
