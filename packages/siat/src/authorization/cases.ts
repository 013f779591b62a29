import { sectorInfo } from "../invoice/sectors.ts";
import { CATALOGUE_OPERATIONS } from "../soap/operations/catalogues.ts";
import type { SiatOperation } from "../soap/operations/index.ts";
import { NOTE_OPERATIONS } from "../soap/routing.ts";
import type { AuthorizationCase, AuthorizationStage, StageCounts } from "./types.ts";

export type Counts = StageCounts & { calls: number };
/** What tells a case from the others. */
export type CaseName = Omit<AuthorizationCase, "required" | "done" | "problem">;
type Row = Omit<AuthorizationCase, "stage" | "done" | "required"> & { required?: number };

const EVENTS = [1, 2, 3, 4, 5, 6, 7];
/** A package that is not full. */
const FEW = 2;

/** What SIN's portal asked of V2 systems in 2026, in its order. */
export const STAGES: Readonly<Record<AuthorizationStage, Counts>> = {
  I: { calls: 1 },
  II: { calls: 50 },
  III: { calls: 100 },
  IV: { calls: 125 },
  V: { calls: 5, events: EVENTS },
  VI: { calls: 10, events: EVENTS, invoices: 500 },
  VII: { calls: 125 },
  VIII: { calls: 115 },
  IX: { calls: 10, invoices: 1000 },
  XI: { calls: 125 },
};

export const isNote = (sector: number): boolean => sectorInfo(sector).service === "DocumentoAjuste";
/** Their service takes neither single invoices nor offline packages. */
export const isAirTicket = (sector: number): boolean => sectorInfo(sector).service === "BoletoAereo";

/** The notes' service has its own name for each operation. */
export const operationFor = (operation: SiatOperation, sector: number): SiatOperation =>
  (isNote(sector) && NOTE_OPERATIONS[operation]) || operation;

export function casesOf(stage: AuthorizationStage, counts: Counts, sectors: readonly number[]): AuthorizationCase[] {
  const rows = ([0, 1] as const).flatMap((puntoVenta) => rowsOf(stage, counts, sectors, puntoVenta));
  return rows.map((row) => ({ stage, required: counts.calls, ...row, done: 0 })).filter(({ required }) => required > 0);
}

function rowsOf(stage: AuthorizationStage, counts: Counts, sectors: readonly number[], puntoVenta: 0 | 1): Row[] {
  const { calls, validations, events = [], invoices: full = FEW } = counts;
  const few = Math.min(FEW, full - 1);
  const online = sectors.filter((sector) => !isAirTicket(sector));
  const each = (operation: SiatOperation, among: readonly number[]): Row[] =>
    among.map((sector) => ({ operation: operationFor(operation, sector), puntoVenta, sector }));
  const packages = (
    among: readonly number[],
    send: SiatOperation,
    check: SiatOperation,
    kinds: Partial<Row>[],
  ): Row[] =>
    among
      .filter((sector) => !isNote(sector))
      .flatMap((sector) => [
        ...kinds.map((kind) => ({ operation: send, puntoVenta, sector, ...kind })),
        { operation: check, puntoVenta, sector, required: validations ?? calls * kinds.length },
      ]);

  switch (stage) {
    case "I":
      return [{ operation: "cuis", puntoVenta }];
    case "II":
      return Object.keys(CATALOGUE_OPERATIONS).map((name) => ({ operation: name as SiatOperation, puntoVenta }));
    case "III":
      return [{ operation: "cufd", puntoVenta }];
    case "IV":
    case "VIII":
      // Notes go first, since the invoices that they need count for their own sector.
      return each("recepcionFactura", [...online.filter(isNote), ...online.filter((sector) => !isNote(sector))]);
    case "V":
      return events.map((event) => ({ operation: "registroEventoSignificativo", puntoVenta, event }));
    case "VI": {
      const kinds = events.map((event) => ({ event, invoices: puntoVenta === 1 ? full : few }));
      return packages(online, "recepcionPaqueteFactura", "validacionRecepcionPaqueteFactura", kinds);
    }
    case "VII":
      return each("anulacionFactura", sectors);
    case "IX": {
      const kinds = [{ invoices: full }, { invoices: few }];
      return packages(sectors, "recepcionMasivaFactura", "validacionRecepcionMasivaFactura", kinds);
    }
    case "XI":
      return each("reversionAnulacionFactura", sectors);
  }
}
