import { childElements, type Element, findChild, hasName, textOf } from "@lacre/xml";
import { simpleText } from "@lacre/xml/internal";
import { XENC } from "@lacre/xml/security";
import { saml } from "./examine.ts";

/** The label, the name in JSON, and the way down through children, which may end in an @attribute. */
const FIELDS = [
  ["ID", "id", "@ID"],
  ["Entity", "entityId", "@entityID"],
  ["Issuer", "issuer", "Issuer"],
  ["Issued", "issueInstant", "@IssueInstant"],
  ["Destination", "destination", "@Destination"],
  ["Reply to", "acsUrl", "@AssertionConsumerServiceURL"],
  ["Answers", "inResponseTo", "@InResponseTo", "Subject/SubjectConfirmation/SubjectConfirmationData/@InResponseTo"],
  ["Status", "status", "Status/StatusCode/@Value"],
  ["Detail", "statusDetail", "Status/StatusCode/StatusCode/@Value", "Status/StatusMessage"],
  ["NameID", "nameId", "Subject/NameID", "NameID"],
  ["Format", "nameIdFormat", "Subject/NameID/@Format", "NameID/@Format", "NameIDPolicy/@Format"],
  ["Recipient", "recipient", "Subject/SubjectConfirmation/SubjectConfirmationData/@Recipient"],
  ["Audience", "audience", "Conditions/AudienceRestriction/Audience"],
  ["Not before", "notBefore", "Conditions/@NotBefore"],
  ["Expires", "notOnOrAfter", "Conditions/@NotOnOrAfter", "@NotOnOrAfter", "@validUntil"],
  ["Session", "sessionIndex", "AuthnStatement/@SessionIndex", "SessionIndex"],
  ["Login method", "authnContext", "AuthnStatement/AuthnContext/AuthnContextClassRef"],
  ["Sign-on", "ssoUrls", "IDPSSODescriptor/SingleSignOnService/@Location"],
  ["Consumer", "acsUrls", "SPSSODescriptor/AssertionConsumerService/@Location"],
] as const;

/** A StatusMessage can be a stack trace. */
const LONGEST_FIELD = 64 * 1024;
const LISTS: readonly string[] = ["audience", "statusDetail", "ssoUrls", "acsUrls"];

export interface Field {
  label: string;
  name: string;
  value: string | string[];
}

/** Only direct children are followed, so nothing is read from inside a Signature, which its digest leaves out. */
export function readFields(element: Element): Field[] {
  return FIELDS.flatMap(([label, name, ...paths]) => {
    const values = paths.flatMap((path) => valuesAt(element, path));
    const [first] = values;
    return first === undefined
      ? []
      : { label, name, value: values.length > 1 || LISTS.includes(name) ? values : first };
  });
}

export function readAttributes(assertion: Element): Map<string, string[]> {
  const attributes = new Map<string, string[]>();
  for (const attribute of elementsAt(assertion, ["AttributeStatement", "Attribute"])) {
    const name = attribute.getAttribute("Name") ?? "";
    const values = attributes.get(name) ?? [];
    for (const value of childrenOf(attribute, "AttributeValue")) values.push(plainText(value));
    attributes.set(name, values);
  }
  return attributes;
}

/** How many names and attributes are still ciphertext. */
export function countEncrypted(element: Element): number {
  const holders = [element, ...elementsAt(element, ["Subject"]), ...elementsAt(element, ["AttributeStatement"])];
  const wrappers = holders.flatMap((holder) => childElements(holder).filter(isWrapper));
  return wrappers.filter((wrapper) => findChild(wrapper, [XENC, "EncryptedData"])).length;
}

function valuesAt(element: Element, path: string): string[] {
  const [steps = "", attribute] = path.split(/\/?@/);
  const elements = elementsAt(element, steps.split("/").filter(Boolean));
  return elements.flatMap((each) =>
    attribute ? (each.getAttribute(attribute) ?? []) : simpleText(each, LONGEST_FIELD),
  );
}

const elementsAt = (element: Element, steps: readonly string[]): Element[] =>
  steps.reduce((parents, name) => parents.flatMap((parent) => childrenOf(parent, name)), [element]);

const isWrapper = (element: Element): boolean =>
  hasName(element, saml("EncryptedID")) || hasName(element, saml("EncryptedAttribute"));

/** A decrypted element still stands inside its wrapper. */
function childrenOf(parent: Element, name: string): Element[] {
  const children = childElements(parent).flatMap((child) => (isWrapper(child) ? childElements(child) : child));
  return children.filter(
    (child) => child.localName === name && child.namespaceURI?.startsWith("urn:oasis:names:tc:SAML:2.0:"),
  );
}

function plainText(value: Element): string {
  if (!childElements(value).some(isWrapper)) return textOf(value);
  const [nameId] = childrenOf(value, "NameID");
  return nameId ? simpleText(nameId) : "(encrypted)";
}
