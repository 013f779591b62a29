import { sign, verify } from "@lacre/xmldsig";
import { expect, it } from "vitest";

const secret = "a secret for these tests";
const allow = ["xpath"];
const namespaces = { ds: "http://www.w3.org/2000/09/xmldsig#" };
const line = '<c:Line n="1"><c:Item><c:Name>Tea</c:Name></c:Item>\n<c:Price currency="BOB">1.50</c:Price></c:Line>\n';
const declarations = Array.from({ length: 12 }, (_, index) => ` xmlns:n${index}="urn:${index}"`).join("");
const invoice = (lines) => `<Invoice xmlns:c="urn:c"${declarations}>${line.repeat(lines)}</Invoice>`;
const ENVELOPED =
  "count(ancestor-or-self::ds:Signature | here()/ancestor::ds:Signature[1]) > count(ancestor-or-self::ds:Signature)";

// Each of these takes several times the default xpathSteps on a document of this size.
it.each([
  ["the standard's enveloped expression", { xpath: ENVELOPED }],
  ["an expression that looks at the node itself", { xpath: "not(ancestor-or-self::ds:Signature or self::comment())" }],
  ["a subtraction", { filters: [{ filter: "subtract", xpath: "//ds:Signature" }] }],
])("signs and verifies a large invoice with %s", async (_, transform) => {
  const xml = invoice(10_000);
  const signed = await sign(xml, { secret, allow, namespaces, references: [{ transforms: [transform, "c14n"] }] });
  const { references } = await verify(signed, { keys: [{ secret }], allow });
  expect(references[0].element.childNodes).toHaveLength(20_000);
});

it("searches the document once for a path that is the same at every node", async () => {
  const transforms = ["enveloped-signature", { xpath: "not(//ancestor-or-self::Absent)" }];
  await expect(sign(invoice(2000), { secret, allow, references: [{ transforms }] })).resolves.toContain(
    "SignatureValue",
  );
});

it.each([
  ["searches the document from every node", "count(following::*) >= 0", undefined],
  ["is ordinary, under a low limit", ENVELOPED, { xpathSteps: 1000 }],
])("refuses an expression that %s", async (_, xpath, limits) => {
  const references = [{ transforms: ["enveloped-signature", { xpath }] }];
  await expect(sign(invoice(2000), { secret, allow, namespaces, references, limits })).rejects.toThrow(
    /limits\.xpathSteps/,
  );
});
