import { parseFragment, parseXml, rootElement, serializeXml, textOf } from "@lacre/xml";
import { describe, expect, it } from "vitest";

const refusal = (code) => expect.objectContaining({ code });
const declared = (label, body = "<a/>", gap = " ") => `<?xml version="1.0"${gap}encoding="${label}"?>${body}`;
const latin1 = (text) => Buffer.from(text, "latin1");

describe("a label that is not supported", () => {
  const far = declared("UTF-7", "<a/>", " ".repeat(5000));

  it.each([
    ["in a string", declared("UTF-7")],
    ["in bytes", latin1(declared("UTF-7"))],
    ["after much space, in a string", far],
    ["after much space, in bytes", latin1(far)],
    ["after a UTF-8 mark", Buffer.from(`\uFEFF${declared("UTF-7")}`)],
    ["after a UTF-16 mark", Buffer.from(`\uFEFF${declared("UTF-7")}`, "utf16le")],
    ["in single quotes, with spaces", "<?xml version='1.0'\nencoding = 'Shift_JIS'?><a/>"],
    ["when it would turn one-byte units into two-byte ones", latin1(declared("UTF-16BE"))],
    ["when TextDecoder has it, but not as single bytes", latin1(declared("ISO-2022-JP"))],
  ])("is refused %s", (_, input) => {
    expect(() => parseXml(input)).toThrow(refusal("unsupported-encoding"));
    expect(() => parseFragment(input, rootElement("<r/>"))).toThrow(refusal("unsupported-encoding"));
  });

  it("is no label outside the declaration", () => {
    const xml = '<?xml version="1.0"?><?xml-stylesheet encoding="UTF-7"?><a encoding="UTF-7"/>';
    expect(serializeXml(parseXml(latin1(xml)))).toBe(xml);
  });
});

describe("single-byte encodings", () => {
  it.each([
    ["ISO-8859-15", "\xa4", "€"],
    ["iso-8859-2", "\xb3", "ł"],
    ["windows-1250", "\x80\x9a", "€š"],
    ["windows-1251", "\xdf", "Я"],
    ["KOI8-R", "\xf1", "Я"],
    ["ISO-8859-9", "\xf0\x80", "ğ\x80"],
    ["IBM819", "\x80", "\x80"],
  ])("read %s", (label, written, text) => {
    expect(textOf(parseXml(latin1(declared(label, `<a>${written}</a>`))))).toBe(text);
  });

  it.each([
    ["windows-1250", "\x81"],
    ["ISO-8859-3", "\xa5"],
    ["US-ASCII", "\xf1"],
  ])("refuse a byte that %s lacks, with its place", (label, written) => {
    expect(() => parseXml(latin1(declared(label, `\n<a>${written}</a>`)))).toThrow(
      expect.objectContaining({ code: "malformed-xml", line: 2, column: 4 }),
    );
  });

  it("take a label that stands far into the declaration", () => {
    const gap = " ".repeat(5000);
    const document = parseXml(latin1(declared("ISO-8859-15", "<a>\xa4</a>", gap)));
    expect(serializeXml(document)).toBe(declared("UTF-8", "<a>€</a>", gap));
  });
});
