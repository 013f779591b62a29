import { SLOW_FACTOR } from "../client/client.ts";
import type { SiatCallOptions } from "../client/types.ts";
import { type SectorInfo, sectorInfo } from "../invoice/sectors.ts";
import { serviceFor } from "../soap/routing.ts";
import { unlessRefused } from "../soap/scalars.ts";
import { allowing, type Context } from "./context.ts";

export const sectorOf = ({ settings }: Context, sector: number): SectorInfo =>
  sectorInfo(sector, settings.tables[sector]);

export const isNote = (context: Context, sector: number): boolean =>
  sectorOf(context, sector).service === "DocumentoAjuste";

export const isAirTicket = (context: Context, sector: number): boolean =>
  sectorOf(context, sector).service === "BoletoAereo";

/** The services of notes and air tickets take no offline packages. */
export const canGoOffline = (context: Context, sector: number): boolean =>
  !isNote(context, sector) && !isAirTicket(context, sector);

/** For someone who waits at the till: all calls about a document together last no longer than one of them may. */
export const withOneDeadline = (context: Context, sector: number): Context =>
  allowing(context, context.client.timeoutMs * (unlessRefused(() => isNote(context, sector)) ? SLOW_FACTOR : 1));

interface Address {
  head: { codigoDocumentoSector: number; tipoFacturaDocumento: number };
  call: SiatCallOptions;
}

/** The fields and options of a call about a sector's documents. The client does not know the user's own tables. */
export function addressOf(context: Context, sector: number): Address {
  const info = sectorOf(context, sector);
  return {
    head: { codigoDocumentoSector: sector, tipoFacturaDocumento: info.tipoFacturaDocumento },
    call: { ...context.call, service: serviceFor(sector, context.client.modality, info) },
  };
}
