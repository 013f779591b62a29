import { SiatNotSentError, SiatRefusedError } from "../../client/errors.ts";
import { inTime } from "../../runtime.ts";
import type { CufdRecord } from "../../store/records.ts";
import type { Context } from "../context.ts";
import { DAY, HOUR, MINUTE } from "../durations.ts";
import { LEGENDS, syncCatalogue } from "../looking-up/catalogues.ts";

import { syncClock, takeTime, unlessUnavailable } from "./time.ts";

/** How early a CUFD is replaced, and how old the clock's correction and the legends may grow. */
export interface Upkeep {
  marginMs: number;
  maxAgeMs: number;
  /** Whether to go on if synchronising finds SIAT out of reach. */
  isPatient: boolean;
}

/** Recovery does each thing before a sale would have to, so with the timer on no sale waits for it. */
export const FOR_RECOVERY: Upkeep = { marginMs: HOUR, maxAgeMs: DAY, isPatient: true };
export const FOR_SALE: Upkeep = { marginMs: 2 * MINUTE, maxAgeMs: DAY + HOUR, isPatient: false };

/** SIAT does not take the request's CUIS or CUFD. */
export const STALE_CODES = [123, 913, 914, 929, 930, 953, 959, 973, 979, 988];
/** SIAT does not take the request's `fechaEnvio`. */
export const WRONG_CLOCK = [935, 993];

/** A refusal of the request's codes or time, whatever it asked for. */
export function isAboutCodes(error: unknown): error is SiatRefusedError {
  return error instanceof SiatRefusedError && error.has(...STALE_CODES, ...WRONG_CLOCK);
}

/** The fields that name the point of sale and its codes in a request. */
export interface Codes {
  codigoSucursal: number;
  codigoPuntoVenta: number;
  cuis: string;
  cufd: string;
}

export function codesOf({ settings }: Context, { cuis, codigo }: CufdRecord): Codes {
  return { ...settings.place, cuis, cufd: codigo };
}

/** A CUFD that is in force, with the clock corrected and the legends at hand. Calls SIAT only for what is due. */
export async function currentCufd(context: Context, upkeep = FOR_SALE): Promise<CufdRecord> {
  const { clock, journal, legends } = context;
  const isLasting = (cufd?: CufdRecord): cufd is CufdRecord => (cufd?.expiresAt ?? 0) - clock.now() > upkeep.marginMs;
  const isDue = ({ checkedAt }: { checkedAt: number }): boolean => clock.isOlderThan(checkedAt, upkeep.maxAgeMs);
  const needsTime = (): boolean => isDue(clock) || clock.isDoubted;
  const latest = await journal.latestCufd();
  if (isLasting(latest) && !needsTime() && !isDue(legends) && legends.list.length > 0) return latest;

  return joined(context, async () => {
    const held = await journal.latestCufd();
    const lacksTime = isLasting(held) && needsTime() && !(await syncClock(context, held.cuis, upkeep));
    const cufd = isLasting(held) && !clock.isDoubted ? held : await obtainCufd(context, upkeep, lacksTime);
    await unlessUnavailable(upkeep, async () => {
      legends.list = await syncCatalogue(context, LEGENDS, cufd.cuis);
    });
    legends.checkedAt = clock.now();
    return cufd;
  });
}

/** A CUFD other than this one: a new one, unless someone has got one meanwhile. */
export async function replaceCufd(context: Context, codigo: string): Promise<CufdRecord> {
  const replace = async (): Promise<CufdRecord> => {
    const latest = await context.journal.latestCufd();
    return latest && latest.codigo !== codigo ? latest : obtainCufd(context, FOR_RECOVERY);
  };
  const cufd = await joined(context, replace);
  return cufd.codigo === codigo ? joined(context, replace) : cufd;
}

/** Makes a call with the current codes, and once more with new ones if SIAT refuses those or the time. */
export async function withCodes<T>(context: Context, call: (codes: Codes) => Promise<T>): Promise<T> {
  const cufd = await currentCufd(context);
  try {
    return await call(codesOf(context, cufd));
  } catch (error) {
    if (!isAboutCodes(error)) throw error;
    // A fault in one file of a package says nothing about the request's codes.
    if (error.mensajesList.some(({ numeroArchivo }) => numeroArchivo !== undefined)) throw error;
    return call(codesOf(context, await replaceCufd(context, cufd.codigo)));
  }
}

/**
 * SIAT gives the CUIS in force, or a new one in its last five days, so asking with each CUFD keeps it renewed. A CUFD
 * ends a day after it is made, so it tells the time when the time service does not.
 */
export async function obtainCufd(context: Context, upkeep: Upkeep, lacksTime = false): Promise<CufdRecord> {
  const { client, settings, journal, clock, call } = context;
  const cuis = await client.cuis(settings.place, call).then(
    ({ codigo }) => codigo,
    async (error: unknown) => {
      const held = error instanceof SiatRefusedError ? await journal.latestCufd() : undefined;
      if (!held) throw error;
      return held.cuis;
    },
  );
  const hasTime = !lacksTime && (await syncClock(context, cuis, upkeep));
  const askedAt = performance.now();
  const reply = await client.cufd({ ...settings.place, cuis }, call);
  const { codigo, codigoControl, codigoInterno = null, direccion, fechaVigencia } = reply;
  if (!hasTime) await takeTime(context, fechaVigencia.getTime() - DAY, askedAt);
  const times = { obtainedAt: clock.now(), expiresAt: fechaVigencia.getTime() };
  const cufd = { codigo, codigoControl, codigoInterno, direccion, cuis, ...times };
  await journal.addCufd(cufd);
  return cufd;
}

/** Callers share one renewal. One that joins waits no longer than its own calls might have. */
async function joined(
  { renewal, call: { allowance } }: Context,
  renew: () => Promise<CufdRecord>,
): Promise<CufdRecord> {
  const { running } = renewal;
  if (!running) {
    renewal.running = renew().finally(() => {
      renewal.running = undefined;
    });
    return renewal.running;
  }
  if (!allowance) return running;
  const joinedAt = performance.now();
  try {
    return await inTime(running, allowance.leftMs, () => {
      throw new SiatNotSentError("cufd", { reason: "timeout", detail: "an earlier request for one has no answer yet" });
    });
  } finally {
    allowance.leftMs -= performance.now() - joinedAt;
  }
}
