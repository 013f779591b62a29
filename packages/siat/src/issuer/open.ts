import { SiatError } from "../client/errors.ts";
import type { Database } from "../store/database.ts";
import { Journal } from "../store/journal.ts";
import { Ledger } from "../store/ledger.ts";
import { type Context, isOutage } from "./context.ts";
import { Issuer } from "./issuer.ts";
import { Clock } from "./line/clock.ts";
import { currentCufd } from "./line/codes.ts";
import { startOutage } from "./line/outage.ts";
import { Listeners } from "./listeners.ts";
import { Queues } from "./queues.ts";
import { resolveSettings } from "./settings.ts";
import type { IssuerOptions } from "./types.ts";

/**
 * Opens the issuer of one point of sale. It gets a CUFD if none is in force, and opens even if SIAT is down.
 *
 * @example
 * const issuer = await openIssuer({
 *   client, credentials, store: sqliteStore("facturas.db"), emisor: { razonSocial: "Mi Empresa", municipio: "La Paz" },
 * });
 * const invoice = await issuer.issue({ key: "venta-1", sector: 1, cabecera, detalle });
 * await issuer.close();
 */
export async function openIssuer(options: IssuerOptions): Promise<Issuer> {
  const settings = resolveSettings(options);
  const database = (await options.store.open()) as Database;
  const journal = new Journal(database, settings);
  const listeners = new Listeners();
  const context: Context = {
    client: options.client,
    settings,
    database,
    ledger: new Ledger(database, settings),
    journal,
    clock: new Clock(settings.clock, journal),
    turns: { keys: new Queues(), sectors: new Queues() },
    legends: { list: [], checkedAt: Number.NEGATIVE_INFINITY },
    lastDone: new Map(),
    // A buyer is waiting, and going offline is the better retry.
    call: { retries: 0 },
    renewal: {},
    emit: (name, detail) => listeners.emit(name, detail),
  };
  try {
    await context.clock.restore();
    if (!options.lazy) await prepare(context);
  } catch (error) {
    await database.close();
    throw error;
  }
  return new Issuer(context, listeners);
}

/** With a CUFD in hand, even the first sale survives an outage. If SIAT refuses, that sale will say why. */
async function prepare(context: Context): Promise<void> {
  const { journal, clock } = context;
  if ((await journal.outage()) || ((await journal.latestCufd())?.expiresAt ?? 0) > clock.now()) return;
  try {
    await currentCufd(context);
  } catch (error) {
    if (!(error instanceof SiatError)) throw error;
    if (isOutage(error)) await startOutage(context, { reason: error.message });
  }
}
