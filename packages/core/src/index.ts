export { type ArxKwVariant, arxKw } from "./arx-kw/variants.ts";
export type { KeyUsage } from "./certificates/fields.ts";
export {
  checkExpiry,
  type ExpiryOptions,
  type ExpiryReport,
  keyUsage,
  subjectAttributes,
} from "./certificates/inspect.ts";
export { loadCertificate, loadCertificates } from "./certificates/load.ts";
export { createSelfSignedCertificate, type SelfSignedOptions } from "./certificates/self-sign.ts";
export { isSelfSigned } from "./certificates/self-signed.ts";
export { type TrustOptions, verifyCertificateChain } from "./certificates/verify-chain.ts";
export {
  type ConcatKdfOptions,
  concatKdf,
  type HkdfOptions,
  hkdf,
  type Pbkdf2Options,
  pbkdf2,
} from "./ciphers/derive.ts";
export {
  aesCbcDecrypt,
  aesCbcEncrypt,
  aesGcmDecrypt,
  aesGcmEncrypt,
  type CipherOptions,
  tripleDesCbcDecrypt,
  tripleDesCbcEncrypt,
} from "./ciphers/encrypt.ts";
export {
  type AesKeyWrapOptions,
  aesKeyUnwrap,
  aesKeyUnwrapPadded,
  aesKeyWrap,
  aesKeyWrapPadded,
  type KeyWrapOptions,
  tripleDesKeyUnwrap,
  tripleDesKeyWrap,
  type WrappedKey,
} from "./ciphers/key-wrap.ts";
export type { SecretKey } from "./ciphers/secret-key.ts";
export { decodeBytes, type TextEncoding } from "./encoding.ts";
export type { ErrorCode } from "./error-codes/index.ts";
export { LacreError, quote } from "./errors.ts";
export type { RawKeyType } from "./keys/algorithms.ts";
export type { KeyInput, LoadKeyOptions } from "./keys/input.ts";
export {
  assertKeyMatchesCertificate,
  loadKeys,
  loadPrivateKey,
  loadPublicKey,
} from "./keys/load.ts";
export {
  loadRawPublicKey,
  type PublicKeyParts,
  publicKeyFromParts,
  publicKeyParts,
} from "./keys/parts.ts";
export { loadRawPrivateKey } from "./keys/raw-private-key.ts";
export type { LoadedKey } from "./keys/read-keys.ts";
export { derSignatureToRaw } from "./keys/signatures.ts";
export { requireKeySize } from "./keys/size.ts";
export { checkLimit, DEFAULT_LIMITS, type Limits, resolveLimits } from "./limits.ts";
export { ALL_OPT_INS, type OptIn, OptInError, requireOptIn } from "./opt-ins.ts";
export { loadPkcs12, type Pkcs12Contents, type Pkcs12Options } from "./pkcs12/load.ts";
