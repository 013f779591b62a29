// What each table rests on, and what follows from that.
import { mapValues } from "./builders.ts";
import type { Field, InvoiceTable } from "./fields.ts";
import * as g from "./groups.ts";
import * as v2 from "./v2-groups.ts";

/** Fields whose limits are the same in every known schema, and so are not in doubt in any sector. */
const SAME_EVERYWHERE = new Set<Field>(Object.values({ ...v2.PARTIES, ...v2.CAFC, ...g.LEGEND, ...g.TRANSACTION }));
const NEVER_NEGATIVE = /^(cantidad|precio(Neto)?Unitario|montoDescuento|descuentoAdicional|montoGiftCard|tipoCambio)$/;

/** `doubtful` names the totals whose formula rests on one source or one sample. */
type Marker = <Table extends InvoiceTable>(table: Table, doubtful?: "all" | "header" | readonly string[]) => Table;

/** A table that was read off the sector's XML Schema. */
export const fromSchema: Marker = (table, doubtful = []) => {
  const lines = doubtful === "all" ? Object.values(table.lines).map(({ fields }) => fields) : [];
  const totals = [table.cabecera, ...lines].flatMap((fields) =>
    Object.keys(fields).filter((name) => fields[name]?.total),
  );
  return { ...table, evidence: "schema", doubtful: typeof doubtful === "string" ? totals : doubtful };
};

/** A table of which only the names, their order and their nillability are known. Its limits are a like sector's. */
export const fromFieldList: Marker = (table, doubtful) => {
  const infer = (field: Field): Field => (SAME_EVERYWHERE.has(field) ? field : { ...field, inferred: true });
  const { cabecera, lines }: InvoiceTable = table;
  return {
    ...fromSchema(table, doubtful),
    evidence: "field-list",
    cabecera: mapValues(cabecera, infer),
    lines: mapValues(lines, (block) => ({ ...block, fields: mapValues(block.fields, infer), inferred: true })),
  };
};

/** What is left of an inferred field without the limits that this sector's own schema may not have. */
export function certainPart(name: string, { kind, presence, fixed }: Field): Field {
  const hasFloor = kind === "integer" || (NEVER_NEGATIVE.test(name) && presence !== "filled");
  return { kind, presence, fixed, minInclusive: hasFloor ? 0 : undefined };
}
