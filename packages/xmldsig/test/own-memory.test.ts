import { findElements, textOf } from "@lacre/xml";
import { sign, signTemplate, signToBytes, verify } from "@lacre/xmldsig";
import { describe, expect, it } from "vitest";
import { ORDER, rsa, text } from "./support.ts";

const secret = "a secret for these tests";
const keys = [{ secret }];

describe("bytes that the caller changes after the call", () => {
  it.each([sign, signToBytes])("are not what %o signs", async (signing) => {
    const bytes = Buffer.from(ORDER);
    const pending = signing(bytes, { secret });
    bytes.write("999", ORDER.indexOf("100"));
    expect(text(await pending)).toBe(await sign(ORDER, { secret }));
  });

  it("are not what signTemplate fills", async () => {
    const signed = await sign(ORDER, { secret });
    const bytes = Buffer.from(signed);
    const pending = signTemplate(bytes, { secret });
    bytes.fill("x");
    expect(await pending).toBe(signed);
  });

  it("are not what is verified, or what the result holds", async () => {
    const bytes = await signToBytes(ORDER, { secret });
    const pending = verify(bytes, { keys });
    bytes.fill(0);
    const [reference] = (await pending).references;
    expect(text(reference.bytes)).toBe(ORDER);
    reference.bytes.fill(0);
    expect(textOf({ ...reference }.element)).toBe("Ana100");
  });

  it("are not in the result when they came from resolve", async () => {
    const file = Buffer.from("attached");
    const resolve = () => file;
    const signed = await sign(null, { secret, resolve, placement: "detached", references: [{ uri: "a.txt" }] });
    const { references } = await verify(signed, { keys, resolve });
    file.fill(0);
    expect(text(references[0].bytes)).toBe("attached");
  });
});

it("keeps documents apart when their calls overlap", async () => {
  const documents = Array.from(
    { length: 40 },
    (_, n) => `<p${n}:d xmlns:p${n}="urn:${n}">${`<e${n} a="${n}">ñ</e${n}>`.repeat(n ** 3)}</p${n}:d>`,
  );
  const signed = await Promise.all(documents.map((xml) => signToBytes(xml, rsa)));
  const results = await Promise.all(signed.map((bytes) => verify(bytes, { keys: [rsa.certificate] })));
  expect(results.map(({ references }, n) => text(references[0].bytes) === documents[n])).not.toContain(false);
});

it.each([
  ["last", undefined],
  ["first", { firstIn: "/*" }],
  ["in the middle", { after: (document) => findElements(document, "b")[0] }],
])("gives the same text as a string and as bytes, with the Signature %s", async (_, position) => {
  const filler = "漢字 \u{1F600}\r\n".repeat(50);
  const xml = `<!--ñ--><a t='é'>${filler}<b/>${filler}</a><!--€-->`;
  const signed = await sign(xml, { secret, position });
  expect(signed.replace(/<ds:Signature .*<\/ds:Signature>/s, "")).toBe(xml);
  expect(await signToBytes(xml, { secret, position })).toEqual(Buffer.from(signed));
});

it("sees what a custom transform changes in the tree that it is given", async () => {
  const transform = (bytes, element) => {
    if (isArmed) findElements(element.ownerDocument, "total")[0].firstChild.data = "999";
    return bytes;
  };
  let isArmed = false;
  const customTransforms = [{ uri: "urn:example:same", transform }];
  const references = [{ uri: "#t1", transforms: ["urn:example:same"] }, { uri: "#t1" }];
  const signed = await sign(ORDER, { secret, customTransforms, references });
  isArmed = true;
  await expect(verify(signed, { keys, customTransforms })).rejects.toMatchObject({ code: "digest-mismatch" });
});
