import { checkOptions, is, type OptionShape, readOptions } from "@lacre/core/internal";
import { customAlgorithms, REFERENCE_OPTIONS } from "@lacre/xml/internal";
import type { DecryptOptions } from "./decrypt/options.ts";
import type { DerivationOptions, DescribedRecipient, EncryptBytesOptions, EncryptOptions } from "./encrypt/options.ts";
import { invalidOption } from "./errors.ts";

type Options = DecryptOptions & EncryptOptions & EncryptBytesOptions;

const BYTES = { expected: "bytes", accepts: (value: unknown): boolean => value instanceof Uint8Array };

/** One shape for every call, since one object may serve them all. */
const OPTIONS: OptionShape<Options> = {
  ...REFERENCE_OPTIONS,
  target: is.any,
  namespaces: is.object,
  customCiphers: customAlgorithms(),
  customDigests: customAlgorithms("digest"),
  keys: is.any,
  keyScope: is.any,
  recipient: is.text,
  onFailure: is.function,
  recipients: is.any,
  algorithm: is.text,
  id: is.text,
  carriedKeyName: is.text,
  storeCiphertext: is.function,
  random: is.function,
  mode: is.oneOf("element", "content"),
  keyPlacement: is.oneOf("inside", "beside"),
  type: is.text,
  mimeType: is.text,
  encoding: is.text,
};

const FOREIGN = { xpath: "target", encryptionAlgorithm: "algorithm", idAttribute: "idAttributes" };

export function readCallOptions<Given extends Partial<Options>>(options: Given, owner: string): Given {
  const copy = readOptions(options, OPTIONS, owner, FOREIGN);
  // This is what a search of a DOM gives when it finds nothing. Left out, it would mean the whole document.
  if (options.keyScope === null) throw invalidOption("keyScope must be an element of the input's own tree.");
  return options.target === null ? { ...copy, target: [] } : copy;
}

const RECIPIENT: OptionShape<DescribedRecipient> = {
  name: is.text,
  secret: is.any,
  password: is.any,
  publicKey: is.any,
  certificate: is.any,
  recipient: is.text,
  includeKey: is.flag,
  algorithm: is.text,
  digest: is.text,
  mgf: is.text,
  label: BYTES,
  agreement: is.text,
  derivation: is.either(is.text, is.object),
};

const FOREIGN_RECIPIENT = {
  keyEncryptionAlgorithm: "algorithm",
  keyEncryptionDigest: "digest",
  keyEncryptionMgf: "mgf",
  oaepHash: "digest",
};

const DERIVATION: OptionShape<DerivationOptions> = {
  algorithm: is.text,
  salt: BYTES,
  info: BYTES,
  iterations: is.number,
  algorithmId: BYTES,
  partyUInfo: BYTES,
  partyVInfo: BYTES,
  suppPubInfo: BYTES,
  suppPrivInfo: BYTES,
};

export function readRecipient(given: DescribedRecipient): DescribedRecipient {
  const recipient = readOptions(given, RECIPIENT, "a recipient", FOREIGN_RECIPIENT);
  if (typeof recipient.derivation === "object") checkOptions(recipient.derivation, DERIVATION, "a derivation");
  return recipient;
}
