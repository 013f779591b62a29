import { type KeyInput, loadCertificate } from "@lacre/core";
import { is, type OptionShape, readOptions } from "@lacre/core/internal";
import { element, renderXml, type XmlContent, type XmlElement } from "@lacre/xml";
import { DS, XENC, XENC11, x509DataElement } from "@lacre/xml/security";
import { newId } from "../bindings/send.ts";
import { BINDINGS, METADATA, PROTOCOL } from "../names.ts";
import { invalid, milliseconds, TEXTS } from "../option-checks.ts";
import type { OwnOptions } from "../options.ts";
import { type OwnSettings, resolveOwnSettings } from "../settings.ts";
import { readStoredDate } from "../time.ts";
import { signRoot } from "../trust/sign.ts";
import {
  attributeService,
  contactElement,
  DESCRIPTION,
  type Description,
  organizationElement,
  uiInfoElement,
} from "./describe.ts";

export interface MetadataOptions extends Description {
  /** The URIs of the NameID formats that the application can use. */
  nameIdFormats?: readonly string[];
  /** Further signing certificates to list, such as the one that you are about to change to. */
  nextSigningCertificates?: readonly KeyInput[];
  validUntil?: Date;
  /** How soon identity providers should load it again. */
  cacheDurationSeconds?: number;
  /** Signs the metadata with `signingKey`. */
  sign?: boolean;
}

/** The options that your ServiceProvider will have, without `idp`, and those of `createMetadata`. */
export interface ServiceProviderMetadataOptions extends OwnOptions, MetadataOptions {
  /** In place of `signingKey` and `decryptionKeys`, where the private keys are not at hand. */
  signingCertificates?: readonly KeyInput[];
  encryptionCertificates?: readonly KeyInput[];
}

const OPTIONS: OptionShape<MetadataOptions> = {
  ...DESCRIPTION,
  nameIdFormats: TEXTS,
  nextSigningCertificates: is.listOf(is.any),
  validUntil: is.any,
  cacheDurationSeconds: is.number,
  sign: is.any,
};
const CERTIFICATES = { signingCertificates: is.listOf(is.any), encryptionCertificates: is.listOf(is.any) };

const FOREIGN_NAMES = {
  signMetadata: "sign",
  identifierFormat: "nameIdFormats",
  organisation: "organization",
  metadataOrganization: "organization",
  metadataContactPerson: "contacts",
  metadataAttributeConsumingServices: "requestedAttributes",
};

export const readMetadataOptions = (options: MetadataOptions, owner: string): MetadataOptions =>
  readOptions(options, OPTIONS, owner, FOREIGN_NAMES);

const GCM = [`${XENC11}aes256-gcm`, `${XENC11}aes128-gcm`];
const CBC = [`${XENC}aes256-cbc`, `${XENC}aes128-cbc`];

/**
 * A service provider's metadata, before any identity provider is known. Most ask for it before they give theirs.
 *
 * @example
 * const xml = await createServiceProviderMetadata({ entityId, acsUrl, decryptionKeys: [{ privateKey, certificate }] });
 */
export async function createServiceProviderMetadata(options: ServiceProviderMetadataOptions): Promise<string> {
  const owner = "createServiceProviderMetadata";
  const settings = resolveOwnSettings(options, owner);
  const foreignNames = { publicCerts: "signingCertificates", decryptionCert: "encryptionCertificates" };
  const certificates = readOptions(options, CERTIFICATES, owner, foreignNames);
  return writeMetadata({ ...readMetadataOptions(options, owner), ...certificates }, settings);
}

export const createMetadata = async (options: MetadataOptions, settings: OwnSettings): Promise<string> =>
  writeMetadata(readMetadataOptions(options, "createMetadata"), settings);

/** An SPSSODescriptor, SAML Metadata §2.4.4. */
async function writeMetadata(options: Partial<ServiceProviderMetadataOptions>, settings: OwnSettings): Promise<string> {
  const { nameIdFormats = [], validUntil, cacheDurationSeconds: cache, sign, uiInfo, organization } = options;
  const { signingCertificates = [], nextSigningCertificates = [], encryptionCertificates = [] } = options;
  const { signingKey, decryption, sloUrl } = settings;
  const signing = [...(signingKey?.certificate ? [signingKey.certificate] : []), ...signingCertificates];
  const encryption = [...decryption.certificates, ...encryptionCertificates];
  if (sign && !signingKey) throw invalid("To sign the metadata, give a `signingKey`.");
  if (signingKey && signing.length === 0) throw invalid("The metadata needs the certificate of `signingKey`.");
  if (decryption.options && encryption.length === 0) {
    throw invalid(
      "The metadata needs a certificate to encrypt to. Give a decryption key as { privateKey, certificate }.",
    );
  }
  // Identity providers that read this list take the first cipher that they know.
  const ciphers = [...GCM, ...(settings.requireGcm ? [] : CBC)];
  const methods = ciphers.map((Algorithm) => element("md:EncryptionMethod", { Algorithm }));
  const descriptor = element(
    "md:SPSSODescriptor",
    {
      protocolSupportEnumeration: PROTOCOL,
      AuthnRequestsSigned: signing.length > 0,
      // An explicit "false" makes some identity providers stop signing assertions.
      WantAssertionsSigned: settings.requireSignedAssertion || undefined,
    },
    uiInfo && element("md:Extensions", {}, uiInfoElement(uiInfo)),
    [...signing, ...nextSigningCertificates].map((certificate) => keyDescriptor("signing", certificate)),
    encryption.map((certificate) => keyDescriptor("encryption", certificate, methods)),
    sloUrl &&
      Object.values(BINDINGS).map((Binding) => element("md:SingleLogoutService", { Binding, Location: sloUrl })),
    nameIdFormats.map((format) => element("md:NameIDFormat", {}, format)),
    settings.acsUrls.map((Location, index) =>
      element("md:AssertionConsumerService", {
        Binding: BINDINGS.post,
        Location,
        index,
        isDefault: index === 0 || undefined,
      }),
    ),
    attributeService(options, settings.entityId),
  );
  const id = sign ? newId() : undefined;
  const attributes = {
    "xmlns:md": METADATA,
    entityID: settings.entityId,
    ID: id,
    validUntil: validUntil === undefined ? undefined : readStoredDate(validUntil, "validUntil").toISOString(),
    cacheDuration:
      cache === undefined ? undefined : `PT${Math.ceil(milliseconds(cache, "cacheDurationSeconds") / 1000)}S`,
  };
  const content = [
    descriptor,
    organization && organizationElement(organization),
    options.contacts?.map(contactElement),
  ];
  const xml = renderXml(element("md:EntityDescriptor", attributes, content), { indent: 2, declaration: true });
  return id && signingKey ? signRoot(xml, id, signingKey, { hasIssuer: false }) : xml;
}

export function keyDescriptor(use: string, certificate: KeyInput, methods?: XmlContent): XmlElement {
  const keyInfo = element("ds:KeyInfo", { "xmlns:ds": DS }, x509DataElement([loadCertificate(certificate)], "ds:"));
  return element("md:KeyDescriptor", { use }, keyInfo, methods);
}
