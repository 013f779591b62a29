import { LacreError } from "@lacre/core";
import {
  type Document,
  type Element,
  findChild,
  findElements,
  hasName,
  isElement,
  type Node,
  rootElement,
  textOf,
  type XmlInput,
} from "@lacre/xml";
import { cutOut, firstChildElements, requireOneReading, toPrivateNode } from "@lacre/xml/internal";
import { counterpart, Dereferencer, DS, isNode, type ReferenceOptions, topOf } from "@lacre/xml/security";

export interface FindOptions extends ReferenceOptions {
  /** Which signature, when there are several: its element, or its index in document order. Or a detached one's XML. */
  signature?: XmlInput | number;
  /**
   * For an element that was signed as a document and then put in a batch: reads it without the namespaces and the `xml:`
   * attributes of what is around it. Give that element as the input.
   */
  ignoreInheritedNamespaces?: boolean;
}

const SIGNATURE = [DS, "Signature"] as const;

export const signaturesIn = (root: Node): Element[] => findElements(root, SIGNATURE);

export interface FoundSignature {
  readonly signature: Element;
  /** Follows the signature's references into the input. */
  readonly dereferencer: Dereferencer;
  /** For an input that is cut out of a wrapper: a second form in which it may have been signed. */
  readonly otherForm?: FoundSignature;
}

/** The Signature that the options choose, in a tree that the strict parser made. */
export function findSignature(input: XmlInput, options: FindOptions): FoundSignature {
  const root = toPrivateNode(input, options);
  const signature = locate(input, root, options);
  requireOneReading(root);
  requireOneReading(signature);
  const isInner = isElement(root) && isElement(root.parentNode);
  if (isInner && options.ignoreInheritedNamespaces) {
    const index = signaturesIn(root).indexOf(signature);
    // A detached Signature in the same wrapper is cut out too, or it would bring the wrapper back.
    const apart = index < 0 && topOf(signature) === topOf(root) ? cutOut(signature).at(-1) : signature;
    const alone = { ...options, signature: index < 0 ? apart : index };
    const [found, otherForm] = cutOut(root).map((text) => findSignature(text, alone));
    return { ...(found as FoundSignature), otherForm };
  }
  // An inner element stands for a document of its own, as it does for `sign`, unless it is just the Signature.
  const whole = isInner && root !== signature ? root : undefined;
  return { signature, dereferencer: new Dereferencer(root, options, { companion: signature, whole }) };
}

function locate(input: XmlInput, root: Document | Element, options: FindOptions): Element {
  const { signature: choice } = options;
  if (choice === undefined || typeof choice === "number") return choose(signaturesIn(root), choice);
  if (isNode(input) && isNode(choice) && topOf(input) === topOf(choice) && hasName(choice, SIGNATURE)) {
    return (root === input ? choice : counterpart(choice as Element, topOf(root) as Document)) as Element;
  }
  const apart = rootElement(toPrivateNode(choice, options));
  if (!hasName(apart, SIGNATURE))
    throw new LacreError("no-signature", "The `signature` option is not a Signature element.");
  // A copy of a signature that is in the document stands for that one, whose place the enveloped transform needs.
  const value = signatureValueText(apart);
  const twins = signaturesIn(root).filter((signature) => signatureValueText(signature) === value);
  return twins.length > 0 ? choose(twins, undefined) : apart;
}

export function choose(signatures: Element[], index: number | undefined): Element {
  const [first] = signatures;
  if (!first) throw new LacreError("no-signature", "The document has no Signature element.");
  if (index !== undefined) {
    const chosen = signatures[index];
    if (chosen) return chosen;
    throw new LacreError(
      "no-signature",
      `There is no signature at index ${index}: the document has ${signatures.length}.`,
    );
  }
  // A signature inside another one, such as a countersignature, is part of that one's content.
  if (first.contains(signatures.at(-1) ?? first)) return first;
  const advice = "Choose one with `signature`: its element, or its index.";
  throw new LacreError("ambiguous-signature", `The document has ${signatures.length} signatures. ${advice}`);
}

export function signatureValueText(signature: Element): string {
  const value = findChild(signature, [DS, "SignatureValue"]);
  return value && firstChildElements(value, undefined, 1).length === 0 ? textOf(value).replace(/\s+/g, "") : "";
}
