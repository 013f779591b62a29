import { LacreError, quote } from "@lacre/core";
import { childElements, type Element, element, hasName, type XmlElement } from "@lacre/xml";
import { simpleAttribute, simpleText } from "@lacre/xml/internal";
import { saml } from "./names.ts";
import { requireText } from "./option-checks.ts";
import type { Stored } from "./options.ts";
import { malformed, tokenOf } from "./read.ts";

/** Who a message is about. A logout request must repeat all of it as the login gave it. */
export interface NameId {
  /** All the text of the NameID, not trimmed. It is unique only within its identity provider. */
  readonly nameId: string;
  readonly nameIdFormat?: string;
  readonly nameQualifier?: string;
  readonly spNameQualifier?: string;
  readonly spProvidedId?: string;
}

/** Gives the plaintext of an encrypted element. */
export type Reveal = (wrapper: Element) => Promise<Element>;

/** The NameID or EncryptedID in a Subject or a LogoutRequest. An empty one counts as none. */
export async function readNameId(parent: Element, reveal: Reveal): Promise<NameId | undefined> {
  const [found, second] = [...childElements(parent, saml("NameID")), ...childElements(parent, saml("EncryptedID"))];
  if (second) throw malformed(`The ${parent.localName} has more than one identifier.`);
  const name = found?.localName === "EncryptedID" ? await reveal(found) : found;
  if (name && !hasName(name, saml("NameID")))
    throw malformed(`The EncryptedID holds ${quote(name.nodeName)}, not a NameID.`);
  const nameId = name ? simpleText(name) : "";
  if (!name || nameId.trim() === "") return undefined;
  return {
    nameId,
    nameIdFormat: tokenOf(name, "Format"),
    nameQualifier: simpleAttribute(name, "NameQualifier"),
    spNameQualifier: simpleAttribute(name, "SPNameQualifier"),
    spProvidedId: simpleAttribute(name, "SPProvidedID"),
  };
}

export const missingNameId = (parent: string, advice: string): LacreError =>
  new LacreError("saml-no-name-id", `The ${parent} has no NameID, or an empty one. ${advice}`);

export function nameIdElement(name: Stored<NameId>): XmlElement {
  requireText(name?.nameId, "nameId");
  const attributes = {
    NameQualifier: name.nameQualifier,
    SPNameQualifier: name.spNameQualifier,
    Format: name.nameIdFormat,
    SPProvidedID: name.spProvidedId,
  };
  return element("saml:NameID", attributes, name.nameId);
}
