import { signXades, verifyXades } from "@lacre/xades";
import { findElements, parseXml } from "@lacre/xml";
import { verify } from "@lacre/xmldsig";
import { expect, it } from "vitest";
import { INVOICE, signer, trusted } from "./support.ts";

const SIGNATURE = /<ds:Signature .*?<\/ds:Signature>/gs;
const over = (xml, id) => signXades(xml, { ...signer, role: id, references: [{ uri: `#${id}` }] });
const two = await over(await over('<r><a Id="a"/><b Id="b"/></r>', "a"), "b");
const [first, second] = two.match(SIGNATURE);
const facturae = await signXades(INVOICE, { ...signer, profile: "spain-facturae" });
const inBatch = (xml) =>
  findElements(parseXml(`<batch xmlns="urn:invoice" xmlns:b="urn:b">${xml}</batch>`), "Invoice")[0];
const bare = (xml) => xml.replace(/<\?xml.*?\?>/, "");
const alone = { ...trusted, ignoreInheritedNamespaces: true };

it("reads the properties of the signature that is chosen by index, by element or by a copy", async () => {
  const document = parseXml(two);
  for (const signature of [1, findElements(document, "Signature")[1], second, parseXml(second)]) {
    const { roles, references } = await verifyXades(document, { ...trusted, signature });
    expect([roles, references[0].uri]).toEqual([["b"], "#b"]);
  }
  expect((await verifyXades(two, { ...trusted, signature: 0 })).roles).toEqual(["a"]);
});

it.each([
  ["no signature", "<r/>", undefined, "no-signature"],
  ["two signatures and no choice", two, undefined, "ambiguous-signature"],
  ["an index past the last", two, 2, "no-signature"],
  ["a choice that is no Signature", two, "<r/>", "no-signature"],
  ["a copy of two signatures", two.replace(first, second), second, "ambiguous-signature"],
  ["a choice of the wrong kind", two, true, "invalid-option"],
])("refuses %s as verify does", async (_, xml, signature, code) => {
  const theirs = await verify(xml, { ...trusted, signature }).catch((error) => error);
  const ours = await verifyXades(xml, { ...trusted, signature }).catch((error) => error);
  expect([ours.code, ours.message.replace("verifyXades", "verify")]).toEqual([code, theirs.message]);
});

it("reads nothing from a copy that stands for the document's own signature", async () => {
  const unsigned = "<xades:UnsignedProperties><Added/></xades:UnsignedProperties></xades:Qual";
  const signature = second.replace("</xades:Qual", unsigned).replace("<ds:SignatureValue>", "$&\n");
  expect((await verifyXades(two, { ...trusted, signature })).unchecked).toEqual([]);
  expect((await verifyXades(two.replace(second, ""), { ...trusted, signature })).unchecked).toEqual(["Added"]);
});

it("reads nothing from a tree that changes while it is being verified", async () => {
  const document = parseXml(facturae);
  const result = verifyXades(document, trusted);
  findElements(document, "QualifyingProperties")[0].setAttribute("Target", "#other");
  expect((await result).policy).toBeDefined();
});

it.each([
  ["as it was signed", bare(facturae)],
  ["without the default namespace that the batch repeats", bare(facturae).replace(' xmlns="urn:invoice"', "")],
])("verifies a document that was put in a batch %s, and names its real fault", async (_, xml) => {
  await expect(verifyXades(inBatch(xml), trusted)).rejects.toMatchObject({ code: "bad-signature" });
  expect((await verifyXades(inBatch(xml), alone)).references[0].element.namespaceURI).toBe("urn:invoice");
  const changed = inBatch(xml.replace(">100<", ">1<"));
  await expect(verifyXades(changed, alone)).rejects.toMatchObject({ code: "digest-mismatch" });
});

it("verifies a detached signature that stands beside its document in a batch", async () => {
  const detached = await signXades(INVOICE, { ...signer, placement: "detached", canonicalization: "c14n", role: "a" });
  const invoice = inBatch(bare(INVOICE) + bare(detached));
  const [signature] = findElements(invoice.parentNode, "Signature");
  expect((await verifyXades(invoice, { ...alone, signature })).roles).toEqual(["a"]);
});

it("refuses a batch whose encoding can be read in two ways", async () => {
  const batch = `\uFEFF<?xml version="1.0" encoding="ISO-8859-1"?><batch>${bare(facturae)}</batch>`;
  const [invoice] = findElements(parseXml(Buffer.from(batch)), "Invoice");
  await expect(verifyXades(invoice, alone)).rejects.toMatchObject({ code: "unsupported-encoding" });
});
