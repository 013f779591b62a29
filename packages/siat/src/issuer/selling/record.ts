import { LacreError } from "@lacre/core";
import { generateCuf } from "../../invoice/cuf.ts";
import { MODALITY_CODES } from "../../invoice/kinds.ts";
import { signInvoice } from "../../signing/sign-invoice.ts";
import type { Statement } from "../../store/database.ts";
import { Ledger } from "../../store/ledger.ts";
import type { InvoiceRecord } from "../../store/records.ts";
import type { Context } from "../context.ts";
import { drawLegend } from "../looking-up/catalogues.ts";
import { sectorOf } from "../sector.ts";
import { changed, present, statementsFor } from "../transitions.ts";
import { type Draft, draftStored, linesOf, writeDraft } from "./draft.ts";
import { OFFLINE, ONLINE, type Route } from "./route.ts";

const FIRST_STATUS = { 1: "unknown", 2: "offline", 3: "queued" } as const;
const UNSTORED = {
  revision: 0,
  version: 0,
  milestone: 0,
  history: [],
  unverified: 0,
  cancelled: null,
  obstacle: null,
  email: null,
  warnings: [],
  archived: 0,
  delivered: 0,
  delivery: null,
} satisfies Partial<InvoiceRecord>;
const NIT_DOCUMENT = 5;
/** Other sales wait for the number that is being signed. */
const SIGNER_TIMEOUT_MS = 20_000;

/**
 * Numbers, signs and stores a sale, or a correction of `previous` under its number. The number is taken in the
 * transaction that stores the bytes, so no failure or crash leaves a gap. Undefined means that another process got to
 * the key, the number or the outage first, and that nothing was stored.
 */
export async function recordSale(
  context: Context,
  draft: Draft,
  route: Route,
  previous?: InvoiceRecord,
): Promise<InvoiceRecord | undefined> {
  const invoice = await record(context, await withLegend(context, draft), route, previous, "stored");
  if (invoice) context.emit("issued", present(invoice));
  return invoice;
}

/** Replaces a document that SIAT does not hold by one of the same number and data, with a new date and CUF. */
export async function recordAgain(
  context: Context,
  previous: InvoiceRecord,
  route: Route,
): Promise<InvoiceRecord | undefined> {
  const invoice = await record(context, draftStored(context, previous), route, previous, "reissued");
  if (invoice) context.emit("reissued", { invoice: present(invoice), previousCuf: previous.cuf });
  return invoice;
}

async function withLegend(context: Context, draft: Draft): Promise<Draft> {
  if (!draft.filled.has("leyenda") || !draft.layout.header.names.has("leyenda")) return draft;
  const leyenda = await drawLegend(context, linesOf(draft.data)[0]?.actividadEconomica);
  return { ...draft, data: { ...draft.data, cabecera: { ...draft.data.cabecera, leyenda } } };
}

function record(
  context: Context,
  draft: Draft,
  route: Route,
  previous: InvoiceRecord | undefined,
  step: "stored" | "reissued",
): Promise<InvoiceRecord | undefined> {
  const { settings, database, ledger, journal, turns } = context;
  const { sector } = draft.kind;
  return turns.sectors.run(sector, async () => {
    // An outage may have begun while this sale waited for its turn.
    if (route.emission === ONLINE && (await journal.outage())) return undefined;

    return database.inTurn(`number ${settings.scope} ${sector}`, async (connection) => {
      const keptNumber = route.paper?.numero ?? previous?.numero;
      const numero =
        keptNumber ??
        Math.max((await new Ledger(connection, settings).lastNumber(sector)) + 1, settings.firstNumbers[sector] ?? 1);
      const adjusts = (step === "reissued" ? previous?.adjusts : route.adjustment?.adjusts) ?? null;
      const document = { ...(await makeDocument(context, draft, route, numero)), adjusts };
      const before = previous ?? { ...document, ...UNSTORED };
      const warnings = step === "reissued" ? before.warnings : draft.warnings;
      const log = { step, cuf: document.cuf };
      const invoice = changed(context, before, {
        ...document,
        warnings,
        milestone: before.milestone + 1,
        version: before.version + 1,
        log,
      });

      const statements: Statement[] = previous ? statementsFor(context, previous, invoice) : [ledger.save(invoice)];
      statements.push(ledger.saveDocument(invoice));
      if (keptNumber === undefined) statements.push(ledger.takeNumber(sector, numero));
      statements.push(...(route.adjustment?.guards ?? []));
      if (route.event) {
        statements.push(
          route.paper ? journal.addEvent(route.event) : journal.extendOutage(route.event.id, invoice.issuedAt),
        );
      }
      return (await connection.commit(statements)) ? invoice : undefined;
    });
  });
}

async function makeDocument(
  context: Context,
  draft: Draft,
  { emission, cufd, event, paper }: Route,
  numero: number,
): Promise<Omit<InvoiceRecord, keyof typeof UNSTORED | "adjusts">> {
  const { client, settings, clock } = context;
  const { sector } = draft.kind;
  // Machines' clocks differ a little, and SIAT refuses an invoice from before its event.
  const issuedAt = paper?.issuedAt ?? Math.max(clock.now(), event?.startedAt ?? 0);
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
  let timer: NodeJS.Timeout | undefined;
  const tooLate = new Promise<never>((_, reject) => {
    const message = `The signer did not answer within ${SIGNER_TIMEOUT_MS / 1000} s. No number was used.`;
    timer = setTimeout(() => reject(new LacreError("signer-failed", message)), SIGNER_TIMEOUT_MS);
  });
  try {
    return await Promise.race([signInvoice(xml, { ...credentials, at: new Date(clock.now()) }), tooLate]);
  } finally {
    clearTimeout(timer);
  }
}
