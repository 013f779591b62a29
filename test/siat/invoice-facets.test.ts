import { buildInvoice, invoiceTable } from "@lacre/siat";
import { expect, it } from "vitest";
import { paymentMethod } from "../../packages/siat/src/invoice/payment.ts";
import { anyInvoice, EVERY_TABLE, faultsOf } from "../../packages/siat/test/invoice-data.ts";
import { describeWith, readShared, shared } from "../support/requirements.ts";
import { CATALOGUE_CODES, filesIn, readSchema } from "./schema-support.ts";

/** A value just past each of a field's facets, with what must be said of it. */
function pastEachFacet(field) {
  const { name, kind, nillable, fixed, maxLength, minInclusive, minExclusive, maxInclusive } = field;
  const { totalDigits, fractionDigits } = field;
  // Masked to sixteen digits, whatever is given.
  if (name === "numeroTarjeta") return [["4".repeat(20), /card number/]];
  if (fixed !== undefined) return [["77", /must be/]];
  return [
    kind !== "text" && ["Chile", /number|Date/],
    kind === "integer" && ["1.5", /whole number/],
    maxLength && ["1".repeat(maxLength + 1), /at most \d+ characters/],
    minInclusive !== undefined && [minInclusive - 1, /at least/],
    minExclusive !== undefined && [minExclusive, /above|at least/],
    // SIN's catalogues outgrow its schemas.
    maxInclusive && !CATALOGUE_CODES.test(name) && [String(maxInclusive + 1), /at most/],
    totalDigits && ["9".repeat(totalDigits + 1), /at most \d+ digits/],
    fractionDigits && [`0.${"1".repeat(fractionDigits + 1)}`, /at most \d+ decimals/],
    !nillable && field.isRequired && [null, /is required/],
  ].filter(Boolean);
}

function changed(data, block, name, value) {
  if (block === "cabecera") return [`cabecera.${name}`, { ...data, cabecera: { ...data.cabecera, [name]: value } }];
  return [`${block}[0].${name}`, { ...data, [block]: data[block].with(0, { ...data[block][0], [name]: value }) }];
}

const fieldsOf = ({ cabecera, lines }, block) => (block === "cabecera" ? cabecera : lines[block].fields);

describeWith([shared], "the limits of SIN's schemas", () => {
  it.each(filesIn("xsd"))("refuses a value past each facet of %s/%s", (generation, file) => {
    const { blocks, sector } = readSchema(generation, file);
    const data = anyInvoice(generation, sector, file.includes("Electronica") ? "electronica" : "computarizada", false);
    const table = invoiceTable(generation, sector);
    for (const { name: block, fields, occurs } of blocks) {
      for (const field of fields) {
        const isRequired = fieldsOf(table, block)[field.name].presence === "required";
        for (const [value, reason] of pastEachFacet({ ...field, isRequired })) {
          const [path, wrong] = changed(data, block, field.name, value);
          const fault = faultsOf(() => buildInvoice(wrong)).find((text) => text.startsWith(`${path}: `));
          expect(fault ?? "built", `${path} = ${value}`).toMatch(reason);
        }
      }
      for (const count of block === "cabecera" ? [] : [occurs[0] - 1, occurs[1] + 1].filter(Number.isFinite)) {
        const wrong = { ...data, [block]: Array(count).fill(data[block][0]) };
        expect(faultsOf(() => buildInvoice(wrong))).toContainEqual(
          expect.stringMatching(`^${block}: at .* not ${count}$`),
        );
      }
    }
  });

  it("gives each field of a table without a schema the type and limits that its name has in some schema", () => {
    const limits = (field) =>
      JSON.stringify(["kind", "maxLength", "totalDigits", "fractionDigits"].map((facet) => field[facet]));
    const tables = EVERY_TABLE.map(([generation, sector]) => ({ sector, ...invoiceTable(generation, sector) }));
    const fieldsIn = (evidence) =>
      tables
        .filter((table) => table.evidence === evidence)
        .flatMap((table) =>
          ["cabecera", ...Object.keys(table.lines)].flatMap((block) =>
            Object.entries(fieldsOf(table, block)).map(([name, field]) => ({
              name: `${block}.${name}`,
              field,
              ...table,
            })),
          ),
        );
    const known = fieldsIn("schema");
    const [names, forms] = [known.map(({ name }) => name), known.map(({ name, field }) => name + limits(field))];
    const strays = fieldsIn("field-list").filter(
      ({ name, field }) => names.includes(name) && !forms.includes(name + limits(field)),
    );
    expect(strays.map(({ sector, name }) => `${sector} ${name}`)).toEqual([]);
  });

  it("says that a table rests on a schema only where there is one", () => {
    const held = new Set(
      filesIn("xsd").map(([generation, file]) => `${generation},${readSchema(generation, file).sector}`),
    );
    expect(new Set(EVERY_TABLE.filter((kind) => invoiceTable(...kind).evidence === "schema").map(String))).toEqual(
      held,
    );
  });

  it("knows which of SIN's payment methods have a card or a gift card", () => {
    const rows = String(readShared("siat/responses/catalogues/sincronizarParametricaTipoMetodoPago.csv"))
      .trim()
      .split("\n")
      .slice(1);
    expect(rows.map((row) => paymentMethod(Number.parseInt(row, 10)))).toEqual(
      rows.map((row) => ({ hasCard: row.includes("TARJETA"), hasGiftCard: row.includes("GIFT") })),
    );
  });
});
