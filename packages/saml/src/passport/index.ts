export type { AuthenticateOptions } from "./options.ts";
export type { Profile } from "./profile.ts";
export { Strategy, type StrategyOptions, type VerifiedCallback } from "./strategy.ts";
