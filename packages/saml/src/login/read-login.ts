import type { KeyObject, X509Certificate } from "node:crypto";
import { quote } from "@lacre/core";
import { childElements, type Element, findChild, hasName, textOf } from "@lacre/xml";
import { handOver, simpleAttribute, simpleChildText } from "@lacre/xml/internal";
import { withJson } from "../json.ts";
import { missingNameId, type NameId, type Reveal, readNameId } from "../name-id.ts";
import { saml, XSI } from "../names.ts";
import { flagOf, malformed, onlyChild, requireAttribute, tokenOf } from "../read.ts";
import type { Settings } from "../settings.ts";
import { timeOf } from "../time.ts";
import { openerFor } from "../trust/plaintext.ts";
import type { Signed } from "../trust/verify.ts";
import type { TrustedAssertion } from "./find-assertion.ts";
import { type LoginProfile, readProfile } from "./profile.ts";

/** One Attribute element. */
export interface SamlAttribute {
  readonly name: string;
  readonly nameFormat?: string;
  readonly friendlyName?: string;
  /** `text` is "" for an empty value and null for an `xsi:nil` one. `element` is the AttributeValue. */
  readonly values: readonly { readonly text: string | null; readonly element: Element }[];
}

/**
 * A person who has logged in. All of it comes from signed bytes. As JSON, `attributes` is an object, dates are text, and
 * the elements, `key` and `certificate` are left out.
 */
export interface Login<Name extends string | undefined = string> extends Omit<NameId, "nameId"> {
  /** All the text of the NameID, not trimmed. It is unique only within its identity provider. */
  readonly nameId: Name;
  readonly profile: LoginProfile;
  /** The values under each Name, in document order and not trimmed. Repeated names are merged; a nil value is "". */
  readonly attributes: Map<string, string[]>;
  /** The attributes as they were sent, for telling nil from empty and for values that hold elements. */
  readonly attributeDetails: readonly SamlAttribute[];
  readonly issuer: string;
  readonly sessionIndex?: string;
  /** When the identity provider wants the application's session to end. */
  readonly sessionNotOnOrAfter?: Date;
  /** When and how the person authenticated. `maxAuthnAgeSeconds` and `requireAuthnContext` check these. */
  readonly authnInstant?: Date;
  readonly authnContext?: string;
  /** The request that this answers. Undefined for an unsolicited login. */
  readonly inResponseTo?: string;
  readonly assertionId: string;
  /** The Assertion, parsed from the signed bytes. Encrypted IDs and attributes in it stay encrypted. */
  readonly assertion: Element;
  readonly signed: "response" | "assertion" | "both";
  readonly encrypted: boolean;
  /** The identity provider's key that signed the assertion, or else the response, and its configured certificate. */
  readonly key: KeyObject;
  readonly certificate?: X509Certificate;
}

export async function readLogin(trusted: TrustedAssertion, settings: Settings): Promise<Login<string | undefined>> {
  const { element: assertion, signatory, signed, encrypted } = trusted;
  const reveal = revealerFor(trusted, settings);
  const name = await readNameId(onlyChild(assertion, saml("Subject")), reveal);
  if (!name && !settings.allowMissingNameId) {
    throw missingNameId("Subject", "Set the identity provider to send one, or set allowMissingNameId.");
  }
  const attributeDetails: SamlAttribute[] = [];
  for (const statement of childElements(assertion, saml("AttributeStatement"))) {
    for (const child of childElements(statement)) attributeDetails.push(await readAttribute(child, reveal));
  }
  for (const { values } of attributeDetails) for (const { element } of values) handOver(element);
  const attributes = mergeAttributes(attributeDetails);
  return {
    nameId: undefined,
    ...name,
    profile: readProfile(attributes, name ?? {}),
    attributes,
    attributeDetails,
    issuer: settings.idp.entityId,
    ...readAuthentication(childElements(assertion, saml("AuthnStatement"))),
    assertionId: requireAttribute(assertion, "ID"),
    assertion: handOver(assertion),
    signed,
    encrypted,
    ...signatory,
  };
}

/** Each part says for itself how it is written, so that `{ ...login }` and `{ attributes }` survive JSON too. */
export function storable<Result extends Login<string | undefined>>(login: Result): Result {
  withJson(login.assertion, leaveOut);
  withJson(login.attributes, attributesAsJson);
  withJson(login.attributeDetails, detailsAsJson);
  return withJson(login, loginAsJson);
}

const leaveOut = (): undefined => undefined;

function attributesAsJson(this: Login["attributes"]): unknown {
  return Object.fromEntries(this);
}

function detailsAsJson(this: Login["attributeDetails"]): unknown {
  return this.map((attribute) => ({ ...attribute, values: attribute.values.map(({ text }) => ({ text })) }));
}

function loginAsJson(this: object): unknown {
  return { ...this, key: undefined, certificate: undefined };
}

export function revealerFor(enclosing: Signed, { decryption, limits }: Settings): Reveal {
  const open = openerFor(enclosing, decryption, limits);
  return async (wrapper) => (await open(wrapper)).asSigned().element;
}

async function readAttribute(child: Element, reveal: Reveal): Promise<SamlAttribute> {
  const attribute = hasName(child, saml("EncryptedAttribute")) ? await reveal(child) : child;
  const name = simpleAttribute(attribute, "Name");
  if (!hasName(attribute, saml("Attribute")) || name === undefined) {
    throw malformed(`The AttributeStatement holds ${quote(attribute.nodeName)}, not an Attribute with a Name.`);
  }
  const values: SamlAttribute["values"][number][] = [];
  for (const element of childElements(attribute, saml("AttributeValue"))) {
    const encryptedId = findChild(element, saml("EncryptedID"));
    const text = textOf(encryptedId ? await reveal(encryptedId) : element);
    values.push({ text: text === "" && flagOf(element, [XSI, "nil"]) ? null : text, element });
  }
  return {
    name,
    nameFormat: tokenOf(attribute, "NameFormat"),
    friendlyName: simpleAttribute(attribute, "FriendlyName"),
    values,
  };
}

function mergeAttributes(details: readonly SamlAttribute[]): Map<string, string[]> {
  const merged = new Map<string, string[]>();
  for (const { name, values } of details) {
    const texts = merged.get(name) ?? [];
    for (const { text } of values) texts.push(text ?? "");
    merged.set(name, texts);
  }
  return merged;
}

/** The first statement describes the login. Of several session ends, the soonest counts: SAML Profiles §4.1.4.3. */
function readAuthentication(statements: Element[]): Partial<Omit<Login, "nameId">> {
  const [first] = statements;
  if (!first) return {};
  const context = findChild(first, saml("AuthnContext"));
  const ends = statements.flatMap((statement) => timeOf(statement, "SessionNotOnOrAfter") ?? []);
  return {
    sessionIndex: simpleAttribute(first, "SessionIndex"),
    sessionNotOnOrAfter: toDate(ends.sort((a, b) => a - b)[0]),
    authnInstant: toDate(timeOf(first, "AuthnInstant")),
    authnContext: context && simpleChildText(context, saml("AuthnContextClassRef"))?.trim(),
  };
}

const toDate = (time: number | undefined): Date | undefined => (time === undefined ? undefined : new Date(time));
