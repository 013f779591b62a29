import { LacreError } from "@lacre/core";
import { toText } from "@lacre/core/internal";
import { childElements, type Element, textOf } from "@lacre/xml";
import { encodedBytes } from "@lacre/xml/internal";
import { DS } from "@lacre/xml/security";

export const XADES = "http://uri.etsi.org/01903/v1.3.2#";
/** The Type of the reference to SignedProperties. Unlike the namespace, it has no version. */
export const SIGNED_PROPERTIES = "http://uri.etsi.org/01903#SignedProperties";

/** The XAdES children of `parent` that have any of these names. */
export const all = (parent: Element | undefined, ...names: string[]): Element[] =>
  parent ? names.flatMap((name) => childElements(parent, [XADES, name])) : [];

/** At most one child of any of these names: with two, two readers could each take another. */
export function optional(parent: Element | undefined, ...names: string[]): Element | undefined {
  const [first, second] = all(parent, ...names);
  if (second) throw malformed(`${parent?.localName} has more than one ${names[0]}`);
  return first;
}

export function one(parent: Element, name: string, namespace = XADES): Element {
  const [first, second] = childElements(parent, [namespace, name]);
  if (first && !second) return first;
  throw malformed(`${parent.localName} must have one ${name}`);
}

export function optionalText(parent: Element | undefined, name: string): string | undefined {
  const child = optional(parent, name);
  return child && textOf(child).trim();
}

/** Undefined unless the element holds base64. */
export function bytesIn(holder: Element): Uint8Array | undefined {
  try {
    return encodedBytes(holder);
  } catch {
    return undefined;
  }
}

/** A DigestMethod's URI, and the DigestValue in base64's one exact spelling. */
export function readDigest(holder: Element): { method: string; value: string | undefined } {
  const bytes = bytesIn(one(holder, "DigestValue", DS));
  const method = one(holder, "DigestMethod", DS).getAttribute("Algorithm") ?? "";
  return { method, value: bytes && toText(bytes, "base64") };
}

export function qualifyingPropertiesOf(signature: Element): Element | undefined {
  const objects = childElements(signature, [DS, "Object"]);
  const [first, second] = objects.flatMap((object) => all(object, "QualifyingProperties"));
  if (!second && all(first, "SignedProperties").length < 2) return first;
  throw new LacreError("target-mismatch", "The signature holds a second set of XAdES properties beside its own.");
}

export const malformed = (problem: string): LacreError =>
  new LacreError("malformed-signature", `The XAdES signature is malformed: ${problem}.`);
