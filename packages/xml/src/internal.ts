// What the other Lacre packages share. It is no part of the public API, and may change in any release.
export { ENVELOPED, requireEnvelopedFirst } from "./security/enveloped-first.ts";
export { encodedBytes, encodedText, simpleAttribute, simpleChildText, simpleText } from "./simple-value.ts";
