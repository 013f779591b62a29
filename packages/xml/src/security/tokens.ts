import type { Element } from "@xmldom/xmldom";
import { childElements, hasName } from "../read.ts";
import { simpleAttribute } from "../simple-value.ts";
import { readPointer } from "./dereferencer.ts";

export const WSSE = "http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-wssecurity-secext-1.0.xsd";

/**
 * What a child of KeyInfo stands for: itself, or what a SecurityTokenReference holds or names in the same document
 * (WS-Security 1.1 §7). A reference to anything else gives nothing, as the key may be found another way.
 */
export function tokensOf(item: Element, find: (id: string) => Element | undefined): Element[] {
  if (!hasName(item, [WSSE, "SecurityTokenReference"])) return [item];
  return childElements(item).flatMap((child) => {
    if (hasName(child, [WSSE, "Embedded"])) return childElements(child);
    if (!hasName(child, [WSSE, "Reference"])) return [child];
    const id = readPointer(simpleAttribute(child, "URI") ?? "")?.id;
    return (id && find(id)) || [];
  });
}
