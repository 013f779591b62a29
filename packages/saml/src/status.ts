import { LacreError, quote } from "@lacre/core";
import { type Element, element, findChild, type XmlElement } from "@lacre/xml";
import { simpleChildText } from "@lacre/xml/internal";
import { samlp } from "./names.ts";
import { onlyChild, requireAttribute } from "./read.ts";

export const STATUS = "urn:oasis:names:tc:SAML:2.0:status:";

/** Some identity providers put a stack trace there. */
const LONGEST_MESSAGE = 64 * 1024;

/** The identity provider's own report of a failure, such as a cancelled login. Its code is `saml-status`. */
export class SamlStatusError extends LacreError {
  /** The StatusCode URIs, the most general first. */
  readonly statusCodes: readonly string[];
  readonly statusMessage: string | undefined;
  /** Whether a trusted signature covers them. If not, anyone can have written them. */
  readonly verified: boolean;

  constructor(statusCodes: readonly string[], statusMessage: string | undefined, verified: boolean) {
    const codes = statusCodes.slice(0, 4).map((code) => quote(code.replace(STATUS, "")));
    const reason = statusMessage === undefined ? "." : `: ${quote(statusMessage)}`;
    super("saml-status", `The ${verified ? "" : "unsigned "}response reports the status ${codes.join(", ")}${reason}`);
    this.statusCodes = statusCodes;
    this.statusMessage = statusMessage;
    this.verified = verified;
  }
}

/** Throws unless the status is Success or has the code `tolerated`, and gives its codes. SAML Core §3.2.2. */
export function checkStatus(response: Element, verified: boolean, tolerated?: string): string[] {
  const status = onlyChild(response, samlp("Status"));
  const codes: string[] = [];
  let code: Element | undefined = onlyChild(status, samlp("StatusCode"));
  for (; code; code = findChild(code, samlp("StatusCode"))) codes.push(requireAttribute(code, "Value"));
  if (codes[0] === `${STATUS}Success` || codes.some((each) => each === tolerated)) return codes;
  throw new SamlStatusError(codes, simpleChildText(status, samlp("StatusMessage"), LONGEST_MESSAGE), verified);
}

/** Codes are given without their common prefix. */
export function statusElement(code: string, detail?: string): XmlElement {
  const inner = detail && element("samlp:StatusCode", { Value: STATUS + detail });
  return element("samlp:Status", {}, element("samlp:StatusCode", { Value: STATUS + code }, inner));
}
