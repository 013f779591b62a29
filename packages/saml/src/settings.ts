import type { X509Certificate } from "node:crypto";
import {
  DEFAULT_LIMITS,
  LacreError,
  type Limits,
  loadCertificate,
  loadPrivateKey,
  type OptIn,
  quote,
  resolveLimits,
} from "@lacre/core";
import { type SigningKeyOptions, signatureAlgorithmFor } from "@lacre/xmldsig";
import {
  invalid,
  milliseconds,
  readIdpOptions,
  readProviderOptions,
  readSigningKey,
  requireText,
} from "./option-checks.ts";
import type { IdentityProvider, OwnOptions, SamlSigningKey, Stored } from "./options.ts";
import { memoryStore } from "./stores/memory.ts";
import type { SamlStore } from "./stores/store.ts";
import { type Clock, formatTime, type Moment, readClock, readStoredDate, systemClock } from "./time.ts";
import { type Decryption, loadDecryption } from "./trust/decrypt.ts";
import { compileScopes } from "./trust/scopes.ts";
import { loadTrust, type Trust } from "./trust/verify.ts";

/** Anyone can encrypt a master key to us and ask for rounds. No honest message stretches a password. */
export const MESSAGE_LIMITS: Limits = { ...DEFAULT_LIMITS, documentBytes: 1024 * 1024, pbkdf2Rounds: 20_000 };

type Switches = Pick<OwnOptions, Extract<keyof OwnOptions, `allow${Capitalize<string>}` | `require${string}`>>;

/** The service provider's own options, checked, with every key parsed. Times are in milliseconds. */
export interface OwnSettings extends Readonly<Switches> {
  readonly entityId: string;
  /** The first is the default. */
  readonly acsUrls: readonly [string, ...string[]];
  readonly sloUrl: string | undefined;
  readonly decryption: Decryption;
  readonly signingKey: (SigningKeyOptions & { certificate?: X509Certificate }) | undefined;
  readonly allow: readonly OptIn[];
  readonly skew: number;
  readonly requestLifetime: number;
  readonly maxAuthnAge: number | undefined;
  readonly store: SamlStore;
  /** Whether the store is the default one, which lives no longer than the service provider. */
  readonly hasPrivateStore: boolean;
  readonly clock: Clock;
  readonly limits: Limits;
}

export interface Settings extends OwnSettings {
  readonly idp: IdentityProvider;
  readonly trust: Trust;
  /** Whether the identity provider may speak for this scope. */
  hasScope(scope: string): boolean;
}

export const resolveSettings = (options: OwnOptions & { idp: Stored<IdentityProvider> }): Settings =>
  withIdp(resolveOwnSettings(options, "ServiceProvider"), options.idp);

export function resolveOwnSettings(given: OwnOptions, owner: string): OwnSettings {
  const options = readProviderOptions(given, owner);
  const { decryptionKeys: _keys, signingKey, clock = systemClock, store = memoryStore({ clock }), ...rest } = options;
  const { additionalAcsUrls = [], sloUrl, allow = [], maxAuthnAgeSeconds } = options;
  if (typeof store.add !== "function" || typeof store.take !== "function") {
    throw invalid("`store` must have the methods add and take. For a Redis client, pass redisStore(client).");
  }
  if (options.requireAuthnContext?.length === 0) throw invalid("`requireAuthnContext` must list at least one URI.");
  const limits = Object.freeze(resolveLimits(options.limits, MESSAGE_LIMITS));
  return {
    ...rest,
    entityId: requireText(options.entityId, "entityId"),
    acsUrls: [
      requireText(options.acsUrl, "acsUrl"),
      ...additionalAcsUrls.map((url) => requireText(url, "additionalAcsUrls")),
    ],
    sloUrl: sloUrl === undefined ? undefined : requireText(sloUrl, "sloUrl"),
    decryption: loadDecryption(options, limits),
    signingKey: signingKey ? loadSigningKey(signingKey, allow) : undefined,
    allow,
    skew: milliseconds(options.clockSkewSeconds ?? 60, "clockSkewSeconds"),
    requestLifetime: milliseconds(options.requestLifetimeSeconds ?? 3600, "requestLifetimeSeconds"),
    maxAuthnAge: maxAuthnAgeSeconds === undefined ? undefined : milliseconds(maxAuthnAgeSeconds, "maxAuthnAgeSeconds"),
    store,
    hasPrivateStore: options.store === undefined,
    clock,
    limits,
  };
}

export function withIdp(own: OwnSettings, given: Stored<IdentityProvider>): Settings {
  const entityId = requireText(given?.entityId, "idp.entityId");
  const idp = readIdpOptions(given);
  const scopes = (own.requireScope && given.scopes) || [];
  const validUntil = idp.validUntil === undefined ? undefined : readStoredDate(idp.validUntil, "idp.validUntil");
  return {
    ...own,
    idp: { ...idp, entityId, validUntil, scopes },
    trust: loadTrust(idp.certificates, "idp.certificates", own),
    hasScope: compileScopes(scopes),
  };
}

/** Reads the clock for one incoming message. Keys from metadata are trusted only while that metadata is valid. */
export function currentMoment({ clock, skew, idp }: Settings): Moment {
  const now = readClock(clock);
  const end = idp.validUntil?.getTime() ?? Infinity;
  if (now < end) return { now, skew };
  const problem = `The metadata of ${quote(idp.entityId)} expired at ${formatTime(end)}.`;
  throw new LacreError("saml-metadata-expired", `${problem} Load it again and call setIdentityProvider.`);
}

export function loadSigningKey(key: SamlSigningKey, allow: readonly OptIn[]): OwnSettings["signingKey"] {
  const { privateKey, password, signer, certificate, algorithm } = readSigningKey(key);
  const loaded = {
    privateKey: privateKey === undefined ? undefined : loadPrivateKey(privateKey, { password }),
    certificate: certificate === undefined ? undefined : loadCertificate(certificate),
    signer,
    allow,
  };
  return { ...loaded, algorithm: signatureAlgorithmFor({ ...loaded, algorithm }) };
}
