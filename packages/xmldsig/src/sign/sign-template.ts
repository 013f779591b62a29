import { is, readOptions, toText } from "@lacre/core/internal";
import { childElements, type Element, findChild, textOf, type XmlContent, type XmlInput } from "@lacre/xml";
import { onlySignatureOf, privateEditor, signatureIn, signaturesIn, signatureValueText } from "@lacre/xml/internal";
import { Dereferencer, DS, keyValueElement, x509DataElement } from "@lacre/xml/security";
import { SIGNATURE_OPTIONS } from "../check-options.ts";
import type { SignatureOptions } from "../options.ts";
import { FOREIGN_KEY_OPTIONS, SIGNING_KEY_OPTIONS } from "./check-options.ts";
import { complete } from "./complete.ts";
import { SigningKey, type SigningKeyOptions } from "./signing-key.ts";

export interface SignTemplateOptions extends Omit<SigningKeyOptions, "algorithm">, SignatureOptions {
  /** Which Signature to fill, by its index in document order. By default the one that has no value yet. */
  signature?: number;
}

const OPTIONS = { ...SIGNING_KEY_OPTIONS, ...SIGNATURE_OPTIONS, signature: is.number };

/**
 * Fills a Signature skeleton: each DigestValue, the SignatureValue, and an empty KeyInfo, X509Data or KeyValue.
 * The skeleton names the algorithms. All other text stays as it was.
 */
export async function signTemplate(input: XmlInput, options: SignTemplateOptions): Promise<string> {
  return fill(input, readOptions(options, OPTIONS, "signTemplate", FOREIGN_KEY_OPTIONS));
}

async function fill(input: XmlInput, options: SignTemplateOptions): Promise<string> {
  const key = new SigningKey(options);
  const editor = privateEditor(input, options);
  const unfilled = signaturesIn(editor.document).filter((each) => signatureValueText(each) === "");
  const isUnfilledMeant = options.signature === undefined && unfilled.length > 0;
  const signature = isUnfilledMeant ? onlySignatureOf(unfilled) : signatureIn(editor.document, options.signature);

  const keyInfo = findChild(signature, [DS, "KeyInfo"]);
  for (const slot of keyInfo ? slotsIn(keyInfo) : []) {
    const content = isEmpty(slot) && contentFor(slot, key);
    if (content) editor.replaceContent(slot, content);
  }
  await complete({ editor, signature, dereferencer: new Dereferencer(editor.document, options) }, key, options);
  return editor.toString();
}

/** The places in a KeyInfo that may be waiting for a key. */
function slotsIn(keyInfo: Element): Element[] {
  const children = childElements(keyInfo);
  if (children.length === 0) return [keyInfo];
  return children
    .filter(({ namespaceURI }) => namespaceURI === DS)
    .flatMap((child) => (isEmpty(child) ? [child] : childElements(child, [DS, "X509Certificate"])));
}

/** A skeleton may mark the place with empty children, as in `<X509Data><X509Certificate/></X509Data>`. */
const isEmpty = (slot: Element): boolean => textOf(slot).trim() === "";

function contentFor(slot: Element, key: SigningKey): XmlContent {
  const ds = slot.prefix ? `${slot.prefix}:` : "";
  switch (slot.localName) {
    case "KeyInfo":
      return key.certificates.length > 0
        ? x509DataElement(key.certificates, ds)
        : keyValueElement(key.requirePublicKey(), ds);
    case "X509Data":
      return x509DataElement(key.requireCertificates(), ds).children;
    case "X509Certificate":
      return key
        .requireCertificates()
        .slice(0, 1)
        .map(({ raw }) => toText(raw, "base64"));
    case "KeyValue": {
      const value = keyValueElement(key.requirePublicKey(), ds);
      return value.name === slot.nodeName ? value.children : value;
    }
    default:
      return undefined;
  }
}
