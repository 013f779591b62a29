import { createSelfSignedCertificate } from "@lacre/core";
import { describe, expect, it } from "vitest";
import { failureOf } from "./client-support.ts";
import { credentials, DAY, HOUR, MINUTE, openShop, refusalOf } from "./sandbox-support.ts";

describe.each([
  ["v2", "electronica"],
  ["v2", "computarizada"],
  ["v3", "electronica"],
  ["v3", "computarizada"],
])("the %s sandbox, %s", (generation, modality) => {
  it("accepts an invoice and its credit note, annuls once and reverts once", async () => {
    const shop = await openShop({ generation, modality });
    const { client, sandbox } = shop;
    const sale = await shop.sell({ numero: 7 });
    const note = await shop.sell({ original: sale });
    expect(sandbox.invoiceXml(sale.cuf)).toBe(sale.xml);

    for (const document of [note, sale]) {
      const about = { ...shop.about(document), codigoMotivo: 1 };
      expect(await refusalOf(client.reversionAnulacionFactura(about))).toEqual([981]);
      expect((await client.anulacionFactura(about)).status).toBe("annulled");
      expect((await client.verificacionEstadoFactura(about)).codigoEstado).toBe(691);
      expect(sandbox.invoices()).toContainEqual({ cuf: document.cuf, numeroFactura: document.numero, annulled: true });
      expect(await refusalOf(client.anulacionFactura(about))).toEqual([936]);
      expect((await client.reversionAnulacionFactura(about)).status).toBe("reverted");
      expect((await client.verificacionEstadoFactura(about)).codigoEstado).toBe(690);
      expect(await refusalOf(client.reversionAnulacionFactura(about))).toEqual([968]);
      expect(await refusalOf(client.anulacionFactura(about))).toEqual([981]);
    }
  });
});

const setting = (name, value) => ({ edit: (xml) => xml.replace(new RegExp(`<${name}>[^<]*`), `<${name}>${value}`) });

describe("the sandbox refuses an invoice", () => {
  it.each([
    ["a missing element", { edit: (xml) => xml.replace(/<municipio>.*<\/municipio>/, "") }, 920],
    ["a wrong line total", setting("subTotal", "26"), 1018],
    ["a wrong total", setting("montoTotal", "26"), 1013],
    ["another issuer", { cabecera: { nitEmisor: 123 } }, 1001],
    ["a number that is not the CUF's", { cabecera: { numeroFactura: 2 } }, 1002],
    ["an offline CUF", { tipoEmision: 2 }, 1002],
    ["an unknown CUFD", { cabecera: { cufd: "X" } }, 1003],
    ["another branch", { cabecera: { codigoSucursal: 1 } }, 1004],
    ["another point of sale", { cabecera: { codigoPuntoVenta: 1 } }, 1008],
    ["a date in the future", { at: new Date(Date.now() + 4 * HOUR) }, 1009],
    ["a card payment without a card", setting("codigoMetodoPago", 2), 1012],
    [
      "a card with cash",
      { cabecera: { codigoMetodoPago: 2, numeroTarjeta: "4111111111111111" }, ...setting("codigoMetodoPago", 1) },
      1012,
    ],
    ["another's activity", { line: { actividadEconomica: "999" } }, 1016],
    ["another's product", { line: { codigoProductoSin: 999 } }, 1017],
    ["an unknown buyer NIT", { cabecera: { codigoTipoDocumentoIdentidad: 5 } }, 1037],
    ["a CAFC online", { cabecera: { cafc: "X" } }, 1045],
    ["no original, if it is a note", { original: { numero: 1, cuf: "F", at: new Date() } }, 1048],
  ])("with %s", async (_, sale, code) => {
    const shop = await openShop({ unknownNits: ["1234567"] });
    expect(await refusalOf(shop.sell(sale))).toContain(code);
    expect(shop.sandbox.invoices()).toEqual([]);
  });

  it.each([
    [{ codigoAmbiente: 1 }, 910],
    [{ codigoSistema: "X" }, 911],
    [{ cuis: "X" }, 913],
    [{ cufd: "X" }, 914],
    [{ codigoModalidad: 2 }, 914],
    [{ tipoFacturaDocumento: 2 }, 915],
    [{ codigoEmision: 2 }, 916],
    [{ codigoModalidad: 3 }, 917],
    [{ nit: 1 }, 919],
    [{ archivo: "AAAA", hashArchivo: undefined }, 920],
    [{ codigoPuntoVenta: 1 }, 930],
    [{ codigoPuntoVenta: 2 }, 933],
    [{ fechaEnvio: new Date(Date.now() + 4 * HOUR) }, 935],
    [{ hashArchivo: "00" }, 969],
  ])("sent with %j", async (fields, code) => {
    const shop = await openShop();
    expect(await refusalOf(shop.send(await shop.make(), fields))).toEqual([code]);
  });

  it("of the other generation, or with another CUFD's codigoInterno", async () => {
    const [v2, v3] = [await openShop(), await openShop({ generation: "v3" })];
    expect(await refusalOf(v3.send(await v2.make()))).toContain(920);
    expect(await refusalOf(v3.sell({ cabecera: { codigoInterno: "ZZ" } }))).toEqual([1003]);
  });

  it("that is unsigned, changed, or signed by another's, an expired or a revoked certificate", async () => {
    const shop = await openShop();
    const invoice = await shop.make();
    const changed = (from, to) => refusalOf(shop.send({ ...invoice, xml: invoice.xml.replace(from, to) }));
    expect(await changed(/<Signature.*<\/Signature>/s, "")).toEqual([921]);
    expect(await changed("Cliente de prueba", "Otro")).toEqual([921]);

    const { privateKey, certificate } = await credentials();
    const signedBy = async (options) =>
      refusalOf(
        shop.sell({ credentials: await createSelfSignedCertificate({ commonName: "X", privateKey, ...options }) }),
      );
    expect(await signedBy({ serialNumber: "123" })).toEqual([922]);
    shop.sandbox.advanceClock(2 * DAY);
    await shop.renew();
    expect(await signedBy({ serialNumber: shop.client.nit, days: 1 })).toEqual([965]);
    await shop.client.notificaCertificadoRevocado({
      cuis: shop.cuis,
      certificado: `${certificate}`,
      razonRevocacion: "Robo",
    });
    expect(await refusalOf(shop.sell())).toEqual([928]);
  });

  it("that it already has, even when copies arrive together", async () => {
    const shop = await openShop();
    const invoice = await shop.make();
    const results = await Promise.allSettled(Array.from({ length: 5 }, () => shop.send(invoice)));
    expect(results.filter(({ reason }) => reason?.isDuplicateCuf)).toHaveLength(4);
    expect(shop.sandbox.invoices()).toHaveLength(1);
  });

  it("that comes later than onlineWindowMs or its CUFD allows", async () => {
    const shop = await openShop({ onlineWindowMs: 10 * MINUTE });
    const invoice = await shop.make();
    shop.sandbox.advanceClock(HOUR);
    expect(await refusalOf(shop.send(invoice))).toEqual([1009]);
    shop.sandbox.advanceClock(DAY);
    expect(await refusalOf(shop.send(invoice))).toEqual([953]);
  });
});

describe("the sandbox accepts", () => {
  it("an unknown buyer NIT with codigoExcepcion, and products that it was given", async () => {
    const shop = await openShop({ unknownNits: [1234567], products: [{ codigoActividad: "011", codigoProducto: 5 }] });
    const cabecera = { codigoTipoDocumentoIdentidad: 5, codigoExcepcion: 1 };
    await shop.sell({ cabecera, line: { actividadEconomica: "011", codigoProductoSin: 5 } });
    expect(shop.sandbox.invoices()).toHaveLength(1);
  });

  it("the same bytes hours later, under a newer CUFD", async () => {
    const shop = await openShop();
    const invoice = await shop.make();
    shop.sandbox.advanceClock(5 * HOUR);
    await shop.renew();
    expect((await failureOf(shop.client.verificacionEstadoFactura(shop.about(invoice)))).isUnknownCuf).toBe(true);
    expect((await shop.send(invoice)).status).toBe("accepted");
  });

  it("an annulment through the 9th of the next month in Bolivia, and not after", async () => {
    const shop = await openShop({ modality: "computarizada" });
    const at = async (time) => {
      shop.sandbox.setClock(new Date(time));
      await shop.renew();
    };
    const annul = (invoice) => shop.client.anulacionFactura({ ...shop.about(invoice), codigoMotivo: 1 });
    await at("2024-12-31T23:00:00-04:00");
    const [first, second] = [await shop.sell(), await shop.sell({ numero: 2 })];
    await at("2025-01-09T23:50:00-04:00");
    expect((await annul(first)).codigoEstado).toBe(905);
    await at("2025-01-10T00:00:00-04:00");
    expect(await refusalOf(annul(second))).toEqual([934]);
    expect(await refusalOf(shop.client.reversionAnulacionFactura(shop.about(first)))).toEqual([934]);
  });
});

describe("the sandbox's codes", () => {
  it("give the same CUIS until its last five days, and tie each CUFD to its CUIS", async () => {
    const shop = await openShop();
    const { client, sandbox, cuis } = shop;
    expect(await client.cuis()).toMatchObject({ codigo: cuis, transaccion: false, mensajesList: [{ codigo: 980 }] });
    sandbox.advanceClock(361 * DAY);
    await shop.renew();
    expect(shop.cufd.mensajesList).toMatchObject([{ codigo: 3008, advertencia: true }]);
    const renewed = (await client.cuis()).codigo;
    expect(await refusalOf(shop.send(await shop.make(), { cuis: renewed }))).toEqual([913]);
    sandbox.advanceClock(5 * DAY);
    expect(await refusalOf(shop.renew())).toEqual([929]);
  });

  it("follow points of sale as they open and close", async () => {
    const { client, cuis } = await openShop();
    const request = { cuis, codigoTipoPuntoVenta: 5, descripcion: "Otra", nombrePuntoVenta: "Caja <2>" };
    const { codigoPuntoVenta } = await client.registroPuntoVenta(request);
    await client.cierrePuntoVenta({ cuis, codigoPuntoVenta: 1 });
    expect((await client.consultaPuntoVenta({ cuis })).listaPuntosVentas).toMatchObject([
      { codigoPuntoVenta, nombrePuntoVenta: "Caja <2>" },
    ]);
    const datosSolicitud = [1, codigoPuntoVenta].map((point) => ({ codigoSucursal: 0, codigoPuntoVenta: point }));
    expect((await client.cuisMasivo({ datosSolicitud })).listaRespuestasCuis).toMatchObject([
      { transaccion: false, mensajeServicioList: [{ codigo: 933 }] },
      { transaccion: true, codigo: expect.any(String) },
    ]);
  });
});
