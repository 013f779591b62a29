import { element, renderXml, rootElement, type XmlContent, type XmlElement } from "@lacre/xml";
import { encrypt } from "@lacre/xmlenc";
import { messageElement, newId, type Sender } from "../bindings/send.ts";
import { nameIdElement } from "../name-id.ts";
import { ASSERTION } from "../names.ts";
import { invalid } from "../option-checks.ts";
import { statusElement } from "../status.ts";
import { formatTime, readClock } from "../time.ts";
import { signRoot } from "../trust/sign.ts";
import type { Addressee, TestLoginOptions } from "./options.ts";

const LIFETIME = 5 * 60_000;
const ELSEWHERE = "https://elsewhere.test";
const SHIFTS: Readonly<Record<string, number>> = { expired: -3_600_000, "not-yet-valid": 3_600_000 };
const PASSWORD = "urn:oasis:names:tc:SAML:2.0:ac:classes:PasswordProtectedTransport";

/** Signs the assertion, encrypts it, and signs the response, in that order: SAML Core §6.2. */
export async function writeLoginResponse(to: Addressee, given: TestLoginOptions, sender: Sender): Promise<string> {
  const { fault, sign = "both" } = given;
  const options = fault === "wrong-request" ? { ...given, inResponseTo: "_another" } : given;
  const idp = fault === "wrong-issuer" ? { ...sender, entityId: ELSEWHERE } : sender;
  const signed = (part: string, xml: string, id: string): Promise<string> | string =>
    idp.signingKey && (sign === part || sign === "both") ? signRoot(xml, id, idp.signingKey) : xml;
  // These two are the work of someone who holds a good response, and could not do it to an encrypted one.
  const isForged = fault === "altered" || fault === "wrapped";

  const assertionId = newId();
  const assertion = await signed("assertion", renderXml(assertionElement(assertionId, to, options, idp)), assertionId);
  const content =
    fault === "denied"
      ? statusElement("Responder", "RequestDenied")
      : [statusElement("Success"), await wrap(assertion, to, isForged ? false : options.encrypt)];
  const id = newId();
  const header = {
    Destination: fault === "wrong-destination" ? ELSEWHERE : to.acsUrl,
    InResponseTo: options.inResponseTo,
  };
  const xml = renderXml(messageElement("Response", id, header, content, idp));
  if (fault === "wrapped") {
    const forged = renderXml(assertionElement(newId(), to, { ...options, nameId: "intruder" }, idp));
    return xml.replace("<saml:Assertion ", (start) => forged + start);
  }
  const response = await signed("response", xml, id);
  return fault === "altered" ? response.replace("</saml:NameID>", ".altered$&") : response;
}

async function wrap(
  assertion: string,
  { certificate }: Addressee,
  how: TestLoginOptions["encrypt"],
): Promise<XmlContent> {
  if (how && !certificate) throw invalid("To encrypt, the application needs a decryption key with a certificate.");
  if (how === false || !certificate) return rootElement(assertion);
  const algorithm = typeof how === "string" ? how : "aes256-gcm";
  const data = await encrypt(assertion, { recipients: [certificate], algorithm });
  return element("saml:EncryptedAssertion", {}, rootElement(data));
}

function assertionElement(ID: string, to: Addressee, options: TestLoginOptions, idp: Sender): XmlElement {
  const { fault, nameId = "user@example.org", nameIdFormat, sessionIndex = newId(), authnContext = PASSWORD } = options;
  const now = readClock(idp.clock) + (SHIFTS[fault ?? ""] ?? 0);
  const [start, end] = [formatTime(now), formatTime(now + LIFETIME)];
  const Recipient = fault === "wrong-recipient" ? ELSEWHERE : to.acsUrl;
  const data = element("saml:SubjectConfirmationData", {
    NotOnOrAfter: end,
    Recipient,
    InResponseTo: options.inResponseTo,
  });
  const audience = element("saml:Audience", {}, fault === "wrong-audience" ? ELSEWHERE : to.entityId);
  const attributes = Object.entries(options.attributes ?? {}).map(([Name, values]) =>
    element(
      "saml:Attribute",
      { Name },
      [values].flat().map((value) => element("saml:AttributeValue", {}, value)),
    ),
  );
  return element(
    "saml:Assertion",
    { "xmlns:saml": ASSERTION, ID, Version: "2.0", IssueInstant: start },
    element("saml:Issuer", {}, idp.entityId),
    element(
      "saml:Subject",
      {},
      fault !== "no-name-id" && nameIdElement({ nameId, nameIdFormat }),
      element("saml:SubjectConfirmation", { Method: "urn:oasis:names:tc:SAML:2.0:cm:bearer" }, data),
    ),
    element(
      "saml:Conditions",
      { NotBefore: start, NotOnOrAfter: end },
      element("saml:AudienceRestriction", {}, audience),
    ),
    element(
      "saml:AuthnStatement",
      { AuthnInstant: options.authnInstant?.toISOString() ?? start, SessionIndex: sessionIndex },
      element("saml:AuthnContext", {}, element("saml:AuthnContextClassRef", {}, authnContext)),
    ),
    attributes.length > 0 && element("saml:AttributeStatement", {}, attributes),
  );
}
