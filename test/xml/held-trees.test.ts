import { DEFAULT_LIMITS } from "@lacre/core";
import { canonicalize, childElements, findElements, parseXml, rootElement, serializeXml } from "@lacre/xml";
import { compileQuery, select, selectText } from "@lacre/xml/query";
import { CANONICALIZATIONS, canonicalBytes, XmlEditor } from "@lacre/xml/security";
import { sign, verify } from "@lacre/xmldsig";
import { DOMImplementation, DOMParser } from "@xmldom/xmldom";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DOMParser as OldParser } from "xmldom-0.8";

const secret = "a secret for these tests";
const keys = [{ secret }];
const XMLNS = "http://www.w3.org/2000/xmlns/";
const signed = await sign(
  '<r xmlns:p="urn:p" xmlns:u="urn:u" xml:lang="es"><i n="1">one<p:x p:b="2"><y/>two</p:x></i><!--c--><i n="2"><![CDATA[<]]><d xmlns="urn:d"><e><p:f/></e></d></i></r>',
  { secret, canonicalization: "c14n" },
);

const PARSERS = {
  Lacre: parseXml,
  "xmldom 0.9": (xml) => new DOMParser().parseFromString(xml, "text/xml"),
  "xmldom 0.8": (xml) => new OldParser().parseFromString(xml, "text/xml"),
};

const last = ({ attributes }) => attributes[attributes.length - 1] ?? {};
const EDITS = [
  () => {},
  (element) => Object.assign(last(element), { value: "urn:new" }),
  (element) => Object.assign(last(element), { nodeValue: "urn:999" }),
  (element) => Object.assign(element.attributes[0] ?? {}, { value: "urn:other" }),
  (element) => element.firstChild?.nodeType === 3 && Object.assign(element.firstChild, { data: "999" }),
  (element) => element.firstChild?.appendData?.("0"),
  (element) => element.firstChild?.nodeType === 3 && element.firstChild.splitText(1),
  (element, document) => element.appendChild(document.createTextNode("")),
  (element, document) => element.appendChild(document.createElement("i")),
  (element, document) => element.appendChild(document.createElement("p:x")),
  (element, document) => element.insertBefore(document.createElementNS("urn:q", "q:i"), element.firstChild),
  (element, document) => {
    const fragment = document.createDocumentFragment();
    for (const n of ["8", "9"]) fragment.appendChild(document.createElement("i")).setAttribute("n", n);
    element.appendChild(fragment);
  },
  (element) => element.setAttribute("n", "7"),
  (element) => element.setAttribute("p:c", "7"),
  (element) => element.setAttribute("xmlns", "urn:d"),
  (element) => element.setAttribute("xml:lang", "en"),
  (element) => element.setAttributeNS("urn:q", "q:a", "1"),
  (element) => element.setAttributeNS(XMLNS, "xmlns:p", "urn:p2"),
  (element) => element.hasAttribute("xmlns:p") && element.removeAttribute("xmlns:p"),
  (element) => element.firstChild && element.removeChild(element.firstChild),
  (element) => element.firstChild && element.appendChild(element.firstChild),
  (element) => element.parentNode.nodeType === 1 && element.ownerDocument.documentElement.appendChild(element),
  (element) => element.appendChild(element.cloneNode(true)),
];

const QUERIES = [
  "//i/@n",
  "//i | //p:x | //d:*",
  "//@* | //text()",
  "//@p:*",
  "//*[lang('es')]",
  "//*[namespace-uri() = 'urn:d' or local-name() = 'x']",
  "//*[namespace::q or namespace::p = 'urn:p2']",
  "//*[namespace::*[name() = '']]",
].map((path) => compileQuery(path, { namespaces: { p: "urn:p", d: "urn:d" } }));
const [nameOf, stringOf] = ["name()", "string()"].map((path) => compileQuery(path));
const answers = (input) =>
  QUERIES.map((query) => query.nodes(input).map((node) => [nameOf.text(node), stringOf.text(node)]));

/** Reaches one element and builds as little else as it can, so that the rest of a tree of ours stays unread. */
function reach(document, path) {
  const child = (element, place) => {
    const children = childElements(element).filter(({ localName }) => localName !== "Signature");
    return children[place % children.length] ?? element;
  };
  return path.reduce(child, document.documentElement);
}

async function outcome(run) {
  try {
    return await run();
  } catch (error) {
    if (error.name === "TypeError") throw error;
    return error.code;
  }
}

const readings = async (input) => [
  await outcome(async () => (await verify(input, { keys })).references[0].bytes.toString()),
  await outcome(() => canonicalize(input, { algorithm: "c14n-with-comments" })),
  await outcome(() => canonicalize(input, { algorithm: "exc-c14n" })),
];

describe.each(Object.entries(PARSERS))("a tree from %s", (_, parse) => {
  it("is verified, canonicalized and queried as its text is, after any edits", async () => {
    const edits = fc.array(fc.tuple(fc.constantFrom(...EDITS), fc.array(fc.nat(3), { maxLength: 3 })), {
      maxLength: 4,
    });
    const property = fc.asyncProperty(edits, async (steps) => {
      const document = parse(signed);
      for (const [edit, path] of steps) edit(reach(document, path), document);
      const ofTree = await readings(document);
      const text = await outcome(() => serializeXml(document));
      if (text === "malformed-xml") return void expect(ofTree).toEqual([text, text, text]);
      expect(ofTree).toEqual(await readings(text));
      if (ofTree[1] !== "malformed-xml") expect(answers(document)).toEqual(answers(text));
    });
    await fc.assert(property, { seed: 4, numRuns: 300 });
  });

  it("has the language of the nearest element that names one", () => {
    expect(select(parse(signed), "//y[lang('es')]")).toHaveLength(1);
  });
});

describe("a parsed tree", () => {
  it.each(["value", "nodeValue"])("takes a new %s of an attribute everywhere, in a clone too", async (field) => {
    for (const document of [parseXml(signed), parseXml(signed).cloneNode(true)]) {
      const attribute = findElements(document, "i")[0].attributes[0];
      attribute[field] = "999";
      expect([attribute.value, attribute.nodeValue, selectText(document, "//i/@n")]).toEqual(["999", "999", "999"]);
      await expect(verify(document, { keys })).rejects.toMatchObject({ code: "digest-mismatch" });
    }
  });

  it("is verified as it was at the call, whatever is done to it while the promise is pending", async () => {
    const document = parseXml(signed);
    const pending = verify(document, { keys });
    findElements(document, "i")[0].firstChild.data = "999";
    expect((await pending).references[0].element.textContent).toBe("onetwo<");
  });

  it("from a result or an editor is not taken for unchanged either", async () => {
    const { element } = (await verify(signed, { keys })).references[0];
    for (const root of [element, rootElement(new XmlEditor(signed, {}).document)]) {
      findElements(root, "i")[0].firstChild.data = "999";
      const bytes = canonicalBytes({ root, comments: false }, { algorithm: CANONICALIZATIONS[0] }, DEFAULT_LIMITS);
      expect(bytes.toString()).toContain('<i n="1">999<');
    }
  });
});

it("signs a tree made by createElement under setAttribute('xmlns') as its own toString() writes it", async () => {
  const document = new DOMImplementation().createDocument(null, "");
  const root = document.appendChild(document.createElement("order"));
  root.setAttribute("xmlns", "urn:orders");
  const total = root.appendChild(document.createElement("lines")).appendChild(document.createElement("total"));
  const { references } = await verify(await sign(document, { secret }), { keys });
  expect(references[0].bytes.toString()).toBe(canonicalize(document.toString(), { algorithm: "exc-c14n" }));
  expect(serializeXml(total)).toBe('<total xmlns="urn:orders"/>');
});
