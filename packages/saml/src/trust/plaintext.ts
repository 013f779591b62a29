import { LacreError, type Limits, quote } from "@lacre/core";
import { concatBytes, toBytes, toText } from "@lacre/core/internal";
import {
  type Attr,
  canonicalize,
  childElements,
  type Element,
  escapeAttribute,
  findElements,
  isElement,
  type Node,
} from "@lacre/xml";
import { DS, DS11, namespacesInScope, XENC, XENC11 } from "@lacre/xml/security";
import { ASSERTION, XSI } from "../names.ts";
import { elementsIn, malformed, parseRoot } from "../read.ts";
import { type Decryption, decryptWrapper } from "./decrypt.ts";
import type { Signed } from "./verify.ts";

type Namespaces = ReadonlyMap<string, string>;

const PROLOG = /^(?:\xef\xbb\xbf)?(?:<\?xml[ \t\r\n][^<>]*\?>)?/;

/** The one element in `plaintext`, under a parent that declares `namespaces`. */
export function parsePlaintext(plaintext: Uint8Array, namespaces: Namespaces, limits: Limits): Element {
  const prolog = PROLOG.exec(toText(plaintext.subarray(0, 200), "latin1"))?.[0] ?? "";
  let start = "<context";
  for (const [prefix, uri] of namespaces) start += ` ${declarationOf(prefix)}="${escapeAttribute(uri)}"`;
  const source = concatBytes([toBytes(`${start}>`), plaintext.subarray(prolog.length), toBytes("</context>")]);
  const context = parseRoot(source, limits);
  const [element, second] = childElements(context);
  // Text beside a signed assertion would be room for CBC blocks of a sender's choosing, which then tell how they parse.
  const isText = (node: Node): boolean => node.nodeType === node.TEXT_NODE || node.nodeType === node.CDATA_SECTION_NODE;
  const hasText = Array.from(context.childNodes).some(
    (node) => isText(node) && /[^ \t\r\n]/.test(node.nodeValue ?? ""),
  );
  if (!element || second || hasText) throw malformed("The decrypted content is not one element.");
  return element;
}

/** An encrypted element inside signed content, decrypted and not yet trusted. */
export interface Opened {
  readonly plaintext: Uint8Array;
  /** The plaintext, parsed with the namespace declarations that arrived around it. */
  readonly received: Element;
  /** The plaintext on the authority of the enclosing signature. */
  asSigned(): Signed;
}

/**
 * Gives a function that decrypts elements of `enclosing`. The ciphertext is read from the signed bytes. But exclusive
 * canonicalization drops declarations that only the plaintext uses, so those have to come from the message as it
 * arrived, where anyone can have changed them. `asSigned` makes sure that they decide nothing.
 */
export function openerFor(
  enclosing: Signed,
  decryption: Decryption,
  limits: Limits,
): (wrapper: Element) => Promise<Opened> {
  const twins = new Map<Element, Element | undefined>();
  const twinOf = (wrapper: Element): Element => {
    if (!twins.has(wrapper)) {
      const name = [wrapper.namespaceURI, wrapper.localName ?? ""] as const;
      const received = findElements(enclosing.received, name);
      for (const [index, each] of findElements(enclosing.element, name).entries()) twins.set(each, received[index]);
    }
    return twins.get(wrapper) ?? wrapper;
  };
  return async (wrapper) => {
    const plaintext = await decryptWrapper(wrapper, decryption);
    const received = parsePlaintext(plaintext, namespacesInScope(twinOf(wrapper)), limits);
    const asSigned = (): Signed => {
      checkInheritedNames(received, namespacesInScope(wrapper));
      const element = parseRoot(canonicalize(received, { algorithm: "exc-c14n" }), limits);
      return { element, received, signatory: enclosing.signatory };
    };
    return { plaintext, received, asSigned };
  };
}

const ASSERTION_ELEMENTS = `Action Advice Assertion AssertionIDRef AssertionURIRef Attribute AttributeStatement
  AttributeValue Audience AudienceRestriction AuthenticatingAuthority AuthnContext AuthnContextClassRef AuthnContextDecl
  AuthnContextDeclRef AuthnStatement AuthzDecisionStatement BaseID Condition Conditions EncryptedAssertion
  EncryptedAttribute EncryptedID Evidence Issuer NameID OneTimeUse ProxyRestriction Statement Subject SubjectConfirmation
  SubjectConfirmationData SubjectLocality`;

/** The only namespace that each local name may inherit from outside the plaintext. Attributes start with "@". */
const FIXED_NAMESPACES = new Map<string, string>([
  ...ASSERTION_ELEMENTS.split(/\s+/).map((name) => [name, ASSERTION] as const),
  ["@type", XSI],
  ["@nil", XSI],
  ["@Encoding", "urn:oasis:names:tc:SAML:2.0:profiles:attribute:X500"],
]);
const ENCRYPTION_NAMESPACES = new Set<string | null>([XENC, XENC11, DS, DS11]);

/** Changing an unsigned declaration can then get the message refused, but cannot hide an element or alter a value. */
function checkInheritedNames(root: Element, signed: Namespaces): void {
  for (const element of elementsIn(root)) {
    const prefixed = Array.from(element.attributes).filter(
      ({ prefix }) => prefix && prefix !== "xmlns" && prefix !== "xml",
    );
    for (const node of [element, ...prefixed] as (Element | Attr)[]) {
      const prefix = node.prefix ?? "";
      const namespace = node.namespaceURI ?? "";
      // The fixed namespace outranks the signed one, which would also show through if a declaration were removed.
      const fixed = FIXED_NAMESPACES.get(`${node === element ? "" : "@"}${node.localName}`);
      if (namespace === (fixed ?? signed.get(prefix) ?? "")) continue;
      if (someAncestor(element, root, (each) => each.hasAttribute(declarationOf(prefix)))) continue;
      if (ENCRYPTION_NAMESPACES.has(namespace) && describesCiphertext(node, root)) continue;
      const problem = `The decrypted ${quote(node.nodeName)} gets its namespace from a declaration that is not signed.`;
      throw new LacreError("saml-unsigned", `${problem} Set the identity provider to sign the assertion too.`);
    }
  }
}

/** No value is read from such an element: with the wrong namespace, decryption fails. */
function describesCiphertext(node: Node, root: Element): boolean {
  const isWrapper = (each: Element): boolean =>
    each.namespaceURI === ASSERTION && /^Encrypted/.test(each.localName ?? "");
  return node !== root && someAncestor(node.parentNode, root, isWrapper);
}

/** Tests `start` and its ancestors, up to and including `root`. */
function someAncestor(start: Node | null, root: Element, test: (element: Element) => boolean): boolean {
  for (let node = start; isElement(node) && node !== root.parentNode; node = node.parentNode)
    if (test(node)) return true;
  return false;
}

const declarationOf = (prefix: string): string => (prefix ? `xmlns:${prefix}` : "xmlns");
