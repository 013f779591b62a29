import { LacreError } from "@lacre/core";
import { mismatch } from "../addressing.ts";
import type { Settings } from "../settings.ts";
import { formatTime, type Moment } from "../time.ts";
import type { Login } from "./read-login.ts";

/** A request only asks for a fresh or a strong login, and whoever carries an unsigned one can take that out. */
export function checkAuthentication(
  { authnContext, authnInstant }: Pick<Login, "authnContext" | "authnInstant">,
  { requireAuthnContext, maxAuthnAge }: Settings,
  { now, skew }: Moment,
): void {
  if (requireAuthnContext && !(authnContext && requireAuthnContext.includes(authnContext))) {
    const problem = mismatch(
      "AuthnContextClassRef",
      authnContext,
      "requireAuthnContext",
      requireAuthnContext.join(", "),
    );
    throw new LacreError("saml-wrong-authn-context", `The assertion ${problem}`);
  }
  if (maxAuthnAge === undefined) return;
  const time = authnInstant?.getTime();
  if (time !== undefined && time <= now + skew && now - skew - time <= maxAuthnAge) return;
  const found =
    time === undefined ? "The assertion has no AuthnInstant" : `The person authenticated at ${formatTime(time)}`;
  const limit = `It is now ${formatTime(now)}, and maxAuthnAgeSeconds is ${maxAuthnAge / 1000}.`;
  throw new LacreError("saml-authn-too-old", `${found}. ${limit} Ask again with forceAuthn.`);
}
