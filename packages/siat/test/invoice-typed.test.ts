import Database from "libsql";
import { describe, expect, it } from "vitest";
import { buildInvoice } from "../src/index.ts";
import { faultsOf, sale, warningsOf } from "./invoice-data.ts";
import { openShop } from "./issuer-support.ts";

const buyer = (codigoTipoDocumentoIdentidad, numeroDocumento) =>
  sale("v2", { codigoTipoDocumentoIdentidad, numeroDocumento });

describe("a buyer's document", () => {
  it.each([
    [1, " 1 234 567 ", "1234567"],
    [1, "1.234.567", "1234567"],
    [1, "01\u00A0234\u202F567", "01234567"],
    ["5", "1 003 579 028", "1003579028"],
    [5, "1.003.579.02-8", "1003579028"],
    [5, "1 0 0 3 5 7 9 0 2 8 0 1 – 2", "1003579028012"],
    [2, "E-1.234.567", "E-1.234.567"],
    [3, "12 345.678", "12 345.678"],
    [4, "1.23457E+06", "1.23457E+06"],
  ])("of type %j typed as %j is %j", (type, typed, meant) => {
    expect(buildInvoice(buyer(type, typed)).xml).toBe(buildInvoice(buyer(type, meant)).xml);
    expect(buildInvoice(buyer(type, typed)).cabecera.numeroDocumento).toBe(meant);
  });

  it.each([
    [1, "1234567-1A", /give "1234567" here and "1A" in complemento/],
    [1, "1234567-1", /give "1234567" here and "1" in complemento/],
    [1, "1.234.567 1A LP", /give "1234567" here and "1A" in complemento/],
    [1, "1234567 LP", /department.*give "1234567" alone/],
    [1, "1234567cbba.", /department.*give "1234567" alone/],
    [1, "1.23457E+06", /spreadsheet has rounded/],
    [5, "1,00358E+09", /spreadsheet has rounded/],
    [1, "1234567.0", /has decimals/],
    [5, 1003579028.5, /has decimals/],
    [1, "AB123456", /3 passport/],
    [5, "-5", /not a number/],
  ])("of type %j typed as %j is refused with its cause", (type, typed, reason) => {
    expect(faultsOf(() => buildInvoice(buyer(type, typed)))).toEqual([expect.stringMatching(reason)]);
  });
});

it("trims codes, and leaves names and descriptions as they are", () => {
  const typed = (pad) =>
    sale(
      "v3",
      { codigoCliente: pad("C-1"), complemento: pad("1A"), cufd: pad("X"), codigoInterno: pad("A"), usuario: " caja " },
      [{ actividadEconomica: pad("4510100000"), codigoProducto: pad("P 1"), descripcion: " Pan " }],
    );
  const { xml } = buildInvoice(typed((code) => `\u00A0${code} \r\n`));
  expect(xml).toBe(buildInvoice(typed((code) => code)).xml);
  expect(xml).toMatch(/<usuario> caja <.*<descripcion> Pan </);
});

describe("a point before three digits", () => {
  it("marks decimals, with a warning that gives both readings", () => {
    const data = sale("v2", {}, [{ price: "1.500" }]);
    expect(buildInvoice(data).cabecera.montoTotal).toBe("1.50");
    expect(warningsOf(data)).toEqual([expect.stringMatching(/^detalle\[0\].precioUnitario: .*1\.50, .*1500/)]);
  });

  it("gives both readings beside the fault when the decimals do not fit", () => {
    expect(faultsOf(() => buildInvoice(sale("v2", {}, [{ price: "1.234" }])))).toEqual([
      expect.stringMatching(/at most 2 decimals.*1234/),
    ]);
  });

  it.each(["0.500", "1500.000", "1.50", 1.5])("is not in doubt in %j", (price) => {
    expect(warningsOf(sale("v2", {}, [{ price }]))).toEqual([]);
  });

  it("is not in doubt where a field has five decimals", () => {
    expect(warningsOf({ ...sale("v2", {}, [{ cantidad: "1.500" }]), sector: 39 })).toEqual([]);
  });
});

describe("a key whose invoice was stored as it was typed", () => {
  it.each([
    ["an untrimmed code", "line", "actividadEconomica", "451010", "451010 "],
    ["a grouped CI", "cabecera", "numeroDocumento", "1234567", "1.234.567"],
    ["a CI that is now refused", "cabecera", "numeroDocumento", "1234567", "1234567 LP"],
  ])("still finds it, with %s", async (_, row, name, tidy, typed) => {
    const { issuer, sale, file } = await openShop();
    await issuer.goOffline();
    const { cuf } = await issuer.issue(sale("a"));
    const database = new Database(file);
    database
      .prepare("UPDATE lacre_documents SET xml = replace(xml, ?, ?)")
      .run(`<${name}>${tidy}<`, `<${name}>${typed}<`);
    database.close();
    expect(await issuer.issue(sale("a", { [row]: { [name]: typed } }))).toMatchObject({
      cuf,
      xml: expect.stringContaining(typed),
    });
    await expect(issuer.issue(sale("a", { [row]: { [name]: "7654321" } }))).rejects.toMatchObject({
      code: "key-conflict",
    });
  });
});

it.each([
  ["telefno", "did you mean telefono?"],
  ["metodoPago", "did you mean codigoMetodoPago?"],
  ["descuento", "did you mean descuentoAdicional?"],
  ["email", "this sector has none like it"],
])("answers the unknown field %s with: %s", (name, advice) => {
  expect(faultsOf(() => buildInvoice(sale("v2", { [name]: 1 })))).toEqual([
    `cabecera.${name}: unknown field; ${advice}`,
  ]);
});
