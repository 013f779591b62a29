import { is, type OptionShape } from "@lacre/core/internal";
import type { Login } from "../login/read-login.ts";
import type { LoginRequestOptions } from "../login/request.ts";
import type { SamlSession } from "../logout/create.ts";
import type { MetadataOptions } from "../metadata/write.ts";
import type { NameId } from "../name-id.ts";
import type { Binding } from "../names.ts";
import type { Stored } from "../options.ts";
import type { NameIdText, ServiceProvider } from "../service-provider.ts";

type Awaitable<Value> = Value | Promise<Value>;

/** What every callback is given. */
export interface Visit<Context = unknown> {
  /** If it carried a SAML message, its body has been read. */
  readonly request: Request;
  /** The segments of the path that `basePath` names, as with "/:tenant/saml". */
  readonly params: Readonly<Record<string, string>>;
  /** The handler's second argument. From `toNodeHandler` it is `{ req, res }`, and in a Worker the `env`. */
  readonly context: Context;
}

/** Finds a tenant's ServiceProvider. `issuer` is what an incoming message claims, and is undefined before there is one. */
export type ProviderFinder<AllowMissingNameId = false, Context = unknown> = (
  visit: Visit<Context> & { readonly issuer: string | undefined },
) => Awaitable<ServiceProvider<AllowMissingNameId> | null | undefined>;

export type ProviderVisit<AllowMissingNameId, Context> = Visit<Context> & {
  readonly provider: ServiceProvider<AllowMissingNameId>;
};

/** What the handler and the Passport strategy both take. */
export interface FlowOptions<AllowMissingNameId, Context> {
  provider: ServiceProvider<AllowMissingNameId> | ProviderFinder<AllowMissingNameId, Context>;
  /** Signs the cookies: 32 random bytes, the same on every server. Of a list, the first signs and any may verify. */
  secret: string | Uint8Array | readonly (string | Uint8Array)[];
  /** How messages go to the identity provider. By redirect, unless it takes only POST. */
  binding?: Binding;
  /** For `createLoginRequest`. */
  loginOptions?:
    | LoginRequestOptions
    | ((visit: ProviderVisit<AllowMissingNameId, Context>) => Awaitable<LoginRequestOptions | undefined>);
  /** Twice the provider's `documentBytes` by default. When `provider` is a function, 2 MiB. */
  maxBodyBytes?: number;
}

/**
 * The sessions to end. When the user asks, that is this browser's. When the identity provider does, it is those of this
 * issuer and NameID that have one of `sessionIndexes`, or all of them if it lists none.
 */
export interface SessionsToEnd extends Partial<NameId> {
  readonly initiator: "user" | "idp";
  readonly issuer: string | undefined;
  readonly sessionIndexes: readonly string[];
}

/** A login as an application keeps it, before or after JSON. */
export type KeptLogin = Stored<Partial<SamlSession> & { readonly issuer?: string }>;

export interface SamlHandlerOptions<AllowMissingNameId = false, Context = unknown>
  extends FlowOptions<AllowMissingNameId, Context> {
  /** Start your session here. If it gives no Response, the browser goes to `returnTo`, which is a path on this site. */
  onLogin(
    event: ProviderVisit<AllowMissingNameId, Context> & {
      readonly login: Login<NameIdText<AllowMissingNameId>>;
      readonly returnTo: string;
    },
  ): unknown;
  /**
   * End the sessions that `logout` names. When the identity provider asks, the browser may bring no cookie. If it gives a
   * Response, the cookies that it sets are sent. If it throws or is left out, the identity provider is told of a failure.
   */
  onLogout?(
    event: Visit<Context> & { readonly logout: SessionsToEnd; readonly provider?: ServiceProvider<AllowMissingNameId> },
  ): unknown;
  /** Gives the login that this browser's session began with. With it, a POST to /saml/logout logs the person out. */
  currentLogin?(visit: Visit<Context>): Awaitable<KeptLogin | null | undefined>;
  /** The identity provider has answered that logout. If it gives no Response, the browser goes to `returnTo`. */
  onLoggedOut?(
    event: ProviderVisit<AllowMissingNameId, Context> & { readonly partial: boolean; readonly returnTo: string },
  ): unknown;
  /** Gets every error, which is logged by default. If it gives no Response, the visitor sees the error's code alone. */
  onError?(error: Error & { readonly code?: string }, visit: Visit<Context>): unknown;
  /** Where login, logout and metadata are served. "/saml" by default. */
  basePath?: string;
  /** For `createMetadata`. */
  metadataOptions?:
    | MetadataOptions
    | ((visit: ProviderVisit<AllowMissingNameId, Context>) => Awaitable<MetadataOptions>);
}

export const FLOW_OPTIONS: OptionShape<FlowOptions<unknown, unknown>> = {
  provider: is.any,
  secret: is.any,
  binding: is.oneOf("redirect", "post"),
  loginOptions: is.either(is.object, is.function),
  maxBodyBytes: is.number,
};

export const HANDLER_OPTIONS: OptionShape<SamlHandlerOptions> = {
  ...FLOW_OPTIONS,
  onLogin: is.function,
  onLogout: is.function,
  currentLogin: is.function,
  onLoggedOut: is.function,
  onError: is.function,
  basePath: is.text,
  metadataOptions: is.either(is.object, is.function),
};
