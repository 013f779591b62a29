import { createSelfSignedCertificate } from "@lacre/core";
import { sign, signTemplate, verify } from "@lacre/xmldsig";
import * as ours from "@lacre/xmldsig/xml-crypto";
import { describe, expect, it } from "vitest";
import theirs from "xml-crypto";

const rsa = await createSelfSignedCertificate({ commonName: "Signer" });
const keys = [rsa.certificate];
const EXCLUSIVE = "http://www.w3.org/2001/10/xml-exc-c14n#";

function compute({ SignedXml }, xml, { privateKey = rsa.privateKey, canonicalization = EXCLUSIVE } = {}) {
  const signatureAlgorithm = "http://www.w3.org/2001/04/xmldsig-more#rsa-sha256";
  const signer = new SignedXml({ privateKey, signatureAlgorithm, canonicalizationAlgorithm: canonicalization });
  const digestAlgorithm = "http://www.w3.org/2001/04/xmlenc#sha256";
  signer.addReference({ xpath: "//*[@Id='a']", transforms: [canonicalization], digestAlgorithm });
  signer.computeSignature(xml, { location: { reference: "//*[@Id='a']", action: "after" } });
  return signer.getSignedXml();
}

function check({ SignedXml }, xml, publicCert = rsa.certificate.toString()) {
  const checker = new SignedXml({ publicCert });
  checker.loadSignature(/<(\w+:)?Signature[ >].*<\/(\w+:)?Signature>/s.exec(xml)[0]);
  return checker.checkSignature(xml);
}

describe.each([
  ["xml-crypto", theirs],
  ["the drop-in", ours],
])("%s", (_, library) => {
  it.each([
    { format: "pem", type: "pkcs8", cipher: "aes-256-cbc", passphrase: "secret" },
    { format: "der", type: "pkcs1" },
    { format: "jwk" },
  ])("takes keys described as %j", async (form) => {
    const signed = compute(library, '<r><a Id="a"/></r>', {
      privateKey: { ...form, key: rsa.privateKey.export(form) },
    });
    await verify(signed, { keys });
    expect(check(library, signed, { key: rsa.certificate.toString() })).toBe(true);
  });

  it.each(["exc-c14n", "c14n"])("loads as text a %s Signature whose prefix is declared above it", async (name) => {
    const declaration = ' xmlns:ds="http://www.w3.org/2000/09/xmldsig#"';
    const signed = await sign(`<r${declaration}><a>1</a></r>`, { ...rsa, canonicalization: name });
    const bare = signed.replace(`<ds:Signature${declaration}`, "<ds:Signature");
    expect(bare).not.toBe(signed);
    expect([bare, bare.replace(">1<", ">2<")].map((xml) => check(library, xml))).toEqual([true, false]);
  });

  it("takes a depth of 300", async () => {
    const signed = compute(library, `<r><a Id="a">${"<b>".repeat(300)}${"</b>".repeat(300)}</a></r>`);
    await verify(signed, { keys, limits: { depth: 400 } });
    expect(check(library, signed)).toBe(true);
  });
});

describe("the drop-in", () => {
  it("exports all that xml-crypto does, by name and by default", () => {
    expect(Object.keys(theirs)).toHaveLength(23);
    for (const name of Object.keys(theirs)) {
      const expected = name === "SignedXml" ? ours.SignedXml : theirs[name];
      expect([name, { ...ours }[name], ours.default[name]]).toEqual([name, expected, expected]);
    }
  });

  it("shows no passphrase when it is wrong", () => {
    const key = rsa.privateKey.export({ format: "pem", type: "pkcs8", cipher: "aes-256-cbc", passphrase: "secret" });
    expect(() => compute(ours, '<r><a Id="a"/></r>', { privateKey: { key, passphrase: "wrong" } })).toThrow(
      /^The key cannot be read\. Check its passphrase, format and type\.$/,
    );
  });

  it("loads a Signature whose every prefix is declared above it", async () => {
    const declarations = [' xmlns:sig="http://www.w3.org/2000/09/xmldsig#"', ` xmlns:ec="${EXCLUSIVE}"`];
    const signed = await sign("<r><a/></r>", { ...rsa, prefix: "sig", inclusivePrefixes: ["x"] });
    const template = declarations.reduce((xml, each) => xml.replace(each, "").replace("<r", `<r${each}`), signed);
    expect(check(ours, await signTemplate(template, rsa))).toBe(true);
  });

  it("joins every xml:base in Canonical XML 1.1", async () => {
    const xml = '<r xml:base="http://example.org/a/"><s xml:base="b/"><t xml:base="c/"><a Id="a"/></t></s></r>';
    const signed = compute(ours, xml, { canonicalization: "http://www.w3.org/2006/12/xml-c14n11" });
    const [{ element }] = (await verify(signed, { keys })).references;
    expect(element.getAttribute("xml:base")).toBe("http://example.org/a/b/c/");
    expect(check(ours, signed)).toBe(true);
  });
});
