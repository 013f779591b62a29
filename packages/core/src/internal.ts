// What the other Lacre packages share. It is no part of the public API, and may change in any release.

export { Asn1, assertWellFormed } from "./asn1/read.ts";
export { explicit, implicit, Tag } from "./asn1/tags.ts";
export { encode as encodeDer, integer, octetString, oid, sequence } from "./asn1/write.ts";
export { perObject } from "./cache.ts";
export { fieldsOf, profileOf, serialId } from "./certificates/fields.ts";
export { formatName, readName } from "./certificates/names.ts";
export { SIGNATURE_ALGORITHMS } from "./certificates/signatures.ts";
export { orRefuse, requireDate } from "./guard.ts";
export { HASHES, KEY_OIDS } from "./keys/algorithms.ts";
export { isSameKey } from "./keys/public-key.ts";
export { checkOptions, is, nearestName, type OptionShape, readOptions } from "./options.ts";
export { keyFor, openPkcs12, type Pkcs12File } from "./pkcs12/load.ts";
export {
  allocBytes,
  allocUnfilled,
  compress,
  concatBytes,
  copyBytes,
  createHash,
  decompress,
  equalBytes,
  equalSecrets,
  hash,
  hmac,
  importSecret,
  indexOfBytes,
  isCertificate,
  isKeyObject,
  isUtf8,
  nextTurn,
  randomBytes,
  randomUUID,
  signatureVerdict,
  signData,
  toBytes,
  toText,
  utf8Length,
  viewBytes,
  writeUtf8,
} from "./platform/node.ts";
export type { SignatureScheme } from "./platform/types.ts";
