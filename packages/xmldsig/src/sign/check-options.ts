import { LacreError } from "@lacre/core";
import { checkOptions, is, type OptionShape, readOptions } from "@lacre/core/internal";
import { SIGNATURE_OPTIONS } from "../check-options.ts";
import type { KeyInfoSpec, ObjectSpec, ReferenceSpec, SignOptions, TransformSpec } from "./options.ts";
import type { SigningKeyOptions } from "./signing-key.ts";

const TEXTS = is.listOf(is.text);
const SELECTOR = is.either(is.text, is.function);

export const SIGNING_KEY_OPTIONS: OptionShape<SigningKeyOptions> = {
  privateKey: is.any,
  password: is.any,
  secret: is.any,
  signer: is.function,
  certificate: is.any,
  chain: is.listOf(is.any),
  publicKey: is.any,
  algorithm: is.text,
  allow: SIGNATURE_OPTIONS.allow,
  customSignatureAlgorithms: SIGNATURE_OPTIONS.customSignatureAlgorithms,
};

export const FOREIGN_KEY_OPTIONS = {
  cert: "certificate",
  publicCert: "certificate",
  passphrase: "password",
  signatureAlgorithm: "algorithm",
};

const SIGN: OptionShape<SignOptions> = {
  ...SIGNING_KEY_OPTIONS,
  ...SIGNATURE_OPTIONS,
  placement: is.oneOf("enveloped", "enveloping", "detached"),
  position: is.object,
  references: is.listOf({ ...is.object, expected: 'an object, such as { uri: "#id" } or { target: "/a/b" }' }),
  digest: is.text,
  canonicalization: is.text,
  inclusivePrefixes: TEXTS,
  prefix: is.text,
  id: is.text,
  keyInfo: is.either(is.object, is.flag),
  objects: is.listOf(is.object),
  namespaces: is.object,
};

const FOREIGN_SIGN = {
  ...FOREIGN_KEY_OPTIONS,
  canonicalizationAlgorithm: "canonicalization",
  digestAlgorithm: "digest",
  idAttribute: "idAttributes",
  inclusiveNamespacesPrefixList: "inclusivePrefixes",
  location: "position",
  transforms: "references",
  xpath: "references",
};

const REFERENCE: OptionShape<ReferenceSpec> = {
  uri: is.text,
  target: SELECTOR,
  id: is.text,
  type: is.text,
  digest: is.text,
  transforms: is.listOf(is.either(is.text, is.object)),
  inclusivePrefixes: TEXTS,
};

/** Passing over a name that was meant to choose the target would sign the whole document. */
const FOREIGN_REFERENCE = {
  ...Object.fromEntries(["xpath", "xPath", "path", "selector", "element", "node"].map((name) => [name, "target"])),
  ...Object.fromEntries(["url", "href", "ref", "reference"].map((name) => [name, "uri"])),
  digestAlgorithm: "digest",
  hash: "digest",
  inclusiveNamespacesPrefixList: "inclusivePrefixes",
};

const TRANSFORM = {
  algorithm: is.text,
  inclusivePrefixes: TEXTS,
  parameters: is.any,
  xpath: is.text,
  filters: is.listOf(is.object),
};

const OBJECT: OptionShape<ObjectSpec> = { id: is.text, mimeType: is.text, encoding: is.text, content: is.any };

const KEY_INFO: OptionShape<KeyInfoSpec> = {
  id: is.text,
  keyName: is.text,
  x509Data: is.flag,
  keyValue: is.flag,
  derEncodedKeyValue: is.flag,
  content: is.any,
};

/** A checked copy, so that what is signed is what was asked for when `sign` was called. */
export function readSignOptions(given: SignOptions): SignOptions {
  const options = readOptions(given, SIGN, "sign", FOREIGN_SIGN);
  if (given.keyInfo === null) options.keyInfo = false;
  if (typeof options.keyInfo === "object") checkOptions(options.keyInfo, KEY_INFO, "keyInfo");
  options.references &&= options.references.map(readReferenceSpec);
  options.objects &&= options.objects.map((object) => {
    if (!("content" in object)) throw invalid("Each of `objects` needs its `content`.");
    return readOptions(object, OBJECT, "an object");
  });
  return options;
}

function readReferenceSpec(given: ReferenceSpec): ReferenceSpec {
  if (given.target === null || "nodeType" in given) {
    throw invalid("A reference's `target` must be an XPath expression, or a function that finds an element.");
  }
  const reference = readOptions(given, REFERENCE, "a reference", FOREIGN_REFERENCE);
  reference.transforms &&= reference.transforms.map(readTransformSpec);
  return reference;
}

function readTransformSpec(given: TransformSpec): TransformSpec {
  if (typeof given === "string") return given;
  const transform = readOptions(given, TRANSFORM, "a transform");
  if (["algorithm", "xpath", "filters"].filter((name) => name in transform).length !== 1) {
    throw invalid("A transform needs exactly one of `algorithm`, `xpath` and `filters`.");
  }
  const filters = "filters" in transform ? transform.filters : [];
  if (filters.every(({ filter, xpath }) => typeof filter === "string" && typeof xpath === "string")) return transform;
  throw invalid("Each of a transform's `filters` needs a `filter` and an `xpath`.");
}

const invalid = (message: string): LacreError => new LacreError("invalid-option", message);
