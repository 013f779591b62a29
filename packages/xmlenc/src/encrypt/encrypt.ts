import { resolveLimits } from "@lacre/core";
import { toBytes } from "@lacre/core/internal";
import {
  type Document,
  type Element,
  isElement,
  type Node,
  rootElement,
  serializeXml,
  type XmlInput,
} from "@lacre/xml";
import { buildNodes, setChildren } from "@lacre/xml/security";
import { readCallOptions } from "../check-options.ts";
import { invalidOption, requireBytes } from "../errors.ts";
import { XML_TYPES } from "../model/names.ts";
import { dataElement, keyElement, serializeEncryptedData } from "../model/write.ts";
import { checkedRandom } from "../secrets.ts";
import { checkInheritance } from "../tree/inheritance.ts";
import { requireNode } from "../tree/nodes.ts";
import { replaceElements, requireParent } from "../tree/replace.ts";
import { rewrite } from "../tree/rewrite.ts";
import { selectTargets } from "../tree/targets.ts";
import type { EncryptBytesOptions, EncryptOptions } from "./options.ts";
import { seal, separateKeys } from "./seal.ts";

/**
 * Gives the document with each target replaced by an EncryptedData. By default that is AES-256-GCM, with RSA-OAEP.
 *
 * @example
 * const encrypted = await encrypt(order, { recipients: [certificate], target: "CreditCard" });
 */
export async function encrypt(xml: XmlInput, options: EncryptOptions): Promise<string> {
  const settings = readCallOptions(options, "encrypt");
  return rewrite(xml, settings, encryptInPlace);
}

/** Replaces each target in `node` by an EncryptedData, and returns those. On failure nothing is changed. */
export async function encryptInPlace(node: Document | Element, options: EncryptOptions): Promise<Element[]> {
  const settings = readCallOptions(options, "encryptInPlace");
  const { target = rootElement(requireNode(node)), mode = "element", keyPlacement = "inside" } = settings;
  const targets = await selectTargets(requireNode(node), target, settings);
  const parentOf = (element: Element): Node => (mode === "element" ? requireParent(element) : element);
  if (!targets.map(parentOf).every(isElement) && keyPlacement === "beside") {
    throw invalidOption('keyPlacement "beside" needs a target below the root: a document has one root element.');
  }

  checkInheritance(targets, resolveLimits(settings.limits));
  const plaintexts = targets.map((element) => toBytes(mode === "element" ? serializeXml(element) : contentOf(element)));
  const sealed = await seal(plaintexts, settings);
  const [data, keys] = keyPlacement === "beside" ? separateKeys(sealed, checkedRandom(settings.random)) : [sealed, []];
  const replacements = new Map<Element, Node[]>();
  for (const [index, item] of data.entries()) {
    const element = targets[index] as Element;
    const content = [dataElement({ ...item, type: XML_TYPES[mode] }), index === 0 && keys.map(keyElement)];
    replacements.set(element, buildNodes(content, parentOf(element)));
  }

  if (mode === "element") replaceElements(replacements);
  else for (const [element, nodes] of replacements) setChildren(element, nodes);
  return Array.from(replacements.values(), ([encryptedData]) => encryptedData as Element);
}

/**
 * Gives an EncryptedData that holds any bytes.
 *
 * @example
 * const encrypted = await encryptBytes(pdf, { recipients: [{ password }], mimeType: "application/pdf" });
 */
export async function encryptBytes(bytes: Uint8Array, options: EncryptBytesOptions): Promise<string> {
  const settings = readCallOptions(options, "encryptBytes");
  const { type, mimeType, encoding } = settings;
  const sealed = await seal([requireBytes(bytes, "The data to encrypt")], settings);
  return sealed.map((data) => serializeEncryptedData({ ...data, type, mimeType, encoding })).join("");
}

const START_TAG = /^<[^">]*(?:"[^"]*"[^">]*)*>/;

/** What stands between an element's tags. Writing each child alone would repeat every inherited namespace on it. */
function contentOf(element: Element): string {
  if (!element.firstChild) return "";
  const content = serializeXml(element).replace(START_TAG, "").slice(0, -`</${element.nodeName}>`.length);
  // At the start of a plaintext, this character would be taken for a byte-order mark.
  return content.replace(/^\uFEFF/, "&#xFEFF;");
}
