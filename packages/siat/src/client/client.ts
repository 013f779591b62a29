import { DEFAULT_LIMITS, quote } from "@lacre/core";
import { checkOptions, is } from "@lacre/core/internal";
import { type Environment, type Generation, MODALITY_CODES, type Modality } from "../invoice/kinds.ts";
import { LONGEST_TIMER_MS } from "../runtime.ts";
import { ENVIRONMENT_CODES, GENERATION_PATHS, NOTE_SERVICE } from "../soap/names.ts";
import { isOperation, OPERATIONS, type SiatOperation } from "../soap/operations/index.ts";
import type { Operation } from "../soap/operations/row.ts";
import type { Values } from "../soap/shape.ts";
import { type Allowance, Deadline } from "./deadline.ts";
import { type Connection, post } from "./post.ts";
import { readReply } from "./read-reply.ts";
import { withRetries } from "./retry.ts";
import {
  amount,
  CLIENT_OPTIONS,
  oneOf,
  readNit,
  requireOption,
  resolveBaseUrl,
  type SiatClientOptions,
} from "./settings.ts";
import { readToken, tokenExpiry } from "./token.ts";
import type { OperationMethods, SiatCallOptions, SiatRequest, SiatResult } from "./types.ts";
import { writeRequest } from "./write-request.ts";

const DEFAULT_TIMEOUT_MS = 30_000;
const DEFAULT_RETRIES = 2;
/** The pilot's DocumentoAjuste has taken 43 s for a call, where the other services take under one. */
export const SLOW_FACTOR = 4;
const CALL_OPTIONS = { signal: is.any, timeoutMs: is.any, retries: is.any, service: is.any };
const AXIOS_NAMES = { timeout: "timeoutMs" };

/** What the issuer passes, so that the calls of one sale have one deadline. */
export type SharedCallOptions = SiatCallOptions & { allowance?: Allowance | undefined };

/** A base class with one method for each row of the table. */
function withOperationMethods(): new () => OperationMethods {
  class Methods {}
  for (const name of Object.keys(OPERATIONS) as SiatOperation[]) {
    function method(this: SiatClient, request: never, options?: SiatCallOptions): Promise<unknown> {
      return this.call(name, request, options);
    }
    Object.defineProperty(Methods.prototype, name, { value: method, writable: true, configurable: true });
  }
  return Methods as new () => OperationMethods;
}

/**
 * Talks to SIAT. Each of SIN's operations is a method of the same name, which gives a result or throws a `SiatError`.
 *
 * @example
 * const client = new SiatClient({
 *   token, nit, codigoSistema, environment: "pilot", generation: "v3", modality: "electronica",
 * });
 * const { codigo: cuis } = await client.cuis();
 * const cufd = await client.cufd({ cuis });
 */
export class SiatClient extends withOperationMethods() {
  /** In digits. */
  readonly nit: string;
  readonly codigoSistema: string;
  readonly environment: Environment;
  readonly generation: Generation;
  readonly modality: Modality;
  readonly baseUrl: string;
  readonly timeoutMs: number;
  /** When the token says that it expires, if it is a JWT. */
  readonly tokenExpiresAt: Date | undefined;
  #connection: Connection;
  readonly #retries: number;
  readonly #clock: () => Date;

  constructor(options: SiatClientOptions) {
    super();
    requireOption(typeof options === "object" && options !== null, "SiatClient takes an object of options.");
    checkOptions(options, CLIENT_OPTIONS, "SiatClient", AXIOS_NAMES);
    const { http, codigoSistema, clock = () => new Date() } = options;
    const token = readToken(options.token);
    requireOption(
      typeof codigoSistema === "string" && codigoSistema.trim() !== "",
      "codigoSistema must be the code that SIN gave the system.",
    );
    requireOption(http === undefined || typeof http?.request === "function", "http must be an axios instance.");
    requireOption(typeof clock === "function", "clock must be a function that gives a Date.");

    this.nit = readNit(options.nit);
    this.codigoSistema = codigoSistema.trim();
    this.environment = oneOf("environment", options.environment, ENVIRONMENT_CODES);
    this.generation = oneOf("generation", options.generation, GENERATION_PATHS);
    this.modality = oneOf("modality", options.modality, MODALITY_CODES);
    this.baseUrl = resolveBaseUrl(options);
    this.timeoutMs = amount("timeoutMs", options.timeoutMs, DEFAULT_TIMEOUT_MS, 1);
    this.tokenExpiresAt = tokenExpiry(token);
    const maxReplyBytes = amount("maxReplyBytes", options.maxReplyBytes, DEFAULT_LIMITS.documentBytes, 1);
    const usualConnectMs = Math.min(Math.max(Math.round(this.timeoutMs / 3), 1000), 5000);
    const connectMs = amount("connectTimeoutMs", options.connectTimeoutMs ?? undefined, usualConnectMs, 1);
    this.#connection = { token, http, maxReplyBytes, connectTimeoutMs: Math.min(connectMs, LONGEST_TIMER_MS) };
    this.#retries = amount("retries", options.retries, DEFAULT_RETRIES, 0);
    this.#clock = clock;
  }

  /** Later calls use this token, also those of every issuer that has this client. */
  setToken(token: string): void {
    this.#connection = { ...this.#connection, token: readToken(token) };
    Object.assign(this, { tokenExpiresAt: tokenExpiry(this.#connection.token) });
  }

  /** Calls an operation by its name: `client.call("cufd", { cuis })` is `client.cufd({ cuis })`. */
  async call<Name extends SiatOperation>(
    name: Name,
    request: SiatRequest<Name>,
    options?: SiatCallOptions,
  ): Promise<SiatResult<Name>> {
    requireOption(isOperation(name), `SIAT has no operation called ${quote(String(name))}.`);
    checkOptions(options ?? {}, CALL_OPTIONS, name, AXIOS_NAMES);
    const signal = options?.signal ?? undefined;
    requireOption(signal === undefined || signal instanceof AbortSignal, "signal must be an AbortSignal.");
    const context = { service: options?.service, clock: this.#clock };
    const { operation, service, xml } = writeRequest(this, name, (request ?? {}) as Values, context);

    const { slow, repeatable }: Operation = OPERATIONS[operation];
    const usualTimeoutMs = this.timeoutMs * (slow || service === NOTE_SERVICE ? SLOW_FACTOR : 1);
    const retries = amount("retries", options?.retries, this.#retries, 0);
    const timeoutMs = amount("timeoutMs", options?.timeoutMs, usualTimeoutMs, 1);
    const deadline = new Deadline(timeoutMs, signal, (options as SharedCallOptions | undefined)?.allowance);
    const connection = this.#connection;
    const outgoing = { operation, url: `${this.baseUrl}/${service}`, xml };
    try {
      return await withRetries(repeatable ? retries : 0, deadline, async () => {
        const { status, bytes } = await post(connection, outgoing, deadline);
        return readReply(operation as Name, status, bytes, connection.token);
      });
    } finally {
      deadline.release();
    }
  }
}
