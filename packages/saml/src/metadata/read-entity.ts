import type { X509Certificate } from "node:crypto";
import { decodeBytes, LacreError, loadCertificate } from "@lacre/core";
import { attributeOf, childElements, type Element, findElements, type XmlName } from "@lacre/xml";
import { encodedText, lazyField, simpleText } from "@lacre/xml/internal";
import { withJson } from "../json.ts";
import { BINDINGS, type Binding, ds, METADATA_UI, md, PROTOCOL } from "../names.ts";
import { isWebUrl } from "../option-checks.ts";
import type { IdentityProvider, Scope } from "../options.ts";
import { flagOf, requireAttribute, tokenOf } from "../read.ts";
import { formatTime, timeOf } from "../time.ts";
import { wholeMatch } from "../trust/scopes.ts";

/** One EntityDescriptor. If it is an identity provider, it can be passed as a service provider's `idp`, also after JSON. */
export interface MetadataEntity extends IdentityProvider {
  /** Whether it has a SAML 2.0 IDPSSODescriptor in force. If not, it has no certificates and no URLs. */
  readonly isIdentityProvider: boolean;
  /** Its signing certificates, parsed when first read. One that is damaged is left out. */
  readonly certificates: readonly X509Certificate[];
  readonly nameIdFormats: readonly string[];
  /** The name to show people, in English if it has one. */
  readonly displayName?: string;
  /** Whether a trusted signature covers the metadata that it came from. */
  readonly verified: boolean;
}

const DISPLAY_NAME: XmlName = [METADATA_UI, "DisplayName"];
const SCOPE: XmlName = ["urn:mace:shibboleth:metadata:1.0", "Scope"];

/** When `element` expires, given when its parent does. It throws if that has happened. SAML Metadata §2.3.1. */
export function checkValidUntil(element: Element, inherited: number, now: number): number {
  const end = Math.min(inherited, timeOf(element, "validUntil") ?? Infinity);
  if (now < end) return end;
  const times = `expired at ${formatTime(end)}, and it is now ${formatTime(now)}`;
  throw new LacreError("saml-metadata-expired", `The ${element.localName} ${times}. Get a fresh copy of the metadata.`);
}

export function readEntity(entity: Element, inherited: number, now: number, verified: boolean): MetadataEntity {
  const entityId = requireAttribute(entity, "entityID");
  const entityEnd = checkValidUntil(entity, inherited, now);
  const described = childElements(entity, md("IDPSSODescriptor")).filter(speaksSaml2);
  const current = described.filter((role) => now < (timeOf(role, "validUntil") ?? Infinity));
  // With none in force, checking the expired ones gives the reason.
  const roles = current.length > 0 ? current : described;
  const end = roles.reduce((soonest, role) => checkValidUntil(role, soonest, now), entityEnd);
  const inRoles = (name: string): Element[] => childrenOfAll(roles, md(name));
  const [sso, slo] = [inRoles("SingleSignOnService"), inRoles("SingleLogoutService")];
  const certificates = inRoles("KeyDescriptor").filter(signs).map(encodedCertificates);
  const read = {
    entityId,
    isIdentityProvider: roles.length > 0,
    ssoUrl: urlOf(sso, "redirect"),
    ssoPostUrl: urlOf(sso, "post"),
    sloUrl: urlOf(slo, "redirect"),
    sloPostUrl: urlOf(slo, "post"),
    sloResponseUrl: urlOf(slo, "redirect", "ResponseLocation"),
    sloPostResponseUrl: urlOf(slo, "post", "ResponseLocation"),
    wantsSignedRequests: roles.some((role) => flagOf(role, "WantAuthnRequestsSigned")),
    nameIdFormats: inRoles("NameIDFormat").map((format) => simpleText(format).trim()),
    scopes: scopesOf([entity, ...roles]),
    displayName: displayNameOf(entity, roles),
    validUntil: end === Infinity ? undefined : new Date(end),
    verified,
  };
  return withCertificates(read, certificates);
}

/** A loop, because `flatMap` takes several times as long, and this runs seven times for each of thousands of entities. */
function childrenOfAll(parents: readonly Element[], name: XmlName): Element[] {
  const children: Element[] = [];
  for (const parent of parents) for (const child of childElements(parent, name)) children.push(child);
  return children;
}

const speaksSaml2 = (role: Element): boolean =>
  attributeOf(role, "protocolSupportEnumeration", "").split(/\s+/).includes(PROTOCOL);

/** A KeyDescriptor with no `use` serves both purposes. SAML Metadata §2.4.1.1. */
const signs = (descriptor: Element): boolean => (tokenOf(descriptor, "use") ?? "signing") === "signing";

const encodedCertificates = (descriptor: Element): string[] =>
  findElements(descriptor, ds("X509Certificate")).map(encodedText);

function urlOf(endpoints: Element[], binding: Binding, attribute = "Location"): string | undefined {
  const endpoint = endpoints.find(
    (each) => tokenOf(each, "Binding") === BINDINGS[binding] && isWebUrl(tokenOf(each, "Location") ?? ""),
  );
  const url = endpoint && tokenOf(endpoint, attribute);
  return url && isWebUrl(url) ? url : undefined;
}

/** An expression that JavaScript cannot read is left out, and so allows nothing. */
function scopesOf(descriptors: Element[]): Scope[] {
  const scopes = childrenOfAll(childrenOfAll(descriptors, md("Extensions")), SCOPE);
  return scopes.flatMap((scope): Scope[] => {
    const text = simpleText(scope).trim();
    if (!flagOf(scope, "regexp")) return [text];
    return wholeMatch(text) ? [{ regexp: text }] : [];
  });
}

function displayNameOf(entity: Element, roles: Element[]): string | undefined {
  const own = roles.flatMap((role) => findElements(role, DISPLAY_NAME));
  const organizations = childElements(entity, md("Organization"));
  const names = own.length > 0 ? own : childrenOfAll(organizations, md("OrganizationDisplayName"));
  const name = names.find((each) => attributeOf(each, "xml:lang")?.startsWith("en")) ?? names[0];
  return name && simpleText(name).trim();
}

/** Parsing certificates would be most of the cost of reading a federation, and an application uses few of them. */
const withCertificates = /* @__PURE__ */ lazyField("certificates", (descriptors: string[][]) => {
  const distinct = new Map(descriptors.flatMap(parseLeaves).map((each) => [each.fingerprint256, each]));
  return withJson([...distinct.values()], certificatesAsJson);
});

function certificatesAsJson(this: X509Certificate[]): string[] {
  return this.map((certificate) => certificate.toString());
}

/** A descriptor may carry its certificate's chain, and those authorities must not be trusted to sign logins. */
function parseLeaves(encoded: string[]): X509Certificate[] {
  const certificates = encoded.flatMap((text) => {
    try {
      return loadCertificate(decodeBytes(text, "base64"));
    } catch {
      return [];
    }
  });
  const issuers = new Set(certificates.filter((each) => each.issuer !== each.subject).map((each) => each.issuer));
  return certificates.filter((each) => !issuers.has(each.subject));
}
