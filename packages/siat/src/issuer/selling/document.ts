import { LacreError } from "@lacre/core";
import { generateCuf } from "../../invoice/cuf.ts";
import { MODALITY_CODES } from "../../invoice/kinds.ts";
import { inTime } from "../../runtime.ts";
import { signInvoice } from "../../signing/sign-invoice.ts";
import type { InvoiceRecord } from "../../store/records.ts";
import type { Context } from "../context.ts";
import { sectorOf } from "../sector.ts";
import { type Draft, writeDraft } from "./draft.ts";
import { OFFLINE, ONLINE, type Route } from "./route.ts";

const FIRST_STATUS = { 1: "unknown", 2: "offline", 3: "queued" } as const;
/** What a sale has before its first document. */
export const UNSTORED = {
  revision: 0,
  version: 0,
  milestone: 0,
  milestoneAt: 0,
  history: [],
  unverified: 0,
  cancelled: null,
  obstacle: null,
  email: null,
  warnings: [],
  adjusts: null,
  archived: 0,
  delivered: 0,
  delivery: null,
} satisfies Partial<InvoiceRecord>;
const NIT_DOCUMENT = 5;
/** Other sales wait for the number that is being signed. */
const SIGNER_TIMEOUT_MS = 20_000;

/** Dates, names and signs a sale under a number. */
export async function makeDocument(
  context: Context,
  draft: Draft,
  { emission, cufd, event, issuedAt: fixedDate }: Route,
  numero: number,
): Promise<Omit<InvoiceRecord, keyof typeof UNSTORED>> {
  const { client, settings, clock } = context;
  const { sector } = draft.kind;
  // Machines' clocks differ a little, and SIAT refuses an event from before its CUFD.
  const issuedAt = fixedDate ?? Math.max(clock.now(), event ? cufd.obtainedAt : 0);
  const cuf = generateCuf({
    nit: client.nit,
    fechaEmision: new Date(issuedAt),
    sucursal: settings.place.codigoSucursal,
    modalidad: MODALITY_CODES[client.modality],
    tipoEmision: emission,
    tipoFactura: sectorOf(context, sector).tipoFacturaDocumento,
    sector,
    numero,
    puntoVenta: settings.place.codigoPuntoVenta,
    codigoControl: cufd.codigoControl,
  });
  // Offline, a buyer's NIT cannot be checked, and this tells SIAT to take it as it is.
  const isUnchecked = emission === OFFLINE && draft.data.cabecera.codigoTipoDocumentoIdentidad === NIT_DOCUMENT;
  const unsigned = writeDraft(draft, {
    [draft.numberField]: numero,
    cuf,
    cufd: cufd.codigo,
    codigoInterno: cufd.codigoInterno,
    fechaEmision: new Date(issuedAt),
    ...(draft.filled.has("direccion") && { direccion: cufd.direccion }),
    ...(isUnchecked && { codigoExcepcion: 1 }),
  });
  return {
    saleKey: draft.key,
    channel: settings.channel,
    sector,
    cafc: event?.cafc ?? "",
    numero,
    status: FIRST_STATUS[emission],
    cuf,
    cufd: cufd.codigo,
    emission,
    issuedAt,
    sends: emission === ONLINE ? 1 : 0,
    eventId: event?.id ?? null,
    packageId: null,
    packagePosition: null,
    receptionCode: null,
    request: null,
    messages: [],
    xml: await signInTime(context, unsigned),
  };
}

async function signInTime({ settings: { credentials }, clock }: Context, xml: string): Promise<string> {
  if (!credentials) return xml;
  return inTime(signInvoice(xml, { ...credentials, at: new Date(clock.now()) }), SIGNER_TIMEOUT_MS, () => {
    throw new LacreError(
      "signer-failed",
      `The signer did not answer within ${SIGNER_TIMEOUT_MS / 1000} s. No number was used.`,
    );
  });
}
