export { createTestIdentityProvider } from "./identity-provider.ts";
export type { TestIdentityProvider, TestIdentityProviderOptions, TestLoginOptions } from "./options.ts";
