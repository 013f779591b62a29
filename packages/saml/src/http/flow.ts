import { LacreError, quote } from "@lacre/core";
import { type BrowserMessage, parametersOf, peek, single } from "../bindings/receive.ts";
import type { Login } from "../login/read-login.ts";
import { createLoginRequest, type LoginRequestOptions, readLoginOptions } from "../login/request.ts";
import { validateResponse } from "../login/validate.ts";
import { createLogoutRequest, createLogoutResponse } from "../logout/create.ts";
import { type LogoutRequest, validateLogout } from "../logout/validate.ts";
import { invalid } from "../option-checks.ts";
import { malformed } from "../read.ts";
import { MESSAGE_LIMITS } from "../settings.ts";
import { claimedHost, isCrossSite, ownPath, publicUrl } from "./addresses.ts";
import { PendingRequests, readSecrets } from "./cookies.ts";
import type { FlowOptions, KeptLogin, Visit } from "./options.ts";
import { carry, newNonce, redirect, withCookies } from "./responses.ts";
import { findProvider, ownSettingsOf, type Provider, settingsOf } from "./tenants.ts";

export type Tenancy = Visit & { readonly provider: Provider };

/** A request of ours has been answered. `cookies` clear its record. */
interface Answered {
  readonly returnTo: string;
  readonly cookies: readonly string[];
}

/** Each step of logging in and out that passes through a browser. The handler and the Passport strategy drive it. */
export class Flow {
  readonly maxBodyBytes: number;
  readonly #options: FlowOptions<unknown, unknown>;
  readonly #secrets: readonly Uint8Array[];

  constructor(options: FlowOptions<unknown, unknown>) {
    const { provider, loginOptions, maxBodyBytes } = options;
    const fixed = typeof provider === "function" ? undefined : ownSettingsOf(provider);
    if (fixed) for (const url of [...fixed.acsUrls, fixed.sloUrl ?? []].flat()) publicUrl(url);
    if (typeof loginOptions === "object") readLoginOptions(loginOptions, "loginOptions");
    this.maxBodyBytes = maxBodyBytes ?? 2 * (fixed?.limits ?? MESSAGE_LIMITS).documentBytes;
    if (this.maxBodyBytes <= 0) throw invalid("`maxBodyBytes` must be more than zero.");
    this.#options = options;
    this.#secrets = readSecrets(options.secret);
  }

  async startLogin(visit: Tenancy, returnTo: unknown, overrides?: LoginRequestOptions): Promise<Response> {
    const { binding, loginOptions } = this.#options;
    const chosen = typeof loginOptions === "function" ? await loginOptions(visit) : loginOptions;
    const options = { ...readLoginOptions(chosen ?? {}, "loginOptions"), ...overrides };
    const settings = await settingsOf(visit.provider);
    // The cookie goes back only to the host that set it.
    const nearest = nearestAcs(visit);
    const acsUrl = options.acsIndex === undefined ? nearest : undefined;
    const nonce = newNonce();
    const message = await createLoginRequest({ binding, acsUrl, ...options, nonce }, settings);
    const pending = new PendingRequests(visit.request, this.#secrets, settings, nearest);
    const cookies = pending.add("login", message.id, ownPath(returnTo, publicUrl(nearest)));
    return withCookies(carry(message, nonce, 302), cookies);
  }

  async finishLogin(visit: Tenancy, message: BrowserMessage): Promise<Answered & { login: Login<string | undefined> }> {
    const settings = await settingsOf(visit.provider);
    const fields = parametersOf(message, settings.limits);
    const response = "form" in message ? single(fields, "SAMLResponse") : undefined;
    if (!response) throw malformed("No SAMLResponse was posted.");
    const relayState = single(fields, "RelayState");
    const acsUrl = nearestAcs(visit);
    const pending = new PendingRequests(visit.request, this.#secrets, settings, acsUrl);
    const returns = new Map<string | undefined, string | undefined>();
    const check = (id: string): void => {
      if (!returns.has(id)) returns.set(id, pending.find("login", id));
      if (returns.get(id) === undefined) throw notBegunHere(id, acsUrl);
    };
    const login = await validateResponse(response, { check, isStrict: true }, settings);
    const returnTo = returns.get(login.inResponseTo) ?? ownPath(relayState, publicUrl(acsUrl));
    return { login, returnTo, cookies: pending.remove(login.inResponseTo ?? "") };
  }

  /** Refuses a logout that another site's page asks for, and finds the login's provider if it still has one. */
  async admitLogout(
    visit: Visit,
    login: KeptLogin | null | undefined,
    returnTo: unknown,
  ): Promise<{ provider: Provider | undefined; returnTo: string }> {
    const provider = await findProvider(this.#options.provider, visit, login?.issuer ?? undefined);
    const site = provider ? publicUrl(nearestAcs({ ...visit, provider })) : new URL(visit.request.url);
    if (isCrossSite(visit.request, site)) {
      throw new LacreError("saml-cross-site", "A page on another site asked for this person to be logged out.");
    }
    return { provider, returnTo: ownPath(returnTo, site) };
  }

  /** Leads to the identity provider, or straight to `returnTo` if that cannot be asked to end this login. */
  async startLogout(
    { request, provider }: Visit & { provider: Provider | undefined },
    login: KeptLogin,
    returnTo: string,
    binding = this.#options.binding,
  ): Promise<Response> {
    const { nameId, issuer } = login;
    if (!provider || !nameId) return redirect(returnTo);
    const settings = await settingsOf(provider);
    const { idp, sloUrl } = settings;
    const isItsLogin = (issuer ?? idp.entityId) === idp.entityId;
    if (!isItsLogin || !sloUrl || !(idp.sloUrl ?? idp.sloPostUrl)) return redirect(returnTo);
    const nonce = newNonce();
    const message = await createLogoutRequest({ ...login, nameId }, { binding, nonce }, settings);
    const pending = new PendingRequests(request, this.#secrets, settings, sloUrl);
    return withCookies(carry(message, nonce), pending.add("logout", message.id, returnTo));
  }

  /** An answer needs no cookie: it gives nobody anything, and the application may have made the request itself. */
  async receiveLogout(
    { request, provider }: Tenancy,
    incoming: BrowserMessage,
  ): Promise<LogoutRequest | (Answered & { type: "response"; partial: boolean })> {
    const settings = await settingsOf(provider);
    const message = await validateLogout(incoming, () => ({}), settings);
    if (message.type === "request") return message;
    const sloUrl = settings.sloUrl as string;
    const pending = new PendingRequests(request, this.#secrets, settings, sloUrl);
    const returnTo = pending.find("logout", message.inResponseTo) ?? ownPath(message.relayState, publicUrl(sloUrl));
    return { type: "response", partial: message.partial, returnTo, cookies: pending.remove(message.inResponseTo) };
  }

  async answerLogout({ provider }: Tenancy, request: LogoutRequest, failed: boolean): Promise<Response> {
    const nonce = newNonce();
    const { binding } = this.#options;
    const message = await createLogoutResponse(request, { binding, nonce, failed }, await settingsOf(provider));
    return withCookies(carry(message, nonce), []);
  }
}

/** For where one URL receives both logins and logouts. */
export async function isLogout({ provider }: Tenancy, message: BrowserMessage): Promise<boolean> {
  const { root } = await peek(message, ownSettingsOf(provider).limits);
  return root.localName === "LogoutRequest" || root.localName === "LogoutResponse";
}

function nearestAcs({ request, provider }: Tenancy): string {
  const { acsUrls } = ownSettingsOf(provider);
  const host = claimedHost(request);
  return acsUrls.find((url) => publicUrl(url).host === host) ?? acsUrls[0];
}

function notBegunHere(id: string, acsUrl: string): LacreError {
  const causes = "It has expired, was already answered, or was begun in another browser or for another tenant.";
  const advice = `Logins must begin on the host ${quote(publicUrl(acsUrl).host)}, and all servers need the same secret.`;
  const problem = `This browser has no cookie for the request ${quote(id)}.`;
  return new LacreError("saml-unknown-request", `${problem} ${causes} ${advice}`);
}
