// What the other Lacre packages share. It is no part of the public API, and may change in any release.
export { choose, type FoundSignature, signaturesIn, signatureValueText } from "./find-signature.ts";
export { findAndVerify } from "./verify/verify.ts";
