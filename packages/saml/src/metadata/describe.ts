import { quote } from "@lacre/core";
import { is, type OptionShape, readOptions } from "@lacre/core/internal";
import { element, type XmlContent, type XmlElement } from "@lacre/xml";
import { METADATA_UI } from "../names.ts";
import { INDEX, invalid, requireText, WEB_URL } from "../option-checks.ts";

/** Text in English, or by language, as in `{ en: "Library", es: "Biblioteca" }`. */
type Localized = string | Readonly<Record<string, string>>;

interface Contact {
  type: "technical" | "support" | "administrative" | "billing" | "other";
  company?: string;
  givenName?: string;
  surname?: string;
  email?: string;
  phone?: string;
}

interface Organization {
  name: Localized;
  /** `name` by default. */
  displayName?: Localized;
  url: Localized;
}

interface UiInfo {
  displayName?: Localized;
  description?: Localized;
  informationUrl?: Localized;
  privacyStatementUrl?: Localized;
  logos?: readonly { url: string; width: number; height: number }[];
}

interface RequestedAttribute {
  name: string;
  /** The URI format by default, if `name` is a URI. */
  nameFormat?: string;
  friendlyName?: string;
  required?: boolean;
}

/** What metadata tells people, and federations ask for. */
export interface Description {
  contacts?: readonly Contact[];
  organization?: Organization;
  /** What the identity provider shows on its login page. */
  uiInfo?: UiInfo;
  /** The attributes to ask for, by name or in full. They are listed under `uiInfo.displayName`, with the index 0. */
  requestedAttributes?: readonly (string | RequestedAttribute)[];
}

export const DESCRIPTION: OptionShape<Description> = {
  contacts: is.listOf(is.object),
  organization: is.object,
  uiInfo: is.object,
  requestedAttributes: is.listOf(is.either(is.text, is.object)),
};

const LOCALIZED = is.either(is.text, is.object);
const LANGUAGE = /^[a-z]{1,8}(?:-[a-z\d]{1,8})*$/i;
const CONTACT_TYPE = is.oneOf("technical", "support", "administrative", "billing", "other");

function localized(name: string, value: Localized | undefined, option: string): XmlElement[] {
  return Object.entries(typeof value === "string" ? { en: value } : (value ?? {})).map(([language, text]) => {
    if (!LANGUAGE.test(language)) throw invalid(`\`${option}\` has ${quote(language)}, which is not a language tag.`);
    if (name.endsWith("URL") && !WEB_URL.accepts(text)) throw invalid(`\`${option}\` must be ${WEB_URL.expected}.`);
    return element(name, { "xml:lang": language }, requireText(text, option));
  });
}

/** SAML Metadata §2.3.2.1. */
export function organizationElement(given: Organization): XmlElement {
  const shape: OptionShape<Organization> = { name: LOCALIZED, displayName: LOCALIZED, url: LOCALIZED };
  const { name, displayName = name, url } = readOptions(given, shape, "organization");
  const parts = [
    localized("md:OrganizationName", name, "organization.name"),
    localized("md:OrganizationDisplayName", displayName, "organization.displayName"),
    localized("md:OrganizationURL", url, "organization.url"),
  ];
  if (parts.some((part) => part.length === 0)) throw invalid("`organization` needs a name and a url.");
  return element("md:Organization", {}, parts);
}

/** SAML Metadata §2.3.2.2. */
export function contactElement(given: Contact): XmlElement {
  const { text } = is;
  const shape = { type: CONTACT_TYPE, company: text, givenName: text, surname: text, email: text, phone: text };
  const foreignNames = { contactType: "type", emailAddress: "email", telephoneNumber: "phone", familyName: "surname" };
  const { type, company, givenName, surname, email, phone } = readOptions(given, shape, "a contact", foreignNames);
  if (!type) throw invalid(`A contact needs a type: ${CONTACT_TYPE.expected}.`);
  const EmailAddress = email && (/^mailto:/i.test(email) ? email : `mailto:${email}`);
  const parts = { Company: company, GivenName: givenName, SurName: surname, EmailAddress, TelephoneNumber: phone };
  const children = Object.entries(parts).map(([name, value]) => (value ? element(`md:${name}`, {}, value) : undefined));
  return element("md:ContactPerson", { contactType: type }, children);
}

/** Metadata Extensions for Login and Discovery User Interface, §2.1. */
export function uiInfoElement(given: UiInfo): XmlElement {
  const shape: OptionShape<UiInfo> = {
    displayName: LOCALIZED,
    description: LOCALIZED,
    informationUrl: LOCALIZED,
    privacyStatementUrl: LOCALIZED,
    logos: is.listOf(is.object),
  };
  const info = readOptions(given, shape, "uiInfo");
  const logos = info.logos?.map(({ url, width, height }) => {
    if (![width, height].every((size) => size > 0 && INDEX.accepts(size))) {
      throw invalid("A logo needs its width and height, in whole pixels.");
    }
    return element("mdui:Logo", { height, width }, requireText(url, "logos[].url"));
  });
  return element(
    "mdui:UIInfo",
    { "xmlns:mdui": METADATA_UI },
    localized("mdui:DisplayName", info.displayName, "uiInfo.displayName"),
    localized("mdui:Description", info.description, "uiInfo.description"),
    logos,
    localized("mdui:InformationURL", info.informationUrl, "uiInfo.informationUrl"),
    localized("mdui:PrivacyStatementURL", info.privacyStatementUrl, "uiInfo.privacyStatementUrl"),
  );
}

/** SAML Metadata §2.4.4.1. */
export function attributeService({ requestedAttributes = [], uiInfo }: Description, entityId: string): XmlContent {
  if (requestedAttributes.length === 0) return undefined;
  const shape = { name: is.text, nameFormat: is.text, friendlyName: is.text, required: is.flag };
  const attributes = requestedAttributes.map((each) => {
    const given = typeof each === "string" ? { name: each } : each;
    const attribute = readOptions<RequestedAttribute>(given, shape, "a requested attribute", {
      isRequired: "required",
    });
    const Name = requireText(attribute.name, "requestedAttributes[].name");
    const uriFormat = /^(?:urn|https?):/.test(Name) ? "urn:oasis:names:tc:SAML:2.0:attrname-format:uri" : undefined;
    const { nameFormat: NameFormat = uriFormat, friendlyName: FriendlyName, required: isRequired } = attribute;
    return element("md:RequestedAttribute", { Name, NameFormat, FriendlyName, isRequired });
  });
  const names = localized("md:ServiceName", uiInfo?.displayName, "uiInfo.displayName");
  const name = names.length > 0 ? names : localized("md:ServiceName", entityId, "entityId");
  return element("md:AttributeConsumingService", { index: 0, isDefault: true }, name, attributes);
}
