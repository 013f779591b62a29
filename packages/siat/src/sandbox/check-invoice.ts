import { deflateRawSync } from "node:zlib";
import { LacreError } from "@lacre/core";
import { type Document, parseXml } from "@lacre/xml";
import type { FaultKind, InvoiceFault } from "../invoice/faults.ts";
import { inspectInvoice } from "../invoice/read.ts";
import { parseBolivianTime } from "../invoice/time.ts";
import type { Invoice } from "../invoice/types.ts";
import { checkSignature } from "./check-signature.ts";
import { type DocumentHead, modalityOf } from "./document-request.ts";
import { type Contingency, RULES, type Submission } from "./invoice-rules.ts";
import { type Message, type MessageCode, message, Refusal } from "./messages.ts";
import type { CheckedInvoice, State } from "./state.ts";

const FAULT_CODES: Readonly<Record<FaultKind, MessageCode>> = {
  schema: 920,
  subtotal: 1018,
  "line-sum": 1024,
  total: 1013,
  "tax-base": 1058,
  tax: 1028,
  "currency-total": 1014,
  "original-total": 1030,
  "returned-total": 1029,
  "returned-discount": 1054,
  "returned-tax": 1031,
  "returned-over-original": 1033,
};

const toMessage = ({ field, message: text, kind, siatCode }: InvoiceFault): Message =>
  message((siatCode as MessageCode | undefined) ?? FAULT_CODES[kind], `${field}: ${text}`);

/** Lists a document's faults. One that does not even fit its schema is refused outright. */
export async function checkInvoice(
  state: State,
  xml: string,
  head: DocumentHead,
  contingency?: Contingency,
): Promise<CheckedInvoice & { warnings: Message[] }> {
  const { parsed, document, faults, warnings } = readDocument(state, xml, head);
  const { cabecera } = document;
  const issuedAt = parseBolivianTime(String(cabecera.fechaEmision)).getTime();
  const numeroFactura = Number(
    cabecera.numeroNotaCreditoDebito ?? cabecera.numeroNotaConciliacion ?? cabecera.numeroFactura,
  );
  const cufd = state.cufds.get(String(cabecera.cufd));
  const submission: Submission = { state, head, contingency, ...document, numeroFactura, issuedAt, cufd };
  for (const rule of RULES) {
    for (const fault of rule(submission)) faults.push(fault);
  }
  const signatureFault = document.modality === "electronica" ? await checkSignature(state, parsed) : undefined;
  if (signatureFault) faults.push(signatureFault);

  const packedXml = deflateRawSync(xml, { level: 1 }).toString("latin1");
  const invoice = { cuf: String(cabecera.cuf), numeroFactura, sector: document.sector, issuedAt, packedXml };
  // A copy, because a parsed string is a slice that would keep the whole document in memory.
  return structuredClone({ invoice: { ...invoice, annulled: false, reverted: false }, faults, warnings });
}

function readDocument(
  state: State,
  xml: string,
  head: DocumentHead,
): { parsed: Document; document: Invoice; faults: Message[]; warnings: Message[] } {
  const sector = head.codigoDocumentoSector;
  const { account, tables } = state.settings;
  const options = { generation: account.generation, modality: modalityOf(head), sector, table: tables[sector] };
  try {
    const parsed = parseXml(xml);
    const { found, invoice } = inspectInvoice(parsed, options);
    const faults = found.filter(({ warning }) => !warning).map(toMessage);
    if (!invoice) throw new Refusal(faults);
    const warnings = found.filter(({ warning, siatCode }) => warning && siatCode).map(toMessage);
    return { parsed, document: invoice, faults, warnings };
  } catch (error) {
    if (!(error instanceof LacreError)) throw error;
    throw new Refusal([message(error.code === "unknown-sector" ? 940 : 920, error.message)]);
  }
}

/**
 * Keeps the document unless it has faults, which are returned. It does not wait between looking for a duplicate and
 * storing, so of two copies that arrive together exactly one is kept.
 */
export function register(state: State, { invoice, faults }: CheckedInvoice, codigoRecepcion: string): Message[] {
  const { cuf, numeroFactura } = invoice;
  if (state.invoices.has(cuf)) return [message(1000)];
  if (faults.length > 0) return faults;
  if (state.observation?.picks({ cuf, numeroFactura })) return [state.observation.message];
  state.invoices.set(cuf, { ...invoice, codigoRecepcion });
  return [];
}
