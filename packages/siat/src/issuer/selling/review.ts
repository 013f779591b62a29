import { quote } from "@lacre/core";
import { conclude, type InvoiceFault, warningOn } from "../../invoice/faults.ts";
import type { Context } from "../context.ts";
import type { CatalogueName } from "../looking-up/catalogue-types.ts";
import { isInCatalogue } from "../looking-up/catalogues.ts";
import { type Draft, linesOf } from "./draft.ts";

/** The fields that hold a code, each with its catalogue and the column that lists the codes. */
const CODES: readonly (readonly [field: string, catalogue: CatalogueName, column: string])[] = [
  ["actividadEconomica", "Actividades", "codigoCaeb"],
  ["codigoProductoSin", "ListaProductosServicios", "codigoProducto"],
  ["unidadMedida", "ParametricaUnidadMedida", "codigoClasificador"],
  ["codigoMoneda", "ParametricaTipoMoneda", "codigoClasificador"],
  ["codigoMetodoPago", "ParametricaTipoMetodoPago", "codigoClasificador"],
];

/**
 * The last look at a sale that is about to get a number: throws for a broken rule, and under `strict` for a warning.
 * A key that has its invoice never comes here, so it finds it whatever the rules and catalogues have become since.
 */
export async function reviewDraft(context: Context, draft: Draft): Promise<Draft> {
  const rows = [
    { path: "cabecera", values: draft.data.cabecera },
    ...draft.layout.lines.flatMap(({ name }) =>
      linesOf(draft.data, name).map((values, index) => ({ path: `${name}[${index}]`, values })),
    ),
  ];
  const found: InvoiceFault[] = [...draft.found];
  for (const [field, catalogue, column] of CODES) {
    const verdicts = new Map<string, boolean>();
    for (const { path, values } of rows) {
      if (values[field] == null) continue;
      const code = String(values[field]);
      if (!verdicts.has(code)) verdicts.set(code, await isInCatalogue(context, catalogue, column, code));
      if (!verdicts.get(code))
        found.push(warningOn(`${path}.${field}`, `${quote(code)} is not in the stored catalogue ${catalogue}`));
    }
  }
  return { ...draft, warnings: conclude(found, context.settings.strict) };
}
