import { LacreError, quote } from "@lacre/core";
import { attributeOf, childElements, type Element, findChild, type XmlName } from "@lacre/xml";
import { encodedBytes, simpleAttribute, simpleText } from "@lacre/xml/internal";
import { DS_MORE, readBase64, XENC, XENC11 } from "@lacre/xml/security";
import { OTHER_INFO } from "../algorithms/derivations.ts";
import { malformed } from "../errors.ts";
import { KEY_INFO, KEY_NAME } from "./names.ts";
import type {
  AgreementMethod,
  CipherData,
  EncryptionMethod,
  KeyDerivationMethod,
  KeyTargets,
  Retrieval,
} from "./types.ts";

/** Reads the child called `name`, if there is one. Two are refused: another program might read the other. */
export function readChild<Value>(parent: Element, name: XmlName, read: (child: Element) => Value): Value | undefined {
  const [child, second] = childElements(parent, name);
  if (second) throw malformed(`${quote(parent.nodeName)} has more than one ${quote(second.nodeName)}.`);
  return child && read(child);
}

export const onlyChild = (parent: Element, name: XmlName): Element | undefined =>
  readChild(parent, name, (child) => child);
export const keyInfoOf = (parent: Element): Element | undefined => onlyChild(parent, KEY_INFO);
export const readName = (holder: Element): string => simpleText(holder).trim();

export function keyNamesIn(keyInfo: Element | undefined): string[] {
  return keyInfo ? childElements(keyInfo, KEY_NAME).map(readName).filter(Boolean) : [];
}

/** `fields`, less those that are undefined or an empty list. */
export function present<Fields extends object>(fields: Fields): Fields {
  const kept: Partial<Fields> = {};
  for (const name in fields) {
    const value = fields[name];
    if (Array.isArray(value) ? value.length > 0 : value !== undefined) kept[name] = value;
  }
  return kept as Fields;
}

function requireAttribute(holder: Element, name: string): string {
  const value = attributeOf(holder, name);
  if (value === undefined) throw malformed(`${quote(holder.nodeName)} has no ${name} attribute.`);
  return value.trim();
}

const readAlgorithm = (holder: Element): string => requireAttribute(holder, "Algorithm");

function readCount(holder: Element): number {
  const digits = readName(holder);
  if (/^\+?\d+$/.test(digits) && Number(digits) > 0) return Number(digits);
  throw malformed(`${quote(holder.nodeName)} must be a whole number above zero.`);
}

/** Senders disagree on the namespaces of an algorithm's parameters, so those are matched by local name. */
export function methodOf(parent: Element): EncryptionMethod | undefined {
  return readChild(parent, [XENC, "EncryptionMethod"], (method) =>
    present({
      algorithm: readAlgorithm(method),
      keyBits: readChild(method, "KeySize", readCount),
      digest: readChild(method, "DigestMethod", readAlgorithm),
      mgf: readChild(method, "MGF", readAlgorithm),
      label: readChild(method, "OAEPparams", encodedBytes),
    }),
  );
}

export function requireMethod(parent: Element): EncryptionMethod {
  const method = methodOf(parent);
  if (!method) throw malformed(`${quote(parent.nodeName)} has no EncryptionMethod.`);
  return method;
}

export function cipherDataOf(parent: Element): CipherData {
  const holder = onlyChild(parent, [XENC, "CipherData"]);
  const value = holder && readChild(holder, [XENC, "CipherValue"], readBase64);
  const reference = holder && readChild(holder, [XENC, "CipherReference"], readRetrieval);
  if (value && !reference) return { value };
  if (reference && !value) return reference;
  throw malformed(`${quote(parent.nodeName)} must have CipherData with either a CipherValue or a CipherReference.`);
}

export function readRetrieval(holder: Element): Retrieval {
  return present({ uri: requireAttribute(holder, "URI"), transforms: onlyChild(holder, "Transforms") });
}

export function readKeyTargets(key: Element): KeyTargets {
  const list = findChild(key, [XENC, "ReferenceList"]);
  const uris = (name: string): string[] | undefined =>
    list && childElements(list, [XENC, name]).map((reference) => simpleAttribute(reference, "URI") ?? "");
  return {
    recipient: attributeOf(key, "Recipient"),
    dataReferences: uris("DataReference"),
    keyReferences: uris("KeyReference"),
  };
}

/** An AgreementMethod, less the two parties' keys. */
export function readAgreement(method: Element): AgreementMethod {
  return {
    algorithm: readAlgorithm(method),
    derivation: derivationOf(method),
    nonce: readChild(method, [XENC, "KA-Nonce"], encodedBytes),
    digest: readChild(method, "DigestMethod", readAlgorithm),
  };
}

export function derivationOf(parent: Element): KeyDerivationMethod | undefined {
  return readChild(parent, [XENC11, "KeyDerivationMethod"], (method) =>
    present({
      algorithm: readAlgorithm(method),
      ...readChild(method, "ConcatKDFParams", readConcatKdfParameters),
      ...readChild(method, "HKDFParams", readHmacParameters),
      ...readChild(method, "PBKDF2-params", readHmacParameters),
    }),
  );
}

function readConcatKdfParameters(parameters: Element): Partial<KeyDerivationMethod> {
  return {
    digest: readChild(parameters, "DigestMethod", readAlgorithm),
    ...Object.fromEntries(OTHER_INFO.map(([field, attribute]) => [field, simpleAttribute(parameters, attribute)])),
  };
}

function readHmacParameters(parameters: Element): Partial<KeyDerivationMethod> {
  const length = readChild(parameters, "KeyLength", readCount);
  // Go's signedxml writes HKDFParams in the older namespace, and there counts bits.
  const unitsInByte = parameters.namespaceURI === DS_MORE ? 8 : 1;
  return {
    prf: readChild(parameters, "PRF", readAlgorithm),
    salt: readChild(parameters, "Salt", readSalt),
    info: readChild(parameters, "Info", encodedBytes),
    iterations: readChild(parameters, "IterationCount", readCount),
    keyLength: length && length / unitsInByte,
  };
}

/** Its text counts whether or not it is inside Specified. */
function readSalt(salt: Element): Uint8Array {
  if (!findChild(salt, "OtherSource")) return encodedBytes(onlyChild(salt, "Specified") ?? salt);
  throw new LacreError("unsupported-algorithm", "A salt from an OtherSource is not supported. It must be Specified.");
}
