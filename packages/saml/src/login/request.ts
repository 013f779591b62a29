import { quote } from "@lacre/core";
import { is, type OptionShape, readOptions } from "@lacre/core/internal";
import { element, type XmlAttributes, type XmlContent } from "@lacre/xml";
import { type SamlMessage, SEND_OPTIONS, type SendOptions, send } from "../bindings/send.ts";
import { type NameId, nameIdElement } from "../name-id.ts";
import { BINDINGS, type Binding } from "../names.ts";
import { INDEX, invalid, requireText, TEXTS } from "../option-checks.ts";
import type { Stored } from "../options.ts";
import type { Settings } from "../settings.ts";
import { rememberRequest } from "../stores/ledger.ts";

export interface LoginRequestOptions<B extends Binding = Binding> extends SendOptions<B> {
  /** Asks that the person authenticate again, even with a session. On by default with `maxAuthnAgeSeconds`. */
  forceAuthn?: boolean;
  /** Asks that the person be shown nothing. With no session, the answer is the status NoPassive. */
  isPassive?: boolean;
  /** The URI of the NameID format to ask for. By default the identity provider chooses. */
  nameIdFormat?: string;
  /** `false` sends no NameIDPolicy. `allowCreate` is on by default, and is never sent with the transient format. */
  nameIdPolicy?: false | { allowCreate?: boolean; spNameQualifier?: string };
  /** The URIs of the acceptable ways to authenticate. This only asks. `requireAuthnContext`, its default, enforces. */
  authnContexts?: readonly string[];
  /** How the way used must compare with those. "exact" by default. */
  authnContextComparison?: "exact" | "minimum" | "maximum" | "better";
  /** Who is to log in, as the request's Subject. This only asks, and Entra ID refuses it. */
  subject?: string | Stored<NameId>;
  /** Fills in the identity provider's form, as the parameter `login_hint`. */
  loginHint?: string;
  /** For a proxy: which identity providers it may use, by entity ID, and on whose behalf. */
  scoping?: {
    proxyCount?: number;
    identityProviders?: readonly (string | { entityId: string; name?: string; url?: string })[];
    getComplete?: string;
    requesterIds?: readonly string[];
  };
  /** Which of the service provider's ACS URLs the response is to go to. `false` leaves it to the identity provider. */
  acsUrl?: string | false;
  /** The same by its index in the metadata, in place of a URL. */
  acsIndex?: number;
  /** Which list of requested attributes in the metadata applies. */
  attributeServiceIndex?: number;
  /** The application's name, for the identity provider to show. */
  providerName?: string;
}

const TRANSIENT = "urn:oasis:names:tc:SAML:2.0:nameid-format:transient";
const FALSE = { expected: "false", accepts: (value: unknown): boolean => value === false };

const OPTIONS: OptionShape<LoginRequestOptions> = {
  ...SEND_OPTIONS,
  forceAuthn: is.any,
  isPassive: is.any,
  nameIdFormat: is.text,
  nameIdPolicy: is.either(FALSE, is.object),
  authnContexts: TEXTS,
  authnContextComparison: is.oneOf("exact", "minimum", "maximum", "better"),
  subject: is.either(is.text, is.object),
  loginHint: is.text,
  scoping: is.object,
  acsUrl: is.either(is.text, FALSE),
  acsIndex: INDEX,
  attributeServiceIndex: INDEX,
  providerName: is.text,
};

const FOREIGN_NAMES = {
  passive: "isPassive",
  identifierFormat: "nameIdFormat",
  racComparison: "authnContextComparison",
  authnRequestBinding: "binding",
  additionalParams: "parameters",
  additionalAuthorizeParams: "parameters",
  samlAuthnRequestExtensions: "extensions",
  attributeConsumingServiceIndex: "attributeServiceIndex",
};

export const readLoginOptions = (options: LoginRequestOptions, owner: string): LoginRequestOptions =>
  readOptions(options, OPTIONS, owner, FOREIGN_NAMES);

/** An AuthnRequest, SAML Core §3.4.1. */
export async function createLoginRequest(given: LoginRequestOptions, settings: Settings): Promise<SamlMessage> {
  const options = readLoginOptions(given, "createLoginRequest");
  const { idp, signingKey, requireAuthnContext = [], maxAuthnAge } = settings;
  const { forceAuthn = maxAuthnAge !== undefined, authnContexts = requireAuthnContext, subject, loginHint } = options;
  if (idp.wantsSignedRequests && !signingKey) {
    throw invalid("This identity provider accepts only signed login requests. Give a `signingKey`.");
  }
  const attributes = {
    ForceAuthn: forceAuthn ? "true" : undefined,
    IsPassive: options.isPassive ? "true" : undefined,
    ...returnAddress(options, settings),
    AttributeConsumingServiceIndex: options.attributeServiceIndex,
    ProviderName: options.providerName,
  };
  const classes = authnContexts.map((uri) => element("saml:AuthnContextClassRef", {}, uri));
  const content = [
    subject && element("saml:Subject", {}, nameIdElement(typeof subject === "string" ? { nameId: subject } : subject)),
    nameIdPolicy(options),
    classes.length > 0 &&
      element("samlp:RequestedAuthnContext", { Comparison: options.authnContextComparison }, classes),
    options.scoping && scoping(options.scoping),
  ];
  const endpoints = { option: "idp.ssoUrl", redirect: idp.ssoUrl, post: idp.ssoPostUrl };
  const parameters = { login_hint: loginHint, ...options.parameters };
  const draft = { name: "AuthnRequest", attributes, content, endpoints } as const;
  const message = await send(draft, loginHint ? { ...options, parameters } : options, settings);
  await rememberRequest("login", message.id, settings);
  return message;
}

/** An index excludes both a URL and a binding. */
function returnAddress({ acsUrl, acsIndex }: LoginRequestOptions, { acsUrls }: Settings): XmlAttributes {
  if (acsIndex !== undefined && acsUrl) throw invalid("Give `acsUrl` or `acsIndex`, not both.");
  if (acsIndex !== undefined || acsUrl === false) return { AssertionConsumerServiceIndex: acsIndex };
  const url = acsUrl?.trim() ?? acsUrls[0];
  if (acsUrls.includes(url)) return { ProtocolBinding: BINDINGS.post, AssertionConsumerServiceURL: url };
  throw invalid(`A response to ${quote(url)} would be refused. Add that URL to \`additionalAcsUrls\`.`);
}

function nameIdPolicy({ nameIdFormat: Format, nameIdPolicy = {} }: LoginRequestOptions): XmlContent {
  if (nameIdPolicy === false) {
    if (Format) throw invalid("`nameIdFormat` is sent in the NameIDPolicy, and `nameIdPolicy` is false.");
    return undefined;
  }
  const shape = { allowCreate: is.flag, spNameQualifier: is.text };
  const { allowCreate = true, spNameQualifier } = readOptions(nameIdPolicy, shape, "nameIdPolicy");
  // SAML erratum E14.
  const AllowCreate = Format === TRANSIENT ? undefined : allowCreate;
  return element("samlp:NameIDPolicy", { Format, SPNameQualifier: spNameQualifier, AllowCreate });
}

/** SAML Core §3.4.1.2. */
function scoping(given: NonNullable<LoginRequestOptions["scoping"]>): XmlContent {
  const entry = is.either(is.text, is.object);
  const shape = { proxyCount: INDEX, identityProviders: is.listOf(entry), getComplete: is.text, requesterIds: TEXTS };
  const options = readOptions(given, shape, "scoping", { idpList: "identityProviders" });
  const { proxyCount, identityProviders = [], getComplete, requesterIds = [] } = options;
  if (getComplete && identityProviders.length === 0) throw invalid("`getComplete` needs some `identityProviders`.");
  const entries = identityProviders.map((each) => {
    const { entityId, name, url } = typeof each === "string" ? { entityId: each } : each;
    const ProviderID = requireText(entityId, "identityProviders[].entityId");
    return element("samlp:IDPEntry", { ProviderID, Name: name, Loc: url });
  });
  return element(
    "samlp:Scoping",
    { ProxyCount: proxyCount },
    entries.length > 0 &&
      element("samlp:IDPList", {}, entries, getComplete && element("samlp:GetComplete", {}, getComplete)),
    requesterIds.map((id) => element("samlp:RequesterID", {}, id)),
  );
}
