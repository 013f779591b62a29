import { LacreError, quote } from "@lacre/core";
import type { Element } from "@lacre/xml";
import { simpleText } from "@lacre/xml/internal";
import { saml } from "./names.ts";
import { optionalChild, tokenOf } from "./read.ts";
import type { Settings } from "./settings.ts";

/** Words for a value that is not the expected one, as in `has the Issuer "a", but idp.entityId is "b".` */
export function mismatch(field: string, found: string | undefined, option: string, expected: string): string {
  const has = found === undefined ? `has no ${field}` : `has the ${field} ${quote(found)}`;
  return `${has}, but ${option} is ${quote(expected)}.`;
}

export function issuerOf(element: Element): string | undefined {
  const issuer = optionalChild(element, saml("Issuer"));
  return issuer && simpleText(issuer).trim();
}

export function checkIssuer(element: Element, { idp }: Settings, { optional = false } = {}): void {
  const found = issuerOf(element);
  if (found === idp.entityId || (optional && found === undefined)) return;
  const problem = mismatch("Issuer", found, "idp.entityId", idp.entityId);
  throw new LacreError("saml-wrong-issuer", `The ${element.localName} ${problem}`);
}

/**
 * A signed message must say where it was sent: SAML Bindings §3.4.5.2 and §3.5.5.2. Gives those of `urls` that it can
 * have been sent to.
 */
export function checkDestination(
  message: Element,
  option: string,
  urls: readonly string[],
  isSigned: boolean,
): readonly string[] {
  const found = tokenOf(message, "Destination");
  if (found === undefined ? !isSigned : urls.includes(found)) return found === undefined ? urls : [found];
  const problem = mismatch("Destination", found, option, urls.join(", "));
  throw new LacreError("saml-wrong-destination", `The ${isSigned ? "signed " : ""}${message.localName} ${problem}`);
}

export function checkInResponseTo(found: string | undefined, expected: string | undefined): void {
  if (found === undefined || expected === undefined || found === expected) return;
  throw new LacreError(
    "saml-unknown-request",
    `The response answers the request ${quote(found)}, not ${quote(expected)}.`,
  );
}
