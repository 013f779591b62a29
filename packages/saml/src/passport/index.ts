export type { Profile } from "./profile.ts";
export { type AuthenticateOptions, Strategy, type StrategyOptions, type VerifiedCallback } from "./strategy.ts";
