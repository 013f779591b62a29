import { describe, expect, it } from "vitest";
import { buildInvoice, generateCuf, parseCuf, readInvoice, validateInvoice } from "../src/index.ts";
import { CUF, faultsOf, sale } from "./invoice-data.ts";
import { expectAgreement, openShop } from "./issuer-support.ts";
import { DAY, openShop as openRawShop, refusalOf } from "./sandbox-support.ts";

const CARD = "4111000000001111";
const NIT_BUYER = { codigoTipoDocumentoIdentidad: 5 };
const PARTS = { ...parseCuf(CUF), fechaEmision: "2026-12-01T09:30:00.000", modalidad: 2 };

/** A sale whose CUF is its own. */
const sound = (cabecera, generation = "v2") => sale(generation, { cuf: generateCuf(PARTS), ...cabecera });
const warned = (data) => buildInvoice(data).warnings.map(({ field }) => field);

/** Writes values into sound XML, as a system without these rules would have. */
const writing = (values) => (xml) =>
  Object.entries(values).reduce(
    (text, [name, value]) =>
      text.replace(new RegExp(`<${name}(?: [^>]*/>|>[^<]*</${name}>)`), `<${name}>${value}</${name}>`),
    xml,
  );

describe.each([
  ["a complement with a NIT", { ...NIT_BUYER, complemento: "1A" }, "complemento", 1011],
  ["a complement with a passport", { codigoTipoDocumentoIdentidad: 3, complemento: "1A" }, "complemento", 1011],
  ["a card number with a transfer", { codigoMetodoPago: 7, numeroTarjeta: CARD }, "numeroTarjeta", 1012],
  ["a card number with a gift card", { codigoMetodoPago: 27, numeroTarjeta: CARD }, "numeroTarjeta", 1012],
  ["cash and card without a number", { codigoMetodoPago: 10 }, "numeroTarjeta", 1012],
  ["a gift card's amount with cash", { montoGiftCard: 5, montoTotalSujetoIva: 20 }, "montoGiftCard", 1050],
  ["a CI with letters", { numeroDocumento: "1234567 LP" }, "numeroDocumento", 1048],
  ["a NIT with letters", { ...NIT_BUYER, numeroDocumento: "S/N", codigoExcepcion: 1 }, "numeroDocumento", 1037],
])("%s", (_, cabecera, name, siatCode) => {
  const faults = [{ field: `cabecera.${name}`, siatCode }];

  it("is a fault in data and in XML", () => {
    const worth25 = (header) => sale("v2", header, [{ price: 25 }]);
    expect(() => buildInvoice(worth25(cabecera))).toThrow(
      expect.objectContaining({ faults: [expect.objectContaining(faults[0])] }),
    );
    expect(validateInvoice(writing(cabecera)(buildInvoice(worth25()).xml))).toMatchObject(faults);
  });

  it("uses no number offline", async () => {
    const { issuer, sale } = await openShop();
    await issuer.goOffline();
    await expect(issuer.issue(sale("a", { cabecera }))).rejects.toMatchObject({ code: "invalid-invoice", faults });
    expect(await issuer.issue(sale("a"))).toMatchObject({ status: "offline", numeroFactura: 1 });
  });

  it(`gets ${siatCode} from the sandbox`, async () => {
    const shop = await openRawShop({ modality: "computarizada" });
    expect(await refusalOf(shop.sell({ edit: writing(cabecera) }))).toEqual([siatCode]);
  });
});

describe.each([
  ["an identity type outside the schema", { codigoTipoDocumentoIdentidad: 6 }, "codigoTipoDocumentoIdentidad"],
  ["a special buyer that is not a NIT", { numeroDocumento: "99002" }, "codigoTipoDocumentoIdentidad"],
  ["an exception without a NIT", { codigoExcepcion: 1 }, "codigoExcepcion"],
  ["bolivianos at another rate", { tipoCambio: 6.96 }, "tipoCambio"],
  ["a buyer who is the issuer", { ...NIT_BUYER, numeroDocumento: "1003579028" }, "numeroDocumento"],
])("%s", (_, cabecera, name) => {
  const found = [{ field: `cabecera.${name}` }];

  it("is a warning, and a fault under strict", () => {
    const nit = 1003579028;
    const data = sound({ nitEmisor: nit, cuf: generateCuf({ ...PARTS, nit }), ...cabecera });
    const { xml, warnings } = buildInvoice(data);
    expect(warnings).toEqual([{ ...found[0], message: expect.any(String) }]);
    expect(faultsOf(() => buildInvoice({ ...data, strict: true }))).toEqual([
      `${found[0].field}: ${warnings[0].message}`,
    ]);
    expect(validateInvoice(xml)).toEqual([]);
    expect(validateInvoice(xml, { strict: true })).toMatchObject([{ ...found[0], warning: true }]);
  });

  it("uses no number offline under strict, which still finds an invoice that was issued with it", async () => {
    const { issuer, sale, open } = await openShop();
    const strict = await open({ strict: true });
    await issuer.goOffline();
    await expect(strict.issue(sale("a", { cabecera }))).rejects.toMatchObject({ faults: found });
    const invoice = await issuer.issue(sale("a", { cabecera }));
    expect(invoice).toMatchObject({ numeroFactura: 1, warnings: found });
    expect(await strict.issue(sale("a", { cabecera }))).toEqual(invoice);
  });
});

describe("the rules", () => {
  it.each([
    { complemento: "1A" },
    { codigoMetodoPago: 86, numeroTarjeta: CARD, montoGiftCard: 5 },
    { codigoMetodoPago: 27, montoGiftCard: 100 },
    { montoGiftCard: 0 },
    { codigoMetodoPago: 28, numeroTarjeta: CARD },
    { codigoMetodoPago: 400, numeroTarjeta: CARD, montoGiftCard: 5 },
    { codigoMoneda: 2, tipoCambio: 6.96 },
    { cuf: generateCuf({ ...PARTS, tipoEmision: 3 }) },
  ])("find nothing in %j", (cabecera) => {
    expect(warned(sound(cabecera))).toEqual([]);
  });

  it("refuse nothing that SIN's own V3 samples do", () => {
    expect(warned(sound({ ...NIT_BUYER, complemento: "0" }, "v3"))).toEqual([]);
    expect(warned(sound({ montoGiftCard: 5 }, "v3"))).toEqual(["cabecera.montoGiftCard"]);
  });

  it.each([
    [{ numero: 2 }, /number \(numeroFactura\) 2, not 1$/],
    [{ nit: 7, puntoVenta: 3 }, /nit 7, not 123456789; puntoVenta 3, not 0$/],
    [{ fechaEmision: "2026-12-01T09:30:00.001" }, /fechaEmision/],
    [{ sucursal: 1, modalidad: 1, tipoFactura: 2, sector: 8 }, /sucursal.*modalidad.*tipoFactura.*sector/],
  ])("name the parts of a CUF that are not the invoice's: %j", (parts, message) => {
    expect(buildInvoice(sound({ cuf: generateCuf({ ...PARTS, ...parts }) })).warnings).toEqual([
      { field: "cabecera.cuf", message: expect.stringMatching(message) },
    ]);
  });

  it("warn of a total of 0 without a gift card", () => {
    const { warnings } = buildInvoice({ ...sale("v2", {}, [{ montoDescuento: 100 }]), sector: 35 });
    expect(warnings).toContainEqual({ field: "cabecera.montoTotal", message: expect.stringContaining("gift card") });
  });

  it("have a strict issuer, offline, use no number for a total of 0", async () => {
    const { issuer, sale, open } = await openShop();
    const free = sale("a", { sector: 35, line: { montoDescuento: 25 } });
    const found = expect.arrayContaining([expect.objectContaining({ field: "cabecera.montoTotal" })]);
    await issuer.goOffline();
    await expect((await open({ strict: true })).issue(free)).rejects.toMatchObject({ faults: found });
    expect(await issuer.issue(free)).toMatchObject({ numeroFactura: 1, warnings: found });
  });

  it("have the issuer, offline, use no number for a caller's CUF, and write one that agrees", async () => {
    const { issuer, sale } = await openShop({ strict: true, sucursal: 2, puntoVenta: 1 });
    await issuer.goOffline();
    await expect(issuer.issue(sale("a", { cabecera: { cuf: CUF } }))).rejects.toMatchObject({
      faults: [{ field: "cabecera.cuf" }],
    });
    const { numeroFactura, xml } = await issuer.issue(sale("a"));
    expect([numeroFactura, validateInvoice(xml, { strict: true })]).toEqual([1, []]);
  });

  it("have the sandbox answer 1002 to a CUF of another number", async () => {
    const shop = await openRawShop({ modality: "computarizada" });
    expect(await refusalOf(shop.sell({ edit: writing({ numeroFactura: 77 }) }))).toEqual([1002]);
  });

  it.each([99001, "99002", " 99.003 "])(
    "give the buyer %j its exception, which the sandbox demands",
    async (numeroDocumento) => {
      const cabecera = { ...NIT_BUYER, numeroDocumento };
      const shop = await openRawShop({ modality: "computarizada" });
      expect(await refusalOf(shop.sell({ cabecera, edit: writing({ codigoExcepcion: 0 }) }))).toEqual([1037]);
      expect(readInvoice((await shop.sell({ cabecera })).xml).cabecera.codigoExcepcion).toBe(1);
    },
  );

  it("have the sandbox accept an invoice to its own issuer, with SIN's warning", async () => {
    const shop = await openRawShop();
    const invoice = await shop.make({ cabecera: { ...NIT_BUYER, numeroDocumento: shop.client.nit } });
    expect(await shop.send(invoice)).toMatchObject({
      status: "accepted",
      mensajesList: [{ codigo: 2013, advertencia: true }],
    });
  });

  it("refuse a misspelt strict", () => {
    expect(() => buildInvoice({ ...sound(), stict: true })).toThrow(/Did you mean strict/);
    expect(() => validateInvoice(buildInvoice(sound()).xml, { strict: "yes" })).toThrow(/true or false/);
  });
});

describe("the stored catalogues", () => {
  const UNLISTED = {
    cabecera: { codigoMoneda: 900, codigoMetodoPago: 900 },
    line: { actividadEconomica: "999", codigoProductoSin: 999, unidadMedida: 900 },
  };

  it("give a warning for each code that they lack, once they are there", async () => {
    const { issuer, sale, open } = await openShop();
    await issuer
      .issue(sale("before", { line: { unidadMedida: 900 } }))
      .then(({ warnings }) => expect(warnings).toEqual([]));
    await issuer.recover();
    await issuer.goOffline();
    const fields = [
      "detalle[0].actividadEconomica",
      "detalle[0].codigoProductoSin",
      "detalle[0].unidadMedida",
      "cabecera.codigoMoneda",
      "cabecera.codigoMetodoPago",
    ].map((field) => ({ field }));
    await expect((await open({ strict: true })).issue(sale("a", UNLISTED))).rejects.toMatchObject({ faults: fields });
    expect(await issuer.issue(sale("a", UNLISTED))).toMatchObject({ numeroFactura: 2, warnings: fields });
  });

  it("are as long as SIN's, and have the codes that real sales use", async () => {
    const shop = await openShop({ strict: true });
    const { issuer, sale } = shop;
    const names = ["UnidadMedida", "TipoMoneda", "TipoMetodoPago", "PaisOrigen", "TipoHabitacion"];
    const lists = await Promise.all(names.map((name) => issuer.catalogue(`Parametrica${name}`)));
    expect(lists.map(({ length }) => length)).toEqual([126, 153, 306, 211, 16]);
    await issuer.issue(
      sale("a", { cabecera: { codigoMetodoPago: 308, codigoMoneda: 153 }, line: { unidadMedida: 126 } }),
    );
    await expectAgreement(shop, 1);
  });
});

it("the sandbox lets an export be annulled for 180 days", async () => {
  const shop = await openRawShop({ modality: "computarizada" });
  const cabecera = { direccionComprador: "x", lugarDestino: "x", codigoPais: 1, montoTotal: 25, montoTotalMoneda: 25 };
  const exports = [await shop.sell({ sector: 28, cabecera }), await shop.sell({ sector: 28, cabecera, numero: 2 })];
  const annulAfter = async (days, invoice) => {
    shop.sandbox.advanceClock(days * DAY);
    await shop.renew();
    return shop.client.anulacionFactura({ ...shop.about(invoice), codigoMotivo: 1 });
  };
  expect((await annulAfter(179, exports[0])).status).toBe("annulled");
  expect(await refusalOf(annulAfter(2, exports[1]))).toEqual([934]);
});
