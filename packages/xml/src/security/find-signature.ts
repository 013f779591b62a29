import { LacreError } from "@lacre/core";
import type { Document, Element, Node } from "@xmldom/xmldom";
import { isElement, isNode, topOf } from "../dom.ts";
import { DS } from "../namespaces.ts";
import { counterpart, requireOneReading, toPrivateNode } from "../parse/checked-node.ts";
import { rootElement, type XmlInput } from "../parse/parse.ts";
import { countElements, findChild, findElements, firstChildElements, firstElements, hasName, textOf } from "../read.ts";
import { cutOut } from "./cut-out.ts";
import { Dereferencer, type ReferenceOptions } from "./dereferencer.ts";

/** As `verify` describes them. */
type FindOptions = ReferenceOptions & { signature?: XmlInput | number; ignoreInheritedNamespaces?: boolean };

const SIGNATURE = [DS, "Signature"] as const;

export const signaturesIn = (root: Node): Element[] => findElements(root, SIGNATURE);

/** Nodes that no caller can reach, so what is read from them later is what was checked. */
export interface FoundSignature {
  readonly root: Document | Element;
  readonly signature: Element;
  /** Follows the signature's references into the input. */
  readonly dereferencer: Dereferencer;
}

/** The Signature that the options choose. What is cut out of a wrapper may have been signed in a second form too. */
export function findSignature(input: XmlInput, options: FindOptions): [FoundSignature, FoundSignature?] {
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
    return cutOut(root).map((text) => findSignature(text, alone)[0]) as [FoundSignature, FoundSignature?];
  }
  // An inner element stands for a document of its own, as it does for `sign`, unless it is just the Signature.
  const whole = isInner && root !== signature ? root : undefined;
  return [{ root, signature, dereferencer: new Dereferencer(root, options, { companion: signature, whole }) }];
}

/** What `check` gives for the first form whose signature holds. */
export function checkEitherForm<Result>(
  [found, otherForm]: ReturnType<typeof findSignature>,
  check: (form: FoundSignature) => Promise<Result>,
  DoesNotHold: new (...details: never[]) => LacreError,
): Promise<Result> {
  if (!otherForm) return check(found);
  return check(found).catch(async (error: unknown) => {
    if (!(error instanceof DoesNotHold)) throw error;
    return check(otherForm).catch((otherError: unknown) => {
      // The form whose SignedInfo holds is the one that was signed, so its fault is the real one.
      throw error.code === "digest-mismatch" ? error : otherError;
    });
  });
}

function locate(input: XmlInput, root: Document | Element, options: FindOptions): Element {
  const { signature: choice } = options;
  if (choice === undefined || typeof choice === "number") return signatureIn(root, choice);
  if (isNode(input) && isNode(choice) && topOf(input) === topOf(choice) && hasName(choice, SIGNATURE)) {
    return (root === input ? choice : counterpart(choice as Element, topOf(root) as Document)) as Element;
  }
  const apart = rootElement(toPrivateNode(choice, options));
  if (!hasName(apart, SIGNATURE))
    throw new LacreError("no-signature", "The `signature` option is not a Signature element.");
  // A copy of a signature that is in the document stands for that one, whose place the enveloped transform needs.
  const value = signatureValueText(apart);
  const twins = signaturesIn(root).filter((signature) => signatureValueText(signature) === value);
  return twins.length > 0 ? onlySignatureOf(twins) : apart;
}

/** The one at `index`, or else the only one. Those that it passes over are counted and not built, as they can be a flood. */
export function signatureIn(root: Node, index?: number): Element {
  const found = firstElements(root, SIGNATURE, index === undefined ? 2 : index + 1);
  const chosen = found[index ?? 0];
  if (chosen && (index !== undefined || found.length === 1)) return chosen;
  if (found.length === 0) throw new LacreError("no-signature", "The document has no Signature element.");
  const count = countElements(root, SIGNATURE);
  if (!chosen) {
    throw new LacreError("no-signature", `There is no signature at index ${index}: the document has ${count}.`);
  }
  // A signature inside another one, such as a countersignature, is part of that one's content.
  if (countElements(chosen, SIGNATURE) === count) return chosen;
  throw ambiguous(count);
}

/** As `signatureIn` with no index, among some of a document's signatures. */
export function onlySignatureOf(signatures: readonly Element[]): Element {
  const [first] = signatures;
  if (first?.contains(signatures.at(-1) as Element)) return first;
  throw ambiguous(signatures.length);
}

function ambiguous(count: number): LacreError {
  const advice = "Choose one with `signature`: its element, or its index.";
  return new LacreError("ambiguous-signature", `The document has ${count} signatures. ${advice}`);
}

export function signatureValueText(signature: Element): string {
  const value = findChild(signature, [DS, "SignatureValue"]);
  return value && firstChildElements(value, undefined, 1).length === 0 ? textOf(value).replace(/\s+/g, "") : "";
}
