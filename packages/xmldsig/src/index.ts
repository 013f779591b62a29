export type { CustomDigest, CustomTransform, IdAttribute } from "@lacre/xml/security";
export type { DigestAlgorithm } from "./algorithms/digests.ts";
export type { CustomSignatureAlgorithm, SignatureAlgorithm } from "./algorithms/signature-methods.ts";
export { type SignedBytes, signatureAlgorithmFor, signBytes, type VerifyBytesOptions, verifyBytes } from "./bytes.ts";
export { SignatureError } from "./errors.ts";
export type { Secret, SignatureOptions } from "./options.ts";
export type {
  ElementSelector,
  KeyInfoSpec,
  ObjectSpec,
  Position,
  ReferenceSpec,
  SignOptions,
  TransformAlgorithm,
  TransformSpec,
} from "./sign/options.ts";
export { sign, signToBytes } from "./sign/sign.ts";
export { type SignTemplateOptions, signTemplate } from "./sign/sign-template.ts";
export type { Signer, SignerRequest, SigningKeyOptions } from "./sign/signing-key.ts";
export type { VerifiedReference } from "./verify/check-reference.ts";
export type { Signatory, VerificationKey } from "./verify/find-signatory.ts";
export { listUntrustedKeys, type UntrustedKeys, type Verified, type VerifyOptions, verify } from "./verify/verify.ts";
