import { LacreError, quote } from "@lacre/core";
import { is, type OptionShape, readOptions } from "@lacre/core/internal";
import type { IdentityProvider, SamlSigningKey, ServiceProviderOptions, Stored } from "./options.ts";

export const invalid = (problem: string): LacreError => new LacreError("invalid-option", problem);

/** Any other scheme, in a form's action or a redirect, could run script in the application's origin. */
export const isWebUrl = (url: string): boolean => /^https?:\/\//i.test(url) && URL.canParse(url);

export function requireText(value: unknown, name: string): string {
  if (typeof value === "string" && value.trim() !== "") return value.trim();
  throw invalid(`\`${name}\` must be a string that is not empty.`);
}

export function milliseconds(seconds: number, name: string): number {
  if (Number.isFinite(seconds) && seconds >= 0) return seconds * 1000;
  throw invalid(`\`${name}\` must be a number, zero or more.`);
}

export const TEXTS: typeof is.text = is.listOf(is.text);
export const WEB_URL = {
  expected: "an http or https URL",
  accepts: (value: unknown): boolean => typeof value === "string" && isWebUrl(value),
};
/** An xs:unsignedShort. */
export const INDEX = {
  expected: "a whole number from 0 to 65535",
  accepts: (value: unknown): boolean => typeof value === "number" && value === (value & 0xffff),
};

const PROVIDER: OptionShape<ServiceProviderOptions> = {
  entityId: is.any,
  acsUrl: is.any,
  additionalAcsUrls: TEXTS,
  sloUrl: is.any,
  idp: is.any,
  decryptionKeys: is.listOf(is.any),
  signingKey: is.any,
  allow: is.listOf(is.any),
  // Only booleans, since the text "false" from an environment variable would switch a check off.
  allowUnsolicited: is.flag,
  allowUnsignedLogout: is.flag,
  allowUnsignedLogoutResponse: is.flag,
  allowMissingNameId: is.flag,
  requireRequestId: is.flag,
  requireSignedResponse: is.flag,
  requireSignedAssertion: is.flag,
  requireEncryptedAssertion: is.flag,
  requireGcm: is.flag,
  requireAuthnContext: TEXTS,
  requireScope: is.either(is.flag, TEXTS),
  maxAuthnAgeSeconds: is.number,
  clockSkewSeconds: is.number,
  requestLifetimeSeconds: is.number,
  store: is.any,
  clock: is.function,
  limits: is.any,
  onDiagnostic: is.function,
};

/** The names that node-saml, samlify and saml2-js have for our options, and likely guesses. */
const FOREIGN_NAMES = {
  issuer: "entityId",
  callbackUrl: "acsUrl",
  logoutCallbackUrl: "sloUrl",
  entryPoint: "idp",
  ssoUrl: "idp",
  idpCert: "idp",
  decryptionPvk: "decryptionKeys",
  wantAuthnResponseSigned: "requireSignedResponse",
  wantMessageSigned: "requireSignedResponse",
  wantAssertionsSigned: "requireSignedAssertion",
  wantAssertionsEncrypted: "requireEncryptedAssertion",
  isAssertionEncrypted: "requireEncryptedAssertion",
  allow_unencrypted_assertion: "requireEncryptedAssertion",
  validateInResponseTo: "requireRequestId",
  authnContext: "requireAuthnContext",
  maxAuthnAge: "maxAuthnAgeSeconds",
  maxAuthnAgeMs: "maxAuthnAgeSeconds",
  maxAssertionAgeMs: "maxAuthnAgeSeconds",
  acceptedClockSkewMs: "clockSkewSeconds",
  requestIdExpirationPeriodMs: "requestLifetimeSeconds",
  cacheProvider: "store",
};

/** Reads as a demand on SAML messages, though too far from any of our names to be a slip in one. */
const DEMAND = /^(?:require|want).*(?:signed|signature|signing|encrypt|gcm|request_?id|responseto|authn)/i;

export function readProviderOptions<Options extends object>(options: Options, owner: string): Options {
  const known = readOptions(options, PROVIDER, owner, FOREIGN_NAMES);
  for (const name in options) {
    if (!options[name] || name in PROVIDER || name in FOREIGN_NAMES || !DEMAND.test(name)) continue;
    const ours = Object.keys(PROVIDER).filter((each) => each.startsWith("require"));
    throw invalid(`${owner} has no option ${quote(name)}. It has ${ours.join(", ")}.`);
  }
  return known;
}

/** `scopes` is checked only where it is used: a row that also describes an OAuth provider has its own. */
const IDP: OptionShape<Omit<IdentityProvider, "scopes">> = {
  entityId: is.any,
  certificates: is.any,
  ssoUrl: WEB_URL,
  ssoPostUrl: WEB_URL,
  sloUrl: WEB_URL,
  sloPostUrl: WEB_URL,
  sloResponseUrl: WEB_URL,
  sloPostResponseUrl: WEB_URL,
  wantsSignedRequests: is.any,
  validUntil: is.any,
};

export const readIdpOptions = (idp: Stored<IdentityProvider>): IdentityProvider =>
  readOptions(idp, IDP, "idp", { entryPoint: "ssoUrl", logoutUrl: "sloUrl" }) as IdentityProvider;

const SIGNING_KEY: OptionShape<SamlSigningKey> = {
  privateKey: is.any,
  password: is.any,
  signer: is.any,
  certificate: is.any,
  algorithm: is.any,
};

export function readSigningKey(key: SamlSigningKey): SamlSigningKey {
  if (!key.privateKey && !key.signer) throw invalid("`signingKey` must be { privateKey, certificate }.");
  return readOptions(key, SIGNING_KEY, "signingKey", { signatureAlgorithm: "algorithm" });
}

/** A guard that is given to something other than the provider guards nothing, unless `inForce` shows that it has it too. */
export function refuseProviderOptions(options: object, owner: string, inForce: object): void {
  for (const [name, value] of Object.entries(options)) {
    const meant = Object.hasOwn(FOREIGN_NAMES, name) ? FOREIGN_NAMES[name as keyof typeof FOREIGN_NAMES] : name;
    const isGuard = meant in PROVIDER && /^(?:require|maxAuthn|store)/.test(meant);
    if (!value || !isGuard || Reflect.get(inForce, meant) === value) continue;
    throw invalid(`${owner} has no option ${quote(name)}. Give ${meant} to the ServiceProvider.`);
  }
}
