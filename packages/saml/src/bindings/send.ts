import { quote } from "@lacre/core";
import { is, type OptionShape, randomBytes, toText } from "@lacre/core/internal";
import {
  buildXml,
  childElements,
  type Element,
  element,
  renderXml,
  rootElement,
  type XmlAttributes,
  type XmlContent,
  type XmlElement,
} from "@lacre/xml";
import { ASSERTION, type Binding, PROTOCOL } from "../names.ts";
import { invalid } from "../option-checks.ts";
import type { OwnSettings } from "../settings.ts";
import { formatTime, readClock } from "../time.ts";
import { signRoot } from "../trust/sign.ts";
import { type Parcel, toForm, toRedirectUrl } from "./encode.ts";

export interface SendOptions<B extends Binding = Binding> {
  /** "redirect" by default, unless the identity provider has only an HTTP-POST endpoint. */
  binding?: B;
  /** Comes back with the answer. The standard allows 80 bytes, though many identity providers take more. */
  relayState?: string;
  /** Further parameters for the query or the form, such as `{ whr: "example.org" }`. No signature covers them. */
  parameters?: Readonly<Record<string, string | undefined>>;
  /** Elements for the message's Extensions, each in a namespace of its own: as XML text, or made with `element`. */
  extensions?: readonly (string | XmlElement | Element)[];
  /** Your Content-Security-Policy's nonce, for the script in `html`. */
  nonce?: string;
}

export const SEND_OPTIONS: OptionShape<SendOptions> = {
  binding: is.oneOf("redirect", "post"),
  relayState: is.text,
  parameters: is.object,
  extensions: is.listOf(is.either(is.text, is.object)),
  nonce: is.text,
};

interface Message {
  /** The message's ID, which the answer to a request has as its InResponseTo. */
  readonly id: string;
  readonly xml: string;
  /** Where to redirect the browser, or the action of the form. */
  readonly url: string;
}

interface Outgoing {
  redirect: Message & { readonly binding: "redirect" };
  post: Message & {
    readonly binding: "post";
    /** The hidden fields, for a form of your own. They are not escaped. */
    readonly fields: Readonly<Record<string, string>>;
    /** A page that posts the form by an inline script, and has a button for when scripts are blocked. */
    readonly html: string;
  };
}

/** A message for the browser to carry to the identity provider. */
export type SamlMessage<B extends Binding = Binding> = Outgoing[B];

export interface Draft {
  readonly name: "AuthnRequest" | "LogoutRequest" | "LogoutResponse";
  readonly attributes?: XmlAttributes;
  readonly content: XmlContent;
  /** The identity provider's endpoints, and the option to name if it has none. */
  readonly endpoints: { option: string; redirect: string | undefined; post: string | undefined };
}

const ID_PREFIX = "_lacre_";

/** 160 random bits, as SAML Core §1.3.4 advises. */
export const newId = (): string => ID_PREFIX + toText(randomBytes(20), "hex");
export const isOwnId = (id: string): boolean => id.startsWith(ID_PREFIX);

export type Sender = Pick<OwnSettings, "entityId" | "signingKey" | "clock">;

/** `options` must have been checked against `SEND_OPTIONS`. */
export async function send(draft: Draft, options: SendOptions, sender: Sender): Promise<SamlMessage> {
  const { redirect, post = redirect, option } = draft.endpoints;
  const { binding = redirect === undefined && post !== undefined ? "post" : "redirect", relayState = "" } = options;
  const url = binding === "post" ? post : redirect;
  if (url === undefined) throw invalid(`To send a ${draft.name} by ${binding}, \`${option}\` is needed.`);
  if (typeof relayState !== "string" || !relayState.isWellFormed()) throw invalid("`relayState` must be text.");

  const id = newId();
  const content = [extensionsElement(options.extensions ?? []), draft.content];
  const xml = renderXml(messageElement(draft.name, id, { Destination: url, ...draft.attributes }, content, sender));
  const name = draft.name === "LogoutResponse" ? "SAMLResponse" : "SAMLRequest";
  const parcel = { url, name, xml, relayState, parameters: listParameters(options.parameters ?? {}) } as const;
  const { signingKey } = sender;
  if (binding === "redirect") return { id, xml, binding, url: await toRedirectUrl(parcel, signingKey) };
  const signed = signingKey ? await signRoot(xml, id, signingKey) : xml;
  return { id, xml: signed, binding, url, ...toForm({ ...parcel, xml: signed }, options.nonce) };
}

/** What every request and response begins with: SAML Core §3.2. */
export function messageElement(
  name: string,
  id: string,
  attributes: XmlAttributes,
  content: XmlContent,
  { entityId, clock }: Omit<Sender, "signingKey">,
): XmlElement {
  const header = {
    "xmlns:samlp": PROTOCOL,
    "xmlns:saml": ASSERTION,
    ID: id,
    Version: "2.0",
    IssueInstant: formatTime(readClock(clock)),
    ...attributes,
  };
  return element(`samlp:${name}`, header, element("saml:Issuer", {}, entityId), content);
}

function extensionsElement(extensions: NonNullable<SendOptions["extensions"]>): XmlContent {
  if (extensions.length === 0) return undefined;
  const content = extensions.map((each) => (typeof each === "string" ? rootElement(each) : each));
  const holder = rootElement(buildXml(element("samlp:Extensions", { "xmlns:samlp": PROTOCOL }, content)));
  const stray = childElements(holder).find(({ namespaceURI }) => !namespaceURI || namespaceURI === PROTOCOL);
  if (stray) throw invalid(`The extension ${quote(stray.nodeName)} needs a namespace of its own.`);
  return holder;
}

/** The binding's own names, and one that would hide the form's method from the script. */
const RESERVED = /^(?:SAMLRe(?:quest|sponse)|SAMLEncoding|RelayState|SigAlg|Signature|submit|)$/i;

function listParameters(parameters: NonNullable<SendOptions["parameters"]>): Parcel["parameters"] {
  return Object.entries(parameters).flatMap(([name, value]) => {
    if (value === undefined || value === null) return [];
    if (RESERVED.test(name)) throw invalid(`\`parameters\` cannot set ${quote(name)}.`);
    if (typeof value === "string" && value.isWellFormed() && name.isWellFormed()) return [[name, value] as const];
    throw invalid(`The parameter ${quote(name)} must be text.`);
  });
}
