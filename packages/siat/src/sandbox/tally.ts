import type { SiatOperation } from "../soap/operations/index.ts";
import type { Values } from "../soap/shape.ts";
import type { State } from "./state.ts";
import type { SandboxCase } from "./types.ts";

type Rule = readonly [stage: SandboxCase["stage"], operations: RegExp, codigoEstado?: number];

/** What SIN's portal counts. It shares nothing with `runAuthorization`, so that it can judge a run. */
const RULES: readonly Rule[] = [
  ["I", /^cuis$/],
  ["II", /^sincronizar/],
  ["III", /^cufd$/],
  ["IV", /^recepcion(Factura|DocumentoAjuste)$/, 908],
  ["V", /^registroEventoSignificativo$/],
  ["VI", /^recepcionPaqueteFactura$/, 901],
  ["VI", /^validacionRecepcionPaqueteFactura$/, 908],
  ["VII", /^anulacion(Factura|DocumentoAjuste)$/, 905],
  ["VIII", /^recepcion(Factura|DocumentoAjuste)$/, 908],
  ["IX", /^recepcionMasivaFactura$/, 901],
  ["IX", /^validacionRecepcionMasivaFactura$/, 908],
  ["XI", /^reversionAnulacion/, 907],
];
const FULL_SIZES: Partial<Record<SiatOperation, number>> = {
  recepcionPaqueteFactura: 500,
  recepcionMasivaFactura: 1000,
};
const ELECTRONIC = 1;

/** Adds a call that succeeded to each case that it belongs to. */
export function tally({ cases, events }: State, operation: SiatOperation, fields: Values, outcome: Values): void {
  const puntoVenta = Number(fields.codigoPuntoVenta ?? 0);
  // Asking again for a CUIS gives the code with `transaccion` false.
  if (fields.codigoSucursal !== 0 || puntoVenta > 1 || !(outcome.transaccion || outcome.codigo)) return;
  for (const [stage, operations, codigoEstado] of RULES) {
    if (!operations.test(operation) || outcome.codigoEstado !== codigoEstado) continue;
    if (stage === "VIII" && fields.codigoModalidad !== ELECTRONIC) continue;
    const sector = fields.codigoDocumentoSector as number | undefined;
    const event = (fields.codigoMotivoEvento ?? events.get(String(fields.codigoEvento))?.codigoMotivoEvento) as
      | number
      | undefined;
    const isFull = FULL_SIZES[operation] && fields.cantidadFacturas === FULL_SIZES[operation];
    const found = { stage, operation, puntoVenta, sector, event, isFull: isFull as boolean | undefined };
    const key = Object.values(found).join();
    cases.set(key, { ...found, calls: (cases.get(key)?.calls ?? 0) + 1 });
  }
}
