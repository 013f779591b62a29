export { createTestIdentityProvider, type TestIdentityProvider } from "./identity-provider.ts";
export type { TestIdentityProviderOptions, TestLoginOptions } from "./options.ts";
