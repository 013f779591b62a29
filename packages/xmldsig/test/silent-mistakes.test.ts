import { element, findChild, parseXml, rootElement, textOf } from "@lacre/xml";
import { listUntrustedKeys, sign, signBytes, signTemplate, verify, verifyBytes } from "@lacre/xmldsig";
import { describe, expect, it } from "vitest";
import { ORDER, rsa, text } from "./support.ts";

const keys = [rsa.certificate];
const signing = (options, xml = ORDER) => sign(xml, { ...rsa, allow: ["xpath"], ...options });
const refused = (promise, message = /./) =>
  expect(promise).rejects.toMatchObject({ code: "invalid-option", message: expect.stringMatching(message) });

describe("sign refuses to sign something other than what was meant", () => {
  it.each(["a%41", "xpointer(/)", "xpointer(id('aA'))"])("for a target whose ID is %s", async (id) => {
    const xml = `<r><meant Id="${id}"/><other Id="aA"/></r>`;
    await refused(signing({ references: [{ target: "/r/meant" }] }, xml), /spelt/);
    await refused(signing({ references: [{ uri: `#${id}` }] }, xml), /spelt/);
  });

  it.each([
    [{ xpath: "//total" }, /Did you mean target/],
    [{ selector: "//total" }, /Did you mean target/],
    [{ URI: "#t1" }, /Did you mean uri/],
    [{ url: "#t1" }, /Did you mean uri/],
    [{ id: "t1" }, /uri: "#t1"/],
    [{ target: null }, /target/],
    [{ target: rootElement(ORDER) }, /target/],
    [rootElement(ORDER), /target/],
    ["#t1", /uri: "#id"/],
    [["#t1"], /uri: "#id"/],
  ])("for the reference number %#", (reference, message) => refused(signing({ references: [reference] }), message));

  it.each([
    [[{ xpath: "ancestor-or-self::nothing" }]],
    [[{ filters: [{ filter: "intersect", xpath: "//nothing" }] }, "exc-c14n"]],
    [[{ xpath: "false()" }, "base64"]],
  ])("for transforms that select nothing: %j", (transforms) =>
    refused(signing({ references: [{ transforms }] }), /selects nothing/),
  );

  it("for an enveloped transform that comes too late to remove anything", () =>
    refused(signing({ references: [{ transforms: ["c14n", { xpath: "true()" }, "enveloped-signature"] }] })));

  it.each([
    (root) => root.appendChild(root.ownerDocument.createElement("header")),
    (root) => Object.assign(root.firstChild.firstChild, { data: "Eva" }).parentNode,
  ])("for a function that changes the document, number %#", async (change) => {
    const selector = (document) => change(document.documentElement);
    await refused(signing({ position: { lastIn: selector } }), /not change/);
    await refused(signing({ references: [{ target: selector }] }), /not change/);
  });
});

it("signs an empty file, and a percent-encoded ID", async () => {
  const resolve = () => new Uint8Array();
  const signed = await signing({ references: [{ uri: "empty.txt" }, { uri: "#t%31" }], resolve });
  const { references } = await verify(signed, { keys, resolve });
  expect(references.map(({ bytes }) => text(bytes))).toEqual(["", '<total Id="t1">100</total>']);
});

it("signs the tree and the options as they were when it was called", async () => {
  const document = parseXml(ORDER);
  const options = { ...rsa, references: [{ uri: "#t1" }] };
  const pending = sign(document, options);
  findChild(document.documentElement, "total").textContent = "900";
  options.references[0].uri = "#o1";
  expect(textOf((await verify(await pending, { keys })).references[0].element)).toBe("100");
});

describe("options", () => {
  it.each([
    { references: { uri: "#t1" } },
    { references: [null] },
    { references: [{ transforms: "c14n" }] },
    { references: [{ transforms: [null] }] },
    { references: [{ transforms: [{}] }] },
    { references: [{ transforms: [{ algorithm: "c14n", xpath: "true()" }] }] },
    { references: [{ transforms: [{ filters: [{ xpath: "/" }] }] }] },
    { references: [{ inclusivePrefixes: "xs" }] },
    { inclusivePrefixes: "xs" },
    { objects: { content: "x" } },
    { objects: [{ id: "o", data: "x" }] },
    { keyInfo: { keyname: "k" } },
    { position: "/order" },
    { position: { lastIn: 1 } },
    { position: { lastIn: (document) => document } },
    { chain: "pem" },
    { allow: "sha1" },
    { idAttributes: [1] },
    { customTransforms: [{ uri: "urn:t" }] },
    { customDigests: [{ uri: "urn:d", digest: () => "hex" }], digest: "urn:d" },
    {
      customTransforms: [{ uri: "urn:t", transform: () => "text" }],
      references: [{ uri: "#t1", transforms: ["urn:t"] }],
    },
    { signatureAlgorithm: "rsa-sha512" },
    { refrences: [{ uri: "#t1" }] },
  ])("of the wrong shape are refused: %j", (options) => refused(signing(options)));

  it.each([null, "key", []])("cannot be %j", async (options) => {
    const bytes = new Uint8Array(1);
    for (const call of [sign, signTemplate, verify, listUntrustedKeys]) await refused(call(ORDER, options));
    await refused(signBytes(bytes, options));
    await refused(verifyBytes(bytes, bytes, options));
  });

  it("are named when misspelt", () => refused(verify(ORDER, { keys, idAtributes: [] }), /Did you mean idAttributes/));

  it("may be null, and one object serves both calls", async () => {
    const nulls = { prefix: null, chain: null, digest: null, customTransforms: null, signature: null, trust: null };
    const options = { ...rsa, ...nulls, keys, debug: true, tenant: "mine", objects: [{ content: element("a") }] };
    expect((await verify(await sign(ORDER, options), options)).references).toHaveLength(1);
  });
});
