import { LacreError } from "@lacre/core";
import { SiatError, SiatRefusedError, SiatTokenError } from "../../client/errors.ts";
import type { Context } from "../context.ts";
import type { IssuerError } from "../reports.ts";
import { settle } from "../selling/send.ts";

export const TOKEN_REFUSED = "token-refused";

/** `saleKey` is of the invoice that SIAT refused it with. */
type Mark = { saleKey?: string | undefined } | null;

/** In the store, so that every process of the point of sale stops taking numbers. */
export async function noteRefusedToken({ marks, clock }: Context, error: unknown): Promise<void> {
  if (!(error instanceof SiatTokenError)) return;
  const saleKey = (error as IssuerError).invoice?.key;
  if (saleKey || !(await marks.value<Mark>(TOKEN_REFUSED))?.value)
    await marks.saveValue(TOKEN_REFUSED, { saleKey }, clock.now());
}

/** After a refusal, throws until SIAT takes the token again: for the very invoice that it refused, if one still waits. */
export async function requireWorkingToken(context: Context): Promise<void> {
  const { client, settings, ledger, marks, clock, call } = context;
  const mark = (await marks.value<Mark>(TOKEN_REFUSED))?.value;
  if (!mark) return;
  const refused = mark.saleKey === undefined ? undefined : await ledger.byKey(mark.saleKey);
  try {
    if (refused?.status === "unknown" && !refused.obstacle && refused.channel === settings.channel)
      await settle(context, refused);
    else await client.cuis(settings.place, call);
  } catch (cause) {
    if (!(cause instanceof SiatError) || cause instanceof SiatTokenError) throw cause;
    if (!(cause instanceof SiatRefusedError)) {
      const message = "SIAT refused the token, and cannot be reached to see whether it takes the present one.";
      throw new LacreError("siat-bad-token", `${message} No number is used until it does.`, { cause });
    }
  }
  await marks.saveValue(TOKEN_REFUSED, null, clock.now());
}
