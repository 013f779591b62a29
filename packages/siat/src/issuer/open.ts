import { Log } from "../archive/log.ts";
import { SiatError } from "../client/errors.ts";
import type { Database } from "../store/database.ts";
import { Journal, marksOf } from "../store/journal.ts";
import { Ledger } from "../store/ledger.ts";
import { Archive } from "./archiving/archive.ts";
import { verifyAll } from "./archiving/verify.ts";
import { type Context, isOutage } from "./context.ts";
import { Issuer } from "./issuer.ts";
import { Clock } from "./line/clock.ts";
import { currentCufd } from "./line/codes.ts";
import { startOutage } from "./line/outage.ts";
import { noteRefusedToken } from "./line/token.ts";
import { Listeners } from "./listeners.ts";
import { Queues } from "./queues.ts";
import { resolveSettings } from "./settings.ts";
import type { IssuerOptions } from "./types.ts";

const COPYING_MS = 5000;
const ASKING_MS = 30_000;

/**
 * Opens the issuer of one point of sale. It gets a CUFD if none is in force, and opens even if SIAT is down.
 *
 * @example
 * const issuer = await openIssuer({
 *   client, credentials, store: sqliteStore("facturas.db"), archive: "archivo", strict: true,
 *   emisor: { razonSocial: "Mi Empresa", municipio: "La Paz" },
 * });
 * const invoice = await issuer.issue({ key: "venta-1", sector: 1, cabecera, detalle });
 * await issuer.close();
 */
export async function openIssuer(options: IssuerOptions): Promise<Issuer> {
  const settings = resolveSettings(options);
  const database = (await options.store.open()) as Database;
  const journal = new Journal(database, settings);
  const listeners = new Listeners();
  const ledger = new Ledger(database, settings);
  const stores = {
    settings,
    database,
    ledger,
    marks: marksOf(database, settings.scope),
    clock: new Clock(settings.clock, journal),
  };
  const context: Context = {
    ...stores,
    client: options.client,
    journal,
    archive: settings.archive && new Archive(new Log(settings.archive, settings.scope), stores),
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
    await openArchive(context);
    if (!options.lazy) await prepare(context);
  } catch (error) {
    await database.close();
    throw error;
  }
  return new Issuer(context, listeners);
}

/** Takes in what the store lacks and asks SIAT about it. What would take long is left to recovery. */
async function openArchive(context: Context): Promise<void> {
  const { archive, client } = context;
  if (!archive) return;
  await archive.open();
  const copyUntil = performance.now() + COPYING_MS;
  // A full disk must not keep anyone from looking at the store. The next sale will say what is wrong.
  await archive
    .fill(() => performance.now() < copyUntil)
    .catch((error: unknown) => {
      if (Object(error).code !== "archive-failed") throw error;
    });
  const askUntil = performance.now() + Math.max(client.timeoutMs, ASKING_MS);
  await verifyAll(context, (_, work) =>
    work().then(
      () => performance.now() < askUntil,
      async (error: unknown) => {
        if (!(error instanceof SiatError) && Object(error).code !== "unknown-sector") throw error;
        await noteRefusedToken(context, error);
        return false;
      },
    ),
  );
}

/** With a CUFD in hand, even the first sale survives an outage. If SIAT refuses, that sale will say why. */
async function prepare(context: Context): Promise<void> {
  const { journal, clock } = context;
  if ((await journal.outage()) || ((await journal.latestCufd())?.expiresAt ?? 0) > clock.now()) return;
  try {
    await currentCufd(context);
  } catch (error) {
    if (!(error instanceof SiatError)) throw error;
    await noteRefusedToken(context, error);
    if (isOutage(error)) await startOutage(context, { reason: error.message });
  }
}
