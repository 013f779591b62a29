import { randomUUID } from "@lacre/core/internal";
import { unlessRefused } from "../../soap/scalars.ts";
import { type CufdRecord, type EventRecord, mustChange, stored } from "../../store/records.ts";
import { type Context, isOutage } from "../context.ts";
import { DAY, HOUR } from "../durations.ts";
import { addressOf } from "../sector.ts";
import { FOR_RECOVERY, obtainCufd } from "./codes.ts";
import { type Caller, holdAfter, isHeld } from "./hold.ts";

const CAUSES: Readonly<Record<number, string>> = {
  1: "Corte del servicio de internet",
  2: "Servicio web de la Administracion Tributaria inaccesible",
  3: "Punto de venta en zona sin internet",
  4: "Venta en lugar sin internet",
  5: "Virus informatico o falla de software",
  6: "Cambio de infraestructura o falla de hardware",
  7: "Corte de suministro de energia electrica",
};
const SIAT_UNREACHABLE = 2;
/** How long before a deadline it is announced, and an outage's CUFD is replaced if it can be. */
export const NOTICE_MS = 12 * HOUR;

export interface Outage {
  event: EventRecord;
  cufd: CufdRecord;
  /** An outage stretches the life of its CUFD, to 72 hours for events 1 and 2 and to 15 days for 3 and 4. */
  usableUntil: number;
}

export function newEvent(motivo: number, cufd: CufdRecord, at: number, id: string = randomUUID()): EventRecord {
  // The reference finds the event among SIAT's if the reply to its registration is lost.
  const descripcion = `${CAUSES[motivo]} (ref. ${referenceOf(id)})`;
  const times = { startedAt: at, lastIssuedAt: at, endedAt: null };
  return {
    id,
    motivo,
    descripcion,
    cufd: cufd.codigo,
    cafc: null,
    sector: null,
    ...times,
    sends: 0,
    receptionCode: null,
    hold: null,
  };
}

export const referenceOf = (id: string): string => id.slice(0, 8).toUpperCase();

const usableUntil = (motivo: number, cufd: CufdRecord): number =>
  cufd.obtainedAt + (motivo <= 2 ? 72 * HOUR : 15 * DAY);

/** SIN allows 48 hours from an event's end to send its invoices, and 72 for paper ones. */
export const lastCall = ({ endedAt, cafc }: EventRecord): number => (endedAt ?? Infinity) + (cafc ? 72 : 48) * HOUR;

export async function currentOutage({ journal }: Pick<Context, "journal">): Promise<Outage | undefined> {
  const event = await journal.outage();
  if (!event) return undefined;
  const cufd = stored(await journal.cufd(event.cufd), "the CUFD of an outage");
  return { event, cufd, usableUntil: usableUntil(event.motivo, cufd) };
}

interface Cause {
  reason: string;
  /** Given for an outage that is started by hand. */
  motivo?: number;
  sector?: number;
  /** The date of the sale that met it, which the event is to cover. */
  since?: number | undefined;
  lateKey?: string | undefined;
}

/** Takes every process of the point of sale offline. Undefined if there is no CUFD to go offline with. */
export async function startOutage(context: Context, cause: Cause): Promise<Outage | undefined> {
  const { journal, database, clock } = context;
  const { reason, sector = null, motivo = SIAT_UNREACHABLE, since = Infinity } = cause;
  for (;;) {
    const outage = await currentOutage(context);
    if (outage) {
      const start = Math.max(since, outage.cufd.obtainedAt);
      if (start >= outage.event.startedAt) return outage;
      await database.commit([journal.extendOutage(outage.event.id, start)]);
      continue;
    }
    const cufd = await journal.latestCufd();
    if (!cufd || clock.now() >= usableUntil(motivo, cufd)) return undefined;
    const start = Math.max(Math.min(clock.now(), since), cufd.obtainedAt);
    const hold = cause.motivo === undefined ? await holdAfter(context, start, cause.lateKey) : null;
    if (await database.commit([mustChange(journal.addEvent({ ...newEvent(motivo, cufd, start), sector, hold }))])) {
      context.emit("offline", { since: new Date(start), reason });
    }
  }
}

/** Throws unless the service of the sector answers, or that of the codes if there is no sector or no table for it. */
export async function probe(context: Context, sector: number | null): Promise<void> {
  const address = sector === null ? undefined : unlessRefused(() => addressOf(context, sector));
  await context.client.verificarComunicacion({}, address?.call ?? context.call);
}

/**
 * Ends the outage if there is one, with a new CUFD first, as SIN requires. False if it is being held. Throws if SIAT is
 * still failing, as told by a probe and then by `confirm`.
 */
export async function reconnect(
  context: Context,
  caller: Caller = "document",
  confirm?: (event: EventRecord) => Promise<void>,
): Promise<boolean> {
  const { journal, database, clock } = context;
  const outage = await currentOutage(context);
  if (!outage) return true;
  const { event } = outage;
  const isRunningOut = outage.usableUntil - clock.now() < NOTICE_MS;
  if (isHeld(context, event, caller)) {
    if (isRunningOut) await continueUnderNewCufd(context, event);
    return false;
  }
  try {
    await probe(context, event.sector);
    await confirm?.(event);
  } catch (error) {
    if (isOutage(error) && event.sector !== null && isRunningOut) await continueUnderNewCufd(context, event);
    throw error;
  }
  const { obtainedAt } = await obtainCufd(context, FOR_RECOVERY);
  if ((await journal.outage())?.hold?.byHand) return false;
  if (await database.commit([journal.endOutage(event.id, obtainedAt)])) {
    context.emit("online", { since: new Date(obtainedAt) });
  }
  return true;
}

/** Where SIAT can be reached for codes, a second event lets sales go on past the life of the first one's CUFD. */
async function continueUnderNewCufd(context: Context, { id, motivo, sector, hold }: EventRecord): Promise<void> {
  const { journal, database } = context;
  const cufd = await obtainCufd(context, FOR_RECOVERY);
  const next = { ...newEvent(motivo, cufd, cufd.obtainedAt + 1), sector, hold };
  await database.commit([journal.endOutage(id, cufd.obtainedAt), journal.addEvent(next)]);
}
