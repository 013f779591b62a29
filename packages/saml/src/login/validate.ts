import { LacreError } from "@lacre/core";
import type { Element } from "@lacre/xml";
import { checkDestination, checkIssuer } from "../addressing.ts";
import { parseFormValue } from "../bindings/decode.ts";
import type { Expectation } from "../expectation.ts";
import { saml, samlp } from "../names.ts";
import { requireKind, tokenOf } from "../read.ts";
import { currentMoment, type Settings } from "../settings.ts";
import { checkStatus } from "../status.ts";
import { takeRequest, useOnce } from "../stores/ledger.ts";
import { isAssertion, refuseDuplicateIds, verifyOwnSignature } from "../trust/verify.ts";
import { checkAuthentication } from "./check-authentication.ts";
import { checkConditions } from "./check-conditions.ts";
import { checkScopes } from "./check-scopes.ts";
import { confirmBearer, type Delivery } from "./confirm-bearer.ts";
import {
  assertionIn,
  type TrustedAssertion,
  tokenIn,
  trustByOwnSignature,
  trustWithinResponse,
} from "./find-assertion.ts";
import { type Login, readLogin, storable } from "./read-login.ts";

type AnyLogin = Login<string | undefined>;

/** Web Browser SSO, SAML Profiles §4.1.4.3. */
export async function validateResponse(
  input: string | Uint8Array,
  expected: Expectation,
  settings: Settings,
): Promise<AnyLogin> {
  const moment = currentMoment(settings);
  const root = parseFormValue(input, settings.limits);
  // Anyone can put an unsigned Response around an assertion, so one that comes bare loses no check by it. WS-Federation's
  // logins are all unsolicited and name no Recipient, so they need allowUnsolicited here.
  if (isAssertion(root))
    return acceptToken(
      root,
      { isWebSso: !settings.allowUnsolicited, acsUrls: settings.acsUrls, moment, expected },
      settings,
    );
  requireKind(root, samlp("Response"));
  refuseDuplicateIds(root);

  const signed = await verifyOwnSignature(root, settings.trust);
  const response = signed?.element ?? root;
  checkIssuer(response, settings, { optional: true });
  const acsUrls = checkDestination(response, "acsUrl", settings.acsUrls, signed !== undefined);
  checkStatus(response, signed !== undefined);
  if (!signed && settings.requireSignedResponse) {
    throw new LacreError("saml-unsigned", "The response is not signed, and requireSignedResponse is on.");
  }
  const assertion = signed
    ? await trustWithinResponse(signed, settings)
    : await trustByOwnSignature(assertionIn(root), root, settings);
  const inResponseTo = tokenOf(response, "InResponseTo");
  return accept(assertion, { isWebSso: true, acsUrls, moment, expected, inResponseTo }, settings);
}

export async function validateAssertion(
  input: string | Uint8Array,
  expected: Expectation,
  settings: Settings,
): Promise<AnyLogin> {
  const moment = currentMoment(settings);
  const delivery = { isWebSso: false, acsUrls: settings.acsUrls, moment, expected };
  return acceptToken(parseFormValue(input, settings.limits), delivery, settings);
}

async function acceptToken(root: Element, delivery: Delivery, settings: Settings): Promise<AnyLogin> {
  if (settings.requireSignedResponse) {
    throw new LacreError("saml-unsigned", "A bare assertion has no signed response, and requireSignedResponse is on.");
  }
  refuseDuplicateIds(root);
  return accept(await trustByOwnSignature(tokenIn(root), root, settings), delivery, settings);
}

/** The checks on a trusted assertion. The store comes last, so that a refused message uses nothing up. */
async function accept(trusted: TrustedAssertion, delivery: Delivery, settings: Settings): Promise<AnyLogin> {
  const { element: assertion } = trusted;
  const { isWebSso, moment, expected } = delivery;
  requireKind(assertion, saml("Assertion"));
  checkIssuer(assertion, settings);
  const end = checkConditions(assertion, settings, moment);
  const bearer = confirmBearer(assertion, delivery);
  const expiry = Math.min(end ?? Infinity, bearer.end);
  if (expiry === Infinity)
    throw new LacreError("saml-no-bearer", "The assertion has no NotOnOrAfter, and so never expires.");

  if (delivery.inResponseTo !== undefined) expected.check?.(delivery.inResponseTo);
  const inResponseTo = bearer.inResponseTo ?? (trusted.signed === "assertion" ? undefined : delivery.inResponseTo);
  // WS-Federation has no request IDs, so there an assertion needs one only if the caller expects it.
  if (inResponseTo === undefined && !settings.allowUnsolicited && (isWebSso || expected.check)) {
    const advice = "To accept logins that begin at the identity provider, set allowUnsolicited.";
    throw new LacreError("saml-unsolicited", `The login has no signed InResponseTo. ${advice}`);
  }

  const login = await readLogin(trusted, settings);
  checkAuthentication(login, settings, moment);
  checkScopes(login, settings);
  const release = await useOnce("login", { id: login.assertionId, expiry }, moment, settings);
  try {
    if (inResponseTo !== undefined) await takeRequest("login", inResponseTo, expected, settings);
  } catch (error) {
    await release();
    throw error;
  }
  return storable(Object.assign(login, { inResponseTo }));
}
