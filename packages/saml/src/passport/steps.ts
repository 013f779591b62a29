import type { IncomingMessage, ServerResponse } from "node:http";
import type { BrowserMessage } from "../bindings/receive.ts";
import { Flow, isLogout, type Tenancy } from "../http/flow.ts";
import { hasMessage, mayCarryMessage, readForm } from "../http/incoming.ts";
import { addCookie, sendResponse, toRequest } from "../http/node.ts";
import type { FlowOptions, KeptLogin, Visit } from "../http/options.ts";
import { codeOf, logError, statusOf } from "../http/responses.ts";
import { providerForMessage, requireProvider } from "../http/tenants.ts";
import { readLoginOptions } from "../login/request.ts";
import type { LogoutRequest } from "../logout/validate.ts";
import { invalid } from "../option-checks.ts";
import { malformed } from "../read.ts";
import type { AuthenticateOptions } from "./options.ts";
import { type Profile, profileOfLogin, profileOfLogout } from "./profile.ts";

/** With what Express and Passport add. */
export interface PassportRequest extends IncomingMessage {
  res?: ServerResponse;
  params?: Record<string, string>;
  user?: Partial<Profile>;
  authInfo?: object;
  logout(done: (error?: unknown) => void): void;
}

/** What Passport adds to a strategy for one request. */
export interface Actions {
  success(user: unknown, info: object): void;
  fail(challenge: unknown, status: number): void;
  error(error: unknown): void;
  pass(): void;
}

export type Callback = (...args: never[]) => unknown;
export type Options = FlowOptions<unknown, unknown> & {
  name?: string;
  passReqToCallback?: boolean;
  onError?(error: unknown, visit: Visit): unknown;
};
type PassportVisit = Visit<{ req: PassportRequest; res: ServerResponse }>;

/** Drives the flow by Passport's conventions: the application owns the routes, and the session is `req.user`. */
export class Steps {
  readonly #options: Options;
  readonly #flow: Flow;
  readonly #verify: Callback;
  readonly #verifyLogout: Callback | undefined;

  constructor(options: Options, verify: Callback, verifyLogout: Callback | undefined) {
    this.#options = options;
    this.#flow = new Flow(options);
    this.#verify = verify;
    this.#verifyLogout = verifyLogout;
  }

  async authenticate(req: PassportRequest, options: AuthenticateOptions, actions: Actions): Promise<void> {
    const visit = visitOf(req);
    try {
      const message = await this.#messageIn(visit.request);
      if (!message) return void (await sendResponse(await this.#begin(visit, options), visit.context.res));
      const provider = await providerForMessage(this.#options.provider, visit, message, this.#flow.maxBodyBytes);
      const tenancy = { ...visit, provider };
      if (await isLogout(tenancy, message)) return await this.#receiveLogout(tenancy, message, actions);
      const { login, returnTo, cookies } = await this.#flow.finishLogin(tenancy, message);
      for (const cookie of cookies) addCookie(visit.context.res, cookie);
      const { user, info } = await this.#ask(this.#verify, req, profileOfLogin(login));
      if (user) actions.success(user, { ...(typeof info === "string" ? { message: info } : info), returnTo });
      else actions.fail(info, 401);
    } catch (error) {
      if (statusOf(error) >= 500) throw error;
      await (this.#options.onError ?? logError)(error, visit);
      actions.fail({ message: codeOf(error), code: codeOf(error) }, statusOf(error));
    }
  }

  async logoutUrl(req: PassportRequest): Promise<string> {
    const visit = visitOf(req);
    const login = loginOf(req.user);
    const { provider, returnTo } = await this.#flow.admitLogout(visit, login, wantedPath(visit));
    const { headers } = await this.#flow.startLogout({ ...visit, provider }, login, returnTo, "redirect");
    for (const cookie of headers.getSetCookie()) addCookie(visit.context.res, cookie);
    return headers.get("location") ?? returnTo;
  }

  async #messageIn(request: Request): Promise<BrowserMessage | undefined> {
    if (!mayCarryMessage(request, new URL(request.url))) return undefined;
    if (request.method === "GET") return { url: request.url };
    const form = await readForm(request, this.#flow.maxBodyBytes);
    return hasMessage(form) ? { form } : undefined;
  }

  async #begin(visit: PassportVisit, options: AuthenticateOptions): Promise<Response> {
    const { returnTo = wantedPath(visit), additionalParams: parameters } = options;
    const { req } = visit.context;
    if (options.samlFallback !== "logout-request") {
      const provider = await requireProvider(this.#options.provider, visit);
      const overrides = readLoginOptions({ parameters, ...options.loginOptions }, "loginOptions");
      return this.#flow.startLogin({ ...visit, provider }, returnTo, overrides);
    }
    const login = loginOf(req.user);
    const admitted = await this.#flow.admitLogout(visit, login, returnTo);
    await endSession(req);
    return this.#flow.startLogout({ ...visit, provider: admitted.provider }, login, admitted.returnTo);
  }

  async #receiveLogout(tenancy: Tenancy & PassportVisit, incoming: BrowserMessage, actions: Actions): Promise<void> {
    const { req, res } = tenancy.context;
    const message = await this.#flow.receiveLogout(tenancy, incoming);
    if (message.type === "request") {
      const isEnded = await this.#endSessions(req, message);
      return void (await sendResponse(await this.#flow.answerLogout(tenancy, message, !isEnded), res));
    }
    for (const cookie of message.cookies) addCookie(res, cookie);
    req.authInfo = { returnTo: message.returnTo, partial: message.partial };
    actions.pass();
  }

  /** Passport reaches only this browser's session, and a POST from another site does not bring its cookie. */
  async #endSessions(req: PassportRequest, logout: LogoutRequest): Promise<boolean> {
    const { user } = req;
    const named = this.#verifyLogout && (await this.#ask(this.#verifyLogout, req, profileOfLogout(logout))).user;
    if (!user) return named === true || (!named && logout.binding === "redirect");
    const isNamed = user.nameID === logout.nameId && (user.issuer ?? logout.issuer) === logout.issuer;
    // A session that does not say whose it is ends too, since the person expects that of a logout.
    if (isNamed || user.nameID === undefined) await endSession(req);
    return (
      isNamed || named === true || (user.nameID === undefined && JSON.stringify(named ?? user) === JSON.stringify(user))
    );
  }

  #ask(callback: Callback, req: PassportRequest, profile: Profile): Promise<{ user: unknown; info?: object }> {
    return new Promise((resolve, reject) => {
      const done = (error: unknown, user: unknown, info?: object): void =>
        error ? reject(error) : resolve({ user, info });
      const args = this.#options.passReqToCallback ? [req, profile, done] : [profile, done];
      Promise.resolve(callback(...(args as never[]))).catch(reject);
    });
  }
}

function visitOf(req: PassportRequest): PassportVisit {
  const request = toRequest(req);
  if (!request) throw malformed("The request's method or path is not one that a browser sends.");
  if (req.res) return { request, params: req.params ?? {}, context: { req, res: req.res } };
  throw invalid("The strategy needs an Express request, which has `req.res`. Elsewhere, use createSamlHandler.");
}

function wantedPath({ request }: Visit): string | null {
  const { searchParams } = new URL(request.url);
  return searchParams.get("returnTo") ?? searchParams.get("RelayState");
}

/** From a profile, or from a login that was kept as the user. */
function loginOf(user: Partial<Profile> = {}): KeptLogin {
  const login: KeptLogin = user;
  return { ...login, nameId: user.nameID ?? login.nameId, nameIdFormat: user.nameIDFormat ?? login.nameIdFormat };
}

const endSession = (req: PassportRequest): Promise<void> =>
  new Promise((resolve, reject) => req.logout((error) => (error ? reject(error) : resolve())));
