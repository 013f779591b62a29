import { randomUUID } from "node:crypto";
import { unpackInvoice } from "../invoice/archive.ts";
import { isExport } from "../invoice/sectors.ts";
import { formatInstant, parseBolivianTime } from "../invoice/time.ts";
import type { SiatService } from "../soap/names.ts";
import type { DOCUMENT_OPERATIONS } from "../soap/operations/documents.ts";
import { ANNULMENT_REASONS } from "./catalogues.ts";
import { checkInvoice, register } from "./check-invoice.ts";
import { checkHead, type DocumentHead, inState, ONLINE, openFile } from "./document-request.ts";
import { demand, Refusal } from "./messages.ts";
import { PACKAGE_HANDLERS } from "./packages.ts";
import type { Answer, Handlers, Received, State, StoredInvoice } from "./state.ts";

type Receipt = Answer<"recepcionFactura">;
type ByCuf = DocumentHead & { cuf: string };

const EXPORT_DAYS = 180;

async function receive(state: State, request: Received<"recepcionFactura">, service: SiatService): Promise<Receipt> {
  checkHead(state, request, service, ONLINE);
  const checked = await checkInvoice(state, await openFile(state, request, unpackInvoice), request);
  const codigoRecepcion = randomUUID();
  const faults = register(state, checked, codigoRecepcion);
  if (faults.length > 0) throw new Refusal(faults);
  const mensajesList = checked.warnings.map((warning) => ({ ...warning, advertencia: true }));
  return { ...inState(908), codigoRecepcion, mensajesList };
}

function find(state: State, request: ByCuf, service: SiatService, emission?: number): StoredInvoice {
  checkHead(state, request, service, emission);
  const invoice = state.invoices.get(request.cuf);
  demand(invoice, 924);
  demand(invoice.sector === request.codigoDocumentoSector, 931, `el documento es del sector ${invoice.sector}`);
  return invoice;
}

function query(state: State, request: ByCuf, service: SiatService): Receipt {
  const { annulled, codigoRecepcion } = find(state, request, service);
  return { ...inState(annulled ? 691 : 690), codigoRecepcion };
}

/** Annulment and its reversal are open through the 9th of the next month in Bolivia, and for an export 180 days. */
function checkDeadline(state: State, { issuedAt, sector }: StoredInvoice): void {
  const closes = new Date(`${formatInstant(issuedAt).slice(0, 10)}T00:00:00Z`);
  if (isExport(sector)) closes.setUTCDate(closes.getUTCDate() + EXPORT_DAYS + 1);
  else closes.setUTCMonth(closes.getUTCMonth() + 1, 10);
  demand(state.now() < parseBolivianTime(closes.toISOString().slice(0, -1)).getTime(), 934);
}

function annul(state: State, request: Received<"anulacionFactura">, service: SiatService): Receipt {
  const invoice = find(state, request, service, ONLINE);
  demand(ANNULMENT_REASONS[request.codigoMotivo], 925);
  demand(!invoice.annulled, 936);
  demand(!invoice.reverted, 981, "un documento revertido no puede anularse de nuevo");
  checkDeadline(state, invoice);
  invoice.annulled = true;
  return inState(905);
}

function revert(state: State, request: ByCuf, service: SiatService): Receipt {
  const invoice = find(state, request, service, ONLINE);
  demand(!invoice.reverted, 968);
  demand(invoice.annulled, 981, "el documento no esta anulado");
  checkDeadline(state, invoice);
  invoice.annulled = false;
  invoice.reverted = true;
  return inState(907);
}

export const DOCUMENT_HANDLERS: Handlers<keyof typeof DOCUMENT_OPERATIONS> = {
  ...PACKAGE_HANDLERS,
  recepcionFactura: receive,
  recepcionDocumentoAjuste: receive,
  verificacionEstadoFactura: query,
  verificacionEstadoDocumentoAjuste: query,
  anulacionFactura: annul,
  anulacionDocumentoAjuste: annul,
  reversionAnulacionFactura: revert,
  reversionAnulacionDocumentoAjuste: revert,

  recepcionAnexos(state, request, service) {
    find(state, request, service);
    return { ...inState(908), codigoRecepcion: randomUUID() };
  },

  recepcionAnexosSuministroEnergia(state, request, service) {
    checkHead(state, request, service);
    for (const { cufFactSuministro } of request.anexosList) demand(state.invoices.has(cufFactSuministro), 924);
    return { ...inState(908), codigoRecepcion: randomUUID() };
  },
};
