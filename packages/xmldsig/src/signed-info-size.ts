import { DEFAULT_LIMITS, LacreError, type Limits } from "@lacre/core";
import { type Attr, type Element, isElement, type Node } from "@lacre/xml";

/** A Reference takes about 400 bytes, or 2,000 with a long XPath. */
const BYTES_PER_REFERENCE = 16 * 1024;
/** What the smallest node costs, in the bytes of text that take as long. */
const BYTES_PER_NODE = 32;

/** SignedInfo is worked on before anything is trusted, so it has far less room than the document. */
export const mostSignedInfoBytes = ({ references }: Limits): number =>
  Math.max(references, DEFAULT_LIMITS.references) * BYTES_PER_REFERENCE;

export function checkSignedInfoSize(bytes: number, limits: Limits): void {
  const most = mostSignedInfoBytes(limits);
  if (bytes <= most) return;
  const advice = `It may have ${BYTES_PER_REFERENCE} for each reference. If this input is expected, raise limits.references.`;
  throw new LacreError("limit-exceeded", `SignedInfo is over the limit of ${most} bytes in canonical form. ${advice}`);
}

/** Refuses a SignedInfo before it is canonicalized. A namespace counts at each use, where it may be written again. */
export function weighSignedInfo(signedInfo: Element, limits: Limits): void {
  let bytes = 0;
  const add = ({ nodeName, namespaceURI, nodeValue }: Node): void => {
    bytes += BYTES_PER_NODE + nodeName.length + (namespaceURI?.length ?? 0) + (nodeValue?.length ?? 0);
    checkSignedInfoSize(bytes, limits);
  };
  const parents = [signedInfo];
  for (let parent = parents.pop(); parent; parent = parents.pop()) {
    for (let index = 0; index < parent.attributes.length; index++) add(parent.attributes[index] as Attr);
    for (let child = parent.firstChild; child; child = child.nextSibling) {
      add(child);
      if (isElement(child)) parents.push(child);
    }
  }
}
