import { checkLimit, LacreError, type Limits, quote } from "@lacre/core";
import { type Element, hasName } from "@lacre/xml";
import { canonicalWriter, encodedBytes, firstChildElements, nextElement, writtenLength } from "@lacre/xml/internal";
import {
  algorithmByUri,
  allowed,
  CANONICALIZATIONS,
  type Dereferencer,
  DS,
  readInclusivePrefixes,
} from "@lacre/xml/security";
import { type DigestMethod, digestMethods } from "./algorithms/digests.ts";
import { withParameters } from "./algorithms/parameters.ts";
import { type SignatureMethod, signatureMethods } from "./algorithms/signature-methods.ts";
import type { SignatureOptions } from "./options.ts";
import { mostSignedInfoBytes, refuseLargeSignedInfo } from "./signed-info-size.ts";

/** The parts of a Signature, each where the schema puts it. */
export interface SignatureParts {
  readonly signedInfo: Element;
  readonly signatureValue: Element;
  readonly keyInfo: Element | undefined;
}

export interface SignedInfo {
  readonly method: SignatureMethod;
  readonly canonicalization: string;
  readonly references: Reference[];
  /** The bytes that the signature value is over, as the tree now stands. */
  canonicalize(): Uint8Array;
}

export interface Reference {
  readonly element: Element;
  readonly uri: string;
  readonly transforms: Element | undefined;
  readonly transformUris: string[];
  readonly digestMethod: DigestMethod;
  readonly digestValue: Element;
}

/** XML Signature 1.1 §4.2. Anything extra, missing or out of order is refused, so no two readers can disagree. */
export function readParts(signature: Element): SignatureParts {
  const children = new Sequence(signature);
  const signedInfo = children.one("SignedInfo");
  const signatureValue = textOnly(children.one("SignatureValue"));
  const keyInfo = children.optional("KeyInfo");
  children.skipAll("Object");
  return children.end({ signedInfo, signatureValue, keyInfo });
}

/** §4.4. Every algorithm is checked against the policy here, before any is run. */
export function readSignedInfo(element: Element, options: SignatureOptions, dereferencer: Dereferencer): SignedInfo {
  const { limits } = dereferencer;
  const bound = { bytes: mostSignedInfoBytes(limits), refuse: () => refuseLargeSignedInfo(limits) };
  if (writtenLength(element) > bound.bytes) bound.refuse();
  const children = new Sequence(element);
  const canonicalizationMethod = children.one("CanonicalizationMethod");
  const signatureMethod = children.one("SignatureMethod");
  const references = children.end([children.one("Reference"), ...children.all("Reference")]);
  checkReferenceCount(references, limits);

  const methods = signatureMethods(options.customSignatureAlgorithms);
  const method = withParameters(algorithmByUri(methods, algorithmOf(signatureMethod), "signature"), signatureMethod);
  const algorithm = algorithmByUri(CANONICALIZATIONS, algorithmOf(canonicalizationMethod), "canonicalization");
  const inclusivePrefixes = readInclusivePrefixes(canonicalizationMethod);
  return {
    method: allowed(method, options.allow),
    canonicalization: algorithm.uri,
    references: references.map((reference) => readReference(reference, options, dereferencer)),
    canonicalize: () => canonicalWriter({ root: element, comments: true }, { algorithm, inclusivePrefixes }, bound)(),
  };
}

export function checkReferenceCount(references: readonly unknown[], limits: Limits): void {
  checkLimit(limits, "references", references.length, "The number of references in the signature");
}

export function readReference(element: Element, options: SignatureOptions, dereferencer: Dereferencer): Reference {
  const children = new Sequence(element);
  const transforms = children.optional("Transforms");
  const digestUri = algorithmOf(children.one("DigestMethod"));
  const digestValue = children.end(textOnly(children.one("DigestValue")));
  return {
    element,
    // With no URI the standard leaves the target to the application, and the document is the only one on offer.
    uri: element.getAttribute("URI") ?? "",
    transforms,
    transformUris: dereferencer.plan(transforms).map(({ transform }) => transform.uri),
    digestMethod: allowed(algorithmByUri(digestMethods(options.customDigests), digestUri, "digest"), options.allow),
    digestValue,
  };
}

/** The bytes in a SignatureValue or a DigestValue. */
export function readValue(element: Element): Uint8Array {
  try {
    return encodedBytes(element);
  } catch (error) {
    throw error instanceof LacreError ? malformed(error.message) : error;
  }
}

/** Checked in a template too, where filling in the value would destroy whatever else stood there. */
const textOnly = (element: Element): Element => new Sequence(element).end(element);

function algorithmOf(element: Element): string {
  const uri = element.getAttribute("Algorithm");
  if (uri) return uri;
  throw malformed(`${element.localName} has no Algorithm.`);
}

/** Reads an element's children in the order of the schema. */
class Sequence {
  readonly #parent: Element;
  #next: Element | undefined;

  constructor(parent: Element) {
    this.#parent = parent;
    this.#next = firstChildElements(parent, undefined, 1)[0];
  }

  optional(name: string): Element | undefined {
    const child = this.#next;
    if (!child || !hasName(child, [DS, name])) return undefined;
    this.#next = nextElement(child);
    return child;
  }

  one(name: string): Element {
    const child = this.optional(name);
    if (child) return child;
    const found = this.#next;
    throw malformed(
      `${this.#parent.localName} has ${found ? quote(found.nodeName) : "nothing"} where its ${name} belongs.`,
    );
  }

  all(name: string): Element[] {
    const children: Element[] = [];
    for (let child = this.optional(name); child; child = this.optional(name)) children.push(child);
    return children;
  }

  /** It builds only the first, since a stranger can add any number. */
  skipAll(name: string): void {
    if (this.#next && hasName(this.#next, [DS, name])) this.#next = nextElement(this.#next, [DS, name]);
  }

  end<Result>(result: Result): Result {
    const extra = this.#next;
    if (extra) throw malformed(`${this.#parent.localName} has an unexpected ${quote(extra.nodeName)}.`);
    return result;
  }
}

const malformed = (problem: string): LacreError =>
  new LacreError("malformed-signature", `The signature is malformed: ${problem}`);
