import { randomBytes } from "node:crypto";
import { findChild, parseXml } from "@lacre/xml";
import { decrypt, decryptBytes, encrypt, encryptBytes, serializeEncryptedKey } from "@lacre/xmlenc";
import { decrypt as decryptCompatibly } from "@lacre/xmlenc/xml-encryption";
import { describe, expect, it } from "vitest";
import { alice, codeOf, DS, errorOf, handMade, keyForAlice, ORDER, text, XENC } from "./support.ts";

const keys = [alice.privateKey];
const recipients = [alice.certificate];

describe("a simple value", () => {
  const encrypted = (options) =>
    encrypt(ORDER, { recipients: [{ ...alice, label: Buffer.of(1) }], carriedKeyName: "k", ...options });

  it.each(["CarriedKeyName", "KeyName", "OAEPparams"])("in %s holds no element, and is not huge", async (name) => {
    const xml = await encrypted();
    const holding = (content) => decrypt(xml.replace(`:${name}>`, `$&${content}`), { keys });
    expect(await codeOf(holding("<a/>"))).toBe("unexpected-structure");
    expect(await codeOf(holding("AAAA".repeat(1e5)))).toBe("limit-exceeded");
    expect(await holding("<!-- comment -->")).toBe(ORDER);
  });

  it("in CipherValue holds no element", async () => {
    const xml = (await encrypted()).replaceAll("<xenc:CipherValue>", "$&<a/>");
    expect(await codeOf(decrypt(xml, { keys }))).toBe("unexpected-structure");
  });

  it("is refused where keys and their names nest around one text", async () => {
    const nest = `${"<EncryptedKey><CarriedKeyName>".repeat(100)}text${"</CarriedKeyName></EncryptedKey>".repeat(100)}`;
    const xml = `<r>${handMade("<a/>")}<keys xmlns="${XENC}">${nest}</keys></r>`;
    expect(await codeOf(decrypt(xml, { keys }))).toBe("unexpected-structure");
  });
});

describe("a SecurityTokenReference", () => {
  const WSSE = "http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-wssecurity-secext-1.0.xsd";
  function message(reference, rest = {}) {
    let key;
    const data = handMade("<q>1</q>", (contentKey) => {
      key = serializeEncryptedKey(keyForAlice(contentKey, { id: "EK", ...rest }));
      return { names: ["slot"] };
    }).replace("<xenc:EncryptedData", '$& Id="ED"');
    const link = `<w:SecurityTokenReference xmlns:w="${WSSE}">${reference.replace("KEY", key)}</w:SecurityTokenReference>`;
    const header = reference.includes("KEY") ? "" : key;
    return `<m><h>${header}</h><body>${data.replace(/<ds:KeyName>.*KeyName>/, link)}</body></m>`;
  }

  it.each(['<w:Reference URI="#EK"/>', "<w:Embedded>KEY</w:Embedded>"])("leads to the key in %s", async (reference) => {
    const xml = message(reference);
    expect(await decrypt(xml, { keys })).toContain("<body><q>1</q></body>");
    expect(decryptCompatibly(xml, { key: alice.privateKey }, (_, plaintext) => plaintext)).toBe("<q>1</q>");
  });

  it("does not lead out of keyScope", async () => {
    const document = parseXml(message('<w:Reference URI="#EK"/>'));
    const keyScope = findChild(document.documentElement, "body");
    expect(await codeOf(decrypt(document, { keys, keyScope }))).toBe("decryption-failed");
  });

  it("that names nothing leaves other ways to the key open", async () => {
    const xml = message('<w:Reference URI="#gone"/>', { dataReferences: ["#ED"] });
    expect(text(await decryptBytes(xml, { keys }))).toBe("<q>1</q>");
  });
});

describe("options", () => {
  it.each([
    [{ targets: "card" }, /Did you mean target/],
    [{ xpath: "//card" }, /Did you mean target/],
    [{ encryptionAlgorithm: `${XENC}aes128-cbc` }, /Did you mean algorithm/],
    [{ allow: "cbc" }, /allow/],
    [{ customDigests: [{ uri: `${DS}x` }] }, /customDigests/],
    [{ storeCiphertext: "file" }, /storeCiphertext/],
    [{ recipients: [{ ...alice, digets: "sha256" }] }, /Did you mean digest/],
    [{ recipients: [{ secret: randomBytes(32), derivation: { salt: "text" } }] }, /salt/],
  ])("of encrypt are checked: number %#", async (options, message) => {
    const error = await errorOf(encrypt(ORDER, { recipients, ...options }));
    expect(error).toMatchObject({ code: "invalid-option", message: expect.stringMatching(message) });
  });

  it.each([
    null,
    { keys, keyscope: "x" },
    { keys, keyScope: null },
    { keys, onFailure: "log" },
    { keys, customTransforms: {} },
    { keys: [{ privateKey: alice.privateKey, passphrase: "p" }] },
  ])("of decrypt are checked: number %#", async (options) => {
    expect(await codeOf(decrypt(handMade("<a/>"), options))).toBe("invalid-option");
  });

  it("may be null, but for a target, and one object serves every call", async () => {
    const options = { recipients, keys, algorithm: null, mode: null, random: null, customCiphers: null, mine: 1 };
    expect(await decrypt(await encrypt(ORDER, options), options)).toBe(ORDER);
    expect(text(await decryptBytes(await encryptBytes(Buffer.from("x"), options), options))).toBe("x");
    expect(await codeOf(encrypt(ORDER, { recipients, target: null }))).toBe("unresolved-reference");
  });
});
