// What each platform is asked to do. Inputs and results are plain data.

import * as core from "@lacre/core";
import { createServiceProviderMetadata, parseMetadata, ServiceProvider } from "@lacre/saml";
import { createSamlHandler } from "@lacre/saml/http";
import { createTestIdentityProvider } from "@lacre/saml/testing";
import { buildInvoice, signInvoice, verifyInvoice } from "@lacre/siat";
import { signXades, verifyXades } from "@lacre/xades";
import { canonicalize, parseXml } from "@lacre/xml";
import { select } from "@lacre/xml/query";
import { listUntrustedKeys, sign, verify } from "@lacre/xmldsig";
import { decrypt, decryptBytes, encrypt } from "@lacre/xmlenc";

export { createServiceProviderMetadata, decrypt, decryptBytes, encrypt, sign, signXades };

const pem = (key) => key.export({ type: key.type === "public" ? "spki" : "pkcs8", format: "pem" });

export const inCore = (path, ...inputs) => path.split(".").reduce((owner, name) => owner[name], core)(...inputs);

export function canonical(xml, { xpath, namespaces, ...options }) {
  const document = parseXml(xml, { allow: ["doctype"] });
  return canonicalize(document, { ...options, nodes: xpath && select(document, xpath, { namespaces }) });
}

export async function verified(xml, { resources, at, ...options }) {
  const trust = options.trust && { ...options.trust, at: at && new Date(at) };
  const { references, chain } = await verify(xml, { ...options, trust, resolve: (uri) => resources[uri] });
  return [references.map(({ bytes, element }) => [bytes, element?.nodeName]), chain?.map(String)];
}

export async function verifiedXades(xml, signerSha256, allow) {
  const { certificates } = await listUntrustedKeys(xml);
  const keys = certificates.filter(
    ({ fingerprint256 }) => fingerprint256.replaceAll(":", "").toLowerCase() === signerSha256,
  );
  const { signingTime, policy, timestamps } = await verifyXades(xml, { keys, allow });
  return [signingTime, policy?.identifier, timestamps.map(({ time, trusted }) => [time, trusted])];
}

export async function logIn(method, message, { now, ...options }, requestId) {
  const provider = new ServiceProvider({ ...options, clock: () => new Date(now) });
  const { nameId, attributes, certificate } = await provider[method](message, { requestId });
  const again = await provider[method](message, { requestId }).catch(({ code }) => code);
  return [nameId, [...attributes], certificate.fingerprint256, again];
}

export async function metadata(xml, { now, ...options }) {
  const { entities, verified } = await parseMetadata(xml, { ...options, clock: () => new Date(now) });
  return [verified, entities.map(({ entityId, certificates }) => [entityId, certificates.map(String)])];
}

export const loginUrl = async (options) => (await new ServiceProvider(options).createLoginRequest()).url;

export async function logOut(options, url) {
  const { nameId } = await new ServiceProvider(options).validateLogout({ url });
  return nameId;
}

/** A whole login through the Fetch handler. A page may not see cookies, so there the identity provider starts it. */
export async function throughHandler(signingKey, fault) {
  const isPage = "document" in globalThis;
  const idp = await createTestIdentityProvider({ signingKey });
  const site = { entityId: "urn:app", acsUrl: "https://app.test/saml/acs" };
  const provider = new ServiceProvider({ ...site, idp, decryptionKeys: [signingKey], allowUnsolicited: isPage });
  const onLogin = ({ login }) => new Response(`${login.nameId} ${login.encrypted}`);
  const saml = createSamlHandler({ provider, secret: "a secret of ample length", onLogin, onError() {} });
  const request = isPage ? undefined : await saml(new Request("https://app.test/saml/login"));
  const cookie = request?.headers.getSetCookie()[0].split(";")[0] ?? "";
  const audience = { ...site, certificate: signingKey.certificate };
  const { url, fields } = await idp.createLoginResponse(audience, { request, nameId: "ana", encrypt: true, fault });
  const response = await saml(
    new Request(url, { method: "POST", headers: { cookie }, body: new URLSearchParams(fields) }),
  );
  return [response.status, await response.text()];
}

export async function invoice(data, credentials) {
  const signed = await signInvoice(buildInvoice(data).xml, credentials);
  await verifyInvoice(signed, { keys: [credentials.certificate] });
  return signed;
}

export const checkedInvoice = async (xml, certificate) => Boolean(await verifyInvoice(xml, { keys: [certificate] }));

export function certificate(input) {
  const { subject, issuer, serialNumber, validFrom, validTo, fingerprint256, ca, publicKey } =
    core.loadCertificate(input);
  // Deno's own class writes names without escapes, and serial numbers without a leading zero.
  const names = [subject, issuer].map((name) => name.replaceAll("\\", ""));
  const shown = [names, serialNumber.replace(/^0/, ""), validFrom, validTo, fingerprint256, ca, pem(publicKey)];
  return [shown, core.isSelfSigned(input), core.keyUsage(input), core.checkExpiry(input).notAfter];
}

export const publicHalf = (input, options) => core.publicKeyParts(core.loadPrivateKey(input, options));
export const keyFromParts = (parts) => pem(core.publicKeyFromParts(parts));

export async function pkcs12(bytes, password) {
  const { privateKey, certificate, chain } = await core.loadPkcs12(bytes, password);
  return [core.publicKeyParts(privateKey), String(certificate), chain.map(String)];
}

export async function selfSigned(options) {
  const { privateKey, certificate } = await core.createSelfSignedCertificate(options);
  return { privateKey: pem(privateKey), certificate: String(certificate) };
}

const unexportable = (pkcs8, algorithm, usages) => crypto.subtle.importKey("pkcs8", pkcs8, algorithm, false, usages);

export const signWithCryptoKey = async (xml, pkcs8, algorithm, options) =>
  sign(xml, { ...options, privateKey: await unexportable(pkcs8, algorithm, ["sign"]) });

export const invoiceWithCryptoKey = async (data, pkcs8, algorithm, certificate) =>
  invoice(data, { certificate, privateKey: await unexportable(pkcs8, algorithm, ["sign"]) });

export const decryptWithCryptoKey = async (xml, pkcs8, algorithm, usage) =>
  decrypt(xml, { keys: [await unexportable(pkcs8, algorithm, [usage])] });

export const verifyWithCryptoKey = async (xml, spki, algorithm) =>
  verified(xml, { keys: [await crypto.subtle.importKey("spki", spki, algorithm, true, ["verify"])] });
