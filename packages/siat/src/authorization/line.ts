import { setTimeout as sleep } from "node:timers/promises";
import { LacreError } from "@lacre/core";
import { SiatRefusedError } from "../client/errors.ts";
import type { SiatRequest, SiatResult } from "../client/types.ts";
import type { CATALOGUE_OPERATIONS } from "../soap/operations/catalogues.ts";
import type { SiatOperation } from "../soap/operations/index.ts";
import type { Books } from "./books.ts";
import type { Settings } from "./settings.ts";

export type Sync = keyof typeof CATALOGUE_OPERATIONS;
export type Point = 0 | 1;
export type Cufd = SiatResult<"cufd">;

/** What invoices and events are made from. */
const NEEDED: readonly Sync[] = [
  "sincronizarListaActividadesDocumentoSector",
  "sincronizarListaProductosServicios",
  "sincronizarListaLeyendasFactura",
  "sincronizarParametricaEventosSignificativos",
];
/** After an abort, a call that is under way gets this long to be answered and counted. */
const GRACE_MS = 2000;
const CUFD_MARGIN_MS = 600_000;
/** SIAT's time may come in whole seconds. */
const RESOLUTION_MS = 1000;
const CASHIER = 5;
const POINT_CLOSED = "Point of sale 1 has been closed, and cannot be opened again. Ask SIN what to test with.";

/** The line to SIAT: one call at a time, with the codes, clock and catalogues that calls need. Those count too. */
export class Line {
  readonly #settings: Settings;
  readonly #books: Books;
  readonly #cutOff = new AbortController();
  readonly #cuis = new Map<Point, string>();
  readonly #cufds = new Map<Point, Cufd>();
  readonly #catalogues = new Map<Sync, unknown>();
  #offsetMs: number | undefined;
  #hasPointOne: boolean | undefined;

  constructor(settings: Settings, books: Books) {
    this.#settings = settings;
    this.#books = books;
  }

  cutOff = (): void => void setTimeout(() => this.#cutOff.abort(), GRACE_MS).unref();

  async call<Name extends SiatOperation>(name: Name, request: SiatRequest<Name>): Promise<SiatResult<Name>> {
    await this.rest(this.#settings.pauseMs);
    return this.#settings.client.call(name, request, { retries: 0, signal: this.#cutOff.signal });
  }

  async rest(ms: number): Promise<void> {
    const { signal } = this.#settings;
    signal?.throwIfAborted();
    if (ms > 0) await sleep(ms, undefined, { signal });
  }

  /** Waits before trying again, twice as long each time up to a point. */
  backOff(attempt: number): Promise<void> {
    return this.rest(Math.max(4 * this.#settings.pauseMs, 50) * 2 ** Math.min(attempt, 4));
  }

  /** SIAT's time. */
  now(): number {
    return Date.now() + (this.#offsetMs ?? 0);
  }

  forgetCodes(): void {
    this.#cuis.clear();
    this.#cufds.clear();
    this.#offsetMs = undefined;
  }

  async cuis(puntoVenta: Point): Promise<string> {
    return this.#cuis.get(puntoVenta) ?? this.newCuis(puntoVenta);
  }

  async newCuis(puntoVenta: Point): Promise<string> {
    if (puntoVenta === 1) {
      this.#hasPointOne ??= await this.#registerPointOne();
      if (!this.#hasPointOne) throw new LacreError("authorization-blocked", POINT_CLOSED);
    }
    const { codigo } = await this.call("cuis", { codigoPuntoVenta: puntoVenta });
    this.#cuis.set(puntoVenta, codigo);
    await this.#books.count({ stage: "I", operation: "cuis", puntoVenta });
    return codigo;
  }

  /** One that is in force, with the clock corrected. */
  async cufd(puntoVenta: Point): Promise<Cufd> {
    if (this.#offsetMs === undefined) {
      await this.#syncUnlessRefused("sincronizarFechaHora");
      this.#offsetMs ??= 0;
    }
    const held = this.#cufds.get(puntoVenta);
    return held && held.fechaVigencia.getTime() - this.now() > CUFD_MARGIN_MS ? held : this.newCufd(puntoVenta);
  }

  async newCufd(puntoVenta: Point): Promise<Cufd> {
    const cufd = await this.call("cufd", { codigoPuntoVenta: puntoVenta, cuis: await this.cuis(puntoVenta) });
    this.#cufds.set(puntoVenta, cufd);
    await this.#books.count({ stage: "III", operation: "cufd", puntoVenta });
    return cufd;
  }

  /** The fields that name the point of sale and its codes in a request. */
  async codes(puntoVenta: Point): Promise<{ codigoPuntoVenta: Point; cuis: string; cufd: string }> {
    const { codigo: cufd } = await this.cufd(puntoVenta);
    return { codigoPuntoVenta: puntoVenta, cuis: await this.cuis(puntoVenta), cufd };
  }

  async sync(operation: Sync, puntoVenta: Point): Promise<void> {
    const reply = await this.call(operation, { codigoPuntoVenta: puntoVenta, cuis: await this.cuis(puntoVenta) });
    if ("fechaHora" in reply) {
      const offsetMs = reply.fechaHora.getTime() - Date.now();
      this.#offsetMs = Math.abs(offsetMs) > RESOLUTION_MS ? offsetMs : 0;
    }
    if (NEEDED.includes(operation) && !this.#catalogues.has(operation)) {
      this.#catalogues.set(operation, reply);
      await this.#books.keep(operation, reply);
    }
    await this.#books.count({ stage: "II", operation, puntoVenta });
  }

  /** As SIAT gives it today, or as it last did if it now refuses, as it may after its daily limit. */
  async catalogue<Name extends Sync>(operation: Name): Promise<SiatResult<Name>> {
    if (!this.#catalogues.has(operation)) {
      const refusal = await this.#syncUnlessRefused(operation);
      const stored = await this.#books.recall(operation);
      if (!stored) throw refusal;
      this.#catalogues.set(operation, stored);
    }
    return this.#catalogues.get(operation) as SiatResult<Name>;
  }

  async #syncUnlessRefused(operation: Sync): Promise<unknown> {
    await this.cuis(0);
    return this.sync(operation, 0).catch((error: unknown) => {
      if (error instanceof SiatRefusedError || (error as { httpStatus?: number }).httpStatus === 429) return error;
      throw error;
    });
  }

  /** Each registration opens one more point of sale, so it is made only if the branch has none. */
  async #registerPointOne(): Promise<boolean> {
    const cuis = await this.cuis(0);
    const { listaPuntosVentas } = await this.call("consultaPuntoVenta", { cuis });
    const points = listaPuntosVentas.map(({ codigoPuntoVenta }) => codigoPuntoVenta);
    if (points.length === 0) {
      const names = { nombrePuntoVenta: "Punto de venta 1", descripcion: "Pruebas de autorizacion" };
      const opened = await this.call("registroPuntoVenta", { cuis, codigoTipoPuntoVenta: CASHIER, ...names });
      points.push(opened.codigoPuntoVenta);
    }
    return points.includes(1);
  }
}
