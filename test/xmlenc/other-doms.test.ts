import { randomBytes } from "node:crypto";
import { createRequire } from "node:module";
import { canonicalize, findElements } from "@lacre/xml";
import { decrypt, decryptInPlace, decryptNodes, encrypt, encryptInPlace } from "@lacre/xmlenc";
import { JSDOM } from "jsdom";
import { describe, expect, it } from "vitest";
import older from "xmldom-0.8";

/** The same release of xmldom, loaded a second time, as when two packages each install their own. */
function secondCopy() {
  const require = createRequire(import.meta.url);
  const first = Object.entries(require.cache).filter(([path]) => /@xmldom[\\/]xmldom[\\/]/.test(path));
  for (const [path] of first) delete require.cache[path];
  const library = require("@xmldom/xmldom");
  for (const path of Object.keys(require.cache)) if (/@xmldom[\\/]xmldom[\\/]/.test(path)) delete require.cache[path];
  Object.assign(require.cache, Object.fromEntries(first));
  return library;
}

const secret = randomBytes(32);
const options = { recipients: [{ secret }], keys: [{ secret }] };
const XML =
  '<!--a--><r xmlns="urn:d" xmlns:p="urn:p"><x/>t<card p:kind="d" xml:lang="es">ñ<![CDATA[<]]><!--c--><?p d?><p:cvv xmlns="">1<n/></p:cvv></card><y/></r><!--z-->';
const canonical = (xml) => canonicalize(xml, { algorithm: "c14n-with-comments" });

describe.each([
  ["xmldom 0.8", older],
  ["a second copy of xmldom", secondCopy()],
  ["jsdom", new JSDOM().window],
])("a tree of %s", (_, { DOMParser, XMLSerializer }) => {
  const parse = (xml) => new DOMParser().parseFromString(xml, "text/xml");
  /** By the library's own cloning and writing, which fail on nodes that it did not make. */
  const written = (document) =>
    Array.from(document.childNodes, (node) => new XMLSerializer().serializeToString(node.cloneNode(true))).join("");
  const expectOwn = (nodes, document) => {
    const own = Object.getPrototypeOf(document.documentElement);
    expect(own).toBe(Object.getPrototypeOf(document.createElementNS("urn:d", "e")));
    for (const element of nodes.flatMap((node) => (node.nodeType === 1 ? node : []))) {
      expect([Object.getPrototypeOf(element) === own, element.ownerDocument === document]).toEqual([true, true]);
    }
  };

  it.each([{ target: "card" }, { target: "card", mode: "content" }, { target: "card", keyPlacement: "beside" }, {}])(
    "is encrypted and decrypted in place with %j",
    async (choice) => {
      const document = parse(XML);
      expectOwn(await encryptInPlace(document, { ...options, ...choice }), document);
      expect(written(document)).not.toContain("cvv");
      const expected = canonical(await decrypt(written(document), options));
      expectOwn(await decryptInPlace(document, options), document);
      expect(canonical(written(document))).toBe(expected);
      expect(expected.replace(/<xenc:EncryptedKey.*EncryptedKey>/, "")).toBe(canonical(XML));
    },
  );

  it("takes the nodes of decryptNodes", async () => {
    const document = parse(await encrypt(XML, { ...options, target: "card" }));
    const [data] = findElements(document, "EncryptedData");
    const [card] = await decryptNodes(data, options);
    data.parentNode.replaceChild(card, data);
    expect(canonical(written(document))).toBe(canonical(XML));
  });

  it("is as it was after a failure", async () => {
    const document = parse(await encrypt(XML, { ...options, target: "card" }));
    const before = written(document);
    const keys = [{ secret: randomBytes(32) }];
    await expect(decryptInPlace(document, { keys })).rejects.toMatchObject({ code: "decryption-failed" });
    expect(written(document)).toBe(before);
  });
});
