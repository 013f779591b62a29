import { createHash } from "node:crypto";
import { DEFAULT_LIMITS } from "@lacre/core";
import { canonicalize, findElements, parseXml, textOf } from "@lacre/xml";
import { canonicalWriter } from "@lacre/xml/internal";
import { CANONICALIZATIONS } from "@lacre/xml/security";
import { sign, verify } from "@lacre/xmldsig";
import { describe, expect, it } from "vitest";
import { writeAgain } from "../src/digest-reference.ts";
import { text } from "./support.ts";

const secret = "a secret for these tests";
const keys = [{ secret }];
const sha256 = (data) => createHash("sha256").update(data).digest("base64");
const lines = (line) => Array.from({ length: 50_000 }, (_, n) => line(n)).join("");

const DOCUMENTS = {
  "one span": `<r>${lines((n) => `<line>the article with the number ${n} and a long name</line>`)}</r>`,
  "repeated declarations": `<r xmlns:p="urn:p:${"p".repeat(70)}">${lines((n) => `<p:a z='${n}' b="&#233;">\r\n漢 > ${n}<p:e/></p:a>\r\n`)}</r>`,
  "declarations that swell a short source": `<r xmlns:p="urn:${"p".repeat(60)}">${lines(() => "<p:a/>")}</r>`,
  "new declarations beyond ASCII": `<r>${lines((n) => `<ñ:a xmlns:ñ="urn:${"漢".repeat(20)}${n}"/>`)}</r>`,
  "a signature, and next to nothing else": `<r><!--${"-x".repeat(1.5e6)}--></r>`,
};

describe.each(Object.entries(DOCUMENTS))("megabytes that hold %s", (_, xml) => {
  it("are digested as their canonical form, which the result then gives", async () => {
    const canonical = sha256(canonicalize(xml, { algorithm: "exc-c14n" }));
    const signed = await sign(xml, { secret });
    expect(/DigestValue>([^<]+)/.exec(signed)[1]).toBe(canonical);
    const input = Buffer.from(signed);
    const [reference] = (await verify(input, { keys })).references;
    input.fill(0);
    expect(sha256(reference.bytes)).toBe(canonical);
    reference.bytes.fill(0);
    expect(sha256(canonicalize({ ...reference }.element, { algorithm: "exc-c14n" }))).toBe(canonical);
  });
});

it("hands on a large canonical form in pieces, though its source is short", () => {
  const xml = DOCUMENTS["declarations that swell a short source"];
  const algorithm = CANONICALIZATIONS.find(({ name }) => name === "exc-c14n");
  const write = canonicalWriter({ root: parseXml(xml), comments: false }, { algorithm }, DEFAULT_LIMITS);
  const pieces = [];
  pieces.push(write((piece) => pieces.push(Buffer.from(piece))));
  expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThanOrEqual(2 ** 21);
  expect(sha256(Buffer.concat(pieces))).toBe(sha256(canonicalize(xml, { algorithm: "exc-c14n" })));
});

describe("a document too large to keep its canonical form", () => {
  const xml = DOCUMENTS["one span"];

  it.each(["number 0 ", "number 25000 ", "number 49999 "])("is refused if %j is changed", async (part) => {
    const changed = (await sign(xml, { secret })).replace(part, "changed ");
    const error = await verify(changed, { keys, debug: true }).catch((thrown) => thrown);
    expect(error.code).toBe("digest-mismatch");
    expect(text(error.canonical) === xml.replace(part, "changed ")).toBe(true);
  });

  it("gives what was digested, though a later transform changes the tree", async () => {
    const transform = (_, element) => {
      findElements(element.ownerDocument, "line")[0].firstChild.data = "changed";
      return Buffer.from("constant");
    };
    const customTransforms = [{ uri: "urn:example:meddle", transform }];
    const references = [{ uri: "" }, { uri: "", transforms: ["enveloped-signature", "urn:example:meddle"] }];
    const signed = await sign(xml, { secret, customTransforms, references });
    const [{ element }] = (await verify(signed, { keys, customTransforms })).references;
    expect(textOf(element.firstChild)).toBe("the article with the number 0 and a long name");
  });

  it("reaches a custom digest whole", async () => {
    const customDigests = [{ uri: "urn:example:length", digest: ({ length }) => Buffer.from(`${length}`) }];
    const signed = await sign(xml, { secret, customDigests, digest: "urn:example:length" });
    expect(signed).toContain(`DigestValue>${btoa(xml.length)}<`);
  });

  it("may not swell without bound", async () => {
    const swelling = `<r xmlns:p="${"u".repeat(2000)}">${"<p:a/>".repeat(400_000)}</r>`;
    await expect(sign(swelling, { secret })).rejects.toMatchObject({ code: "limit-exceeded" });
  });
});

it.each(["signex", "sign", "signed!"])("gives no bytes if writing them again makes %j of them", (other) => {
  const digest = createHash("sha256").update("signed").digest();
  const again = (written) => writeAgain(() => Buffer.from(written), 6, createHash("sha256"), digest);
  expect(text(again("signed"))).toBe("signed");
  expect(() => again(other)).toThrow(expect.objectContaining({ code: "digest-mismatch" }));
});
