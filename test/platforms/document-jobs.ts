import { verify as checkSignature } from "node:crypto";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { buildInvoice, signInvoice, verifyInvoice } from "@lacre/siat";
import { verifyXades } from "@lacre/xades";
import { signBytes } from "@lacre/xmldsig";
import { expect } from "vitest";
import { invoiceData } from "../support/invoices.ts";
import { keys } from "./keys.ts";
import { ORDER } from "./signature-jobs.ts";

const { privateKey, certificate, pkcs8, publicKey } = keys.rsa;
const provider = {
  entityId: "https://sp.example.org",
  acsUrl: "https://sp.example.org/acs",
  sloUrl: "https://sp.example.org/slo",
  signingKey: { privateKey, certificate },
  idp: { entityId: "https://idp.example.org", certificates: [certificate], ssoUrl: "https://idp.example.org/sso" },
};

function isSignedRedirect(url) {
  const { search, searchParams } = new URL(url);
  const parameter = (name) => Buffer.from(searchParams.get(name), "base64");
  expect(inflateRawSync(parameter("SAMLRequest")).toString()).toContain("AuthnRequest");
  const covered = Buffer.from(search.slice(1).split("&Signature=")[0]);
  expect(checkSignature("sha256", covered, publicKey, parameter("Signature"))).toBe(true);
}

async function logoutUrl(change = (deflated) => deflated, padding = "") {
  const request = `<p:LogoutRequest xmlns:p="urn:oasis:names:tc:SAML:2.0:protocol" xmlns="urn:oasis:names:tc:SAML:2.0:assertion"
    ID="_1" Version="2.0" IssueInstant="${new Date().toISOString()}" Destination="${provider.sloUrl}">
    <Issuer>${provider.idp.entityId}</Issuer><NameID>user</NameID></p:LogoutRequest>${padding}`;
  const SAMLRequest = change(deflateRawSync(request)).toString("base64");
  const query = new URLSearchParams({ SAMLRequest, SigAlg: "http://www.w3.org/2001/04/xmldsig-more#rsa-sha256" });
  const { signature } = await signBytes(Buffer.from(`${query}`), { privateKey });
  return `${provider.sloUrl}?${query}&Signature=${encodeURIComponent(Buffer.from(signature).toString("base64"))}`;
}

export async function documentJobs() {
  const data = invoiceData(3);
  const signed = await signInvoice(buildInvoice(data).xml, { privateKey, certificate });
  const rsa256 = { name: "RSASSA-PKCS1-v1_5", hash: "SHA-256" };
  // RSA's PKCS #1 v1.5 signatures are deterministic, so a platform's invoice must be Node's to the byte.
  const isNodesInvoice = async (xml) => {
    await verifyInvoice(xml, { keys: [certificate] });
    expect(xml).toBe(signed);
  };
  return [
    { id: "builds and signs an invoice", call: ["invoice", data, { privateKey, certificate }], check: isNodesInvoice },
    {
      id: "signs an invoice with a CryptoKey",
      needs: ["unexportable-key"],
      call: ["invoiceWithCryptoKey", data, pkcs8, rsa256, certificate],
      check: isNodesInvoice,
    },
    {
      id: "refuses a changed invoice",
      call: ["checkedInvoice", signed.replace("La Paz", "El Alto"), certificate],
      code: "digest-mismatch",
    },
    ...["baseline", "ecuador-sri"].map((profile) => ({
      id: `signs XAdES as ${profile}`,
      call: [
        "signXades",
        ORDER.replace(">", ' id="comprobante">'),
        { privateKey, certificate, profile, allow: ["sha1"] },
      ],
      check: async (xml) =>
        expect((await verifyXades(xml, { keys: [certificate], allow: ["sha1"] })).signingTime).toBeInstanceOf(Date),
    })),
    ...[
      [undefined, [200, "ana true"]],
      ["wrong-key", [403, expect.not.stringContaining("ana")]],
    ].map(([fault, answer]) => ({
      id: `answers a login with ${fault ?? "no fault"}`,
      call: ["throughHandler", { privateKey, certificate }, ...(fault ? [fault] : [])],
      check: (result) => expect(result).toEqual(answer),
    })),
    { id: "signs a SAML redirect", call: ["loginUrl", provider], check: isSignedRedirect },
    { id: "reads a SAML redirect", call: ["logOut", provider, await logoutUrl()] },
    {
      id: "refuses damaged DEFLATE",
      call: ["logOut", provider, await logoutUrl((bytes) => bytes.subarray(0, 40))],
      code: "saml-malformed",
    },
    {
      id: "refuses a DEFLATE bomb",
      call: ["logOut", provider, await logoutUrl(undefined, " ".repeat(3e7))],
      code: "limit-exceeded",
    },
    {
      id: "writes SAML metadata",
      call: ["createServiceProviderMetadata", { ...provider, idp: undefined }],
      check: (xml) => expect(xml).toContain(certificate.split("\n")[1]),
    },
  ];
}
