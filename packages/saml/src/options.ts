import type { KeyInput, LacreError, Limits, OptIn } from "@lacre/core";
import type { SigningKeyOptions } from "@lacre/xmldsig";
import type { DecryptionKey } from "@lacre/xmlenc";
import type { SamlStore } from "./stores/store.ts";

/** `Value`, or what JSON or a database row makes of it: null for what is missing, and text for a Date. */
export type Stored<Value> = {
  readonly [Key in keyof Value]:
    | Value[Key]
    | (undefined extends Value[Key] ? null : never)
    | (Date extends Value[Key] ? string : never);
};

/** A domain that an identity provider may put after the "@" of a scoped attribute, as in `shibmd:Scope`. */
export type Scope = string | { readonly regexp: string };

/** The identity provider. An entity from `parseMetadata` is one. */
export interface IdentityProvider {
  readonly entityId: string;
  /** Any of these may sign. They are pinned: their dates and issuers are not looked at. */
  readonly certificates: readonly KeyInput[];
  /** Where login requests go. */
  readonly ssoUrl?: string;
  /** Where they go by HTTP-POST. `ssoUrl` by default. */
  readonly ssoPostUrl?: string;
  /** Where logout messages go. */
  readonly sloUrl?: string;
  /** Where they go by HTTP-POST. `sloUrl` by default. */
  readonly sloPostUrl?: string;
  /** Where logout responses go, if not where requests do. */
  readonly sloResponseUrl?: string;
  readonly sloPostResponseUrl?: string;
  /** Whether it refuses login requests that are not signed. */
  readonly wantsSignedRequests?: boolean;
  /** What `requireScope` checks against. */
  readonly scopes?: readonly Scope[];
  /** From this time on, none of its messages is accepted. */
  readonly validUntil?: Date;
}

/** An identity provider, or a function that is asked for it before each message, as `keepMetadataFresh` makes. */
export type IdentityProviderSource =
  Stored<IdentityProvider> | (() => Stored<IdentityProvider> | Promise<Stored<IdentityProvider>>);

/** A private key or a `signer` function, with the certificate that the identity provider is to know it by. */
export type SamlSigningKey = Pick<
  SigningKeyOptions,
  "privateKey" | "password" | "signer" | "certificate" | "algorithm"
>;

export interface ServiceProviderOptions<AllowMissingNameId = false, Idp = IdentityProvider> {
  /** This application's name in SAML, which assertions must have as their Audience. */
  entityId: string;
  /** The public URL that responses are posted to. */
  acsUrl: string;
  /** Further URLs that responses may be posted to. In the metadata, their indexes count from 1. */
  additionalAcsUrls?: readonly string[];
  /** The public URL that receives logout messages, by either binding. */
  sloUrl?: string;
  idp: Idp;
  /** Any of these may decrypt. Give `{ privateKey, certificate }` to have the certificate listed in the metadata. */
  decryptionKeys?: readonly DecryptionKey[];
  /** With this, every login request and logout message is signed. */
  signingKey?: SamlSigningKey;
  /** Weak algorithms to accept from this identity provider. "cbc" is implied; "xpath" and "doctype" have no effect. */
  allow?: readonly OptIn[];
  /** Accepts logins that began at the identity provider. Nothing ties those to the browser that presents them. */
  allowUnsolicited?: boolean;
  /** Accepts logout messages with no signature, with which anyone who knows a NameID can end its sessions. */
  allowUnsignedLogout?: boolean;
  /** Accepts the answer to your own logout request with no signature. Logout requests still need one. */
  allowUnsignedLogoutResponse?: boolean;
  /** Accepts a login with no NameID, whose `nameId` is then undefined. It cannot take part in single logout. */
  allowMissingNameId?: AllowMissingNameId & boolean;
  /** Refuses an answer to a login request unless `requestId` names that request and the store still holds it. */
  requireRequestId?: boolean;
  /** By default a signature on either the response or the assertion is enough. */
  requireSignedResponse?: boolean;
  requireSignedAssertion?: boolean;
  requireEncryptedAssertion?: boolean;
  /** Refuses encryption in CBC mode. */
  requireGcm?: boolean;
  /** Refuses a login whose AuthnContextClassRef is none of these URIs. Requests ask for them. */
  requireAuthnContext?: readonly string[];
  /** Refuses a login if the person authenticated longer ago than this. Requests ask for a fresh authentication. */
  maxAuthnAgeSeconds?: number;
  /**
   * Refuses a login with a scoped attribute, such as eduPersonPrincipalName or subject-id, outside `idp.scopes`. A list
   * names further attributes to check. "email" stands for all that `profile.email` can come from.
   */
  requireScope?: boolean | readonly string[];
  /** How far the two clocks may differ. 60 by default. */
  clockSkewSeconds?: number;
  /** How long a request waits for its answer. 3600 by default. */
  requestLifetimeSeconds?: number;
  /** Remembers requests and used assertions. In this process's memory by default. */
  store?: SamlStore;
  clock?: () => Date;
  /** By default `documentBytes` is 1 MiB, and `pbkdf2Rounds` 20,000. */
  limits?: Partial<Limits>;
  /** Gets the real cause of each `decryption-failed`. Log it; never show it to the sender. */
  onDiagnostic?: (cause: LacreError) => void;
}

export type OwnOptions = Omit<ServiceProviderOptions<boolean>, "idp">;
