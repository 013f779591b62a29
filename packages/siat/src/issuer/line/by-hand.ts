import { checkOptions, is } from "@lacre/core/internal";
import { requireOption } from "../../client/settings.ts";
import type { Context } from "../context.ts";
import { noCufd } from "../selling/route.ts";
import { isWithin } from "../settings.ts";
import { checkClock } from "./check-clock.ts";
import { startOutage } from "./outage.ts";

export async function goOffline(
  context: Context,
  motivo: number,
  options: { hold?: boolean | undefined },
): Promise<void> {
  requireOption(isWithin(motivo, 1, 4), "codigoMotivoEvento must be 1 to 4. For 5 to 7 see issuePaper.");
  checkOptions(options, { hold: is.flag }, "goOffline");
  await checkClock(context, false);
  for (;;) {
    const outage = await startOutage(context, { reason: "goOffline was called.", motivo });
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
