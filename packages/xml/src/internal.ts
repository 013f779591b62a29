// What the other Lacre packages share. It is no part of the public API, and may change in any release.

export { cutOut } from "./security/cut-out.ts";
export { ENVELOPED, requireEnvelopedFirst } from "./security/enveloped-first.ts";
export { customAlgorithms, REFERENCE_OPTIONS } from "./security/reference-options.ts";
export { tokensOf, WSSE } from "./security/tokens.ts";
export { encodedBytes, encodedText, simpleAttribute, simpleChildText, simpleText } from "./simple-value.ts";
