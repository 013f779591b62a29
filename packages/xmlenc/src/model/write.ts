import { toText } from "@lacre/core/internal";
import { element, renderXml, type XmlAttributes, type XmlContent, type XmlElement } from "@lacre/xml";
import { algorithmByUri, DS, XENC, XENC11 } from "@lacre/xml/security";
import { DERIVATIONS, type DerivationName, OTHER_INFO } from "../algorithms/derivations.ts";
import { invalidOption, requireBytes } from "../errors.ts";
import { DS_MORE_2021 } from "./names.ts";
import type {
  AgreementMethod,
  CipherData,
  DerivedKey,
  EncryptedData,
  EncryptedKey,
  EncryptedType,
  EncryptionMethod,
  KeyDerivationMethod,
  KeyInfo,
  KeyTargets,
} from "./types.ts";

/** Writes an EncryptedData element. It reverses `parseEncryptedData`. */
export function serializeEncryptedData(data: EncryptedData): string {
  return renderXml(dataElement(data));
}

/** Writes an EncryptedKey element. It reverses `parseEncryptedKey`. */
export function serializeEncryptedKey(key: EncryptedKey): string {
  return renderXml(keyElement(key));
}

export function dataElement(data: EncryptedData): XmlElement {
  return element("xenc:EncryptedData", attributesOf(data), contentOf(data));
}

export function keyElement(key: EncryptedKey): XmlElement {
  return element(
    "xenc:EncryptedKey",
    { ...attributesOf(key), Recipient: key.recipient },
    contentOf(key),
    referenceList(key),
    text("xenc:CarriedKeyName", key.carriedKeyName),
  );
}

// Each of these three writes nothing for a value that is absent.
const text = (name: string, value: string | number | undefined): XmlContent =>
  value !== undefined && element(name, {}, value);
const algorithm = (name: string, uri: string | undefined, declaration?: XmlAttributes): XmlContent =>
  uri !== undefined && element(name, { ...declaration, Algorithm: uri });
const base64 = (name: string, bytes: Uint8Array | undefined): XmlContent =>
  bytes !== undefined && text(name, toText(requireBytes(bytes, name), "base64"));

const digestMethod = (uri: string | undefined): XmlContent => algorithm("ds:DigestMethod", uri, { "xmlns:ds": DS });

function attributesOf(source: EncryptedType): XmlAttributes {
  if (typeof source?.cipherData !== "object" || !source.cipherData) {
    throw invalidOption("An EncryptedData or EncryptedKey needs cipherData: { value } or { uri }.");
  }
  return { "xmlns:xenc": XENC, Id: source.id, Type: source.type, MimeType: source.mimeType, Encoding: source.encoding };
}

function contentOf({ method, keyInfo, cipherData, properties }: EncryptedType): XmlContent {
  return [
    method && methodElement(method),
    keyInfoElement("ds:KeyInfo", keyInfo),
    cipherDataElement(cipherData),
    properties,
  ];
}

function methodElement(method: EncryptionMethod): XmlElement {
  return element(
    "xenc:EncryptionMethod",
    { Algorithm: method.algorithm },
    text("xenc:KeySize", method.keyBits),
    base64("xenc:OAEPparams", method.label),
    digestMethod(method.digest),
    algorithm("xenc11:MGF", method.mgf, { "xmlns:xenc11": XENC11 }),
  );
}

function cipherDataElement(data: CipherData): XmlElement {
  const content =
    "uri" in data
      ? element("xenc:CipherReference", { URI: data.uri }, data.transforms)
      : base64("xenc:CipherValue", requireBytes(data.value, "cipherData.value"));
  return element("xenc:CipherData", {}, content);
}

/** The schema forbids an empty KeyInfo. */
function keyInfoElement(name: string, keyInfo: KeyInfo | undefined): XmlContent {
  if (!keyInfo) return false;
  const children = [
    keyInfo.names?.map((keyName) => text("ds:KeyName", keyName)),
    keyInfo.retrievalMethods?.map(({ uri, type, transforms }) =>
      element("ds:RetrievalMethod", { URI: uri, Type: type }, transforms),
    ),
    keyInfo.encryptedKeys?.map(keyElement),
    keyInfo.derivedKeys?.map(derivedKeyElement),
    keyInfo.agreements?.map(agreementElement),
    keyInfo.other,
  ];
  return children.some((list) => list?.length) && element(name, { "xmlns:ds": DS }, children);
}

function referenceList({ dataReferences = [], keyReferences = [] }: KeyTargets): XmlContent {
  const references = [
    ...dataReferences.map((URI) => element("xenc:DataReference", { URI })),
    ...keyReferences.map((URI) => element("xenc:KeyReference", { URI })),
  ];
  return references.length > 0 && element("xenc:ReferenceList", {}, references);
}

function derivedKeyElement(key: DerivedKey): XmlElement {
  return element(
    "xenc11:DerivedKey",
    { "xmlns:xenc11": XENC11, Id: key.id, Type: key.type, Recipient: key.recipient },
    key.derivation && derivationElement(key.derivation),
    referenceList(key),
    text("xenc11:DerivedKeyName", key.derivedKeyName),
    text("xenc11:MasterKeyName", key.masterKeyName),
  );
}

function agreementElement(method: AgreementMethod): XmlElement {
  return element(
    "xenc:AgreementMethod",
    { Algorithm: method.algorithm },
    base64("xenc:KA-Nonce", method.nonce),
    digestMethod(method.digest),
    method.derivation && derivationElement(method.derivation),
    keyInfoElement("xenc:OriginatorKeyInfo", method.originator),
    keyInfoElement("xenc:RecipientKeyInfo", method.recipient),
  );
}

const PARAMETERS: Record<DerivationName, (method: KeyDerivationMethod) => XmlElement> = {
  concatkdf: (method) =>
    element(
      "xenc11:ConcatKDFParams",
      Object.fromEntries(OTHER_INFO.map(([field, attribute]) => [attribute, method[field]])),
      digestMethod(method.digest),
    ),
  hkdf: (method) =>
    element(
      "dsig-more:HKDFParams",
      { "xmlns:dsig-more": DS_MORE_2021 },
      algorithm("dsig-more:PRF", method.prf),
      base64("dsig-more:Salt", method.salt),
      base64("dsig-more:Info", method.info),
      text("dsig-more:KeyLength", method.keyLength),
    ),
  pbkdf2: (method) =>
    element(
      "xenc11:PBKDF2-params",
      {},
      element("xenc11:Salt", {}, base64("xenc11:Specified", method.salt)),
      text("xenc11:IterationCount", method.iterations),
      text("xenc11:KeyLength", method.keyLength),
      algorithm("xenc11:PRF", method.prf),
    ),
};

function derivationElement(method: KeyDerivationMethod): XmlElement {
  const { name, uri } = algorithmByUri(DERIVATIONS, method.algorithm, "key derivation");
  return element("xenc11:KeyDerivationMethod", { "xmlns:xenc11": XENC11, Algorithm: uri }, PARAMETERS[name](method));
}
