import { parseXml, textOf } from "@lacre/xml";
import { sign, verify } from "@lacre/xmldsig";
import { describe, expect, it } from "vitest";

const secret = "a secret for these tests";
const keys = [{ secret }];
const declared = (label, xml) => `<?xml version="1.0" encoding="${label}"?>${xml}`;
const signed = await sign("<to>José</to>", { secret });
const marked = (text, encoding = "utf8") => Buffer.from(`\uFEFF${text}`, encoding);
const nameIn = async (input) => textOf((await verify(input, { keys })).references[0].element);

describe("a signed file whose mark and label give different text", () => {
  it.each([
    ["UTF-8 that says ISO-8859-1", marked(declared("ISO-8859-1", signed))],
    ["UTF-8 that says US-ASCII", marked(declared("US-ASCII", signed))],
    ["UTF-16 that says windows-1252", marked(declared("windows-1252", signed), "utf16le")],
    ["UTF-16LE that says UTF-16BE", marked(declared("UTF-16BE", signed), "utf16le")],
    ["UTF-8 that says UTF-7", marked(declared("UTF-7", signed))],
  ])("is refused: %s", async (_, bytes) => {
    await expect(verify(bytes, { keys })).rejects.toMatchObject({ code: "unsupported-encoding" });
    await expect((async () => verify(parseXml(bytes), { keys }))()).rejects.toMatchObject({
      code: "unsupported-encoding",
    });
  });
});

describe("an ordinary file", () => {
  it.each([
    ["decoded to a string that still says ISO-8859-1", declared("ISO-8859-1", signed)],
    ["in ISO-8859-1", Buffer.from(declared("ISO-8859-1", signed), "latin1")],
    ["in ISO-8859-15", Buffer.from(declared("ISO-8859-15", signed), "latin1")],
    ["from .NET, which says utf-16 of UTF-8", Buffer.from(declared("utf-16", signed))],
    ["from .NET, with a mark", marked(declared("utf-16", signed))],
    ["from PowerShell, which says UTF-8 of UTF-16", marked(declared("UTF-8", signed), "utf16le")],
    ["in UTF-16LE that says so", marked(declared("UTF-16LE", signed), "utf16le")],
    ["with a mark, a stale label and only ASCII", marked(declared("ISO-8859-1", signed.replace("é", "&#233;")))],
  ])("is verified %s", async (_, input) => {
    expect(await nameIn(input)).toBe("José");
  });

  it("that Notepad saved as UTF-8 under its old label is signed, and then has one reading", async () => {
    const result = await sign(marked(declared("ISO-8859-1", "<to>José</to>")), { secret });
    expect(result).toMatch(/^<\?xml version="1.0" encoding="UTF-8"\?><to>José</);
    expect(await nameIn(marked(result))).toBe("José");
  });
});
