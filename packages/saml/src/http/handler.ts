import { LacreError } from "@lacre/core";
import { readOptions } from "@lacre/core/internal";
import type { BrowserMessage } from "../bindings/receive.ts";
import { readMetadataOptions } from "../metadata/write.ts";
import { invalid } from "../option-checks.ts";
import { type BaseMatch, basePathMatcher } from "./addresses.ts";
import { Flow, isLogout, type Tenancy } from "./flow.ts";
import { hasMessage, mayCarryMessage, readMessage } from "./incoming.ts";
import { HANDLER_OPTIONS, type KeptLogin, type SamlHandlerOptions, type SessionsToEnd, type Visit } from "./options.ts";
import { asResponse, codeOf, logError, plainText, redirect, statusOf, withCookies } from "./responses.ts";
import { endpointsAt, isForProvider, providerForMessage, refuseStrayGuards, requireProvider } from "./tenants.ts";

/** Gives undefined for a request that is not its own. `context` is passed on to the callbacks. */
export type SamlHandler<Context = unknown> = (request: Request, context?: Context) => Promise<Response | undefined>;

/**
 * Serves /saml/login?returnTo=, /saml/logout, /saml/metadata, and the provider's `acsUrl` and `sloUrl`. It ties each login
 * to the browser that began it, and leaves the session to you.
 *
 * @example
 * const saml = createSamlHandler({ provider, secret, onLogin: ({ login, returnTo }) => startSession(login, returnTo) });
 * export default { fetch: async (request) => (await saml(request)) ?? app(request) };
 */
export function createSamlHandler<AllowMissingNameId = false, Context = unknown>(
  options: SamlHandlerOptions<AllowMissingNameId, Context>,
): SamlHandler<Context> {
  const known = readOptions(options, HANDLER_OPTIONS, "createSamlHandler", { metadata: "metadataOptions" });
  refuseStrayGuards(options, "createSamlHandler");
  const routes = new Routes(known as SamlHandlerOptions<unknown, unknown>);
  return (request, context) => routes.serve(request, context);
}

class Routes {
  readonly #options: SamlHandlerOptions<unknown, unknown>;
  readonly #flow: Flow;
  readonly #matchBase: (pathname: string) => BaseMatch | undefined;

  constructor(options: SamlHandlerOptions<unknown, unknown>) {
    const { onLogin, onLogout, currentLogin, metadataOptions, basePath = "/saml" } = options;
    this.#flow = new Flow(options);
    if (!onLogin) throw invalid("createSamlHandler needs `onLogin`, which starts your session.");
    if (currentLogin && !onLogout) throw invalid("`currentLogin` needs `onLogout`, which ends your session.");
    if (typeof metadataOptions === "object") readMetadataOptions(metadataOptions, "metadataOptions");
    this.#options = options;
    this.#matchBase = basePathMatcher(basePath);
  }

  async serve(request: Request, context: unknown): Promise<Response | undefined> {
    if (typeof request?.headers?.get !== "function") {
      throw invalid("The handler takes a Fetch Request. For node:http, Express and Fastify, wrap it in toNodeHandler.");
    }
    const url = new URL(request.url);
    const base = this.#matchBase(url.pathname);
    const visit = { request, params: base?.params ?? {}, context };
    try {
      return await this.#route(visit, url, base?.rest);
    } catch (error) {
      return withCookies(await this.#explain(error, visit), []);
    }
  }

  /** `rest` is what follows the base path, if the request is under it. */
  async #route(visit: Visit, url: URL, rest: string | undefined): Promise<Response | undefined> {
    const { provider: source, currentLogin } = this.#options;
    const { method } = visit.request;
    if (rest === "/login" && method === "GET") {
      const provider = await requireProvider(source, visit);
      return this.#flow.startLogin({ ...visit, provider }, url.searchParams.get("returnTo"));
    }
    if (rest === "/metadata" && (method === "GET" || method === "HEAD")) return this.#metadata(visit);
    // An sloUrl may have this path too, so a SAML message there is still taken for one.
    const isLogoutRoute = rest === "/logout" && currentLogin !== undefined;
    if (method !== "POST" && !mayCarryMessage(visit.request, url)) {
      return isLogoutRoute ? plainText(405, "Log out with a POST.", { allow: "POST" }) : undefined;
    }
    const place = { url, isUnderBase: rest !== undefined };
    if (!isLogoutRoute && !(await isForProvider(source, visit, place))) return undefined;
    const message = await readMessage(visit.request, this.#flow.maxBodyBytes);
    if (isLogoutRoute && "form" in message && !hasMessage(message.form)) {
      return this.#logOut(visit, message.form.get("returnTo") ?? url.searchParams.get("returnTo"));
    }
    const tenancy = { ...visit, provider: await providerForMessage(source, visit, message, this.#flow.maxBodyBytes) };
    const { isAcs, isSlo } = endpointsAt(place, tenancy.provider);
    if (!isAcs && !isSlo) {
      throw new LacreError("saml-wrong-destination", "The message was brought to a URL that is not its provider's.");
    }
    const isLogin = isAcs && !(isSlo && (await isLogout(tenancy, message)));
    return isLogin ? this.#logIn(tenancy, message) : this.#receiveLogout(tenancy, message);
  }

  async #metadata(visit: Visit): Promise<Response> {
    const { provider: source, metadataOptions } = this.#options;
    const provider = await requireProvider(source, visit);
    const options =
      typeof metadataOptions === "function" ? await metadataOptions({ ...visit, provider }) : metadataOptions;
    const xml = await provider.createMetadata(options);
    const headers = { "content-type": "application/samlmetadata+xml" };
    return new Response(visit.request.method === "HEAD" ? null : xml, { headers });
  }

  async #logIn(tenancy: Tenancy, message: BrowserMessage): Promise<Response> {
    const { login, returnTo, cookies } = await this.#flow.finishLogin(tenancy, message);
    const own = await this.#options.onLogin({ ...tenancy, login: login as never, returnTo });
    return withCookies(asResponse(own) ?? redirect(returnTo), cookies);
  }

  /** The application's session ends first, and stays ended whatever then goes wrong with the identity provider. */
  async #logOut(visit: Visit, wanted: unknown): Promise<Response> {
    const { currentLogin, onLogout } = this.#options;
    const login = await currentLogin?.(visit);
    const { provider, returnTo } = await this.#flow.admitLogout(visit, login, wanted);
    if (!login) return withCookies(redirect(returnTo), []);
    const own = asResponse(await onLogout?.({ ...visit, provider, logout: sessionsOf(login) }));
    const started = this.#flow.startLogout({ ...visit, provider }, login, returnTo);
    const response = await started.catch((error) => this.#explain(error, visit));
    return withCookies(response, own?.headers.getSetCookie() ?? []);
  }

  async #receiveLogout(tenancy: Tenancy, incoming: BrowserMessage): Promise<Response> {
    const { onLogout, onLoggedOut } = this.#options;
    const message = await this.#flow.receiveLogout(tenancy, incoming);
    if (message.type === "response") {
      const { partial, returnTo, cookies } = message;
      return withCookies(
        asResponse(await onLoggedOut?.({ ...tenancy, partial, returnTo })) ?? redirect(returnTo),
        cookies,
      );
    }
    let cookies: string[] | undefined;
    try {
      if (!onLogout) throw invalid("The identity provider asked for a logout, and there is no `onLogout` to do it.");
      const own = asResponse(await onLogout({ ...tenancy, logout: { ...message, initiator: "idp" } }));
      cookies = own?.headers.getSetCookie() ?? [];
    } catch (error) {
      // The identity provider still needs its answer, or the person's other applications are never asked.
      await this.#explain(error, tenancy);
    }
    return withCookies(await this.#flow.answerLogout(tenancy, message, cookies === undefined), cookies ?? []);
  }

  /** Tells `onError`, and gives what the visitor is to see. */
  async #explain(error: unknown, visit: Visit): Promise<Response> {
    const tell = async (): Promise<unknown> => (this.#options.onError ?? logError)(error as Error, visit);
    return asResponse(await tell().catch(logError)) ?? plainText(statusOf(error), codeOf(error));
  }
}

function sessionsOf({ issuer, nameId, nameIdFormat, sessionIndex }: KeptLogin): SessionsToEnd {
  return {
    initiator: "user",
    issuer: issuer ?? undefined,
    nameId: nameId ?? undefined,
    nameIdFormat: nameIdFormat ?? undefined,
    sessionIndexes: sessionIndex ? [sessionIndex] : [],
  };
}
