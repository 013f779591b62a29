import type { XmlName } from "@lacre/xml";
import { DS } from "@lacre/xml/security";

export const ASSERTION = "urn:oasis:names:tc:SAML:2.0:assertion";
export const PROTOCOL = "urn:oasis:names:tc:SAML:2.0:protocol";
export const METADATA = "urn:oasis:names:tc:SAML:2.0:metadata";
export const METADATA_UI = "urn:oasis:names:tc:SAML:metadata:ui";
export const XSI = "http://www.w3.org/2001/XMLSchema-instance";

export const saml = (localName: string): XmlName => [ASSERTION, localName];
export const samlp = (localName: string): XmlName => [PROTOCOL, localName];
export const md = (localName: string): XmlName => [METADATA, localName];
export const ds = (localName: string): XmlName => [DS, localName];

/** How a message travels through the browser: in a URL, or in a form. */
export type Binding = "redirect" | "post";

export const BINDINGS: Readonly<Record<Binding, string>> = {
  redirect: "urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect",
  post: "urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST",
};
