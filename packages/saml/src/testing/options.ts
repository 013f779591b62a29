import type { X509Certificate } from "node:crypto";
import type { KeyInput } from "@lacre/core";
import type { CipherName } from "@lacre/xmlenc";
import type { SamlMessage } from "../bindings/send.ts";
import type { SamlHandler } from "../http/handler.ts";
import type { SamlSession } from "../logout/create.ts";
import type { Binding } from "../names.ts";
import type { IdentityProvider, Stored } from "../options.ts";
import type { ServiceProvider } from "../service-provider.ts";

export interface TestIdentityProviderOptions {
  /** Its endpoints are /sso, /slo and /metadata under this. "https://idp.test" by default. */
  url?: string;
  /** `url` by default. */
  entityId?: string;
  /** A new RSA key by default. */
  signingKey?: { privateKey: KeyInput; certificate: KeyInput };
  clock?: () => Date;
}

/** What an identity provider knows of an application. With a `certificate`, assertions are encrypted to it. */
export interface Addressee {
  readonly entityId: string;
  readonly acsUrl: string;
  readonly sloUrl?: string;
  readonly certificate?: KeyInput;
}

export type TestAudience = ServiceProvider<boolean> | Addressee;

/** A request as the application sent it: the message, the handler's Response, or the URL that it redirected to. */
export type SentRequest = SamlMessage | Response | string | URL;

/** Each is the only thing wrong with its response. */
export const FAULTS = [
  "unsigned",
  "wrong-key",
  "altered",
  "wrapped",
  "expired",
  "not-yet-valid",
  "wrong-issuer",
  "wrong-audience",
  "wrong-destination",
  "wrong-recipient",
  "wrong-request",
  "no-name-id",
  "denied",
] as const;

export interface TestLoginOptions {
  /** The request to answer. Without it or `inResponseTo`, the login is unsolicited. */
  request?: SentRequest;
  inResponseTo?: string;
  /** The request's by default. */
  relayState?: string;
  /** "user@example.org" by default. */
  nameId?: string;
  nameIdFormat?: string;
  attributes?: Readonly<Record<string, string | readonly string[]>>;
  sessionIndex?: string;
  authnContext?: string;
  authnInstant?: Date;
  /** "both" by default. */
  sign?: "response" | "assertion" | "both";
  /** Whether to encrypt, or with which cipher. AES-256-GCM by default, if the application has a certificate. */
  encrypt?: boolean | CipherName;
  fault?: (typeof FAULTS)[number];
}

export interface TestLogoutOptions<B extends Binding = Binding> {
  /** "redirect" by default. */
  binding?: B;
  relayState?: string;
  fault?: "unsigned" | "wrong-key";
}

/** Pass it as a ServiceProvider's `idp`. Its methods take that ServiceProvider, or the application's addresses. */
export interface TestIdentityProvider extends IdentityProvider {
  readonly certificates: readonly X509Certificate[];
  readonly ssoUrl: string;
  readonly sloUrl: string;
  readonly metadata: string;
  /** Post the result's `fields` to its `url`. */
  createLoginResponse(sp: TestAudience, options?: TestLoginOptions): Promise<SamlMessage<"post">>;
  createLogoutRequest<B extends Binding = "redirect">(
    sp: TestAudience,
    session: Stored<SamlSession>,
    options?: TestLogoutOptions<B>,
  ): Promise<SamlMessage<B>>;
  createLogoutResponse<B extends Binding = "redirect">(
    sp: TestAudience,
    options: TestLogoutOptions<B> & {
      request?: SentRequest;
      inResponseTo?: string;
      partial?: boolean;
      failed?: boolean;
    },
  ): Promise<SamlMessage<B>>;
  /** A Fetch handler with a login form, for tests in a browser and for development. */
  createHandler(sp: TestAudience, options?: TestLoginOptions): SamlHandler;
}
