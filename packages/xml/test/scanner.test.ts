import {
  attributeOf,
  canonicalize,
  childElements,
  findElements,
  parseFragment,
  parseXml,
  rootElement,
  serializeXml,
  textOf,
} from "@lacre/xml";
import { describe, expect, it } from "vitest";

const c14n = (input, algorithm = "c14n") => canonicalize(input, { algorithm });
const repeat = (count, piece) => Array.from({ length: count }, (_, index) => piece(index)).join("");

describe("a fault's place", () => {
  it.each([
    ["<a>\n<b></c></a>", 2, 7],
    ["<a>\r\n\r\n  <b c=1/></a>", 3, 8],
    ['<a b="1" b="2" c="3"/>', 1, 22],
    ['<a b="1"c="2"/>', 1, 9],
    ['<a b="<"/>', 1, 7],
    ["<a>ñ\u{1F600}\u0001</a>", 1, 7],
    ["<a>\n <p:b c='1'/></a>", 2, 2],
    ["<a>x]]>y</a>", 1, 7],
    ["<a>&#0;</a>", 1, 7],
    ["<a/><b/>", 1, 7],
    ["<a/> text <!---->", 1, 11],
    ["<a><b>text", 1, 10],
    ["<a><!-- a -- b --></a>", 1, 13],
    ["<a><!ELEMENT a></a>", 1, 12],
    ['<?xml version="2.0"?><a/>', 1, 19],
    ['\n<?xml version="1.0"?><a/>', 2, 6],
  ])("in %j is line %i, column %i", (xml, line, column) => {
    for (const input of [xml, Buffer.from(xml)]) {
      expect(() => parseXml(input)).toThrow(expect.objectContaining({ code: "malformed-xml", line, column }));
    }
  });
});

it.each([
  "<!DOCTYPEa>",
  "<!DOCTYPE >",
  "<!DOCTYPE a b>",
  '<!DOCTYPE a PUBLIC "p">',
  "<!DOCTYPE a [] x>",
  "<!DOCTYPE a [<!ENTITY ]>",
])("refuses the DOCTYPE %s", (doctype) => {
  expect(() => parseXml(`${doctype}<a/>`, { allow: ["doctype"] })).toThrow(/DOCTYPE/);
});

it("finds each character that matters at every place in a word", () => {
  for (let offset = 0; offset < 9; offset++) {
    const [before, after] = ["é".repeat(offset % 2) + "x".repeat(offset), "y".repeat(9)];
    for (const forbidden of ["\u0000", "\u001f", "\uFFFE", "\uFFFF"]) {
      for (const [start, end] of [
        ["", ""],
        ['<b c="', '"/>'],
        ["<!--", "-->"],
        ["<![CDATA[", "]]>"],
        ["<?p ", "?>"],
      ]) {
        expect(() => parseXml(`<a>${start}${before}${forbidden}${after}${end}</a>`)).toThrow(/cannot hold/);
      }
    }
    expect(c14n(`<a>${before}>${after}\r${before}\uFFFD</a>`)).toBe(`<a>${before}&gt;${after}\n${before}\uFFFD</a>`);
  }
});

it("tells apart names that differ in one byte, or only in length", () => {
  for (let length = 1; length < 10; length++) {
    const name = "n".repeat(length);
    const others = [`${name}n`, ...Array.from(name, (_, at) => `${name.slice(0, at)}m${name.slice(at + 1)}`)];
    for (const other of others) {
      expect(() => parseXml(`<${name}></${other}>`)).toThrow(/end tag/);
      expect(() => parseXml(`<${other}></${name}>`)).toThrow(/end tag/);
      expect(rootElement(`<${name} ${name}="1" ${other}="2"/>`).getAttribute(other)).toBe("2");
    }
  }
});

it("reads a document that outgrows every scratch table, and then a small one as if it were the first", () => {
  const large = `<r>${repeat(40_000, (index) => `<n${index} xmlns:p${index}="urn:${index}" p${index}:a="${index}"></n${index}>`)}</r>`;
  const document = parseXml(large);
  expect(() => parseXml("<p7:a/>")).toThrow(/not declared/);
  expect(c14n('<n1 a="1"><n2 a="2"/></n1>')).toBe('<n1 a="1"><n2 a="2"></n2></n1>');
  expect(c14n(document, "exc-c14n")).toBe(large);
  expect(attributeOf(findElements(document, "n39999")[0], ["urn:39999", "a"])).toBe("39999");
});

it("carries nothing over from a document that was refused", () => {
  expect(() => parseXml('<a xmlns:p="urn:p" b="1" b="2"><c>')).toThrow();
  expect(() => parseXml("<p:a/>")).toThrow(/not declared/);
  expect(c14n('<a b="1"/>')).toBe('<a b="1"></a>');
});

it("gives a tree that later scans and later changes to the bytes leave alone", () => {
  const bytes = Buffer.from('<a><b c="1">text</b></a>');
  const root = rootElement(bytes);
  bytes.fill("x");
  parseXml('<z y="9"><w/>other<v/></z>');
  expect(serializeXml(root)).toBe('<a><b c="1">text</b></a>');
});

it("gives each node once, from whichever side it is reached", () => {
  const root = rootElement("<r>1<a/>2<!--3--><b><c>4</c></b><?p?>5<d/></r>");
  const [c] = findElements(root, "c");
  const backwards = [];
  for (let node = root.lastChild; node; node = node.previousSibling) backwards.unshift(node);
  expect(backwards.map((node) => node.nodeValue ?? node.nodeName)).toEqual(["1", "a", "2", "3", "b", "", "5", "d"]);
  expect([...root.childNodes].every((node, index) => node === backwards[index])).toBe(true);
  expect([c.parentNode === childElements(root)[1], textOf(c)]).toEqual([true, "4"]);
});

it("gives a document's comments and instructions around a root that was reached first", () => {
  const document = parseXml('<?xml version="1.0"?>\n<!--a--> <?b?><r/>\n<!--c-->');
  expect(document.documentElement.previousSibling.nodeName).toBe("b");
  document.appendChild(document.createComment("d"));
  expect([...document.childNodes].map((node) => node.nodeValue ?? node.nodeName)).toEqual(["a", "", "r", "c", "d"]);
});

it("gives nodes that can be read when they are frozen", () => {
  const xml = '<!--c--><r a="1">one<b c="2">two</b><d/></r>';
  const document = Object.freeze(parseXml(xml));
  const b = Object.freeze(findElements(Object.freeze(document.documentElement), "b")[0]);
  expect([b.toString(), document.toString(), document.childNodes.length]).toEqual(['<b c="2">two</b>', xml, 2]);
});

it("gives nodes that can be read through a Proxy", () => {
  const root = new Proxy(rootElement('<r a="1">one<b>two</b></r>'), {});
  expect([root.textContent, root.getAttribute("a"), textOf(root), root.childNodes.length]).toEqual([
    "onetwo",
    "1",
    "onetwo",
    2,
  ]);
});

it.each([0, 1, 2, 3, 4, 5, 6])("decodes a very long text and value alike at every offset (%i)", (offset) => {
  const written = "x".repeat(offset) + "\r\n&amp;".repeat(20_000);
  const root = rootElement(`<r a="${written}">${written}</r>`);
  expect(textOf(root)).toBe("x".repeat(offset) + "\n&".repeat(20_000));
  expect(attributeOf(root, "a")).toBe("x".repeat(offset) + " &".repeat(20_000));
});

describe("canonical form of untrusted input", () => {
  it.each([
    ["..", "", "../"],
    ["..", "..", "../../"],
    ["../", "../", "../../"],
    ["a/..", "b", "b"],
  ])("joins the xml:base %j and %j as %j", (outer, inner, joined) => {
    const [leaf] = findElements(parseXml(`<r xml:base="${outer}"><leaf xml:base="${inner}"/></r>`), "leaf");
    expect(c14n(leaf, "c14n11")).toBe(`<leaf xml:base="${joined}"></leaf>`);
  });

  it("joins hundreds of long xml:base values", () => {
    const step = "d/".repeat(2000);
    const root = rootElement(
      `${`<e xml:base="${step}x/../">`.repeat(240)}<leaf xml:base="../f"/>${"</e>".repeat(240)}`,
    );
    expect(c14n(findElements(root, "leaf")[0], "c14n11")).toBe(`<leaf xml:base="${"d/".repeat(479_999)}f"></leaf>`);
  });

  it("orders attributes by namespace URIs that differ only at their ends", () => {
    const declarations = repeat(400, (index) => ` xmlns:p${index}="urn:${"u".repeat(2000)}${999 - index}"`);
    const names = Array.from({ length: 400 }, (_, index) => ` p${index}:a=""`);
    const written = c14n(`<r${declarations}>${`<e${names.join("")}/>`.repeat(50)}</r>`);
    expect(written.slice(written.indexOf("<e"))).toBe(`${`<e${names.reverse().join("")}></e>`.repeat(50)}</r>`);
  });
});

it("refuses options of the wrong kind, and a near miss", () => {
  expect(() => parseXml("<a/>", { limit: { depth: 1 } })).toThrow(/Did you mean limits/);
  expect(() => canonicalize("<a/>", { algorithm: "exc-c14n", inclusivePrefixes: "xs" })).toThrow(/must be a list/);
  expect(() => serializeXml(parseXml("<a/>"), { indents: 2 })).toThrow(/Did you mean indent/);
  expect(["<a/>"].map(parseXml).map(serializeXml)).toEqual(["<a/>"]);
});

describe("a document with thousands of prefixes and namespaces", () => {
  const crowd = repeat(5000, (n) => `<c xmlns:c${n}="urn:c:${n}"/>`);
  const amongMany = (content) => `<r>${crowd}${content}</r>`;
  const long = `urn:${"l".repeat(100)}`;

  it.each([
    ["urn:x", "urn:x"],
    ["urn:x", "urn:&#120;"],
    ["urn:&#120;", "urn:x"],
    ["urn:c:4000", "urn:c:&#52;000"],
    [long, long],
  ])("knows %s and %s for one namespace", (first, second) => {
    const xml = amongMany(`<a xmlns:p="${first}" xmlns:q="${second}" p:b="1" q:b="2"/>`);
    expect(() => parseXml(xml)).toThrow("repeats another under a second prefix");
  });

  it("gives each name its own, and orders attributes by them", () => {
    const xml = amongMany(`<é:a xmlns:é="urn:z&amp;" xmlns:c9="${long}" é:b="1" c9:b="2"/>`);
    const [element] = findElements(parseXml(xml), ["urn:z&", "a"]);
    const canonical = `<é:a xmlns:c9="${long}" xmlns:é="urn:z&amp;" c9:b="2" é:b="1"></é:a>`;
    expect(c14n(element, "exc-c14n")).toBe(canonical);
    expect(c14n(xml)).toBe(`<r>${crowd.replaceAll("/>", "></c>")}${canonical}</r>`);
  });

  it("refuses a prefix whose declaration has ended", () => {
    expect(() => parseXml(amongMany("<c4000:a/>"))).toThrow('the prefix "c4000" is not declared');
  });

  it("reads a fragment inside more declarations than are kept as strings", () => {
    const context = rootElement(`<r${repeat(100, (n) => ` xmlns:p${n}="urn:${n}"`)}/>`);
    const [element] = parseFragment('<p99:a xmlns:q="urn:q" q:b="" p70:b=""/>', context);
    const namespaces = [element, ...element.attributes].map(({ namespaceURI }) => namespaceURI);
    expect(namespaces).toEqual(["urn:99", "http://www.w3.org/2000/xmlns/", "urn:q", "urn:70"]);
  });
});

it("does not take a prefix for another whose characters are its bytes", () => {
  expect([...Buffer.from("ķ")]).toEqual([..."Ä·"].map((char) => char.charCodeAt(0)));
  expect(() => parseXml('<a xmlns:Ä·="urn:x"><ķ:b/></a>')).toThrow('the prefix "ķ" is not declared');
});

it("checks a declaration that repeats another prefix's", () => {
  const reserved = "http://www.w3.org/XML/1998/namespace";
  const declarations = repeat(200, (n) => ` xmlns:p${n}="urn:x"`);
  for (let n = 0; n < 200; n++) {
    const xml = `<a${declarations}><b xmlns:xml="${reserved}"/><b xmlns:p${n}="${reserved}"/></a>`;
    expect(() => parseXml(xml)).toThrow("misuses a reserved prefix or namespace");
  }
});

it.each(["é", "漢", "\u{1F600}"])("reads a string whole, whatever its share of %s", (wide) => {
  for (let count = 0; count < 120; count++) {
    const text = "a".repeat(100) + wide.repeat(count);
    expect(c14n(`<a/><?p ${text}?>`)).toBe(`<a></a>\n<?p ${text}?>`);
    expect(parseFragment(text, rootElement("<a/>"))[0].data).toBe(text);
  }
});

it.each([1018, 1019, 1020, 1021, 1022])(
  "takes memory in proportion, when a local part from the start follows %i names",
  (count) => {
    const names = repeat(count, (n) => `<n${n}/>`);
    const xml = `<r xml:x="">${names}<r xmlns:b="u" xml:x="" b:y=""/>${"t".repeat(1e6)}</r>`;
    const before = process.memoryUsage().arrayBuffers;
    const document = parseXml(xml);
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(12 * xml.length);
    expect(textOf(document)).toHaveLength(1e6);
  },
);
