// The expected figures were worked out from the formulas, apart from the code.
import { describe, expect, it } from "vitest";
import { buildInvoice, headerFields, invoiceTable, readInvoice, validateInvoice } from "../src/index.ts";
import { anyInvoice, faultsOf, warningsOf } from "./invoice-data.ts";

/** The least that a sector takes, with these changes. Each line is a change to the sector's first. */
function data(generation, sector, cabecera = {}, lines = [{}]) {
  const least = anyInvoice(generation, sector, "electronica", false);
  const detalle = lines.map((line) => ({ ...least.detalle?.[0], ...line }));
  return { ...least, cabecera: { ...least.cabecera, ...cabecera }, ...(least.detalle && { detalle }) };
}

const DOLLARS = { codigoMoneda: 2, tipoCambio: "6.96" };
const BEER = {
  cantidad: 10,
  montoDescuento: 10,
  marcaIce: 1,
  cantidadIce: "3.3",
  alicuotaEspecifica: "4.111",
  alicuotaPorcentual: "0.01",
};
const sold = (nroItem, line) => ({ nroItem, codigoDetalleTransaccion: 1, ...line });
const back = (nroItem, line) => ({ nroItem, codigoDetalleTransaccion: 2, ...line });
const COSTS = {
  costosGastosNacionales: '{"Transporte":70.5,"Seguro":"20"}',
  costosGastosInternacionales: '[{"Flete":9.5}]',
};

const DOUBTFUL = [
  [
    "v2",
    9,
    { ...DOLLARS, tipoCambioOficial: "6.86" },
    [{ cantidad: 100, precioUnitario: "6.96" }],
    { montoTotal: "696.00", montoTotalMoneda: "100.00", ingresoDiferenciaCambio: "0.10" },
  ],
  ["v2", 13, { montoTotalSujetoIva: 100, tasaAseo: 5, ajusteNoSujetoIva: 20 }, [{}], { montoTotal: "85.00" }],
  [
    "v2",
    14,
    { descuentoAdicional: 4 },
    [{ ...BEER, precioUnitario: 11 }, { marcaIce: 2 }],
    { montoIceEspecifico: "13.57", montoIcePorcentual: "0.87", montoTotal: "310.44", montoTotalSujetoIva: "296.00" },
  ],
  ["v2", 20, { ...DOLLARS, gastosRealizacion: 50 }, [{}], { montoTotalMoneda: "150.00", montoTotal: "1044.00" }],
  [
    "v2",
    47,
    { descuentoAdicional: 30 },
    [sold(1, { cantidad: 3 }), sold(2, { cantidad: 4 }), back(1, { cantidad: 1 })],
    { montoTotalOriginal: "700.00", montoDescuentoCreditoDebito: "4.29", montoTotalDevuelto: "95.71" },
  ],
  [
    "v2",
    48,
    { descuentoAdicional: 30 },
    [sold(1, { ...BEER, precioUnitario: 11 }), sold(2), back(1, { ...BEER, precioUnitario: 11 })],
    {
      montoTotalOriginal: "314.44",
      montoDescuentoCreditoDebito: "10.00",
      montoTotalDevuelto: "104.44",
      montoEfectivoCreditoDebito: "13.58",
    },
  ],
  [
    "v3",
    14,
    {},
    [{ ...BEER, precioNetoUnitario: 11 }],
    { totalIceEspecifico: "13.57", totalIcePorcentual: "1.00", iva: "13.00", montoaPagar: "127.57" },
  ],
  [
    "v3",
    28,
    { ...DOLLARS, descuentoAdicional: 10 },
    [{}],
    { totalPrecioNeto: "90.00", montoTotalMoneda: "90.00", montoaPagar: "626.40" },
  ],
  [
    "v3",
    34,
    { ajusteAfectacionIva: 50, descuentoAdicional: 10 },
    [{}],
    { totalPrecioNeto: "140.00", iva: "18.20", montoaPagar: "158.20" },
  ],
];

describe.each(DOUBTFUL)("%s sector %i", (generation, sector, cabecera, lines, totals) => {
  it("has its totals computed", () => {
    expect(buildInvoice(data(generation, sector, cabecera, lines)).cabecera).toMatchObject(totals);
    expect(warningsOf(data(generation, sector, cabecera, lines))).toEqual([]);
  });

  it.each(Object.keys(totals))("keeps another %s, with a warning", (name) => {
    const other = (Number(totals[name]) + 0.02).toFixed(2);
    const given = data(generation, sector, { ...cabecera, [name]: other }, lines);
    const built = buildInvoice(given);
    expect(built.cabecera[name]).toBe(other);
    expect(warningsOf(given)).toEqual([
      expect.stringContaining(`cabecera.${name}: is ${other}, but comes to ${totals[name]}`),
    ]);
    expect(validateInvoice(built.xml)).toEqual([]);
  });
});

describe("an export of goods", () => {
  it("adds its costs, and multiplies by the rate", () => {
    expect(buildInvoice(data("v2", 3, { ...DOLLARS, ...COSTS })).cabecera).toMatchObject({
      montoDetalle: "200.00",
      totalGastosNacionalesFob: "290.50",
      totalGastosInternacionales: "9.50",
      montoTotalMoneda: "300.00",
      montoTotal: "2088.00",
    });
    expect(faultsOf(() => buildInvoice(data("v2", 3, { ...DOLLARS, montoTotal: 200 })))).toEqual([
      "cabecera.montoTotal: is 200 but should be 1392.00",
    ]);
  });

  it.each([
    [{ costosGastosNacionales: "Flete 70" }, "totalGastosNacionalesFob"],
    [{ costosGastosInternacionales: '{"Flete":"70,5"}' }, "montoTotalMoneda"],
    [{ descuentoAdicional: 5 }, "montoTotalMoneda"],
  ])("with %j needs its %s given", (cabecera, name) => {
    expect(faultsOf(() => buildInvoice(data("v2", 3, cabecera)))).toEqual([
      expect.stringContaining(`cabecera.${name}: is required`),
    ]);
    expect(warningsOf(data("v2", 3, { ...cabecera, [name]: 270 }))).toEqual([]);
  });
});

it.each([
  [100, 60, { creditoFiscalIva: "5.20", debitoFiscalIva: "0.00" }],
  [60, 100, { creditoFiscalIva: "0.00", debitoFiscalIva: "5.20" }],
])("a conciliation from %i to %i puts its VAT on the right side", (montoOriginal, montoFinal, vat) => {
  const least = data("v2", 29);
  const detalleConciliacion = [{ ...least.detalleConciliacion[0], montoOriginal, montoFinal }];
  expect(buildInvoice({ ...least, detalleConciliacion }).cabecera).toMatchObject({
    montoTotalOriginal: "200.00",
    montoTotalConciliado: "40.00",
    ...vat,
  });
});

it.each([[3, "montoDetalle"], [9], [14], [35], [55]])(
  "V2 sector %i adds lines of five decimals before it rounds",
  (sector, name = "montoTotal") => {
    const lines = Array(100).fill({ cantidad: 1, precioUnitario: "0.125" });
    expect(buildInvoice(data("v2", sector, {}, lines)).cabecera[name]).toBe("12.50");
  },
);

describe("a table without a schema", () => {
  it.each([
    [21, { paisDestino: "Chile" }, {}, "cabecera.paisDestino"],
    [43, { montoTotal: "0.125" }, {}, "cabecera.montoTotal"],
    [52, { kilosNetosSecos: -1 }, {}, "cabecera.kilosNetosSecos"],
    [5, {}, { descripcion: "x".repeat(501) }, "detalle[0].descripcion"],
    [14, {}, { marcaIce: 0 }, "detalle[0].marcaIce"],
    [35, { montoTotal: "0.26" }, { cantidad: 1, precioUnitario: "0.125" }, "cabecera.montoTotal"],
  ])("builds and reads sector %i with %j, and warns", (sector, cabecera, line, field) => {
    const given = data("v2", sector, cabecera, sector === 35 ? [line, line] : [line]);
    const { xml, cabecera: built } = buildInvoice(given);
    expect(warningsOf(given)).toEqual([expect.stringContaining(`${field}: `)]);
    expect(readInvoice(xml).cabecera).toEqual(built);
    expect(validateInvoice(xml)).toEqual([]);
    expect(validateInvoice(xml, { strict: true })).toContainEqual(expect.objectContaining({ field }));
  });

  it("refuses what no schema takes", () => {
    const faults = (cabecera, line) => faultsOf(() => buildInvoice(data("v2", 5, cabecera, [line])));
    expect(faults({ municipio: "x".repeat(26) }, { cantidad: -1 })).toHaveLength(2);
    expect(faults({ descuentoAdicional: 201 })).toEqual(["cabecera.montoTotal: comes to -1.00, but must be above 0"]);
  });

  it("gives V3 sectors 8, 23, 35 and 55 the fields that follow from their like", () => {
    const lineFields = (sector) => Object.keys(invoiceTable("v3", sector).lines.detalle.fields);
    for (const sector of [8, 35]) expect(headerFields("v3", sector)).toEqual(headerFields("v3", 1));
    expect([lineFields(35), lineFields(8)]).toEqual([lineFields(1), lineFields(1).slice(0, -2)]);
    const inV3 = (sector) =>
      headerFields("v2", sector)
        .join(" ")
        .replace("montoTotal montoTotalSujetoIva", "subTotalNeto totalPrecioNeto iva montoaPagar")
        .replace(" cafc", "")
        .replace("usuario", "$& codigoInterno");
    expect(headerFields("v3", 23).join(" ")).toBe(inV3(23));
    expect(headerFields("v3", 55).join(" ")).toBe(inV3(55).replace("codigoPuntoVenta", "$& nitEmisorEeSs"));
    expect(buildInvoice(data("v3", 8)).cabecera).toMatchObject({ iva: "0", montoaPagar: "200.00" });
  });
});
