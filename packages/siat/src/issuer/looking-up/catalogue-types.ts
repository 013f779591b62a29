import type { SiatResult } from "../../client/types.ts";
import type { CATALOGUE_OPERATIONS } from "../../soap/operations/catalogues.ts";

type Operation = Exclude<keyof typeof CATALOGUE_OPERATIONS, "sincronizarFechaHora">;

/** The name of one of SIN's `sincronizar…` operations, without that word. */
export type CatalogueName = Operation extends `sincronizar${infer Name}` ? Name : never;

type ListIn<Result> = Result[Exclude<keyof Result, "mensajesList" | "transaccion">];

/** The rows of a catalogue, with SIN's fields. */
export type Catalogue<Name extends CatalogueName> = ListIn<SiatResult<`sincronizar${Name}`>>;
