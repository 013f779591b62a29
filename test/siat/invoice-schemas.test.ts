import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { childElements, rootElement, textOf } from "@lacre/xml";
import { expect, it, onTestFinished } from "vitest";
import {
  buildInvoice,
  generateCuf,
  invoiceTable,
  packInvoices,
  parseCuf,
  readInvoice,
  sectorInfo,
  unpackInvoices,
  validateInvoice,
} from "../../packages/siat/src/invoice/index.ts";
import { anyInvoice, V2_SECTORS } from "../../packages/siat/test/invoice-data.ts";
import { describeWith, program, readShared, readSharedJson, shared } from "../support/requirements.ts";
import { CATALOGUE_CODES, filesIn, readSchema, xmllint } from "./schema-support.ts";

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

const valuesOf = (xml) =>
  childElements(rootElement(xml))
    .filter((block) => !block.namespaceURI)
    .map((block) =>
      childElements(block).map((field) => [
        field.nodeName,
        field.getAttribute("xsi:nil") === "true" ? null : textOf(field),
      ]),
    );

/** Where SIN's figures differ from its formulas: the row, from 0 for the header, the field and its value. */
const NOT_ADDING_UP = {
  "v3/facturaElectronicaServicioBasico.xml": ["0 montoTotalMoneda 766.08"],
  "v3/notaElectronicaCreditoDebitoIce.xml": [
    "2 montoIceEspecifico 1.13",
    "3 subTotal 67.41",
    "3 precioNetoVentaIce 67.41",
    "3 montoIcePorcentual 1.25",
    "4 subTotal 27.07",
    "4 precioNetoVentaIce 27.07",
  ],
};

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

  it.each(filesIn("samples"))("gets the totals of %s/%s from its lines alone", (generation, file) => {
    const sample = readInvoice(readShared(`siat/samples/${generation}/${file}`));
    const { cabecera, lines } = invoiceTable(generation, sample.sector);
    const rowsOf = (invoice) => [
      [invoice.cabecera, cabecera],
      ...invoice.detalle.map((line) => [line, lines.detalle.fields]),
    ];
    const [header, ...detalle] = rowsOf(sample).map(([row, fields]) =>
      Object.fromEntries(Object.entries(row).filter(([name]) => !fields[name].total)),
    );
    const built = buildInvoice({ ...sample, cabecera: header, detalle });
    const totals = (invoice) =>
      rowsOf(invoice).flatMap(([row, fields], index) =>
        Object.keys(row)
          .filter((name) => fields[name].total)
          .map((name) => `${index} ${name} ${Number(row[name])}`),
      );
    expect(totals(sample).filter((total) => !totals(built).includes(total))).toEqual(
      NOT_ADDING_UP[`${generation}/${file}`] ?? [],
    );
    expect(totals(built).length).toBeGreaterThan(2);
    expect(xmllint(built)).toBe("- validates\n");
  });

  it.each(readSharedJson("siat/cuf-vectors.json"))("makes and reads the CUF $cuf", (vector) => {
    expect(generateCuf(vector)).toBe(vector.cuf);
    expect(vector).toMatchObject(parseCuf(vector.cuf));
  });
});

describeWith([program("tar")], "a package of invoices", () => {
  it.each(["ustar", "gnu", "pax", "v7"])(
    "is read from tar's %s format, past folders and long names",
    async (format) => {
      const folder = mkdtempSync(join(tmpdir(), "lacre-"));
      onTestFinished(() => rmSync(folder, { recursive: true }));
      mkdirSync(join(folder, "lote"));
      const names = ["lote/a.xml", `${"b".repeat(/gnu|pax/.test(format) ? 150 : 5)}.xml`];
      const xmls = ["<a>ñ</a>", "<b/>".padEnd(512)];
      for (const [index, name] of names.entries()) writeFileSync(join(folder, name), xmls[index]);
      const archive = execFileSync("tar", [`--format=${format}`, "-czf", "-", "lote", names[1]], { cwd: folder });
      expect(await unpackInvoices(archive)).toEqual(xmls);
    },
  );

  it("is a tar.gz that tar reads in order", async () => {
    const input = Buffer.from((await packInvoices(["<a/>", "<b>ñ</b>"])).archivo, "base64");
    expect(execFileSync("tar", ["-xzOf", "-"], { input, encoding: "utf8" })).toBe("<a/><b>ñ</b>");
  });
});
