import { SiatRefusedError } from "../../client/errors.ts";
import { toInstant } from "../../invoice/time.ts";
import type { EventRecord } from "../../store/records.ts";
import { stored } from "../../store/records.ts";
import type { Context } from "../context.ts";
import { replaceCufd, withCodes } from "../line/codes.ts";
import { referenceOf } from "../line/outage.ts";

export type EndedEvent = EventRecord & { endedAt: number };

/** The event's reception code. After an attempt with no answer, SIAT's list is read before registering again. */
export async function registerEvent(context: Context, event: EndedEvent): Promise<string> {
  const { journal, database } = context;
  if (event.receptionCode) return event.receptionCode;
  // The request's CUFD must be newer than the event's.
  await replaceCufd(context, event.cufd);
  const receptionCode =
    (event.sends > 0 ? await lookUp(context, event) : undefined) ?? (await register(context, event));
  await database.commit([journal.changeEvent(event.id, { receptionCode })]);
  return receptionCode;
}

async function register(context: Context, event: EndedEvent): Promise<string> {
  const { client, journal, database, call } = context;
  await database.commit([journal.changeEvent(event.id, { sends: event.sends + 1 })]);
  await archiveEvent(context, { ...event, sends: event.sends + 1 });
  const fields = {
    codigoMotivoEvento: event.motivo,
    descripcion: event.descripcion,
    cufdEvento: event.cufd,
    fechaHoraInicioEvento: new Date(event.startedAt),
    fechaHoraFinEvento: new Date(event.endedAt),
  };
  const reply = await withCodes(context, (codes) => client.registroEventoSignificativo({ ...codes, ...fields }, call));
  return reply.codigoRecepcionEventoSignificativo;
}

/** Without this a restored store would take the outage to be still open, and put sales in it after its registered end. */
async function archiveEvent(
  { archive, journal, settings, lastDone, clock }: Context,
  event: EndedEvent,
): Promise<void> {
  if (!archive || lastDone.has(`archived ${event.id}`)) return;
  const cufd = stored(await journal.cufd(event.cufd), "the CUFD of an outage");
  await archive.append({ kind: "event", channel: settings.channel, cufd, event });
  lastDone.set(`archived ${event.id}`, clock.now());
}

async function lookUp(context: Context, { id, startedAt, endedAt }: EndedEvent): Promise<string | undefined> {
  const { client, call } = context;
  try {
    const { listaCodigos } = await withCodes(context, (codes) =>
      client.consultaEventoSignificativo({ ...codes, fechaEvento: new Date(startedAt) }, call),
    );
    const ours = listaCodigos.find(({ descripcion, fechaInicio, fechaFin }) => {
      const isSameSpan = toInstant(fechaInicio) === startedAt && toInstant(fechaFin) === endedAt;
      return isSameSpan || descripcion.toUpperCase().includes(referenceOf(id));
    });
    return ours?.codigoRecepcionEventoSignificativo;
  } catch (error) {
    if (error instanceof SiatRefusedError) return undefined;
    throw error;
  }
}
