import { is, readOptions } from "@lacre/core/internal";
import { element, type XmlContent } from "@lacre/xml";
import { type SamlMessage, SEND_OPTIONS, type SendOptions, send } from "../bindings/send.ts";
import { type NameId, nameIdElement } from "../name-id.ts";
import type { Binding } from "../names.ts";
import { requireText } from "../option-checks.ts";
import type { Stored } from "../options.ts";
import type { Settings } from "../settings.ts";
import { statusElement } from "../status.ts";
import { rememberRequest } from "../stores/ledger.ts";

/** What to keep from a login in order to end it. A `Login` is one, also after JSON. */
export interface SamlSession extends NameId {
  readonly sessionIndex?: string;
}

export interface LogoutResponseOptions<B extends Binding = Binding> extends SendOptions<B> {
  /** Reports that the sessions could not be ended. */
  failed?: boolean;
}

/** What an answer needs from a logout request. */
export interface Answerable {
  readonly id: string;
  readonly relayState?: string;
}

const FOREIGN_NAMES = {
  additionalParams: "parameters",
  additionalLogoutParams: "parameters",
  samlLogoutRequestExtensions: "extensions",
};

/** SAML Core §3.7.1. */
export async function createLogoutRequest(
  session: Stored<SamlSession>,
  given: SendOptions,
  settings: Settings,
): Promise<SamlMessage> {
  const options = readOptions(given, SEND_OPTIONS, "createLogoutRequest", FOREIGN_NAMES);
  const { sloUrl, sloPostUrl } = settings.idp;
  const content = logoutRequestContent(session);
  const endpoints = { option: "idp.sloUrl", redirect: sloUrl, post: sloPostUrl };
  const message = await send({ name: "LogoutRequest", content, endpoints }, options, settings);
  await rememberRequest("logout", message.id, settings);
  return message;
}

export const logoutRequestContent = (session: Stored<SamlSession>): XmlContent => [
  nameIdElement(session),
  session.sessionIndex && element("samlp:SessionIndex", {}, session.sessionIndex),
];

/** SAML Core §3.7.2. The request's RelayState goes back with it: SAML Bindings §3.4.3. */
export async function createLogoutResponse(
  request: Stored<Answerable>,
  given: LogoutResponseOptions,
  settings: Settings,
): Promise<SamlMessage> {
  const options = readOptions(given, { ...SEND_OPTIONS, failed: is.any }, "createLogoutResponse", FOREIGN_NAMES);
  const { idp } = settings;
  const attributes = { InResponseTo: requireText(request?.id, "id") };
  const endpoints = {
    option: "idp.sloUrl",
    redirect: idp.sloResponseUrl ?? idp.sloUrl,
    post: idp.sloPostResponseUrl ?? idp.sloPostUrl,
  };
  return send(
    { name: "LogoutResponse", attributes, content: statusElement(options.failed ? "Responder" : "Success"), endpoints },
    { relayState: request.relayState ?? undefined, ...options },
    settings,
  );
}
