import { childElements, type Document, type Element, findElements, hasName, isElement, type Node } from "@lacre/xml";
import { signatureValueText } from "@lacre/xml/internal";
import {
  CANONICALIZATIONS,
  Dereferencer,
  DS,
  DS11,
  IdAttributes,
  type ReferenceOptions,
  readPointer,
} from "@lacre/xml/security";
import type { VerifiedReference } from "@lacre/xmldsig";
import type { Outcome } from "./xades.ts";

interface Signed extends Partial<Outcome> {
  element: Element;
  inner?: Element | undefined;
}

/** What one reference of a valid signature is over. */
export interface Covered {
  /** Undefined for something outside the document. */
  target: Document | Element | undefined;
  /** False if a transform, such as XPath, may have left some of the target out. */
  isWhole: boolean;
  /** The Signature that the enveloped transform leaves out. */
  without: Element | undefined;
}

export interface Gap {
  node: Node;
  /** "shell": only the element's own tag and text, since something inside it is covered. */
  extent: "all" | "shell" | "unknown";
}

export interface Coverage {
  references: Map<VerifiedReference, Covered>;
  gaps: Gap[];
}

const ENVELOPED = `${DS}enveloped-signature`;
const KEEP_EVERYTHING = new Set<string>([ENVELOPED, ...CANONICALIZATIONS.map(({ uri }) => uri)]);
const WS_SECURITY = "http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-wssecurity-secext-1.0.xsd";
const SIGNATURE = [DS, "Signature"] as const;
const XADES = "http://uri.etsi.org/01903/v1.3.2#";
const XADES_FRAME = [
  "QualifyingProperties",
  "UnsignedProperties",
  "UnsignedSignatureProperties",
  "SignatureTimeStamp",
  "EncapsulatedTimeStamp",
];
const PROCESSING_INSTRUCTION = 7;

export function findCoverage(document: Document, signatures: readonly Signed[], options: ReferenceOptions): Coverage {
  const references = new Map<VerifiedReference, Covered>();
  const withXades = new Set<Node | null>();
  for (const { element, inner, verified, xades } of signatures) {
    const signature = twinOf(element, document);
    if (xades) withXades.add(signature);
    const dereferencer = new Dereferencer(document, options, { companion: signature });
    for (const reference of verified?.references ?? []) {
      references.set(reference, {
        target: inner ? targetWithin(inner, reference.uri, options) : dereferencer.target(reference.uri),
        isWhole: reference.transforms.every((uri) => KEEP_EVERYTHING.has(uri)),
        without: reference.transforms.includes(ENVELOPED) ? signature : undefined,
      });
    }
  }
  return { references, gaps: findGaps(document, [...references.values()], withXades) };
}

/** Documents in a batch may all use the same ID. */
function targetWithin(inner: Element, uri: string, { idAttributes }: ReferenceOptions): Element | undefined {
  const pointer = readPointer(uri);
  const id = pointer?.id;
  if (id === undefined) return pointer && inner;
  const ids = new IdAttributes(idAttributes);
  return [inner, ...inner.getElementsByTagName("*")].find((each) => ids.valuesOn(each).includes(id));
}

/** A Signature supplied apart stands for its copy in the document, if there is one. */
function twinOf(signature: Element, document: Document): Element {
  if (document.contains(signature)) return signature;
  const value = signatureValueText(signature);
  return findElements(document, SIGNATURE).find((each) => signatureValueText(each) === value) ?? signature;
}

/** Walks down only where coverage changes: towards a target, or towards a Signature that one leaves out. */
function findGaps(document: Document, covered: readonly Covered[], withXades: ReadonlySet<Node | null>): Gap[] {
  const startingAt = new Map<Node | undefined, Covered[]>();
  const onTheWay = new Set<Node>([document]);
  for (const each of covered) {
    startingAt.set(each.target, [...(startingAt.get(each.target) ?? []), each]);
    for (const end of [each.target, each.without]) {
      for (let node = end?.parentNode; node && !onTheWay.has(node); node = node.parentNode) onTheWay.add(node);
    }
  }

  const gaps: Gap[] = [];
  const pending: [Node, readonly Covered[], isInSignature: boolean][] = [[document, [], false]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, inherited, isInSignature] = next;
    const isSignature = hasName(node, SIGNATURE);
    const over = [...inherited.filter(({ without }) => without !== node), ...(startingAt.get(node) ?? [])];
    const isCovered = over.some(({ isWhole }) => isWhole);
    const isUnknown = !isCovered && over.length > 0;
    const isFrame =
      node === document || isSignature || (isInSignature && (isMachinery(node) || isXadesFrame(node, withXades)));
    const goesDown = isFrame ? !isCovered || onTheWay.has(node) : !isUnknown && onTheWay.has(node);
    if (!isCovered && !isFrame) gaps.push({ node, extent: isUnknown ? "unknown" : goesDown ? "shell" : "all" });
    for (let child = goesDown ? node.lastChild : null; child; child = child.previousSibling) {
      const isContent = isElement(child) || (node === document && child.nodeType === PROCESSING_INSTRUCTION);
      // SignedInfo is what the signature value is over.
      if (!isContent || (isSignature && hasName(child, [DS, "SignedInfo"]))) continue;
      pending.push([child, over, isFrame && node !== document]);
    }
  }
  return gaps;
}

/** A signature's own machinery is no gap. Foreign elements in it are: that is where a forger hides content. */
function isMachinery(node: Node): boolean {
  if (hasName(node, [DS, "Object"])) return childElements(node).length > 0;
  return node.namespaceURI === DS || node.namespaceURI === DS11 || node.namespaceURI === WS_SECURITY;
}

/** Nor are the elements that hold checked XAdES properties and time-stamps, each in its own place. */
function isXadesFrame(node: Node, withXades: ReadonlySet<Node | null>): boolean {
  let step: Node | null = node;
  const depth = XADES_FRAME.findIndex((name) => hasName(node, [XADES, name]));
  for (const name of XADES_FRAME.slice(0, depth + 1).reverse()) {
    if (!step || !hasName(step, [XADES, name])) return false;
    step = step.parentNode;
  }
  return depth >= 0 && step !== null && hasName(step, [DS, "Object"]) && withXades.has(step.parentNode);
}

/** Such as /Response/Assertion[2]. */
export function pathOf(node: Node): string {
  const steps: string[] = [];
  for (let step = node; step.parentNode; step = step.parentNode) {
    const { nodeName } = step;
    const alike = childElements(step.parentNode).filter((each) => each.nodeName === nodeName);
    if (!isElement(step)) steps.unshift(`<?${nodeName}?>`);
    else steps.unshift(alike.length > 1 ? `${nodeName}[${alike.indexOf(step) + 1}]` : nodeName);
  }
  return `/${steps.join("/")}`;
}
