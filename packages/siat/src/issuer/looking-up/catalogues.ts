import { LacreError } from "@lacre/core";
import { readStoredInvoice } from "../../invoice/read.ts";
import { LEGEND } from "../../invoice/tables/groups.ts";
import { CATALOGUE_OPERATIONS } from "../../soap/operations/catalogues.ts";
import type { Context } from "../context.ts";
import { DAY, MINUTE } from "../durations.ts";
import type { Catalogue, CatalogueName } from "./catalogue-types.ts";

export const LEGENDS = "ListaLeyendasFactura";

export function catalogueNames(): CatalogueName[] {
  const names = Object.keys(CATALOGUE_OPERATIONS).map((operation) => operation.replace("sincronizar", ""));
  return names.filter((name) => name !== "FechaHora") as CatalogueName[];
}

export async function storedCatalogue<Name extends CatalogueName>(
  { journal, clock }: Context,
  name: Name,
): Promise<{ rows: Catalogue<Name>; isFresh: boolean } | undefined> {
  const saved = await journal.value<Catalogue<Name>>(`catalogue/${name}`);
  return saved && { rows: saved.value, isFresh: !clock.isOlderThan(saved.savedAt, DAY) };
}

/** The stored rows if they are under a day old, else SIAT's, which are stored. */
export async function syncCatalogue<Name extends CatalogueName>(
  context: Context,
  name: Name,
  cuis: string,
): Promise<Catalogue<Name>> {
  const { client, settings, journal, clock, call } = context;
  const saved = await storedCatalogue(context, name);
  if (saved?.isFresh) return saved.rows;
  const operation = `sincronizar${name as CatalogueName}` as const;
  const { mensajesList: _, ...reply } = await client.call(operation, { ...settings.place, cuis }, call);
  const rows = Object.values(reply).find(Array.isArray) ?? [];
  await journal.saveValue(`catalogue/${name}`, rows, clock.now());
  codeSets.get(journal)?.delete(name);
  return rows as Catalogue<Name>;
}

/** Spares each sale the reading of whole catalogues. */
const codeSets = new WeakMap<Context["journal"], Map<CatalogueName, { codes: Set<string>; readAt: number }>>();

/** True also if the catalogue is not stored, or is empty. A "no" is never from memory: another process may have synchronised. */
export async function isInCatalogue(
  context: Context,
  name: CatalogueName,
  column: string,
  code: string,
): Promise<boolean> {
  const { journal, clock } = context;
  const allows = (codes: Set<string>): boolean => codes.size === 0 || codes.has(code);
  const sets = codeSets.get(journal) ?? new Map();
  const known = sets.get(name);
  if (known && !clock.isOlderThan(known.readAt, MINUTE) && allows(known.codes)) return true;
  const rows: readonly object[] = (await storedCatalogue(context, name))?.rows ?? [];
  const codes = new Set(rows.map((row) => String(Reflect.get(row, column)).trim()));
  codeSets.set(journal, sets.set(name, { codes, readAt: clock.now() }));
  return allows(codes);
}

/** One of the activity's legends at random, or any if it has none. */
export async function drawLegend(context: Context, activity: unknown): Promise<string> {
  const { legends } = context;
  if (legends.list.length === 0) legends.list = (await storedCatalogue(context, LEGENDS))?.rows ?? [];
  const fitting = legends.list.filter(({ descripcionLeyenda: text }) => {
    return text.trim() !== "" && text.length <= (LEGEND.leyenda.maxLength ?? Infinity);
  });
  const own = fitting.filter(({ codigoActividad }) => codigoActividad === activity);
  const choices = own.length > 0 ? own : fitting;
  const drawn = choices[Math.floor(Math.random() * choices.length)];
  const legend = drawn?.descripcionLeyenda ?? (await lastLegend(context));
  if (typeof legend === "string") return legend;
  throw new LacreError(
    "invalid-option",
    "SIAT has not given its legends yet. Try again when it can be reached, or give cabecera.leyenda.",
  );
}

/** A store that was rebuilt from the archive during an outage has invoices, and no catalogues. */
async function lastLegend({ ledger, settings }: Context): Promise<unknown> {
  for await (const { xml, sector } of ledger.each({ from: await ledger.lastDate() })) {
    return readStoredInvoice(xml, { sector, table: settings.tables[sector] }).cabecera.leyenda;
  }
  return undefined;
}
