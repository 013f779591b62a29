import { LacreError } from "@lacre/core";
import type { InvoiceRecord } from "../store/records.ts";
import type { Context } from "./context.ts";
import type { IssuerError } from "./reports.ts";
import { present, reload } from "./transitions.ts";

/** Runs what follows the storing of an invoice, so that no error hides it. */
export async function afterStoring(
  context: Context,
  stored: InvoiceRecord,
  work: () => Promise<InvoiceRecord>,
): Promise<InvoiceRecord> {
  try {
    return await work();
  } catch (error) {
    const invoice = present(await reload(context, stored).catch(() => stored));
    const cancelled = invoice.requested === "annul" ? ", with the wish to annul it" : "";
    throw extended(error, `The sale is stored as invoice ${invoice.numeroFactura} (${invoice.status})${cancelled}.`, {
      invoice,
    });
  }
}

export function mayBeStored(failure: LacreError): IssuerError {
  const advice = "It is not known whether the sale was stored: issue the same key again, and never another.";
  return extended(failure, advice, { mayBeStored: true });
}

/** A copy, because sales that wait for the same renewal of codes get the same error. */
function extended(error: unknown, more: string, fields: Pick<IssuerError, "invoice" | "mayBeStored">): IssuerError {
  if (!(error instanceof LacreError)) {
    const message = `${error instanceof Error ? error.message : "Something failed."} ${more}`;
    return Object.assign(new Error(message, { cause: error }), fields) as IssuerError;
  }
  const copy = new Error(`${error.message} ${more}`, "cause" in error ? { cause: error.cause } : undefined);
  return Object.assign(Object.setPrototypeOf(copy, Object.getPrototypeOf(error)), error, fields);
}
