import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { childElements, findChild, rootElement, textOf } from "@lacre/xml";
import { expect, it } from "vitest";
import {
  buildInvoice,
  generateCuf,
  invoiceTable,
  packInvoices,
  parseCuf,
  readInvoice,
  sectorInfo,
  validateInvoice,
} from "../../packages/siat/src/invoice/index.ts";
import { anyInvoice, V2_SECTORS } from "../../packages/siat/test/invoice-data.ts";
import { describeWith, program, readShared, readSharedJson, shared, sharedPath } from "../support/requirements.ts";

const filesIn = (folder) =>
  ["v2", "v3"].flatMap((generation) =>
    readdirSync(sharedPath(`siat/${folder}/${generation}`))
      .filter((name) => /^(factura|nota)/.test(name))
      .map((name) => [generation, name]),
  );

const sequenceOf = (element) =>
  childElements(findChild(findChild(element, "complexType"), "sequence")).filter((child) => child.hasAttribute("name"));

/** An XSD's root name, sector and blocks, with each element's facets. */
function readSchema(generation, name) {
  const root = findChild(rootElement(readShared(`siat/xsd/${generation}/${name}`)), "element");
  const blocks = sequenceOf(root).map((block) => ({
    name: block.getAttribute("name"),
    occurs: ["minOccurs", "maxOccurs"].map((bound) =>
      Number(block.getAttribute(bound)?.replace("unbounded", "Infinity") ?? 1),
    ),
    fields: sequenceOf(block).map((field) => {
      const restriction = field.getElementsByTagName("xs:restriction")[0];
      return {
        name: field.getAttribute("name"),
        kind: (restriction?.getAttribute("base") ?? field.getAttribute("type"))
          .replace("xs:", "")
          .replace("string", "text")
          .replace(/^int$/, "integer"),
        nillable: field.getAttribute("nillable") === "true",
        fixed: field.getAttribute("fixed") ?? undefined,
        ...Object.fromEntries(
          (restriction ? childElements(restriction) : []).map((facet) => [
            facet.localName,
            Number(facet.getAttribute("value")),
          ]),
        ),
      };
    }),
  }));
  return { root: root.getAttribute("name"), blocks, sector: Number(blocks[0].fields.at(-1).fixed) };
}

const CATALOGUE_CODES =
  /^(codigo(TipoDocumentoIdentidad|MetodoPago|Moneda|Pais|TipoHabitacion)|unidadMedida(Extraccion)?|paisDestino)$/;

/** The facets as a table should hold them. */
function expectedField({ name, kind, nillable, fixed, ...facets }) {
  if (name === "numeroTarjeta") return { name, kind: "card", nillable };
  if (name === "codigoDocumentoSector") return { name, kind, nillable };
  if (CATALOGUE_CODES.test(name)) facets.maxInclusive = undefined;
  if (kind === "text" && fixed === undefined) facets.minLength ??= 0;
  if (kind === "integer" && "minExclusive" in facets)
    Object.assign(facets, { minInclusive: facets.minExclusive + 1, minExclusive: undefined });
  return { name, kind, nillable, fixed, ...facets };
}

const tableField = ([name, { presence, total, unless, default: _, ...facets }]) => ({
  name,
  nillable: presence === "nillable",
  ...facets,
});

const blocksOf = ({ cabecera, lines }) => Object.entries({ cabecera: { fields: cabecera, min: 1, max: 1 }, ...lines });

/** The schemas demand a signature on an electronic invoice, but cannot tell whether it is a true one. */
const SIGNATURE =
  '<Signature xmlns="http://www.w3.org/2000/09/xmldsig#"><SignedInfo><CanonicalizationMethod Algorithm="urn:c"/><SignatureMethod Algorithm="urn:s"/>' +
  '<Reference URI=""><Transforms><Transform Algorithm="urn:t"/></Transforms><DigestMethod Algorithm="urn:d"/><DigestValue>AAAA</DigestValue></Reference>' +
  "</SignedInfo><SignatureValue>AAAA</SignatureValue><KeyInfo><X509Data><X509Certificate>AAAA</X509Certificate></X509Data></KeyInfo></Signature>";

function xmllint({ xml, modality, generation }) {
  const schema = sharedPath(`siat/xsd/${generation}/${/SchemaLocation="([^"]*)/.exec(xml)[1]}`);
  const input = modality === "electronica" ? xml.replace(/<\/\w+>$/, `${SIGNATURE}$&`) : xml;
  return spawnSync("xmllint", ["--nonet", "--noout", "--schema", schema, "-"], { input, encoding: "utf8" }).stderr;
}

const valuesOf = (xml) =>
  childElements(rootElement(xml))
    .filter((block) => !block.namespaceURI)
    .map((block) =>
      childElements(block).map((field) => [
        field.nodeName,
        field.getAttribute("xsi:nil") === "true" ? null : textOf(field),
      ]),
    );

describeWith([shared, program("xmllint")], "invoice tables against SIN's schemas and samples", () => {
  const { sectors } = readSharedJson("siat/sectors.json");

  it("covers every V2 sector", () => {
    expect(sectors.map(({ code }) => code)).toEqual(V2_SECTORS);
  });

  it.each(sectors)(
    "has the roots, service and ordered fields of V2 sector $code",
    ({ code, roots, service, tipoFacturaDocumento, v2Fields }) => {
      const listed = blocksOf(invoiceTable("v2", code)).map(([block, { fields }]) => [
        block,
        Object.entries(fields).map(([name, { presence }]) => (presence === "nillable" ? `${name}?` : name)),
      ]);
      expect(listed).toEqual(Object.entries(v2Fields));
      expect(sectorInfo(code)).toMatchObject({
        tipoFacturaDocumento,
        service: service.replace("ServicioFacturacion", "").replace("by m", "byM"),
      });
      for (const root of roots) {
        const modality = root.includes("Electronica") ? "electronica" : "computarizada";
        expect(rootElement(buildInvoice(anyInvoice("v2", code, modality, false)).xml).nodeName).toBe(root);
      }
    },
  );

  it.each(filesIn("xsd"))("has every facet of %s/%s", (generation, file) => {
    const { blocks, sector } = readSchema(generation, file);
    // This schema is an old one. SIN has since widened its lines.
    for (const field of sector === 29 ? blocks.flatMap(({ fields }) => fields) : []) {
      if (field.fractionDigits === 5) Object.assign(field, { totalDigits: 25, fractionDigits: 10 });
    }
    const ours = blocksOf(invoiceTable(generation, sector)).map(([name, { fields, min, max }]) => ({
      name,
      occurs: [min, max],
      fields: Object.entries(fields).map(tableField),
    }));
    expect(ours).toEqual(blocks.map((block) => ({ ...block, fields: block.fields.map(expectedField) })));
  });

  it.each(filesIn("xsd"))("writes a minimal and a full document that xmllint accepts for %s/%s", (generation, file) => {
    const { sector } = readSchema(generation, file);
    const modality = file.includes("Electronica") ? "electronica" : "computarizada";
    for (const isFull of [false, true]) {
      expect(xmllint(buildInvoice(anyInvoice(generation, sector, modality, isFull)))).toBe("- validates\n");
    }
  });

  it.each(filesIn("samples"))("rebuilds the sample %s/%s with the same values", (generation, file) => {
    const sample = readShared(`siat/samples/${generation}/${file}`);
    expect(validateInvoice(sample)).toEqual([]);
    const rebuilt = buildInvoice(readInvoice(sample));
    expect(rebuilt.generation).toBe(generation);
    expect(valuesOf(rebuilt.xml)).toEqual(valuesOf(sample));
    expect(xmllint(rebuilt)).toBe("- validates\n");
  });

  it.each(filesIn("samples").filter(([, file]) => /CompraVenta|CreditoDebito(?!Ice)/.test(file)))(
    "gets the totals of %s/%s from its lines alone",
    (generation, file) => {
      const sample = readInvoice(readShared(`siat/samples/${generation}/${file}`));
      const isTotal = (name) => /^(subTotal|montoTotal|totalPrecio|iva|montoaPagar|montoDescuentoDevuelto)/.test(name);
      const withoutTotals = (row) => Object.fromEntries(Object.entries(row).filter(([name]) => !isTotal(name)));
      const totals = ({ cabecera, detalle }) =>
        [cabecera, ...detalle]
          .flatMap(Object.entries)
          .filter(([name]) => isTotal(name))
          .map(([name, value]) => [name, Number(value)]);
      const built = buildInvoice({
        ...sample,
        cabecera: withoutTotals(sample.cabecera),
        detalle: sample.detalle.map(withoutTotals),
      });
      expect(totals(built)).toEqual(totals(sample));
    },
  );

  it.each(readSharedJson("siat/cuf-vectors.json"))("makes and reads the CUF $cuf", (vector) => {
    expect(generateCuf(vector)).toBe(vector.cuf);
    expect(vector).toMatchObject(parseCuf(vector.cuf));
  });
});

describeWith([program("tar")], "a package of invoices", () => {
  it("is a tar.gz that tar reads in order", async () => {
    const input = Buffer.from((await packInvoices(["<a/>", "<b>ñ</b>"])).archivo, "base64");
    expect(execFileSync("tar", ["-xzOf", "-"], { input, encoding: "utf8" })).toBe("<a/><b>ñ</b>");
  });
});
