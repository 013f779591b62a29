import Big from "big.js";
import { conclude } from "../../invoice/faults.ts";
import { tidied } from "../../invoice/given.ts";
import type { Block } from "../../invoice/layout.ts";
import { readStoredInvoice } from "../../invoice/read.ts";
import type { InvoiceValues } from "../../invoice/types.ts";
import type { InvoiceRecord } from "../../store/records.ts";
import type { Context } from "../context.ts";
import { type Draft, isMisfit, linesOf, scalarText } from "./draft.ts";

/** Throws for a sale that does not fit its table, unless `invoice` was made from it under a looser one. */
export function requireFit({ settings }: Context, draft: Draft, invoice?: InvoiceRecord): void {
  if (draft.found.some(isMisfit) && (!invoice || firstDifference(draft, invoice)))
    conclude(draft.found, settings.strict);
}

/** The first field in which a sale differs from a stored invoice. 12.5 and "12.50" are the same, and so are 0 and nil. */
export function firstDifference(draft: Draft, invoice: InvoiceRecord): string | undefined {
  const { kind, layout, filled, computed, data: ours } = draft;
  if (invoice.sector !== kind.sector) return "sector";
  if (!invoice.channel.startsWith(`${kind.generation}/`)) return "the generation";
  const theirs: Draft["data"] = readStoredInvoice(invoice.xml, { sector: kind.sector, table: kind.table });
  // The issuer sets codigoExcepcion itself when it is offline.
  const paths = differences(layout.header, ours.cabecera, theirs.cabecera)
    .filter((name) => !filled.has(name) && name !== "codigoExcepcion")
    .map((name) => `cabecera.${name}`);
  for (const block of layout.lines) {
    const [ourLines, theirLines] = [linesOf(ours, block.name), linesOf(theirs, block.name)];
    if (ourLines.length !== theirLines.length) return paths[0] ?? `the number of lines in ${block.name}`;
    for (const [index, line] of ourLines.entries()) {
      paths.push(...differences(block, line, theirLines[index] ?? {}).map((name) => `${block.name}[${index}].${name}`));
    }
  }
  return paths.every((path) => computed.has(path)) ? undefined : paths[0];
}

function differences({ slots }: Block, ours: InvoiceValues, theirs: InvoiceValues): string[] {
  const differing = slots.filter((slot) => {
    const { name, field } = slot;
    if (field.kind === "decimal") return !isSameNumber(ours[name] ?? 0, theirs[name] ?? 0);
    if (field.kind === "integer") return !isSameNumber(ours[name] ?? "", theirs[name] ?? "");
    // A store may hold codes just as they were typed.
    const stored = name === "numeroAutorizacionCuf" ? scalarText(theirs[name]) : tidied(theirs[name], slot, theirs);
    return (ours[name] ?? "") !== (stored ?? "");
  });
  return differing.map(({ name }) => name);
}

/** Either may be a value that was refused, and so any text. */
function isSameNumber(ours: string | number, theirs: string | number): boolean {
  try {
    return ours === theirs || Big(ours).eq(theirs);
  } catch {
    return String(ours).trim() === String(theirs).trim();
  }
}
