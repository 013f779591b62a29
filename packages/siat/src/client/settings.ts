import { LacreError } from "@lacre/core";
import { is, type OptionShape } from "@lacre/core/internal";
import type { Environment, Generation, Modality } from "../invoice/kinds.ts";
import { GENERATION_PATHS } from "../soap/names.ts";
import { wholeNumber } from "../soap/scalars.ts";

/** The part of an axios instance that the client uses. */
export interface SiatHttp {
  request(config: object): Promise<{ status: number; data: unknown }>;
}

export interface SiatClientOptions {
  /** From SIN's portal, one for each environment. */
  token: string;
  nit: string | number | bigint;
  codigoSistema: string;
  environment: Environment;
  generation: Generation;
  modality: Modality;
  /** What comes before the service's name. SIN's address for the environment and generation by default. */
  baseUrl?: string | undefined;
  /** Bounds a whole call, 30,000 by default. Notes and package uploads, which are slow, get four times as long. */
  timeoutMs?: number | undefined;
  /** Bounds connecting, TLS included, after which a call counts as not sent. A third of `timeoutMs` by default, from 1,000 to 5,000. */
  connectTimeoutMs?: number | undefined;
  /** Further attempts after an outage, for operations that are safe to repeat. 2 by default. */
  retries?: number | undefined;
  /** The largest reply that is read, after decompression. 32 MiB by default. */
  maxReplyBytes?: number | undefined;
  /** Your own axios instance, for a proxy, agents or interceptors. */
  http?: SiatHttp | undefined;
  /** The source of `fechaEnvio` when a request leaves it out. */
  clock?: (() => Date) | undefined;
}

/** The client's own readers check each value, and say what SIN expects. */
export const CLIENT_OPTIONS: OptionShape<SiatClientOptions> = {
  token: is.any,
  nit: is.any,
  codigoSistema: is.any,
  environment: is.any,
  generation: is.any,
  modality: is.any,
  baseUrl: is.any,
  timeoutMs: is.any,
  connectTimeoutMs: is.number,
  retries: is.any,
  maxReplyBytes: is.any,
  http: is.any,
  clock: is.any,
};

const HOSTS: Readonly<Record<Environment, string>> = {
  pilot: "https://pilotosiatservicios.impuestos.gob.bo",
  production: "https://siatrest.impuestos.gob.bo",
};

export function requireOption(isMet: boolean, message: string): asserts isMet {
  if (!isMet) throw new LacreError("invalid-option", message);
}

/** `value`, if it is one of the keys of `table`. */
export function oneOf<Key extends string>(name: string, value: Key, table: Readonly<Record<Key, unknown>>): Key {
  const choices = Object.keys(table);
  requireOption(choices.includes(value), `${name} must be ${choices.map((choice) => `"${choice}"`).join(" or ")}.`);
  return value;
}

/** `value`, or `fallback` if it is left out. Infinity means no bound. */
export function amount(name: string, value: number | undefined, fallback: number, least: number): number {
  if (value === undefined) return fallback;
  requireOption(typeof value === "number" && value >= least, `${name} must be a number, ${least} or more.`);
  return value;
}

export function readNit(given: unknown): string {
  const nit = wholeNumber(given, 64) ?? "";
  requireOption(/^[1-9]/.test(nit), 'nit must be the taxpayer\'s NIT, in digits only, such as "1003579028".');
  return nit;
}

export function resolveBaseUrl({ baseUrl, environment, generation }: SiatClientOptions): string {
  if (baseUrl === undefined) return HOSTS[environment] + GENERATION_PATHS[generation];
  const url = typeof baseUrl === "string" && URL.canParse(baseUrl) ? new URL(baseUrl) : undefined;
  requireOption(
    url !== undefined && /^https?:$/.test(url.protocol) && !(url.username || url.password || url.search || url.hash),
    `baseUrl must be an http or https address with no credentials or query, such as "${HOSTS.pilot}/v2".`,
  );
  requireOption(
    url.protocol === "https:" || !url.hostname.endsWith(".impuestos.gob.bo"),
    "baseUrl must use https for SIN's servers, or the token would travel in the clear.",
  );
  return url.origin + url.pathname.replace(/\/$/, "");
}
