import { randomInt } from "node:crypto";
import { LacreError } from "@lacre/core";
import type { SiatResult } from "../../client/types.ts";
import { LEGEND } from "../../invoice/tables/groups.ts";
import { CATALOGUE_OPERATIONS } from "../../soap/operations/catalogues.ts";
import { type Context, DAY } from "../context.ts";

type Operation = Exclude<keyof typeof CATALOGUE_OPERATIONS, "sincronizarFechaHora">;

/** The name of one of SIN's `sincronizar…` operations, without that word. */
export type CatalogueName = Operation extends `sincronizar${infer Name}` ? Name : never;

type ListIn<Result> = Result[Exclude<keyof Result, "mensajesList" | "transaccion">];

/** The rows of a catalogue, with SIN's fields. */
export type Catalogue<Name extends CatalogueName> = ListIn<SiatResult<`sincronizar${Name}`>>;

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
  const operation: Operation = `sincronizar${name as CatalogueName}`;
  const { mensajesList: _, ...reply } = await client.call(operation, { ...settings.place, cuis }, call);
  const rows = Object.values(reply).find(Array.isArray) ?? [];
  await journal.saveValue(`catalogue/${name}`, rows, clock.now());
  return rows as Catalogue<Name>;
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
  const drawn = choices[randomInt(choices.length || 1)];
  if (drawn) return drawn.descripcionLeyenda;
  throw new LacreError(
    "invalid-option",
    "SIAT has not given its legends yet. Try again when it can be reached, or give cabecera.leyenda.",
  );
}
