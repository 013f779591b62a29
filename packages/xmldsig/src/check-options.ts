import { is, type OptionShape, readOptions } from "@lacre/core/internal";
import { customAlgorithms, REFERENCE_OPTIONS } from "@lacre/xml/internal";
import type { SignatureOptions } from "./options.ts";

export const SIGNATURE_OPTIONS: OptionShape<SignatureOptions> = {
  ...REFERENCE_OPTIONS,
  customDigests: customAlgorithms("digest"),
  customSignatureAlgorithms: customAlgorithms(),
};

const VERIFY = {
  ...SIGNATURE_OPTIONS,
  keys: is.listOf(is.any),
  trust: is.object,
  signature: is.either(is.number, is.text, is.object),
  ignoreInheritedNamespaces: is.flag,
  debug: is.flag,
};

const FOREIGN_VERIFY = { publicCert: "keys", idAttribute: "idAttributes" };

export const readVerifyOptions = <Options extends object>(options: Options, owner: string): Options =>
  readOptions(options, VERIFY, owner, FOREIGN_VERIFY);
