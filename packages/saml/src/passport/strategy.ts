import type { IncomingMessage, ServerResponse } from "node:http";
import { is, type OptionShape, readOptions } from "@lacre/core/internal";
import { FLOW_OPTIONS, type FlowOptions, type Visit } from "../http/options.ts";
import { refuseStrayGuards } from "../http/tenants.ts";
import { invalid } from "../option-checks.ts";
import type { AuthenticateOptions } from "./options.ts";
import type { Profile } from "./profile.ts";
import { type Actions, type Callback, type Options, type PassportRequest, Steps } from "./steps.ts";

type Context<Req> = { req: Req; res: ServerResponse };

export interface StrategyOptions<Req = IncomingMessage> extends FlowOptions<boolean, Context<Req>> {
  /** "saml" by default. */
  name?: string;
  passReqToCallback?: boolean;
  /** Gets each refusal, which is logged by default. Passport gets only its code, and gets any other error whole. */
  onError?(error: Error & { readonly code?: string }, visit: Visit<Context<Req>>): unknown;
}

export type VerifiedCallback = (error: unknown, user?: unknown, info?: object) => void;
export type Verify = (profile: Profile, done: VerifiedCallback) => unknown;
export type VerifyWithRequest<Req> = (req: Req, profile: Profile, done: VerifiedCallback) => unknown;

const OPTIONS: OptionShape<StrategyOptions> = {
  ...FLOW_OPTIONS,
  name: is.text,
  passReqToCallback: is.flag,
  onError: is.function,
};
const FOREIGN_NAMES = { callbackUrl: "provider", getSamlOptions: "provider", authnRequestBinding: "binding" };

/**
 * A Passport strategy whose callbacks are passport-saml's. A request with no SAML message begins a login.
 *
 * @example
 * passport.use(new Strategy({ provider, secret }, (profile, done) => done(null, profile)));
 * app.get("/login", passport.authenticate("saml"));
 * app.post("/saml/acs", passport.authenticate("saml"), (req, res) => res.redirect(req.authInfo.returnTo));
 */
export class Strategy<Req = IncomingMessage> {
  readonly name: string;
  // Passport calls an object that inherits from this one, on which a # field would be missing.
  private readonly steps: Steps;

  constructor(options: StrategyOptions<Req> & { passReqToCallback?: false }, verify: Verify, verifyLogout?: Verify);
  constructor(
    options: StrategyOptions<Req> & { passReqToCallback: true },
    verify: VerifyWithRequest<Req>,
    verifyLogout?: VerifyWithRequest<Req>,
  );
  constructor(options: StrategyOptions<Req>, verify: Callback, verifyLogout?: Callback) {
    const known = readOptions(options, OPTIONS, "Strategy", FOREIGN_NAMES) as Options;
    refuseStrayGuards(options, "Strategy");
    if (typeof verify !== "function") throw invalid("Strategy needs a verify callback as its second argument.");
    this.name = known.name ?? "saml";
    this.steps = new Steps(known, verify, verifyLogout);
  }

  authenticate(req: IncomingMessage, options?: AuthenticateOptions): void {
    const actions = this as unknown as Actions;
    this.steps.authenticate(req as PassportRequest, options ?? {}, actions).catch((error) => actions.error(error));
  }

  /** Gives the URL that logs `req.user` out at the identity provider, or a path on this site if there is none. End your session too. */
  logout(req: IncomingMessage, callback: (error: Error | null, url?: string) => void): void {
    this.steps.logoutUrl(req as PassportRequest).then((url) => callback(null, url), callback);
  }
}
