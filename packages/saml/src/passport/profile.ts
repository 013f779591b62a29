import { childElements, type Element, isElement, serializeXml } from "@lacre/xml";
import type { Login } from "../login/read-login.ts";
import type { LogoutRequest } from "../logout/validate.ts";
import type { NameId } from "../name-id.ts";

/** As passport-saml gives it. Each attribute is also a property: a string, or a list if it has several values. */
export interface Profile {
  issuer: string;
  /** Undefined only with `allowMissingNameId`. */
  nameID: string;
  nameIDFormat: string;
  nameQualifier?: string;
  spNameQualifier?: string;
  sessionIndex?: string;
  inResponseTo?: string;
  /** Of a logout request. */
  ID?: string;
  mail?: string;
  email?: string;
  attributes?: Record<string, unknown>;
  getAssertionXml?(): string;
  /** The assertion in xml2js's form. */
  getAssertion?(): Record<string, unknown>;
  /** The login as a ServiceProvider gives it. */
  getLogin?(): Login;
  [attributeName: string]: unknown;
}

const MAIL = "urn:oid:0.9.2342.19200300.100.1.3";

const namesOf = (name: Partial<NameId>): Record<string, unknown> => ({
  nameID: name.nameId,
  nameIDFormat: name.nameIdFormat,
  nameQualifier: name.nameQualifier,
  spNameQualifier: name.spNameQualifier,
  spProvidedId: name.spProvidedId,
});

const withoutUndefined = (fields: object): Profile =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Profile;

export function profileOfLogin(login: Login<string | undefined>): Profile {
  const values = new Map<string, unknown[]>();
  for (const attribute of login.attributeDetails) {
    const list = values.get(attribute.name) ?? [];
    for (const { text, element } of attribute.values) {
      list.push(childElements(element).length > 0 ? toXml2js(element) : text || undefined);
    }
    if (list.length > 0) values.set(attribute.name, list);
  }
  const attributes = Object.fromEntries([...values].map(([name, list]) => [name, list.length === 1 ? list[0] : list]));
  const mail = attributes.mail || attributes[MAIL];
  // Ours come last, even when undefined, so that an attribute called "nameID" or "issuer" never stands in for one.
  return withoutUndefined({
    ...attributes,
    issuer: login.issuer,
    sessionIndex: login.sessionIndex,
    inResponseTo: login.inResponseTo,
    ...namesOf(login),
    attributes: values.size > 0 ? attributes : undefined,
    mail,
    email: attributes.email || mail,
    getAssertionXml: () => serializeXml(login.assertion),
    getAssertion: () => ({ Assertion: toXml2js(login.assertion) }),
    getLogin: () => login,
  });
}

export function profileOfLogout(logout: LogoutRequest): Profile {
  const { id, issuer, sessionIndexes } = logout;
  return withoutUndefined({ ID: id, issuer, ...namesOf(logout), sessionIndex: sessionIndexes[0], sessionIndexes });
}

/** Attributes under "$", text under "_", and a list for each child's local name. The parser has bounded the depth. */
function toXml2js(element: Element): unknown {
  const fields = new Map<string, unknown>();
  const children = Array.from(element.childNodes);
  const texts = children.filter(
    (node) => node.nodeType === node.TEXT_NODE || node.nodeType === node.CDATA_SECTION_NODE,
  );
  const text = texts.map((node) => node.nodeValue).join("");
  if (text.trim() !== "") fields.set("_", text);
  const attributes = Array.from(element.attributes, ({ name, value }) => [name, value]);
  if (attributes.length > 0) fields.set("$", Object.fromEntries(attributes));
  for (const child of children.filter(isElement)) {
    const siblings = fields.get(child.localName ?? "");
    if (Array.isArray(siblings)) siblings.push(toXml2js(child));
    else fields.set(child.localName ?? "", [toXml2js(child)]);
  }
  return fields.size > 0 ? Object.fromEntries(fields) : text;
}
