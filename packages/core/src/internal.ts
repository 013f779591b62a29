// What the other Lacre packages share. It is no part of the public API, and may change in any release.

export { Asn1, assertWellFormed, bigEndian } from "./asn1/read.ts";
export { explicit, implicit, Tag } from "./asn1/tags.ts";
export { encode as encodeDer, integer, octetString, oid, sequence, uint32 } from "./asn1/write.ts";
export { perObject } from "./cache.ts";
export { fieldsOf, profileOf, serialId } from "./certificates/fields.ts";
export { formatName, readName } from "./certificates/names.ts";
export { verifyChainOnDemand } from "./certificates/on-demand.ts";
export { SIGNATURE_ALGORITHMS } from "./certificates/signatures.ts";
export { verifyChainInHindsight } from "./certificates/verify-chain.ts";
export { exactBytes } from "./encoding.ts";
export { orRefuse, requireDate } from "./guard.ts";
export { HASHES, KEY_OIDS } from "./keys/algorithms.ts";
export { boundAlgorithmOf } from "./keys/crypto-key.ts";
export { isSameKey } from "./keys/public-key.ts";
export { readKeys, readPublicKey } from "./keys/read-keys.ts";
export { signatureVerdict, signData } from "./keys/signatures.ts";
export { checkOptions, checkOptionsIfAny, is, nearestName, type OptionShape, readOptions } from "./options.ts";
export { keyFor, openPkcs12, type Pkcs12File } from "./pkcs12/load.ts";
export { agreeOnce, agreeSecret, partyInGroup, partyOnCurve } from "./platform/agreement.ts";
export {
  allocBytes,
  allocUnfilled,
  concatBytes,
  copyBytes,
  equalBytes,
  indexOfBytes,
  isUtf8,
  toBytes,
  toText,
  utf8Length,
  viewBytes,
  writeUtf8,
} from "./platform/bytes.ts";
export { hashInPieces, hashSoon, hmacSoon } from "./platform/digests.ts";
export { createHash, hash, hmac } from "./platform/hashes.ts";
export { isCertificate, isKeyObject } from "./platform/key-tests.ts";
export { importSecret, isOpaque } from "./platform/keys.ts";
export { oaepDecrypt, oaepDecryptNow, rsaDecryptBlock, rsaEncryptBlock } from "./platform/rsa.ts";
export { compress, decompress, nextTurn, readFile } from "./platform/runtime.ts";
export { equalSecrets, randomBytes, randomUUID } from "./platform/secrets.ts";
export type { Hasher, SignatureScheme } from "./platform/types.ts";
