import type { LoginRequestOptions } from "../login/request.ts";

/** What `passport.authenticate` passes on. */
export interface AuthenticateOptions {
  /** What a request with no SAML message begins. A login by default. */
  samlFallback?: "login-request" | "logout-request";
  /** The query's `returnTo` or `RelayState` by default. It comes back as `req.authInfo.returnTo`, if it is on this site. */
  returnTo?: string;
  loginOptions?: LoginRequestOptions;
  additionalParams?: Readonly<Record<string, string>>;
}
