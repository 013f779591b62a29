import { LacreError, resolveLimits } from "@lacre/core";
import { type Document, type Element, findElements, hasName, type Node, type XmlInput } from "@lacre/xml";
import { readCallOptions } from "../check-options.ts";
import { invalidOption } from "../errors.ts";
import { ENCRYPTED_DATA } from "../model/names.ts";
import { checkInheritance } from "../tree/inheritance.ts";
import { outermost, requireNode, toNode } from "../tree/nodes.ts";
import { replaceElements, requireParent } from "../tree/replace.ts";
import { rewrite } from "../tree/rewrite.ts";
import { selectTargets } from "../tree/targets.ts";
import { open } from "./open.ts";
import type { DecryptOptions } from "./options.ts";
import { mayHoldXml, readBytes, readNodes } from "./plaintext.ts";

/**
 * Gives the document with each EncryptedData replaced by its plaintext. Anyone who has your public key can have written
 * that plaintext: only a signature says who did.
 *
 * @example
 * const xml = await decrypt(encrypted, { keys: [privateKey] });
 */
export async function decrypt(xml: XmlInput, options: DecryptOptions): Promise<string> {
  const settings = readCallOptions(options, "decrypt");
  return rewrite(xml, settings, decryptInPlace);
}

/** Replaces each EncryptedData in `node` by its plaintext, and returns the new nodes. On failure nothing is changed. */
export async function decryptInPlace(node: Document | Element, options: DecryptOptions): Promise<Node[]> {
  const settings = readCallOptions(options, "decryptInPlace");
  const elements = (await findEncryptedData(requireNode(node), settings)).filter(mayHoldXml);
  if (elements.length === 0) {
    throw new LacreError(
      "no-encrypted-data",
      "The EncryptedData's Type or MimeType says it is not XML. Use decryptBytes.",
    );
  }
  elements.forEach(requireParent);
  const plaintexts = await openAsNodes(node, elements, settings);
  replaceElements(plaintexts);
  return [...plaintexts.values()].flat();
}

/** The plaintext of one EncryptedData, parsed with the namespaces in scope there. The nodes are not attached. */
export async function decryptNodes(encryptedData: Element, options: DecryptOptions): Promise<Node[]> {
  const settings = readCallOptions(options, "decryptNodes");
  if (!hasName(requireNode(encryptedData), ENCRYPTED_DATA)) {
    throw invalidOption("decryptNodes takes an EncryptedData element.");
  }
  return [...(await openAsNodes(encryptedData, [encryptedData], settings)).values()].flat();
}

/**
 * The plaintext of the one EncryptedData in `xml`, unparsed.
 *
 * @example
 * const pdf = await decryptBytes(encrypted, { keys: [{ password }] });
 */
export async function decryptBytes(xml: XmlInput, options: DecryptOptions): Promise<Uint8Array> {
  const settings = readCallOptions(options, "decryptBytes");
  const node = toNode(xml, settings);
  const elements = await findEncryptedData(node, settings);
  if (elements.length > 1) {
    const problem = `The XML has ${elements.length} EncryptedData elements.`;
    throw new LacreError("unexpected-structure", `${problem} Choose one with target, or pass that element.`);
  }
  const [plaintext] = (await open(node, elements, settings, readBytes)).values();
  return plaintext as Uint8Array;
}

function openAsNodes(input: Node, elements: Element[], options: DecryptOptions): Promise<Map<Element, Node[]>> {
  const limits = resolveLimits(options.limits);
  checkInheritance(elements, limits);
  return open(input, elements, options, (plaintext, data) => readNodes(plaintext, data, limits));
}

async function findEncryptedData(node: Document | Element, options: DecryptOptions): Promise<Element[]> {
  const roots = options.target === undefined ? [node] : await selectTargets(node, options.target, options);
  const elements = outermost(roots.flatMap((root) => findElements(root, ENCRYPTED_DATA)));
  if (elements.length > 0) return elements;
  throw new LacreError("no-encrypted-data", "The XML has no EncryptedData element, so there is nothing to decrypt.");
}
