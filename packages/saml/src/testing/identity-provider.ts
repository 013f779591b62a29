import { createSelfSignedCertificate, loadCertificate } from "@lacre/core";
import { is, type OptionShape, readOptions } from "@lacre/core/internal";
import { element, renderXml, rootElement } from "@lacre/xml";
import { toForm } from "../bindings/encode.ts";
import { type Draft, type Sender, send } from "../bindings/send.ts";
import { CONFIGURATIONS } from "../configuration.ts";
import { logoutRequestContent } from "../logout/create.ts";
import { keyDescriptor } from "../metadata/write.ts";
import { BINDINGS, METADATA, PROTOCOL } from "../names.ts";
import { requireText, WEB_URL } from "../option-checks.ts";
import { requireAttribute } from "../read.ts";
import { loadSigningKey } from "../settings.ts";
import { statusElement } from "../status.ts";
import { systemClock } from "../time.ts";
import { writeLoginResponse } from "./login-response.ts";
import {
  type Addressee,
  FAULTS,
  type TestAudience,
  type TestIdentityProvider,
  type TestIdentityProviderOptions,
  type TestLoginOptions,
  type TestLogoutOptions,
} from "./options.ts";
import { servePages } from "./pages.ts";
import { readSent } from "./read-request.ts";

const OPTIONS = { url: WEB_URL, entityId: is.text, signingKey: is.object, clock: is.function };
const ANSWER = { request: is.either(is.text, is.object), inResponseTo: is.text, relayState: is.text };
const LOGOUT = { binding: is.oneOf("redirect", "post"), relayState: is.text, fault: is.oneOf("unsigned", "wrong-key") };
const LOGOUT_ANSWER = { ...LOGOUT, ...ANSWER, partial: is.flag, failed: is.flag };
const LOGIN: OptionShape<TestLoginOptions> = {
  ...ANSWER,
  nameId: is.text,
  nameIdFormat: is.text,
  attributes: is.object,
  sessionIndex: is.text,
  authnContext: is.text,
  authnInstant: is.object,
  sign: is.oneOf("response", "assertion", "both"),
  encrypt: is.either(is.flag, is.text),
  fault: is.oneOf(...FAULTS),
};

const newKey = (): ReturnType<typeof createSelfSignedCertificate> =>
  createSelfSignedCertificate({ commonName: "Test identity provider" });

/**
 * An identity provider for your own tests, which makes good and faulty messages. It logs in anyone and checks no request,
 * so never let a deployed application trust it.
 *
 * @example
 * const idp = await createTestIdentityProvider();
 * const sp = new ServiceProvider({ entityId, acsUrl, idp });
 * const { url, fields } = await idp.createLoginResponse(sp, { request: await sp.createLoginRequest(), nameId: "ana" });
 */
export async function createTestIdentityProvider(given?: TestIdentityProviderOptions): Promise<TestIdentityProvider> {
  const options = readOptions(given ?? {}, OPTIONS, "createTestIdentityProvider");
  const url = (options.url ?? "https://idp.test").replace(/\/+$/, "");
  const { entityId = url, clock = systemClock, signingKey: key = await newKey() } = options;
  const own: Sender = { entityId, clock, signingKey: loadSigningKey(key, []) };
  const known = {
    entityId,
    certificates: [loadCertificate(key.certificate)],
    ssoUrl: `${url}/sso`,
    sloUrl: `${url}/slo`,
  };
  let strangerKey: ReturnType<typeof newKey> | undefined;

  async function senderFor(fault: string | undefined): Promise<Sender> {
    if (fault === "unsigned") return { ...own, signingKey: undefined };
    if (fault !== "wrong-key") return own;
    strangerKey ??= newKey();
    return { ...own, signingKey: loadSigningKey(await strangerKey, []) };
  }

  async function sendLogout(sp: TestAudience, draft: Omit<Draft, "endpoints">, how: TestLogoutOptions): Promise<never> {
    const endpoints = { option: "sloUrl", redirect: addresseeOf(sp).sloUrl, post: undefined };
    return (await send({ ...draft, endpoints }, how, await senderFor(how.fault))) as never;
  }

  const idp: TestIdentityProvider = {
    ...known,
    metadata: writeMetadata(known),
    async createLoginResponse(sp, loginOptions) {
      const login = readOptions(loginOptions ?? {}, LOGIN, "createLoginResponse");
      const asked = await readSent(login.request);
      const addressee = addresseeOf(sp);
      const to = { ...addressee, acsUrl: asked.acsUrl ?? addressee.acsUrl };
      const xml = await writeLoginResponse(to, { inResponseTo: asked.id, ...login }, await senderFor(login.fault));
      const relayState = login.relayState ?? asked.relayState;
      const form = toForm({ url: to.acsUrl, name: "SAMLResponse", xml, relayState });
      return { id: requireAttribute(rootElement(xml), "ID"), xml, binding: "post", url: to.acsUrl, ...form };
    },
    async createLogoutRequest(sp, session, logoutOptions) {
      const how = readOptions(logoutOptions ?? {}, LOGOUT, "createLogoutRequest");
      return sendLogout(sp, { name: "LogoutRequest", content: logoutRequestContent(session) }, how);
    },
    async createLogoutResponse(sp, logoutOptions) {
      const how = readOptions(logoutOptions, LOGOUT_ANSWER, "createLogoutResponse");
      const { id, relayState } = await readSent(how.request);
      const attributes = { InResponseTo: requireText(how.inResponseTo ?? id, "inResponseTo") };
      const content = statusElement(how.failed ? "Responder" : "Success", how.partial ? "PartialLogout" : undefined);
      return sendLogout(sp, { name: "LogoutResponse", attributes, content }, { relayState, ...how });
    },
    createHandler: (sp, loginOptions) => servePages(idp, sp, readOptions(loginOptions ?? {}, LOGIN, "createHandler")),
  };
  return idp;
}

function addresseeOf(sp: TestAudience): Addressee {
  const settings = CONFIGURATIONS.get(sp)?.own;
  if (!settings) {
    const given = sp as Addressee | undefined;
    return {
      ...given,
      entityId: requireText(given?.entityId, "sp.entityId"),
      acsUrl: requireText(given?.acsUrl, "sp.acsUrl"),
    };
  }
  const { entityId, acsUrls, sloUrl, decryption } = settings;
  return { entityId, acsUrl: acsUrls[0], sloUrl, certificate: decryption.certificates[0] };
}

function writeMetadata(idp: Pick<TestIdentityProvider, "entityId" | "certificates" | "ssoUrl" | "sloUrl">): string {
  const services = (name: string, Location: string): ReturnType<typeof element>[] =>
    Object.values(BINDINGS).map((Binding) => element(name, { Binding, Location }));
  const descriptor = element(
    "md:IDPSSODescriptor",
    { protocolSupportEnumeration: PROTOCOL },
    idp.certificates.map((certificate) => keyDescriptor("signing", certificate)),
    services("md:SingleLogoutService", idp.sloUrl),
    services("md:SingleSignOnService", idp.ssoUrl),
  );
  const entity = element("md:EntityDescriptor", { "xmlns:md": METADATA, entityID: idp.entityId }, descriptor);
  return renderXml(entity, { indent: 2, declaration: true });
}
