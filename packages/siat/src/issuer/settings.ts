import type { X509Certificate } from "node:crypto";
import { assertKeyMatchesCertificate, loadCertificate, loadPrivateKey } from "@lacre/core";
import { checkOptions, is, type OptionShape } from "@lacre/core/internal";
import { directoryStorage } from "../archive/directory.ts";
import type { ArchiveStorage } from "../archive/storage.ts";
import { amount, requireOption } from "../client/settings.ts";
import { isObject } from "../invoice/layout.ts";
import type { InvoiceTable } from "../invoice/tables/fields.ts";
import { ISSUER } from "../invoice/tables/groups.ts";
import { Refusal, readValue } from "../invoice/values.ts";
import { LONGEST_TIMER_MS } from "../runtime.ts";
import type { Credentials } from "../signing/credentials.ts";
import type { Owner } from "../store/records.ts";
import type { IssuerOptions } from "./types.ts";

export interface Settings extends Owner {
  /** Undefined in the computerised modality. */
  credentials: (Credentials & { certificate: X509Certificate }) | undefined;
  emisor: { razonSocialEmisor: string; municipio: string; telefono: string | null };
  place: { codigoSucursal: number; codigoPuntoVenta: number };
  firstNumbers: Readonly<Record<number, number>>;
  tables: Readonly<Record<number, InvoiceTable>>;
  archive: ArchiveStorage | undefined;
  strict: boolean;
  deliver: IssuerOptions["deliver"];
  recoverEveryMs: number;
  clock: () => Date;
}

const LAST_PLACE = 9999;
const LAST_NUMBER = 9_999_999_999;
/** Those that are `any` have readers below, which say more. */
const OPTIONS: OptionShape<IssuerOptions> = {
  client: is.any,
  credentials: is.any,
  store: is.any,
  archive: is.any,
  strict: is.flag,
  deliver: is.function,
  emisor: is.any,
  sucursal: is.any,
  puntoVenta: is.any,
  firstNumbers: is.any,
  recoverEveryMs: is.any,
  lazy: is.any,
  tables: is.any,
  clock: is.any,
};
/** SIN's names, which would otherwise leave every till as the head office's point of sale 0. */
const FOREIGN_NAMES = { codigoSucursal: "sucursal", codigoPuntoVenta: "puntoVenta" };

export function resolveSettings(options: IssuerOptions): Settings {
  requireOption(isObject(options), "openIssuer takes { client, credentials, store, emisor }.");
  checkOptions(options, OPTIONS, "openIssuer", FOREIGN_NAMES);
  const { client, store, firstNumbers = {}, tables = {}, clock = () => new Date() } = options;
  requireOption(typeof client?.call === "function", "client must be a SiatClient.");
  requireOption(typeof store?.open === "function", "store must be what sqliteStore or postgresStore returns.");
  requireOption(typeof clock === "function", "clock must be a function that gives a Date.");
  requireOption(isObject(tables), "tables must be an object of tables by sector.");
  requireOption(
    isObject(firstNumbers) &&
      Object.entries(firstNumbers).every(([sector, first]) => /^\d+$/.test(sector) && isWithin(first, 1, LAST_NUMBER)),
    "firstNumbers must give a whole number from 1 for each sector, such as { 1: 5001 }.",
  );
  const codigoSucursal = readPlace("sucursal", options.sucursal);
  const codigoPuntoVenta = readPlace("puntoVenta", options.puntoVenta);
  return {
    scope: [client.environment, client.nit, codigoSucursal, codigoPuntoVenta].join("/"),
    channel: `${client.generation}/${client.modality}`,
    credentials: client.modality === "electronica" ? readCredentials(options.credentials) : undefined,
    emisor: readEmisor(options.emisor),
    place: { codigoSucursal, codigoPuntoVenta },
    firstNumbers: { ...firstNumbers },
    tables,
    archive: readArchive(options.archive),
    strict: options.strict ?? false,
    deliver: options.deliver ?? undefined,
    recoverEveryMs: Math.min(amount("recoverEveryMs", options.recoverEveryMs, 60_000, 0), LONGEST_TIMER_MS),
    clock,
  };
}

export const isWithin = (value: unknown, least: number, most: number): value is number =>
  Number.isInteger(value) && Number(value) >= least && Number(value) <= most;

function readPlace(name: string, given: unknown): number {
  const code = typeof given === "string" && /^\d+$/.test(given) ? Number(given) : (given ?? 0);
  requireOption(isWithin(code, 0, LAST_PLACE), `${name} must be a whole number from 0 to ${LAST_PLACE}.`);
  return code;
}

function readArchive(given: IssuerOptions["archive"]): ArchiveStorage | undefined {
  if (given === undefined || given === null) return undefined;
  const advice = 'archive must be a directory, such as "archivo", or an object with create and read.';
  if (typeof given === "string" || given instanceof URL) {
    requireOption(
      given instanceof URL ? given.protocol === "file:" : given.trim() !== "" && !/^\w\w+:\/\//.test(given),
      advice,
    );
    return directoryStorage(given);
  }
  requireOption(typeof given.create === "function" && typeof given.read === "function", advice);
  return given;
}

function readEmisor(emisor: IssuerOptions["emisor"]): Settings["emisor"] {
  requireOption(isObject(emisor), "emisor must be { razonSocial, municipio, telefono? }, as registered with SIN.");
  const read = (name: keyof typeof emisor, field: keyof typeof ISSUER): string => {
    const value = readValue(emisor[name], ISSUER[field]);
    if (value instanceof Refusal) requireOption(false, `emisor.${name}: ${value.reason}.`);
    return String(value);
  };
  return {
    razonSocialEmisor: read("razonSocial", "razonSocialEmisor"),
    municipio: read("municipio", "municipio"),
    telefono: emisor.telefono ? read("telefono", "telefono") : null,
  };
}

export function readCredentials(given: Credentials | undefined): Settings["credentials"] {
  const advice = "The electronic modality needs credentials: { certificate } with either a privateKey or a signer.";
  requireOption(given?.certificate !== undefined, advice);
  const { signer, password } = given;
  const certificate = loadCertificate(given.certificate);
  if (given.privateKey === undefined) {
    requireOption(typeof signer === "function", advice);
    return { certificate, signer };
  }
  requireOption(signer === undefined, advice);
  const privateKey = loadPrivateKey(given.privateKey, { password });
  assertKeyMatchesCertificate(privateKey, certificate);
  return { certificate, privateKey };
}
