import { checkOptions, is, type OptionShape } from "@lacre/core/internal";
import type { XmlInput } from "@lacre/xml";
import { rootElement } from "@lacre/xml";
import { requireOption } from "../../client/settings.ts";
import { creditNoteData } from "../../invoice/credit-note.ts";
import { warningOn } from "../../invoice/faults.ts";
import { identify } from "../../invoice/identify.ts";
import { isObject } from "../../invoice/layout.ts";
import { readInvoice, readStoredInvoice } from "../../invoice/read.ts";
import type { Invoice } from "../../invoice/types.ts";
import type { InvoiceRecord } from "../../store/records.ts";
import type { Context } from "../context.ts";
import { requireInvoice } from "../looking-up/find.ts";
import { type Draft, draftSale, LONGEST_KEY } from "../selling/draft.ts";
import type { CreditNote, InvoiceQuery } from "../types.ts";
import { findAnywhere } from "./returns.ts";

const OPTIONS: OptionShape<CreditNote> = {
  key: is.any,
  invoice: is.any,
  returned: is.any,
  sector: is.any,
  usuario: is.any,
  email: is.any,
};

/** Takes a note's buyer and lines from the invoice that it adjusts. */
export async function draftCreditNote(context: Context, note: CreditNote): Promise<Draft> {
  requireOption(isObject(note) && note.invoice != null, "A credit note is { key, invoice, returned?, sector? }.");
  checkOptions(note, OPTIONS, "issueCreditNote");
  const { client, settings } = context;
  const invoice = await findOriginal(context, note.invoice);
  requireOption(
    invoice.generation === client.generation,
    "The invoice is of the other generation, whose prices mean something else. Give issue() the note's own fields.",
  );
  const nit = invoice.cabecera.nitEmisor ?? client.nit;
  requireOption(
    Number(nit) === Number(client.nit),
    `The invoice was issued by the NIT ${nit}, and only its issuer can adjust it.`,
  );

  const request = { sector: note.sector ?? undefined, returned: note.returned, tables: settings.tables };
  const { warnings, ...data } = creditNoteData(invoice, request);
  const cabecera = { ...data.cabecera, ...(note.usuario != null && { usuario: note.usuario }) };
  const draft = draftSale(context, { ...data, key: note.key, cabecera });
  return { ...draft, found: [...draft.found, ...warnings.map(({ field, message }) => warningOn(field, message))] };
}

/** From the store if it is there, at any of the taxpayer's points of sale. Else from its XML. */
async function findOriginal(context: Context, given: CreditNote["invoice"]): Promise<Invoice> {
  const { tables } = context.settings;
  const read = ({ xml, sector }: InvoiceRecord): Invoice => readStoredInvoice(xml, { sector, table: tables[sector] });
  const xml = xmlIn(given);
  if (xml !== undefined) {
    const root = rootElement(xml);
    const invoice = readInvoice(root, { table: tables[identify(root).sector] });
    const found = await findAnywhere(context, String(invoice.cabecera.cuf).trim());
    return found ? read(found.invoice) : invoice;
  }
  const { cuf } = Object(given);
  const found = typeof cuf === "string" && !cuf.includes("\0") ? await findAnywhere(context, cuf.trim()) : undefined;
  return read(found?.invoice ?? (await requireInvoice(context, given as InvoiceQuery)));
}

/** A key has fewer characters than any invoice has. */
function xmlIn(given: unknown): XmlInput | undefined {
  if (typeof given === "string") return given.length > LONGEST_KEY && /^\s*</.test(given) ? given : undefined;
  return given instanceof Uint8Array ? given : Object(given).xml;
}
