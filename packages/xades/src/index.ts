export type { ExpectedPolicy, SignaturePolicy } from "./policy.ts";
export type { Commitment, DataFormat, ProductionPlace, XadesProfile, XadesReference } from "./profile.ts";
export type { XadesProfileName } from "./profiles.ts";
export { type SignXadesOptions, signXades } from "./sign/sign.ts";
export { type AddTimestampOptions, addTimestamp } from "./timestamp/add.ts";
export type { VerifiedTimestamp } from "./timestamp/check.ts";
export type { Timestamper } from "./timestamp/request.ts";
export { type VerifiedXades, type VerifyXadesOptions, verifyXades } from "./verify/verify.ts";
