import { createSelfSignedCertificate, loadPublicKey } from "@lacre/core";
import { signXades, verifyXades } from "@lacre/xades";
import { sign, verify } from "@lacre/xmldsig";
import { expect, it } from "vitest";
import { INVOICE, refusal, signedWith, signer, trusted } from "./support.ts";

const v1 = await signXades(INVOICE, { ...signer, profile: "spain-facturae", role: "emisor" });
const v2 = await signXades(INVOICE, signer);
const renewed = await createSelfSignedCertificate({ commonName: "Renewed", privateKey: signer.privateKey });
const whole = (name) => new RegExp(`<xades:${name}[ >].*?</xades:${name}>`, "s");
const inside = (name) => new RegExp(`(?<=<\\w+:${name}>)[^<]*`);
const CERT_DIGEST = /(?<=<xades:CertDigest>.*?<ds:DigestValue>)[^<]*/;
const OTHER_DIGEST = Buffer.alloc(32).toString("base64");
const otherCert = (cert) => cert.replace(CERT_DIGEST, OTHER_DIGEST);

it.each([
  ["a wrong certificate digest", v1, CERT_DIGEST, OTHER_DIGEST, "certificate-mismatch", "certificate digest"],
  ["a wrong serial number", v1, inside("X509SerialNumber"), "7", "certificate-mismatch", 'serial number is "7"'],
  ["a wrong issuer", v1, inside("X509IssuerName"), "CN=Other", "certificate-mismatch", 'issuer name is "CN=Other"'],
  ["another first Cert in V2", v2, whole("Cert"), (own) => otherCert(own) + own, "certificate-mismatch", "digest"],
  ["a damaged IssuerSerialV2", v2, inside("IssuerSerialV2"), "MAA=", "certificate-mismatch", "IssuerSerialV2"],
  ["a wrong Target", v2, /Target="[^"]*"/, 'Target="#comprobante"', "target-mismatch", "Target"],
  ["no Id for Target to name", v2, / Id="Signature-[^"]*"/, "", "target-mismatch", "has no Id"],
  ["no bound certificate", v2, whole("SigningCertificateV2"), "", "malformed-signature", "no SigningCertificate"],
  ["two signing times", v2, whole("SigningTime"), "$&$&", "malformed-signature", "more than one SigningTime"],
  ["a day that there is not", v2, inside("SigningTime"), "2030-02-30T00:00:00Z", "malformed-signature", "SigningTime"],
  ["a thirteenth month", v2, inside("SigningTime"), "2030-13-01T00:00:00Z", "malformed-signature", "SigningTime"],
  ["properties that no reference types", v2, / Type="[^"]*"/, "", "not-xades", "use verify"],
  [
    "two references to properties",
    v2,
    /<ds:Reference URI="#S.*?<\/ds:Reference>/,
    "$&$&",
    "malformed-signature",
    "one",
  ],
])("refuses a good XML Signature with %s", async (_, xml, from, to, code, message) => {
  const faulty = await signedWith(xml, from, to);
  await verify(faulty, trusted);
  await expect(verifyXades(faulty, trusted)).rejects.toMatchObject(refusal(code, message));
});

it.each([
  ["the signer's Cert second in the first form", whole("Cert"), (own) => otherCert(own) + own],
  ["a certificate bound only by a signed KeyInfo", whole("SigningCertificate"), ""],
  ["an issuer spelt another way", inside("X509IssuerName"), '\n OID.2.5.4.3 = "SIGNER"\n'],
  ["white space around the policy", inside("Identifier"), "\n $& \n"],
])("accepts %s", async (_, from, to) => {
  const result = await verifyXades(await signedWith(v1, from, to), { ...trusted, profile: "spain-facturae" });
  expect(result.roles).toEqual(["emisor"]);
});

it("never reads properties that were put beside the signed ones, or in their place", async () => {
  const [signed] = whole("SignedProperties").exec(v2);
  const forged = signed.replace(/ Id="[^"]*"/, "").replace(inside("SigningTime"), "1999-01-01T00:00:00Z");
  const hidden = `<ds:Object xmlns:xades="http://uri.etsi.org/01903/v1.3.2#">${signed}</ds:Object></ds:Signature>`;
  const attempts = [
    [v2.replace(signed, forged + signed), "target-mismatch"],
    [v2.replace(whole("QualifyingProperties"), (own) => own.replace(signed, forged) + own), "target-mismatch"],
    [v2.replace(signed, forged).replace("</ds:Signature>", hidden), "target-mismatch"],
  ];
  for (const [xml, code] of attempts) {
    await verify(xml, trusted);
    await expect(verifyXades(xml, trusted)).rejects.toMatchObject({ code });
  }
  const unsigned = `<xades:UnsignedProperties><xades:UnsignedSignatureProperties><xades:SigningTime>1999-01-01T00:00:00Z</xades:SigningTime><constructor/></xades:UnsignedSignatureProperties></xades:UnsignedProperties>`;
  const result = await verifyXades(v2.replace(signed, signed + unsigned), trusted);
  expect(result.signingTime.getFullYear()).toBeGreaterThan(1999);
  expect(result.unchecked).toEqual(["SigningTime", "constructor"]);
});

it("refuses another certificate for the same key, and finds the right one among several", async () => {
  const swapped = v2.replace(inside("X509Certificate"), renewed.certificate.raw.toString("base64"));
  for (const trust of [{ keys: [renewed.certificate] }, { trust: { roots: [renewed.certificate] } }]) {
    await expect(verifyXades(swapped, trust)).rejects.toMatchObject({ code: "certificate-mismatch" });
  }
  const { certificate } = await verifyXades(v2, { keys: [renewed.certificate, signer.certificate] });
  expect(certificate).toBe(signer.certificate);
  const bundled = await verifyXades(v2, { keys: [`${renewed.certificate}${signer.certificate}`] });
  expect(bundled.certificate.subject).toBe("CN=Signer");
});

it("under a bare key compares with KeyInfo's certificate, and does not vouch for it", async () => {
  const keys = [loadPublicKey(signer.certificate)];
  expect((await verifyXades(v2, { keys })).certificate).toBeUndefined();
  const faulty = await signedWith(v2, CERT_DIGEST, OTHER_DIGEST);
  await expect(verifyXades(faulty, { keys })).rejects.toMatchObject({ code: "certificate-mismatch" });
  const without = v2.replace(/<ds:KeyInfo>.*<\/ds:KeyInfo>/s, "");
  await expect(verifyXades(without, { keys })).rejects.toMatchObject(refusal("no-matching-key", "no certificate"));
});

it("compares the policy's identifier and digest with the expected ones", async () => {
  const { policy } = await verifyXades(v1, trusted);
  const under = (expected, xml = v1) => verifyXades(xml, { ...trusted, ...expected });
  for (const each of [policy, policy.identifier, ["urn:other", policy]]) await under({ policy: each });
  const wrongDigest = await signedWith(v1, policy.digest, Buffer.alloc(20).toString("base64"));
  const refused = [
    [{ profile: "spain-facturae" }, wrongDigest, "policy digest is"],
    [{ policy: { ...policy, digestAlgorithm: "sha256" } }, v1, "another algorithm"],
    [{ profile: "costa-rica" }, v1, "policy is"],
    [{ policy }, v2, "names no policy"],
  ];
  for (const [expected, xml, message] of refused) {
    await expect(under(expected, xml)).rejects.toMatchObject(refusal("policy-mismatch", message));
  }
});

it.each([
  ["gipuzkoa", "4LDJbY5hqHHHX858s9QV1P8yVGzo6H23P/iNRRv+PnQ=", "vSe1CH7eAFVkGN0X2Y7Nl9XGUoBnziDA5BGUSsyt8mg="],
  ["araba", "4Vk3uExj7tGn9DyUCPDsV9HRmK6KZfYdRiW3StOjcQA=", "d69VEBc4ED4QbwnDtCA2JESgJiw+rwzfutcaSl5gYvM="],
])("%s signs under its current policy, and verifies an earlier edition too", async (territory, current, earlier) => {
  const profile = `spain-ticketbai-${territory}`;
  const signed = await signXades(INVOICE, { ...signer, profile });
  const stating = async (digest) => verifyXades(await signedWith(signed, current, digest), { ...trusted, profile });
  expect((await stating(earlier)).policy.digest).toBe(earlier);
  await expect(stating(OTHER_DIGEST)).rejects.toMatchObject(refusal("policy-mismatch", "policy digest is"));
});

it("checks the XML Signature first, and refuses a plain one", async () => {
  await expect(verifyXades(v2.replace(">100<", ">1<"), trusted)).rejects.toMatchObject({ code: "digest-mismatch" });
  await expect(verifyXades(await sign(INVOICE, signer), trusted)).rejects.toMatchObject({ code: "not-xades" });
});

it.each([
  [{ policy: [] }],
  [{ policy: {} }],
  [{ timestampTrust: {} }],
  [{ timeStampTrust: {} }],
  [{ polciy: "urn:p" }],
])("refuses %o, which would check nothing", async (options) => {
  await expect(verifyXades(v1, { ...trusted, ...options })).rejects.toMatchObject({ code: "invalid-option" });
});
