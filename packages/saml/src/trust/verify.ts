import { type KeyInput, LacreError, type Limits, loadKeys, type OptIn, quote } from "@lacre/core";
import { attributeOf, childElements, type Element, findChild, findElements } from "@lacre/xml";
import { elementsWithAttribute, keepPrivate, requireEnvelopedFirst, simpleAttribute } from "@lacre/xml/internal";
import { CANONICALIZATIONS, DS } from "@lacre/xml/security";
import { type Signatory, verify } from "@lacre/xmldsig";
import { ASSERTION, ds } from "../names.ts";
import { malformed, optionalChild } from "../read.ts";

/** Whose signatures count, and in which algorithms. */
export interface Trust {
  readonly keys: readonly KeyInput[];
  readonly allow: readonly OptIn[];
  readonly limits: Limits;
}

/** An element that a trusted signature covers. */
export interface Signed {
  /** Parsed from the signed bytes. Every value is read from here. */
  readonly element: Element;
  /** The same element as it arrived: only for checking inner signatures, and for its namespace declarations. */
  readonly received: Element;
  readonly signatory: Signatory;
}

/** SAML Core §5.4.4. Any other transform could leave part of the element unsigned. */
const TRANSFORMS = new Set<string>([`${DS}enveloped-signature`, ...CANONICALIZATIONS.map(({ uri }) => uri)]);

/** `name` is the option that the certificates came from. */
export function loadTrust(certificates: readonly KeyInput[], name: string, policy: Omit<Trust, "keys">): Trust {
  if (!Array.isArray(certificates) || certificates.length === 0) {
    throw new LacreError("invalid-option", `\`${name}\` must be a list with at least one signing certificate.`);
  }
  const keys = certificates.flatMap((input) => loadKeys(input)).map((key) => key.certificate ?? key.publicKey);
  const allow = policy.allow.filter((optIn) => optIn !== "xpath" && optIn !== "doctype");
  return { keys, allow, limits: policy.limits };
}

/** Checks the signature that `received` has as its child. Undefined if it has none; a bad one throws. */
export async function verifyOwnSignature(received: Element, trust: Trust): Promise<Signed | undefined> {
  const signature = optionalChild(received, ds("Signature"));
  if (!signature) return undefined;
  checkSignatureProfile(signature, received);
  refuseAssertionsIn(signature);
  const { keys, allow, limits } = trust;
  const { references, key, certificate } = await verify(received, { keys, allow, limits, signature });
  const element = references[0]?.element;
  if (!element) throw malformed(`The signature of ${quote(received.nodeName)} does not cover an element.`);
  return { element: keepPrivate(element), received, signatory: { key, certificate } };
}

/** SAML Core §5.4.2: one reference, to the element that holds the signature. */
function checkSignatureProfile(signature: Element, parent: Element): void {
  const refuse = (problem: string): LacreError => malformed(`The signature of ${quote(parent.nodeName)} ${problem}.`);
  const signedInfo = findChild(signature, ds("SignedInfo"));
  const [reference, second] = signedInfo ? childElements(signedInfo, ds("Reference")) : [];
  if (!reference || second) throw refuse("must have exactly one Reference");
  if (!namesElement(attributeOf(reference, "URI"), parent)) throw refuse("refers to another element");
  const algorithms = childElements(reference, ds("Transforms"))
    .flatMap((list) => childElements(list))
    .map((transform) => attributeOf(transform, "Algorithm", ""));
  for (const algorithm of algorithms) {
    if (TRANSFORMS.has(algorithm)) continue;
    throw refuse(`uses the transform ${quote(algorithm)}, which SAML does not permit`);
  }
  requireEnvelopedFirst(algorithms);
}

function namesElement(uri: string | undefined, element: Element): boolean {
  if (uri === "") return element === element.ownerDocument?.documentElement;
  const id = attributeOf(element, "ID");
  // No XML name has these characters, and in a URI they would make it name something other than this ID.
  return id !== undefined && !/[%(]/.test(id) && uri === `#${id}`;
}

const ASSERTION_NAMES = ["Assertion", "EncryptedAssertion"];

export const isAssertion = ({ namespaceURI, localName }: Element): boolean =>
  namespaceURI === ASSERTION && ASSERTION_NAMES.includes(localName ?? "");

/** For a part that no signature covers. Nothing would be read from such an assertion, but only a forger sends one. */
export function refuseAssertionsIn(unsigned: Element, except?: Element): void {
  const assertions = ASSERTION_NAMES.flatMap((name) => findElements(unsigned, [ASSERTION, name]));
  if (assertions.some((assertion) => !except?.contains(assertion))) {
    throw malformed(`${quote(unsigned.nodeName)} holds an assertion where none belongs.`);
  }
}

export function refuseDuplicateIds(...roots: Element[]): void {
  const seen = new Set<string>();
  for (const element of roots.flatMap((root) => elementsWithAttribute(root, "ID"))) {
    const id = simpleAttribute(element, "ID");
    if (id === undefined) continue;
    if (seen.has(id)) throw new LacreError("duplicate-id", `More than one element has the ID ${quote(id)}.`);
    seen.add(id);
  }
}
