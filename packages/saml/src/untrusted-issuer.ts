import { type Element, findChild } from "@lacre/xml";
import { issuerOf } from "./addressing.ts";
import { parseFormValue } from "./bindings/decode.ts";
import { saml } from "./names.ts";
import { MESSAGE_LIMITS } from "./settings.ts";

/**
 * Who a posted message says it is from, for choosing the ServiceProvider that will then check it. Nothing is verified:
 * anyone can write any issuer. It is undefined if the message names none, and throws if the input is not XML.
 *
 * @example
 * const login = await providers.get(readUntrustedIssuer(form.SAMLResponse))?.validateResponse(form.SAMLResponse, options);
 */
export function readUntrustedIssuer(samlResponse: string | Uint8Array): string | undefined {
  return claimedIssuer(parseFormValue(samlResponse, MESSAGE_LIMITS));
}

/** An unsigned Response need not have an Issuer of its own: SAML Profiles §4.1.4.2. */
export function claimedIssuer(root: Element): string | undefined {
  const assertion = findChild(root, saml("Assertion"));
  return issuerOf(root) || (assertion && issuerOf(assertion)) || undefined;
}
