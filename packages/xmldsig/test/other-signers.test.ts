import { childElements, element, findElements, rootElement, textOf } from "@lacre/xml";
import { listUntrustedKeys, sign, verify } from "@lacre/xmldsig";
import { describe, expect, it } from "vitest";
import { ORDER, rsa, SIGNATURE, stranger, text } from "./support.ts";

const keys = [rsa.certificate];
const refused = (promise, code) => expect(promise).rejects.toMatchObject({ code });

describe.each(["c14n", "exc-c14n", "c14n11-with-comments"])("%s before the enveloped transform", (first) => {
  const references = [{ transforms: [first, "enveloped-signature"] }];

  it("covers the document without its Signature or comments", async () => {
    const signed = await sign(ORDER.replace("Ana", "A<!--c-->na"), { ...rsa, references });
    const [reference] = (await verify(signed, { keys })).references;
    expect([text(reference.bytes), textOf(reference.element)]).toEqual([ORDER, "Ana100"]);
  });

  it("removes no other Signature, not even a copy", async () => {
    const signed = await sign(await sign(ORDER, stranger), { ...rsa, references });
    const [reference] = (await verify(signed, { keys, signature: 1 })).references;
    expect(findElements(reference.element, "Signature")).toHaveLength(1);
    const doubled = (await sign(ORDER, { ...rsa, references })).replace(SIGNATURE, "$&$&");
    for (const signature of [0, 1]) await refused(verify(doubled, { keys, signature }), "digest-mismatch");
  });
});

describe("a document that was signed alone and put in a batch", () => {
  const options = { keys, ignoreInheritedNamespaces: true };
  const alone = (xml) => sign(xml, { ...rsa, canonicalization: "c14n", references: [{ uri: "#d" }, { uri: "" }] });
  const batched = (xml, attributes) => childElements(rootElement(`<batch ${attributes}>${xml}${xml}</batch>`))[1];

  it.each([
    ["a namespace of its own", 'xmlns="urn:dte"', false],
    ["no namespace", "", false],
    ["a default namespace that only the batch still declares", 'xmlns="urn:batch"', true],
    ["a prefix that only the batch still declares", 'xmlns:x="urn:x" x:a="1"', true],
  ])("verifies with %s", async (_, attributes, isDropped) => {
    const signed = await alone(`<dte ${attributes}><doc Id="d">100</doc></dte>`);
    const inner = isDropped ? signed.replace(/xmlns(:x)?="urn:\w+"/, "") : signed;
    const around = 'xmlns="urn:batch" xmlns:x="urn:x" xmlns:y="urn:y" xml:lang="es"';
    await refused(verify(batched(inner, around), { keys }), "bad-signature");
    expect(textOf((await verify(batched(inner, around), options)).references[0].element)).toBe("100");
    await refused(verify(batched(inner.replace(">100<", ">900<"), around), options), "digest-mismatch");
  });

  it.each(["c14n", "exc-c14n"])("has a detached %s signature beside it", async (canonicalization) => {
    const xml = '<doc Id="d">100</doc>';
    const detached = await sign(xml, { ...rsa, placement: "detached", canonicalization, references: [{ uri: "#d" }] });
    const [inner, signature] = childElements(rootElement(`<batch xmlns:y="urn:y">${xml}${detached}</batch>`));
    expect(textOf((await verify(inner, { ...options, signature })).references[0].element)).toBe("100");
  });

  it("has its signature chosen as an element", async () => {
    const inner = batched(await sign(await sign(ORDER, stranger), { ...rsa, canonicalization: "c14n" }), 'xmlns:y="y"');
    const signature = findElements(inner, "Signature")[1];
    expect((await verify(inner, { ...options, signature })).certificate.subject).toBe("CN=Signer");
  });
});

describe("a SecurityTokenReference", () => {
  const OASIS = "http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-";
  const typed = (type) => ({ ValueType: `${OASIS}x509-token-profile-1.0#${type}` });
  const der = rsa.certificate.raw;
  const path = Buffer.concat([Buffer.of(0x30, 0x82, der.length >> 8, der.length & 255), der]);
  const message = (content, type = "X509v3", bytes = der) =>
    sign(
      `<m xmlns:w="${OASIS}wssecurity-secext-1.0.xsd"><w:BinarySecurityToken Id="t" ValueType="${typed(type).ValueType}">${bytes.toString("base64")}</w:BinarySecurityToken></m>`,
      { privateKey: rsa.privateKey, keyInfo: { content: element("w:SecurityTokenReference", {}, content) } },
    );
  const link = (URI) => element("w:Reference", { URI });
  const token = (name) => element(name, typed("X509v3"), der.toString("base64"));

  it.each([
    ["a token", () => message(link("#t"))],
    ["a certificate path", () => message(link("#t"), "X509PKIPathv1", path)],
    ["an embedded token", () => message(element("w:Embedded", {}, token("w:BinarySecurityToken")))],
    ["a KeyIdentifier", () => message(token("w:KeyIdentifier"))],
  ])("gives the certificate in %s, which must still reach a root", async (_, make) => {
    const signed = await make();
    expect((await verify(signed, { trust: { roots: keys } })).certificate.subject).toBe("CN=Signer");
    expect((await listUntrustedKeys(signed)).certificates).toHaveLength(1);
    await refused(verify(signed, { trust: { roots: [stranger.certificate] } }), "untrusted-certificate");
  });

  it.each(["#elsewhere", "tokens/1"])("to %s is passed over", async (uri) => {
    const signed = await message(link(uri));
    await refused(verify(signed, { trust: { roots: keys }, resolve: () => der }), "no-matching-key");
    await verify(signed, { keys });
  });

  it("is refused if two elements have its ID", async () => {
    const signed = (await message(link("#t"))).replace("</m>", '<x Id="t"/></m>');
    await refused(verify(signed, { trust: { roots: keys } }), "duplicate-id");
  });
});
