import { listUntrustedKeys, sign, verify } from "@lacre/xmldsig";
import { expect, it, vi } from "vitest";
import { ORDER, rsa, stranger } from "./support.ts";

const keys = [rsa.certificate];
const signed = await sign(ORDER, { ...rsa, keyInfo: { keyName: "name", keyValue: true } });
const refused = (promise, code) => expect(promise).rejects.toMatchObject({ code });
const padded = (content, xml = signed) => xml.replace("<ds:Transforms>", `${content}$&`);
const inTransform = (content) => signed.replace('signature"/>', `signature">${content}</ds:Transform>`);
const declarations = Array.from({ length: 600 }, (_, index) => `xmlns:p${index}="urn:${index}${"u".repeat(2000)}"`);

it.each([
  ["text", padded(" ".repeat(2e6))],
  [
    "a namespace that is written again and again",
    inTransform(`<a xmlns:p="${"u".repeat(2e3)}">${"<p:b/>".repeat(900)}</a>`),
  ],
  ["escapes", inTransform(">".repeat(4e5))],
  [
    "inherited declarations",
    signed
      .replace("<order", `$& ${declarations.join(" ")}`)
      .replace("2001/10/xml-exc-c14n#", "TR/2001/REC-xml-c14n-20010315"),
  ],
])("refuses a SignedInfo that swells by %s, until the limit is raised", async (_, xml) => {
  await refused(verify(xml, { keys }), "limit-exceeded");
  await refused(verify(xml, { keys, limits: { references: 1000, documentBytes: 2 ** 28 } }), "bad-signature");
});

it("hashes no more for many certificates than for one large SignedInfo", async () => {
  const check = vi.fn(() => false);
  const uri = "http://www.w3.org/2001/04/xmldsig-more#rsa-sha256";
  const options = { trust: { roots: keys }, customSignatureAlgorithms: [{ uri, keyType: "rsa", verify: check }] };
  const crowded = (await sign(ORDER, stranger)).replace(/<ds:X509Certificate>.*Certificate>/, (one) => one.repeat(62));
  await refused(verify(padded(" ".repeat(9e5), crowded), options), "limit-exceeded");
  expect(check).toHaveBeenCalledOnce();
  await refused(verify(crowded, options), "bad-signature");
  expect(check).toHaveBeenCalledTimes(63);
});

it.each(["KeyName", "X509Certificate", "Modulus"])("takes only text of a sane length in %s", async (name) => {
  const holding = (content) => listUntrustedKeys(signed.replace(`<ds:${name}>`, `$&${content}`));
  await refused(holding("<a/>"), "unexpected-structure");
  await refused(holding("AAAA".repeat(1e5)), "limit-exceeded");
  expect((await holding("<!-- comment -->")).names).toEqual(["name"]);
});

it("refuses a small document whose canonical form swells to megabytes, until the limit is raised", async () => {
  const swollen = signed.replace("<buyer>", `<buyer xmlns:p="${"u".repeat(2000)}">${"<p:a/>".repeat(2000)}`);
  await refused(verify(swollen, { keys }), "limit-exceeded");
  await refused(verify(swollen, { keys, limits: { documentBytes: 2 ** 28 } }), "digest-mismatch");
});

it("signs a document in which every short element repeats a real namespace", async () => {
  const xml = `<r xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">${"<cbc:A/>".repeat(5e4)}</r>`;
  const [{ bytes }] = (await verify(await sign(xml, rsa), { keys })).references;
  expect(bytes.length).toBeGreaterThan(10 * xml.length);
});
