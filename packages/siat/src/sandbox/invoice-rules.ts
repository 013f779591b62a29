import { generateCuf } from "../invoice/cuf.ts";
import { NIT } from "../invoice/identity.ts";
import { formatInstant } from "../invoice/time.ts";
import type { InvoiceValues } from "../invoice/types.ts";
import { unlessRefused } from "../soap/scalars.ts";
import { nitStatus } from "./codes.ts";
import { type DocumentHead, MASSIVE } from "./document-request.ts";
import { offlineExpiry } from "./events.ts";
import { type Message, message } from "./messages.ts";
import { type Cufd, placeKey, type SignificantEvent, type State } from "./state.ts";

/** What an offline package says about its invoices. */
export interface Contingency {
  event: SignificantEvent;
  sentCafc: string | undefined;
  expectedCafc: string | undefined;
}

export interface Submission {
  state: State;
  head: DocumentHead;
  contingency: Contingency | undefined;
  cabecera: InvoiceValues;
  detalle: InvoiceValues[] | undefined;
  numeroFactura: number;
  issuedAt: number;
  /** The one that the document names, if the sandbox issued it. */
  cufd: Cufd | undefined;
}

const NOTE_MONTHS = 18;

function* issuer({ cabecera, head }: Submission): Iterable<Message> {
  if (String(cabecera.nitEmisor) !== head.nit) yield message(1001);
  if (cabecera.codigoSucursal !== undefined && cabecera.codigoSucursal !== head.codigoSucursal) yield message(1004);
  if ((cabecera.codigoPuntoVenta ?? 0) !== (head.codigoPuntoVenta ?? 0)) yield message(1008);
}

/** The CUF is made again from the document and the request, which also catches an online CUF in a package. */
function* codes({ cabecera, head, cufd, numeroFactura, issuedAt }: Submission): Iterable<Message> {
  if (cufd?.place !== placeKey(head) || cufd.codigoModalidad !== head.codigoModalidad) return yield message(1003);
  if (cabecera.codigoInterno !== undefined && cabecera.codigoInterno !== cufd.codigoInterno) {
    yield message(1003, `codigoInterno esperado ${cufd.codigoInterno}`);
  }
  const expected = unlessRefused(() =>
    generateCuf({
      nit: head.nit,
      fechaEmision: new Date(issuedAt),
      sucursal: head.codigoSucursal,
      modalidad: head.codigoModalidad,
      tipoEmision: head.codigoEmision,
      tipoFactura: head.tipoFacturaDocumento,
      sector: head.codigoDocumentoSector,
      numero: numeroFactura,
      puntoVenta: head.codigoPuntoVenta,
      codigoControl: cufd.codigoControl,
    }),
  );
  if (cabecera.cuf !== expected) yield message(1002, expected && `esperado ${expected}`);
}

function* onlineDate({ state, head, contingency, cufd, issuedAt }: Submission): Iterable<Message> {
  if (contingency || !cufd) return;
  const { clockToleranceMs, onlineWindowMs } = state.settings;
  const isPossible = issuedAt >= cufd.issuedAt - clockToleranceMs && issuedAt <= state.now() + clockToleranceMs;
  if (head.codigoEmision === MASSIVE) {
    if (!isPossible || issuedAt > cufd.expiresAt) yield message(1039);
    return;
  }
  if (!isPossible || state.now() - issuedAt > onlineWindowMs) yield message(1009);
  if (state.now() >= cufd.expiresAt) yield message(953, "el CUFD del documento");
}

function* offline({ contingency, cufd, issuedAt }: Submission): Iterable<Message> {
  if (!contingency) return;
  const { event } = contingency;
  if (cufd !== event.cufd) yield message(1006);
  if (issuedAt < event.start || issuedAt > event.end) {
    yield message(
      1040,
      `${formatInstant(issuedAt)} fuera de ${formatInstant(event.start)} a ${formatInstant(event.end)}`,
    );
  }
  if (issuedAt > offlineExpiry(event)) yield message(953, "el CUFD del evento");
}

function* cafc({ contingency, cabecera }: Submission): Iterable<Message> {
  const expected = contingency?.expectedCafc;
  // A prepaid invoice has no field for it, so only its package names the CAFC.
  const written = "cafc" in cabecera ? (cabecera.cafc ?? undefined) : expected;
  if (written !== expected || contingency?.sentCafc !== expected) {
    yield message(1045, `esperado ${expected ?? null}`);
  }
}

function* buyer({ state, cabecera }: Submission): Iterable<Message> {
  // A prepaid invoice has no buyer: its schema fixes the NIT at 0, and has no codigoExcepcion to excuse that with.
  if (cabecera.codigoExcepcion === undefined && String(cabecera.numeroDocumento) === "0") return;
  const isChecked = cabecera.codigoTipoDocumentoIdentidad === NIT && cabecera.codigoExcepcion !== 1;
  if (isChecked && nitStatus(state, String(cabecera.numeroDocumento)) === 994) yield message(1037);
}

function* products({ state: { settings }, detalle = [] }: Submission): Iterable<Message> {
  const advice = "agreguelo con la opcion products de startSandbox";
  const lacks = (known: Set<string>, code: unknown): boolean => code !== undefined && !known.has(String(code));
  for (const [index, line] of detalle.entries()) {
    if (lacks(settings.activityCodes, line.actividadEconomica)) yield message(1016, `detalle[${index}], ${advice}`);
    if (lacks(settings.productCodes, line.codigoProductoSin)) yield message(1017, `detalle[${index}], ${advice}`);
  }
}

function* original({ state, cabecera, issuedAt }: Submission): Iterable<Message> {
  if (cabecera.numeroAutorizacionCuf === undefined) return;
  const invoice = state.invoices.get(String(cabecera.numeroAutorizacionCuf));
  if (!invoice) return yield message(1048);
  if (invoice.annulled) yield message(1061);
  const lastDay = new Date(invoice.issuedAt);
  lastDay.setUTCMonth(lastDay.getUTCMonth() + NOTE_MONTHS);
  if (issuedAt > lastDay.getTime()) yield message(1041);
}

/** What SIAT checks that takes more than the document to judge. A rule passes over a field that the sector lacks. */
export const RULES = [issuer, codes, onlineDate, offline, cafc, buyer, products, original];
