import { checkOptions, is } from "@lacre/core/internal";
import { requireOption } from "../../client/settings.ts";
import { type Context, isOutage } from "../context.ts";
import { noCufd } from "../selling/route.ts";
import { isWithin } from "../settings.ts";
import { checkClock } from "./check-clock.ts";
import { currentCufd } from "./codes.ts";
import { type Outage, startOutage } from "./outage.ts";

export async function goOffline(
  context: Context,
  motivo: number,
  options: { hold?: boolean | undefined },
): Promise<void> {
  requireOption(isWithin(motivo, 1, 4), "codigoMotivoEvento must be 1 to 4. For 5 to 7 see issuePaper.");
  checkOptions(options, { hold: is.flag }, "goOffline");
  await checkClock(context, false);
  const start = (): Promise<Outage | undefined> => startOutage(context, { reason: "goOffline was called.", motivo });
  // A till that was opened lazily may have no CUFD, though SIAT can be reached.
  const getCufdAndStart = (): Promise<Outage | undefined> =>
    currentCufd(context).then(start, (error: unknown) => (isOutage(error) ? undefined : Promise.reject(error)));
  for (;;) {
    const outage = (await start()) ?? (await getCufdAndStart());
    if (!outage) throw await noCufd(context);
    if (
      !options.hold ||
      (await context.database.commit([context.journal.holdOutage(outage.event.id, { byHand: true })]))
    )
      return;
  }
}

/** Leaves the outage for the next recovery to end, whatever held it. */
export async function liftHold({ journal, database }: Context): Promise<void> {
  const outage = await journal.outage();
  if (outage) await database.commit([journal.holdOutage(outage.id, null)]);
}
