import { createHash, sign as signRaw } from "node:crypto";
import { signXades, verifyXades } from "@lacre/xades";
import { findElements, parseXml } from "@lacre/xml";
import { expect, it } from "vitest";
import { INVOICE, PROFILES, refusal, signer, trusted } from "./support.ts";

const SIGNATURE = /<ds:Signature .*<\/ds:Signature>/s;
const named = (xml, name) => findElements(parseXml(xml), name);
const roundTrip = async (options) => verifyXades(await signXades(INVOICE, { ...signer, ...options }), trusted);

it("by default writes baseline B, and leaves the document's text as it was", async () => {
  const before = Date.now() - 1000;
  const signed = await signXades(INVOICE, signer);
  expect(signed.replace(SIGNATURE, "")).toBe(INVOICE);
  expect(named(signed, "SigningCertificateV2")).toHaveLength(1);
  const result = await verifyXades(signed, trusted);
  expect(result.references.map(({ element }) => element.localName)).toEqual(["Invoice", "SignedProperties"]);
  expect(result.dataFormats).toEqual([{ reference: result.references[0].id, mimeType: "text/xml" }]);
  expect(result.signingTime.getTime()).toBeGreaterThan(before);
  expect(result).toMatchObject({ policy: undefined, roles: [], timestamps: [], unchecked: [] });
});

it.each(PROFILES)("%s verifies under its own name", async (profile) => {
  const options = { profile, allow: profile === "ecuador-sri" ? ["sha1"] : [] };
  const signed = await signXades(INVOICE, { ...signer, ...options });
  const { references, certificate } = await verifyXades(signed, { ...trusted, ...options });
  expect(references).toHaveLength(["baseline", "poland-ksef"].includes(profile) ? 2 : 3);
  expect(certificate).toBe(signer.certificate);
});

it("Ecuador's SHA-1 needs the opt-in, or another algorithm and digest", async () => {
  await expect(roundTrip({ profile: "ecuador-sri" })).rejects.toMatchObject({ optIn: "sha1" });
  const { references } = await roundTrip({ profile: "ecuador-sri", algorithm: "rsa-sha256", digest: "sha256" });
  expect(references[0].uri).toBe("#comprobante");
});

it("Colombia's signature stands in the second extension, with Colombia's time", async () => {
  const signingTime = new Date("2030-01-01T03:04:05Z");
  const signed = await signXades(INVOICE, { ...signer, profile: "colombia-dian", signingTime });
  expect(named(signed, "ExtensionContent")[1].firstChild.localName).toBe("Signature");
  expect(named(signed, "SigningTime")[0].textContent).toBe("2029-12-31T22:04:05-05:00");
  expect(await verifyXades(signed, trusted)).toMatchObject({ signingTime, roles: ["supplier"] });
});

it("an option replaces its part of a profile, and one that is left out does not", async () => {
  const digest = createHash("sha256").update("rules").digest();
  for (const form of [digest, digest.toString("hex"), digest.toString("base64")]) {
    const policy = { identifier: "urn:oid:1.2.3", digest: form, url: "https://example.org/p?a&b" };
    expect(await roundTrip({ profile: "colombia-dian", policy, role: undefined })).toMatchObject({
      policy: { ...policy, digest: digest.toString("base64"), digestAlgorithm: expect.stringMatching(/#sha256$/) },
      roles: ["supplier"],
    });
  }
  const bare = await roundTrip({ profile: "colombia-dian", policy: false, role: [] });
  expect(bare).toMatchObject({ policy: undefined, roles: [] });
});

it("takes a row of the caller's own", async () => {
  const profile = { position: { firstIn: "/*" }, digest: "sha512", policy: "implied", utcOffset: "+05:45" };
  const signed = await signXades(INVOICE, { ...signer, profile, signingTime: new Date("2030-01-01T00:00:00.250Z") });
  expect(signed).toMatch(/id="comprobante"><ds:Signature .*>2030-01-01T05:45:00\.250\+05:45</);
  expect(await verifyXades(signed, trusted)).toMatchObject({ hasImpliedPolicy: true, policy: undefined });
});

it.each(["v1", "v2"])("roles, place, commitments and formats stay text in the %s forms", async (signingCertificate) => {
  const stated = { place: { city: "<Łódź>", countryName: "PL" }, dataFormat: { description: "a ]]> b" } };
  const commitment = ["ProofOfOrigin", "urn:example:agreed"];
  expect(await roundTrip({ ...stated, signingCertificate, commitment, role: ["R&D", "</x>"] })).toMatchObject({
    roles: ["R&D", "</x>"],
    place: stated.place,
    dataFormats: [{ description: "a ]]> b", mimeType: "text/xml" }],
    commitments: [{ identifier: "http://uri.etsi.org/01903/v1.2.2#ProofOfOrigin" }, { identifier: commitment[1] }],
  });
});

it.each(["ds", "", "sig"])("signs enveloping and detached with the prefix %j", async (prefix) => {
  const enveloping = await roundTrip({ placement: "enveloping", prefix, signKeyInfo: true });
  expect(enveloping.references[0].element.firstChild.localName).toBe("Invoice");

  const signature = await signXades(INVOICE, { ...signer, placement: "detached", prefix });
  expect((await verifyXades(INVOICE, { ...trusted, signature })).references[0].element.localName).toBe("Invoice");
  const changed = verifyXades(INVOICE.replace("100", "1"), { ...trusted, signature });
  await expect(changed).rejects.toMatchObject({ code: "digest-mismatch" });
});

it("gives each file and Object its own format", async () => {
  const resolve = (uri) => Buffer.from(uri);
  const references = [{ uri: "a.pdf", dataFormat: { mimeType: "application/pdf" } }, { uri: "b" }, { uri: "#c" }];
  const objects = [{ id: "c", mimeType: "text/plain", content: "note" }];
  const signature = await signXades(null, { ...signer, placement: "detached", references, objects, resolve });
  const { dataFormats } = await verifyXades(signature, { ...trusted, resolve });
  expect(dataFormats.map((each) => each.mimeType)).toEqual([
    "application/pdf",
    "application/octet-stream",
    "text/plain",
  ]);
});

it("states an Object's own type, and no format that says nothing", async () => {
  const objects = [{ id: "c", mimeType: "text/plain", content: "note" }];
  const references = [{ uri: "#c", dataFormat: { mimeType: "text/html", description: "A note" } }];
  expect((await roundTrip({ objects, references })).dataFormats).toMatchObject([
    { mimeType: "text/plain", description: "A note" },
  ]);
  const unstated = await roundTrip({ profile: { dataFormat: { mimeType: undefined } } });
  expect(unstated.dataFormats).toMatchObject([{ mimeType: "text/xml" }]);
  expect((await roundTrip({ dataFormat: { mimeType: "" } })).dataFormats).toEqual([]);
});

it("gives no format to a signature that it countersigns", async () => {
  const first = await signXades('<r><a Id="a"/></r>', { ...signer, references: [{ uri: "#a" }] });
  const value = {
    target: "//*[local-name()='SignatureValue']",
    type: "http://uri.etsi.org/01903#CountersignedSignature",
  };
  const both = await signXades(first, { ...signer, references: [value, { uri: "#a", id: "data" }] });
  const { references, dataFormats } = await verifyXades(both, { ...trusted, signature: 1 });
  expect(references[0].element.localName).toBe("SignatureValue");
  expect(dataFormats.map(({ reference }) => reference)).toEqual(["data"]);
});

it("signs with a key that is kept elsewhere", async () => {
  const card = (data, { hash }) => signRaw(hash, data, signer.privateKey);
  const result = await roundTrip({ privateKey: undefined, signer: card, profile: "spain-facturae" });
  expect(result.policy.digest).toBe("Ohixl6upD6av8N7pEvDABhEL6hM=");
});

it.each([
  [{ certificate: undefined }, "Pass `certificate`"],
  [{ profile: "spain-factura" }, "Did you mean spain-facturae?"],
  [{ profile: "toString" }, "The profiles are baseline"],
  [{ profile: { signKeyinfo: true } }, "Did you mean signKeyInfo?"],
  [{ profile: "poland-ksef", placement: "detached" }, "enveloped or enveloping, not detached"],
  [{ timeStamp: () => {} }, "Did you mean timestamp?"],
  [{ timestamp: "https://example.org/tsa" }, "must be a function"],
  [{ signingTime: "2030-01-01" }, "valid Date"],
  [{ utcOffset: "-5" }, '"-05:00"'],
  [{ policy: { identifier: "urn:p" } }, "digest is missing"],
  [{ policy: { digest: new Uint8Array(32) } }, "`identifier`"],
  [{ policy: { identifier: "urn:p", digest: new Uint8Array(20), digestAlgorithm: "sha256" } }, "has 20 bytes"],
  [{ place: { country: "ES" } }, "Did you mean countryName?"],
  [{ place: { streetAddress: "Calle 1" }, signingCertificate: "v1" }, "no streetAddress"],
  [{ commitment: "origin" }, "ProofOfOrigin"],
  [{ references: [] }, "at least one reference"],
])("refuses %o", async (options, message) => {
  await expect(signXades(INVOICE, { ...signer, ...options })).rejects.toMatchObject(refusal("invalid-option", message));
});
