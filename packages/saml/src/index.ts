export type { BrowserMessage } from "./bindings/receive.ts";
export type { SamlMessage, SendOptions } from "./bindings/send.ts";
export type { ValidateOptions } from "./expectation.ts";
export type { LoginProfile } from "./login/profile.ts";
export type { Login, SamlAttribute } from "./login/read-login.ts";
export type { LoginRequestOptions } from "./login/request.ts";
export type { LogoutResponseOptions, SamlSession } from "./logout/create.ts";
export type { LogoutRequest, LogoutResponse } from "./logout/validate.ts";
export { type FreshMetadata, type FreshMetadataOptions, keepMetadataFresh } from "./metadata/keep-fresh.ts";
export { type Metadata, type ParseMetadataOptions, parseMetadata } from "./metadata/parse.ts";
export type { MetadataEntity } from "./metadata/read-entity.ts";
export {
  createServiceProviderMetadata,
  type MetadataOptions,
  type ServiceProviderMetadataOptions,
} from "./metadata/write.ts";
export type { NameId } from "./name-id.ts";
export type { Binding } from "./names.ts";
export type { IdentityProvider, IdentityProviderSource, SamlSigningKey, ServiceProviderOptions } from "./options.ts";
export { ServiceProvider } from "./service-provider.ts";
export { SamlStatusError } from "./status.ts";
export { type MemoryStoreOptions, memoryStore } from "./stores/memory.ts";
export { type RedisClient, type RedisStoreOptions, redisStore } from "./stores/redis.ts";
export type { SamlStore, StoreKind } from "./stores/store.ts";
export { readUntrustedIssuer } from "./untrusted-issuer.ts";
