import { quote } from "@lacre/core";
import { hash, toText } from "@lacre/core/internal";
import { type Environment, type Generation, MODALITY_CODES, type Modality } from "../invoice/kinds.ts";
import { sectorInfo } from "../invoice/sectors.ts";
import { ENVIRONMENT_CODES, NOTE_SERVICE, type SiatService } from "../soap/names.ts";
import { OPERATIONS, type SiatOperation } from "../soap/operations/index.ts";
import type { Operation } from "../soap/operations/row.ts";
import { NOTE_OPERATIONS, serviceFor } from "../soap/routing.ts";
import { toBytes } from "../soap/scalars.ts";
import type { Values } from "../soap/shape.ts";
import { writeMessage } from "../soap/write.ts";
import { requireOption } from "./settings.ts";

export interface Sender {
  nit: string;
  codigoSistema: string;
  environment: Environment;
  generation: Generation;
  modality: Modality;
}

export interface WrittenRequest {
  operation: SiatOperation;
  service: SiatService;
  xml: string;
}

/** Picks the service, fills in what the caller left out, and writes the envelope. */
export function writeRequest(
  sender: Sender,
  asked: SiatOperation,
  request: Values,
  { service: chosen, clock }: { service: SiatService | undefined; clock: () => Date },
): WrittenRequest {
  checkNames(sender, asked, request);
  const service = chosen ?? pickService(sender, asked, request);
  const operation = (service === NOTE_SERVICE && NOTE_OPERATIONS[asked]) || asked;
  const row: Operation = OPERATIONS[operation];
  requireOption(
    row.services.includes(service),
    `${operation} is not offered by ${quote(String(service))}${chosen ? "" : ", the service of this sector"}. ` +
      `It is offered by ${row.services.join(", ")}.`,
  );

  const defaults: Record<string, () => unknown> = {
    codigoAmbiente: () => ENVIRONMENT_CODES[sender.environment],
    codigoModalidad: () => MODALITY_CODES[sender.modality],
    codigoSistema: () => sender.codigoSistema,
    nit: () => sender.nit,
    codigoSucursal: () => 0,
    // Closing a point of sale cannot be undone, so there the caller has to name it.
    codigoPuntoVenta: () => (operation === "cierrePuntoVenta" ? undefined : 0),
    codigoEmision: () => row.emission,
    tipoFacturaDocumento: () => sectorInfo(sectorOf(operation, request)).tipoFacturaDocumento,
    fechaEnvio: clock,
    hashArchivo: () => hashOf(request.archivo),
  };
  const values: Values = {};
  for (const name of Object.keys(row.request?.[1] ?? {})) values[name] = request[name] ?? defaults[name]?.();
  return { operation, service, xml: writeMessage(operation, row.request, values) };
}

let knownNames: Set<string> | undefined;

/** A misspelt name would quietly get its default. Another operation's field is let by, so one object can serve many calls. */
function checkNames(sender: Sender, operation: SiatOperation, request: Values): void {
  requireOption(typeof request === "object" && request !== null, `${operation} takes an object of SIN's fields.`);
  const namesOf = (row: Operation): string[] => Object.keys(row.request?.[1] ?? {});
  knownNames ??= new Set(Object.values(OPERATIONS).flatMap(namesOf));
  for (const name of Object.keys(request)) {
    if (knownNames.has(name)) continue;
    const names = namesOf(OPERATIONS[operation]).join(", ") || "none";
    requireOption(false, `${operation} has no field ${quote(name)}. Its fields are: ${names}.`);
  }
  requireOption(
    sender.generation === "v2" || request.cafc === undefined || request.cafc === null,
    `${operation}: V3 has no cafc, and SIN has not said how it declares paper invoices.`,
  );
}

function pickService(sender: Sender, operation: SiatOperation, request: Values): SiatService {
  const { services } = OPERATIONS[operation];
  if (services.length === 1 || operation === "verificarComunicacion") return services[0];
  return serviceFor(sectorOf(operation, request), sender.modality);
}

function sectorOf(operation: SiatOperation, { codigoDocumentoSector }: Values): number {
  requireOption(codigoDocumentoSector !== undefined, `${operation}: codigoDocumentoSector is required.`);
  return codigoDocumentoSector as number;
}

function hashOf(archivo: unknown): string | undefined {
  const bytes = toBytes(archivo);
  return bytes && toText(hash("sha256", bytes), "hex");
}
