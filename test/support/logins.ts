import { createSelfSignedCertificate } from "@lacre/core";
import { ServiceProvider } from "@lacre/saml";
import { createTestIdentityProvider } from "@lacre/saml/testing";

export const idp = {
  entityId: "https://idp.example.org",
  ...(await createSelfSignedCertificate({ commonName: "IdP" })),
};
export const spKeys = await createSelfSignedCertificate({ commonName: "SP" });
export const site = { entityId: "https://sp.example.org", acsUrl: "https://sp.example.org/acs" };
export const requestId = "_request";

const attributes = Object.fromEntries(
  Array.from({ length: 8 }, (_, index) => [`urn:example:attribute:${index}`, [`value ${index}`]]),
);

const testIdp = await createTestIdentityProvider({ entityId: idp.entityId, signingKey: idp });

/** By default signed twice and encrypted, about 10 KB. */
export async function response({ sp = { ...site, certificate: spKeys.certificate }, ...options } = {}) {
  return (await testIdp.createLoginResponse(sp, { attributes, inResponseTo: requestId, ...options })).xml;
}

/** Its clock stands still and its store forgets, so one response can be validated again and again. */
export function forgetfulProvider(options = {}) {
  const now = new Date();
  return new ServiceProvider({
    ...site,
    idp: { entityId: idp.entityId, certificates: [idp.certificate] },
    decryptionKeys: [spKeys.privateKey],
    store: { add: () => true, take: () => true },
    clock: () => now,
    ...options,
  });
}

/** A federation's metadata of about this many bytes, unsigned. */
export function federation(bytes) {
  const entity = (index) => `<md:EntityDescriptor entityID="https://idp${index}.example.org">
  <md:IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol">
    <md:KeyDescriptor use="signing"><ds:KeyInfo><ds:X509Data><ds:X509Certificate>${idp.certificate.raw.toString("base64")}</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor>
    <md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat>
    <md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="https://idp${index}.example.org/sso"/>
    <md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="https://idp${index}.example.org/post"/>
  </md:IDPSSODescriptor>
  <md:Organization>
    <md:OrganizationName xml:lang="en">Example ${index}</md:OrganizationName>
    <md:OrganizationDisplayName xml:lang="es">Organización ${index}</md:OrganizationDisplayName>
    <md:OrganizationURL xml:lang="en">https://idp${index}.example.org</md:OrganizationURL>
  </md:Organization>
</md:EntityDescriptor>\n`;
  const entities = Array.from({ length: Math.ceil(bytes / entity(1000).length) }, (_, index) => entity(index));
  const namespaces = 'xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata" xmlns:ds="http://www.w3.org/2000/09/xmldsig#"';
  return `<md:EntitiesDescriptor ${namespaces} ID="federation">\n${entities.join("")}</md:EntitiesDescriptor>`;
}
