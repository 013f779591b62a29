import type { Books } from "./books.ts";
import type { CaseName } from "./cases.ts";
import type { Line } from "./line.ts";
import type { Settings } from "./settings.ts";
import type { Writer } from "./writer.ts";

export interface Run {
  settings: Settings;
  books: Books;
  line: Line;
  writer: Writer;
}

/** A case that is about one sector's documents. */
export type SectorCase = CaseName & { sector: number };

/** The fields that open every request about a sector's documents. */
export async function headOf(
  { line }: Run,
  { puntoVenta, sector }: SectorCase,
): Promise<{ codigoPuntoVenta: number; cuis: string; cufd: string; codigoDocumentoSector: number }> {
  return { ...(await line.codes(puntoVenta)), codigoDocumentoSector: sector };
}
