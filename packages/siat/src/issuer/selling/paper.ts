import { LacreError, quote } from "@lacre/core";
import { hash, toText } from "@lacre/core/internal";
import { requireOption } from "../../client/settings.ts";
import { InvoiceError, schemaFault } from "../../invoice/faults.ts";
import { formatInstant, TIME_ADVICE, toInstant } from "../../invoice/time.ts";
import type { InvoiceRecord } from "../../store/records.ts";
import type { Context } from "../context.ts";
import { readEmail } from "../delivering/email.ts";
import { newEvent } from "../line/outage.ts";
import { isWithin } from "../settings.ts";
import type { PaperContingency, PaperSale } from "../types.ts";
import { requireFit } from "./compare.ts";
import { draftSale } from "./draft.ts";
import { issue } from "./issue.ts";
import { OFFLINE, type Route } from "./route.ts";

interface Spell {
  cafc: string;
  motivo: number;
  start: number;
  end: number;
}

/** Transcribes a paper invoice under the CUFD that was in force when its spell began. Recovery sends it. */
export function issuePaper(context: Context, sale: PaperSale): Promise<InvoiceRecord> {
  const { ledger, journal } = context;
  const spell = readSpell(context, sale?.contingency);
  const draft = draftSale(context, sale, spell.cafc);
  const { sector } = draft.kind;
  requireOption(draft.layout.header.names.has("cafc"), `Sector ${sector} has no cafc field, and so no paper invoices.`);
  const numero = Number(draft.data.cabecera.numeroFactura);
  const issuedAt = toInstant(draft.data.cabecera.fechaEmision) ?? Number.NaN;
  if (!(issuedAt >= spell.start && issuedAt <= spell.end)) {
    requireFit(context, draft);
    throw new InvoiceError([schemaFault("cabecera.fechaEmision", "must be between the contingency's start and end")]);
  }

  async function route(): Promise<Route> {
    const holder = await ledger.byNumber(sector, spell.cafc, numero);
    if (holder && holder.saleKey !== draft.key) {
      const message = `Paper invoice ${numero} of this CAFC is stored already, under the key ${quote(holder.saleKey)}.`;
      throw new LacreError("number-taken", message);
    }
    const cufd = await journal.latestCufd(spell.start);
    if (!cufd) {
      const message = `This point of sale had no CUFD at ${formatInstant(spell.start)}, when the contingency began.`;
      throw new LacreError("no-cufd", `${message} Check its start.`);
    }
    const id = toText(hash("sha256", `${spell.cafc} ${spell.motivo} ${spell.start} ${spell.end}`), "hex");
    const event = { ...newEvent(spell.motivo, cufd, spell.start, id), cafc: spell.cafc, endedAt: spell.end };
    return { emission: OFFLINE, cufd, event, numero, issuedAt };
  }
  return issue(context, { draft, email: readEmail(sale), cafc: spell.cafc }, route);
}

function readSpell({ client, clock }: Context, given: PaperContingency | undefined): Spell {
  requireOption(client.generation === "v2", "V3 has no CAFC, and SIN has not said how it declares paper invoices.");
  requireOption(
    typeof given?.cafc === "string" && given.cafc.trim() !== "",
    "A paper invoice needs contingency: { cafc, codigoMotivoEvento, start, end }.",
  );
  const motivo = given.codigoMotivoEvento;
  requireOption(isWithin(motivo, 5, 7), "contingency.codigoMotivoEvento must be 5, 6 or 7 for paper invoices.");
  const [start, end] = [toInstant(given.start), toInstant(given.end)];
  requireOption(
    start !== undefined && end !== undefined,
    `contingency.start and contingency.end must each be a Date or ${TIME_ADVICE}.`,
  );
  requireOption(start < end && end <= clock.now(), "contingency.end must be after its start, and not in the future.");
  return { cafc: given.cafc.trim(), motivo, start, end };
}
