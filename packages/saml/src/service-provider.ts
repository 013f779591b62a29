import type { BrowserMessage } from "./bindings/receive.ts";
import type { SamlMessage, SendOptions } from "./bindings/send.ts";
import { CONFIGURATIONS, Configuration } from "./configuration.ts";
import { checkValidateOptions, expectationFrom, type ValidateOptions } from "./expectation.ts";
import type { Login } from "./login/read-login.ts";
import { createLoginRequest, type LoginRequestOptions } from "./login/request.ts";
import { validateAssertion, validateResponse } from "./login/validate.ts";
import {
  type Answerable,
  createLogoutRequest,
  createLogoutResponse,
  type LogoutResponseOptions,
  type SamlSession,
} from "./logout/create.ts";
import { type LogoutRequest, type LogoutResponse, validateLogout } from "./logout/validate.ts";
import { createMetadata, type MetadataOptions } from "./metadata/write.ts";
import type { Binding } from "./names.ts";
import type { IdentityProviderSource, ServiceProviderOptions, Stored } from "./options.ts";
import type { Settings } from "./settings.ts";

/** The type of a login's `nameId`. */
export type NameIdText<AllowMissing> = string | (AllowMissing extends true ? undefined : never);

/**
 * Logs people in from one identity provider. Make it once and keep it: it holds the parsed keys and, unless you give it
 * a store, the record of used assertions. `createSamlHandler` puts it behind routes, and sees to cookies and redirects.
 *
 * @example
 * const sp = new ServiceProvider({ entityId, acsUrl, idp, requireRequestId: true });
 * const { id, url } = await sp.createLoginRequest();
 * // Keep `id` in a cookie, and redirect to `url`. Then, at acsUrl:
 * const { nameId, attributes } = await sp.validateResponse(form.SAMLResponse, { requestId: id });
 */
export class ServiceProvider<AllowMissingNameId = false> {
  readonly #configuration: Configuration;

  constructor(options: ServiceProviderOptions<AllowMissingNameId, IdentityProviderSource>) {
    this.#configuration = new Configuration(options);
    CONFIGURATIONS.set(this, this.#configuration);
  }

  /** Replaces the identity provider's certificates and URLs. If it throws, the old ones stay. */
  setIdentityProvider(idp: IdentityProviderSource): void {
    this.#configuration.setIdp(idp);
  }

  /** Starts a login, and records its ID in the store. */
  createLoginRequest<B extends Binding = Binding>(options?: LoginRequestOptions<B>): Promise<SamlMessage<B>> {
    return this.#use((settings) => createLoginRequest(options ?? {}, settings));
  }

  /**
   * Verifies, decrypts and checks what was posted to `acsUrl`: the SAMLResponse field, or its XML. It throws unless the
   * person may be logged in, and accepts each assertion once.
   */
  validateResponse(
    samlResponse: string | Uint8Array,
    options?: Stored<ValidateOptions>,
  ): Promise<Login<NameIdText<AllowMissingNameId>>> {
    return this.#use(async (settings) => {
      const expected = expectationFrom(checkValidateOptions(options ?? {}, "validateResponse", settings), settings);
      return validateResponse(samlResponse, expected, settings);
    });
  }

  /**
   * The same for a signed assertion with no Response: bare, or in WS-Federation's `wresult`. It need have no Recipient
   * and no InResponseTo, so tie it to the browser yourself, through `wctx`.
   */
  validateAssertion(
    assertion: string | Uint8Array,
    options?: Stored<ValidateOptions>,
  ): Promise<Login<NameIdText<AllowMissingNameId>>> {
    return this.#use(async (settings) => {
      const expected = expectationFrom(checkValidateOptions(options ?? {}, "validateAssertion", settings), settings);
      return validateAssertion(assertion, expected, settings);
    });
  }

  /** Asks the identity provider to end the session that a login began. End your own session first. */
  createLogoutRequest<B extends Binding = Binding>(
    session: Stored<SamlSession>,
    options?: SendOptions<B>,
  ): Promise<SamlMessage<B>> {
    return this.#use((settings) => createLogoutRequest(session, options ?? {}, settings));
  }

  /**
   * Checks what came to `sloUrl`: the identity provider's own logout request, or its answer to yours.
   *
   * @example
   * const message = await sp.validateLogout(request.method === "POST" ? { form } : { url: request.url });
   */
  validateLogout(message: BrowserMessage, options?: Stored<ValidateOptions>): Promise<LogoutRequest | LogoutResponse> {
    return this.#use(async (settings) => {
      const given = checkValidateOptions(options ?? {}, "validateLogout", settings);
      // An answer to another browser's logout gives nobody anything, so only a caller who offers an ID is held to it.
      return validateLogout(message, () => ("requestId" in given ? expectationFrom(given, settings) : {}), settings);
    });
  }

  /** Answers a request from `validateLogout`, once its sessions are ended. */
  createLogoutResponse<B extends Binding = Binding>(
    request: Stored<Answerable>,
    options?: LogoutResponseOptions<B>,
  ): Promise<SamlMessage<B>> {
    return this.#use((settings) => createLogoutResponse(request, options ?? {}, settings));
  }

  /** This service provider's metadata, to give to the identity provider. */
  createMetadata(options?: MetadataOptions): Promise<string> {
    return createMetadata(options ?? {}, this.#configuration.own);
  }

  /** The signatures above narrow each result by the options, which the functions behind them do not. */
  #use<Result>(action: (settings: Settings) => Promise<unknown>): Promise<Result> {
    return this.#configuration.use(action) as Promise<Result>;
  }
}
