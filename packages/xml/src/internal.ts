// What the other Lacre packages share. It is no part of the public API, and may change in any release.

export { canonicalWriter, type Writer } from "./c14n/canonicalize.ts";
export { lazyField } from "./lazy-field.ts";
export { parsePrivately } from "./parse/parse.ts";
export { elementsWithAttribute, firstChildElements, nextElement, writtenLength } from "./read.ts";
export { contentOf } from "./security/dereferencer.ts";
export { bytesOf, privateEditor } from "./security/editor.ts";
export { ENVELOPED, requireEnvelopedFirst } from "./security/enveloped-first.ts";
export {
  checkEitherForm,
  type FoundSignature,
  findSignature,
  onlySignatureOf,
  signatureIn,
  signaturesIn,
  signatureValueText,
} from "./security/find-signature.ts";
export { readKeyInfoOnDemand } from "./security/key-info-on-demand.ts";
export { customAlgorithms, REFERENCE_OPTIONS } from "./security/reference-options.ts";
export { tokensOf, WSSE } from "./security/tokens.ts";
export { encodedBytes, encodedText, simpleAttribute, simpleChildText, simpleText } from "./simple-value.ts";
export { lendCopy } from "./tree/lend.ts";
export { handOver, keepPrivate } from "./tree/origin.ts";
