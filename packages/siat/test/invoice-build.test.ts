import { LacreError } from "@lacre/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { buildInvoice, headerFields, invoiceTable, readInvoice, validateInvoice } from "../src/invoice/index.ts";
import { anyInvoice, EVERY_TABLE, faultsOf, note, sale } from "./invoice-data.ts";

const faults = (data) => faultsOf(() => buildInvoice(data));
const header = (data) => buildInvoice(data).cabecera;

describe("totals", () => {
  it("rounds each line half up in exact decimals, then adds", () => {
    const lines = [
      { cantidad: 0.5, price: 2.01 },
      { cantidad: "1.5", price: "0.67" },
      { cantidad: 3, price: 1.1, montoDescuento: 0.3 },
    ];
    const { cabecera, detalle } = buildInvoice(
      sale("v2", { descuentoAdicional: 1, codigoMetodoPago: 35, montoGiftCard: "2", tipoCambio: 6.96 }, lines),
    );
    expect(detalle.map((line) => line.subTotal)).toEqual(["1.01", "1.01", "3.00"]);
    expect(cabecera).toMatchObject({ montoTotal: "4.02", montoTotalSujetoIva: "2.02", montoTotalMoneda: "0.58" });
  });

  it("adds 13 % to net prices in V3", () => {
    expect(header(sale("v3", { descuentoAdicional: 20, montoGiftCard: 29.5 }))).toMatchObject({
      subTotalNeto: "100.00",
      totalPrecioNeto: "50.50",
      iva: "6.57",
      montoaPagar: "57.07",
      montoTotalMoneda: "57.07",
    });
  });

  it("keeps every cent of an amount that a double cannot hold", () => {
    expect(header(sale("v2", {}, [{ price: "999999999999999.98" }, { price: "0.01" }])).montoTotal).toBe(
      "999999999999999.99",
    );
  });

  it("works out a V2 credit note from its lines", () => {
    expect(header(note("v2", { montoDescuentoCreditoDebito: 5 }, [{}, { price: 50 }], [{ price: 50 }]))).toMatchObject({
      montoTotalOriginal: "150.00",
      montoTotalDevuelto: "45.00",
      montoEfectivoCreditoDebito: "5.85",
    });
  });

  it("shares the invoice's discount out over what a V3 note returns", () => {
    expect(header(note("v3", { descuentoAdicionalOriginal: 10 }, [{}, { price: 50 }], [{ price: 50 }]))).toMatchObject({
      totalPrecioNetoOriginal: "140.00",
      montoDescuentoDevuelto: "3.33",
      totalPrecioNetoDevuelto: "46.67",
      ivaDevuelto: "6.07",
      montoaPagarDevuelto: "52.74",
    });
  });

  it("lets a note repeat a line as the invoice rounded it", () => {
    const line = { cantidad: "1.25", price: "3.33" };
    const { detalle } = buildInvoice(note("v2", {}, [{ ...line, subTotal: "4.16" }], [line]));
    expect(detalle.map(({ subTotal }) => subTotal)).toEqual(["4.16", "4.1625"]);
  });

  it("refuses a note that returns more than was sold", () => {
    expect(faults(note("v2", {}, [{}], [{ price: 101 }]))).toEqual([
      expect.stringMatching(/^detalle: the returned lines come to 101.00/),
    ]);
  });

  it("blames only the total that is wrong", () => {
    const data = sale("v2", { montoTotal: 99, montoTotalSujetoIva: 100, montoTotalMoneda: 100 });
    expect(faults(data)).toEqual(["cabecera.montoTotal: is 99 but should be 100.00"]);
  });

  it("says what a total came to when the schema forbids it", () => {
    expect(faults(sale("v3", { montoGiftCard: 100 }))).toEqual([
      "cabecera.totalPrecioNeto: comes to 0.00, but must be above 0",
    ]);
  });

  it("gives no tax credit in a zero-rated sector", () => {
    expect(header({ ...sale("v2"), sector: 8 }).montoTotalSujetoIva).toBe("0");
    expect(faults({ ...sale("v2", { montoTotalSujetoIva: 100 }), sector: 8 })[0]).toMatch(/must be 0 in this sector/);
  });

  it("gives fuel 70 % credit unless told otherwise", () => {
    const fuel = (cabecera) => ({ ...sale("v2", { placaVehiculo: "1234ABC", ...cabecera }), sector: 12 });
    expect(header(fuel()).montoTotalSujetoIva).toBe("70.00");
    expect(header(fuel({ montoTotalSujetoIva: 100 })).montoTotalSujetoIva).toBe("100");
    expect(faults(fuel({ montoTotalSujetoIva: 101 }))).toHaveLength(1);
  });

  it("asks for a total whose formula is not known", () => {
    expect(header({ ...sale("v2"), sector: 41 }).montoTotal).toBe("100.00");
    expect(faults({ ...sale("v2", { montoTasa: 5 }), sector: 41 })).toContain(
      "cabecera.montoTotal: is required: it cannot be computed when montoTasa is not zero",
    );
    expect(faults({ ...sale("v2"), sector: 10 })).toContain("cabecera.montoTotal: is required");
  });
});

describe("values", () => {
  it("reports every fault at once, by field", () => {
    const data = sale("v2", { usuario: undefined, municipio: "x".repeat(26), telefno: "1" }, [{}, { cantidad: 1.005 }]);
    expect(faults(data)).toEqual([
      "cabecera.telefno: unknown field; did you mean telefono?",
      "cabecera.municipio: at most 25 characters, not 26",
      "cabecera.usuario: is required",
      "detalle[1].cantidad: at most 2 decimals",
    ]);
  });

  it.each([
    ["1.234,50", /comma/],
    ["1,5", /comma/],
    ["1.234.567", /not a number/],
    ["1e3", /not a number/],
    ["0x10", /not a number/],
    [".", /not a number/],
    [Number.NaN, /must be a number/],
    [Infinity, /must be a number/],
    [true, /must be a number/],
    [[1], /must be a number/],
    [1e21, /as a string/],
    [123456789012345.67, /as a string/],
    [1e-7, /at most 2 decimals/],
    [0.1 + 0.2, /at most 2 decimals/],
    [-1, /above 0/],
  ])("refuses the price %j with the reason", (price, reason) => {
    expect(faults(sale("v2", {}, [{ price }]))).toEqual([expect.stringMatching(reason)]);
  });

  it("never writes an exponent", () => {
    const line = { cantidad: 1e-7, price: 1e9 };
    expect(buildInvoice(note("v2", {}, [line], [line])).xml).toContain("<cantidad>0.0000001</cantidad>");
  });

  it("takes numbers for text, text for numbers, and null or blank for nil", () => {
    const given = {
      numeroDocumento: 1234567,
      numeroFactura: " 007 ",
      nitEmisor: 123n,
      telefono: "",
      cafc: null,
      descuentoAdicional: "1.5000",
    };
    expect(header(sale("v2", given))).toMatchObject({
      numeroDocumento: "1234567",
      numeroFactura: 7,
      nitEmisor: 123,
      telefono: null,
      cafc: null,
      descuentoAdicional: "1.50",
    });
  });

  it("writes complemento as nil in V2 and empty in V3", () => {
    expect(buildInvoice(sale("v2")).xml).toContain('<complemento xsi:nil="true"/>');
    expect(buildInvoice(sale("v3", { complemento: null })).xml).toContain("<complemento></complemento>");
  });

  it("takes catalogue codes beyond any schema's maximum", () => {
    expect(faults(sale("v2", { codigoMetodoPago: 900, codigoMoneda: 900 }, [{ unidadMedida: 900 }]))).toEqual([]);
  });

  it.each([
    ["9876 5432 1098 7653", "9876000000007653"],
    ["4111-****-****-1111", "4111000000001111"],
    [9876543210987653n, "9876000000007653"],
    ["378282246310005", "378200000000005"],
    ["6011000990139424123", "6011000000004123"],
  ])("masks the card %s", (numeroTarjeta, masked) => {
    expect(buildInvoice(sale("v2", { codigoMetodoPago: 2, numeroTarjeta })).xml).toContain(`<numeroTarjeta>${masked}<`);
  });

  it("refuses a card number that a float has rounded, and shows none in a message", () => {
    for (const numeroTarjeta of [Number("9876543210987653"), "9876543210987653?"]) {
      expect(faults(sale("v2", { numeroTarjeta }))).toEqual([expect.not.stringContaining("9876")]);
    }
  });

  it("keeps text as text, counts characters as a schema does, and refuses what XML cannot carry", () => {
    const descripcion = "</descripcion> & ]]>\r\n😀";
    const { xml } = buildInvoice(sale("v2", { municipio: "😀".repeat(25) }, [{ descripcion }]));
    expect(readInvoice(xml).detalle[0].descripcion).toBe(descripcion);
    expect(faults(sale("v2", { usuario: "a\0", municipio: "\ud800" }))).toEqual([
      expect.stringContaining("U+D800"),
      expect.stringContaining("U+0000"),
    ]);
  });

  it("bounds the number of lines", () => {
    expect(faults(sale("v2", {}, []))).toEqual(["detalle: at least 1 line, not 0"]);
    expect(faults(sale("v2", {}, Array(501).fill({})))).toEqual(["detalle: at most 500 lines, not 501"]);
  });

  it("throws only LacreErrors, and builds only what it reads back as sound", () => {
    const names = (row) =>
      fc.dictionary(
        fc.constantFrom(...Object.keys(row)),
        fc.oneof(fc.anything({ withBigInt: true, withDate: true }), fc.nat(300)),
        { maxKeys: 2 },
      );
    const { cabecera, detalle } = buildInvoice(sale("v3"));
    const edits = fc.oneof(
      fc.tuple(names(cabecera), names(detalle[0])).map(([top, line]) => sale("v3", top, [line])),
      names({ ...sale("v3"), table: 0 }).map((top) => ({ ...sale("v3"), ...top })),
    );
    fc.assert(
      fc.property(edits, (data) => {
        let xml;
        try {
          xml = buildInvoice(data).xml;
        } catch (error) {
          return error instanceof LacreError;
        }
        return validateInvoice(xml).length === 0;
      }),
      { numRuns: 2000, seed: 1 },
    );
  });
});

describe("tables", () => {
  it.each(EVERY_TABLE)("builds %s sector %i, and rebuilds it unchanged from its XML", (generation, sector) => {
    for (const modality of sector === 52 ? ["electronica"] : ["electronica", "computarizada"]) {
      for (const isFull of [false, true]) {
        const { xml, warnings: _, ...invoice } = buildInvoice(anyInvoice(generation, sector, modality, isFull));
        expect(validateInvoice(xml)).toEqual([]);
        expect(readInvoice(xml)).toEqual(invoice);
        expect(buildInvoice(JSON.parse(JSON.stringify(invoice))).xml).toBe(xml);
      }
    }
  });

  it("refuses nothing for a borrowed limit where a schema is not known", () => {
    const lines = Array(501).fill({ cantidad: "0.12345", price: 0, descripcion: "x".repeat(900) });
    expect(faults({ ...sale("v2", { tipoCambio: "6.96001" }, lines), sector: 35 })).toEqual([]);
  });

  it("refuses by name a V3 sector whose schema is not known, and builds it from the caller's table", () => {
    const data = { ...sale("v3", { lote: "L-9" }), sector: 7 };
    expect(() => buildInvoice(data)).toThrow(/sector 7 \(Seguridad Alimentaria.*table/);
    const sales = invoiceTable("v3", 1);
    const table = { ...sales, cabecera: { lote: { kind: "text", presence: "required" }, ...sales.cabecera } };
    const { xml, cabecera } = buildInvoice({ ...data, table });
    expect(xml).toMatch(/<facturaComputarizadaSeguridadAlimentaria .*<cabecera><lote>L-9</);
    expect(readInvoice(xml, { table }).cabecera).toEqual({ ...cabecera, codigoDocumentoSector: 7 });
  });

  it("refuses a table whose names would break the XML", () => {
    const table = { cabecera: { "a><b": { kind: "text", presence: "nillable" } }, lines: {} };
    expect(() => buildInvoice({ ...sale("v3"), table })).toThrow(/table is malformed/);
  });

  it("has no computerised form of sector 52", () => {
    expect(() => buildInvoice(anyInvoice("v2", 52, "computarizada", false))).toThrow(/only in the "electronica"/);
  });

  it("lists a header's fields", () => {
    expect(headerFields("v3", 24)).toEqual(expect.arrayContaining(["numeroNotaCreditoDebito", "codigoInterno"]));
    expect(headerFields("v2", 30)).not.toContain("municipio");
  });
});

describe("validateInvoice", () => {
  const { xml } = buildInvoice(sale("v2"));
  const SIGNATURE = '</detalle><Signature xmlns="http://www.w3.org/2000/09/xmldsig#"/>';

  it.each([
    ["a missing element", '<cafc xsi:nil="true"/>', "", "cabecera.cafc"],
    ["a blank for a nil", '<cafc xsi:nil="true"/>', "<cafc/>", "cabecera.cafc"],
    ["a nil with content", '<cafc xsi:nil="true"/>', '<cafc xsi:nil="true">1</cafc>', "cabecera.cafc"],
    ["a nil where none is allowed", /<usuario>.*<\/usuario>/, '<usuario xsi:nil="true"/>', "cabecera.usuario"],
    ["a repeated element", /<usuario>.*<\/usuario>/, "$&$&", "cabecera.usuario"],
    ["swapped elements", /(<leyenda>.*)(<usuario>.*<\/usuario>)/, "$2$1", "cabecera.usuario"],
    ["an unknown element", "<usuario>", "<extra/><usuario>", "cabecera.extra"],
    ["markup in a value", "<usuario>", "<usuario><b/>", "cabecera.usuario"],
    ["an attribute", "<usuario>", '<usuario id="1">', "cabecera.usuario"],
    ["loose text", "<usuario>", "text<usuario>", "cabecera"],
    ["an integer with decimals", "<numeroFactura>1", "$&.0", "cabecera.numeroFactura"],
    ["another sector's number", "<codigoDocumentoSector>1", "$&1", "cabecera.codigoDocumentoSector"],
    ["a signature on a computerised invoice", "</detalle>", SIGNATURE, "Signature"],
    ["a namespace", " xmlns:xsi", ' xmlns="urn:x"$&', "root"],
    ["another kind of document", /^.*$/s, "<html/>", "root"],
  ])("finds %s", (_, from, to, field) => {
    expect(validateInvoice(xml.replace(from, to))).toMatchObject([{ field, kind: "schema" }]);
    expect(faultsOf(() => readInvoice(xml.replace(from, to)))).toHaveLength(1);
  });

  it.each([
    ["subTotal", "subtotal", sale("v2")],
    ["montoTotal", "total", sale("v2")],
    ["montoTotalSujetoIva", "tax-base", sale("v2")],
    ["montoTotalMoneda", "currency-total", sale("v2")],
    ["iva", "tax", sale("v3")],
    ["subTotalNeto", "line-sum", sale("v3")],
    ["montoTotalOriginal", "original-total", note("v2", {}, [{}], [{}])],
    ["montoTotalDevuelto", "returned-total", note("v2", {}, [{}], [{}])],
    ["ivaDevuelto", "returned-tax", note("v3", {}, [{}], [{}])],
    ["montoDescuentoDevuelto", "returned-discount", note("v3", {}, [{}], [{}])],
  ])("calls a wrong %s a fault of kind %s", (name, kind, data) => {
    expect(validateInvoice(buildInvoice(data).xml.replace(`<${name}>`, "$&1"))).toMatchObject([{ kind }]);
  });

  it("holds a document to the kind that the caller expects", () => {
    expect(validateInvoice(xml, { modality: "electronica" })).toMatchObject([{ field: "root" }]);
    expect(validateInvoice(xml, { sector: 8 })).toMatchObject([{ field: "root" }]);
    expect(validateInvoice(xml, { generation: "v3" })).toContainEqual(
      expect.objectContaining({ field: "cabecera.codigoInterno" }),
    );
  });
});
