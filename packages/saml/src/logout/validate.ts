import { LacreError } from "@lacre/core";
import { childElements } from "@lacre/xml";
import { simpleText } from "@lacre/xml/internal";
import { checkDestination, checkIssuer } from "../addressing.ts";
import { type BrowserMessage, type Received, receive } from "../bindings/receive.ts";
import type { Expectation } from "../expectation.ts";
import { revealerFor } from "../login/read-login.ts";
import { missingNameId, type NameId, readNameId } from "../name-id.ts";
import { type Binding, samlp } from "../names.ts";
import { invalid } from "../option-checks.ts";
import { requireAttribute, requireKind, tokenOf } from "../read.ts";
import { currentMoment, type Settings } from "../settings.ts";
import { checkStatus, STATUS } from "../status.ts";
import { takeRequest, useOnce } from "../stores/ledger.ts";
import { checkPeriod, issueInstantOf, timeOf } from "../time.ts";

interface LogoutMessage {
  readonly id: string;
  readonly issuer: string;
  readonly binding: Binding;
  /** Only HTTP-Redirect signs it. Never redirect to it unchecked. */
  readonly relayState?: string;
  /** False only with `allowUnsignedLogout`, or `allowUnsignedLogoutResponse` for a response. */
  readonly verified: boolean;
}

/** The identity provider asks for a person's sessions to be ended. Answer with `createLogoutResponse`. */
export interface LogoutRequest extends LogoutMessage, NameId {
  readonly type: "request";
  /** The sessions to end. If there are none, end all of this person's. */
  readonly sessionIndexes: readonly string[];
  readonly reason?: string;
}

/** The identity provider has ended its session. */
export interface LogoutResponse extends LogoutMessage {
  readonly type: "response";
  readonly inResponseTo: string;
  /** Whether it failed to reach some of the person's other applications. */
  readonly partial: boolean;
}

const PARTIAL = `${STATUS}PartialLogout`;
/** How long a logout message is good for, unless it says otherwise. */
const LIFETIME = 5 * 60_000;

/** Single Logout, SAML Profiles §4.4.4. `expect` is asked only about a response. */
export async function validateLogout(
  incoming: BrowserMessage,
  expect: () => Expectation,
  settings: Settings,
): Promise<LogoutRequest | LogoutResponse> {
  if (settings.sloUrl === undefined) throw invalid("To receive logout messages, give the `sloUrl` that they come to.");
  const moment = currentMoment(settings);
  const received = await receive(incoming, settings.trust);
  const { signed, root, binding, relayState } = received;
  const message = signed?.element ?? root;
  const isRequest = message.localName !== "LogoutResponse";
  requireKind(message, samlp(isRequest ? "LogoutRequest" : "LogoutResponse"));
  if (!signed && !settings.allowUnsignedLogout && (isRequest || !settings.allowUnsignedLogoutResponse)) {
    const option = isRequest ? "allowUnsignedLogout" : "allowUnsignedLogoutResponse";
    const advice = `Set the identity provider to sign logout messages or, if it cannot, set ${option}.`;
    throw new LacreError("saml-unsigned", `The ${message.localName} is not signed. ${advice}`);
  }
  const verified = signed !== undefined;
  checkIssuer(message, settings);
  checkDestination(message, "sloUrl", [settings.sloUrl], verified);
  const issued = issueInstantOf(message);
  const expiry = timeOf(message, "NotOnOrAfter") ?? issued + LIFETIME;
  checkPeriod(`The ${message.localName}`, issued, expiry, moment);

  const id = requireAttribute(message, "ID");
  const details = isRequest ? await readRequest(received, settings) : await takeResponse(received, expect(), settings);
  // An unsigned one is not recorded: its sender could make another, and could fill the store.
  if (verified) await useOnce("logout", { id, expiry }, moment, settings);
  return { ...details, id, issuer: settings.idp.entityId, binding, relayState, verified };
}

async function readRequest(
  { signed, root }: Received,
  settings: Settings,
): Promise<Omit<LogoutRequest, keyof LogoutMessage>> {
  const message = signed?.element ?? root;
  const refuse = (): never => {
    throw new LacreError("saml-unsigned", "A logout request with an EncryptedID must be signed.");
  };
  const name = await readNameId(message, signed ? revealerFor(signed, settings) : refuse);
  if (!name) throw missingNameId("LogoutRequest", "Set the identity provider to send one to this application.");
  return {
    type: "request",
    ...name,
    sessionIndexes: childElements(message, samlp("SessionIndex")).map((index) => simpleText(index)),
    reason: tokenOf(message, "Reason"),
  };
}

async function takeResponse(
  { signed, root }: Received,
  expected: Expectation,
  settings: Settings,
): Promise<Omit<LogoutResponse, keyof LogoutMessage>> {
  const message = signed?.element ?? root;
  // SAML Core §3.7.3.2 is read in several ways, so this code comes under Success, Responder or Requester, or alone.
  const codes = checkStatus(message, signed !== undefined, PARTIAL);
  const inResponseTo = requireAttribute(message, "InResponseTo");
  expected.check?.(inResponseTo);
  await takeRequest("logout", inResponseTo, expected, settings);
  return { type: "response", inResponseTo, partial: codes.includes(PARTIAL) };
}
