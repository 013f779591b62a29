import { describe, expect, it } from "vitest";
import { readInvoice } from "../src/index.ts";
import { sqliteStore } from "../src/sqlite/index.ts";
import { expectAgreement, openShop, temporaryFile } from "./issuer-support.ts";

const TOO_MUCH = { faults: [{ kind: "returned-over-original" }] };
const ICE = {
  cantidad: 3,
  montoDescuento: 1,
  marcaIce: 1,
  cantidadIce: 1,
  alicuotaEspecifica: "4.11",
  alicuotaPorcentual: "0.05",
};
const ONE = [{ line: 0, cantidad: 1 }];
const headerOf = ({ xml }) => readInvoice(xml).cabecera;

describe("a credit note's sector", () => {
  it("is 48 for an invoice with ICE, whose parts come to the whole", async () => {
    const shop = await openShop({ strict: true });
    const { issuer, sale } = shop;
    const invoice = await issuer.issue(sale("a", { sector: 14, line: ICE, cabecera: { descuentoAdicional: 3 } }));
    const first = await issuer.issueCreditNote({ key: "n", invoice: "a", returned: ONE });
    const rest = await issuer.issueCreditNote({ key: "m", invoice: "a", returned: [{ line: 0, cantidad: 2 }] });
    expect([first, rest]).toMatchObject([{ sector: 48 }, { sector: 48 }]);
    expect([
      headerOf(invoice).montoTotal,
      headerOf(first).montoTotalDevuelto,
      headerOf(rest).montoTotalDevuelto,
    ]).toEqual(["39.20", "13.07", "26.13"]);
    await expect(issuer.issueCreditNote({ key: "o", invoice: "a", returned: ONE })).rejects.toMatchObject(TOO_MUCH);
    await expectAgreement(shop, 3);
  });

  it("is 48 in V3 too, with a warning that its formulas are not known", async () => {
    const { issuer, sale } = await openShop({ generation: "v3" });
    const invoice = await issuer.issue(sale("a", { sector: 14, line: ICE, cabecera: { descuentoAdicional: 3 } }));
    const note = await issuer.issueCreditNote({ key: "n", invoice: "a" });
    expect(note).toMatchObject({ status: "accepted", sector: 48, warnings: [{ field: "sector" }] });
    expect(headerOf(note).montoaPagarDevuelto).toBe(headerOf(invoice).montoaPagar);
    await issuer.annul("n", 2);
    expect(await issuer.issueCreditNote({ key: "m", invoice: "a", returned: ONE, sector: 48 })).toMatchObject({
      status: "accepted",
      warnings: [],
    });
  });

  it("is 47 for an invoice with a free line, which keeps its five decimals", async () => {
    const { issuer, sale } = await openShop({ strict: true });
    const paid = sale("a", { sector: 35, line: { precioUnitario: "12.50125" } });
    await issuer.issue({
      ...paid,
      detalle: [...paid.detalle, { ...paid.detalle[0], codigoProducto: "P-2", montoDescuento: "25.0025" }],
    });
    const note = await issuer.issueCreditNote({
      key: "n",
      invoice: "a",
      returned: [...ONE, { line: 1, cantidad: "0.333" }],
    });
    expect(note).toMatchObject({ status: "accepted", sector: 47 });
    expect(readInvoice(note.xml).detalle.map(({ subTotal }) => subTotal)).toEqual([
      "25.0025",
      "0.00",
      "12.50125",
      "0.00",
    ]);
  });

  it("stays 24 for a discounted invoice, with a warning unless it was chosen", async () => {
    const { issuer, sale, open } = await openShop();
    await issuer.issue(sale("a", { cabecera: { descuentoAdicional: 6 }, line: { cantidad: 3 } }));
    const request = { invoice: "a", returned: ONE };
    const strict = await open({ strict: true });
    await expect(strict.issueCreditNote({ ...request, key: "n" })).rejects.toThrow(/prescribes note 47/);
    const notes = [
      await issuer.issueCreditNote({ ...request, key: "n" }),
      await strict.issueCreditNote({ ...request, key: "m", sector: 24 }),
      await strict.issueCreditNote({ ...request, key: "o", sector: 47 }),
    ];
    expect(notes).toMatchObject([
      { status: "accepted", sector: 24, numeroFactura: 1, warnings: [{ field: "sector" }] },
      { status: "accepted", sector: 24, warnings: [] },
      { status: "accepted", sector: 47, warnings: [] },
    ]);
    expect(notes.map((note) => headerOf(note).montoTotalDevuelto)).toEqual(["10.50", "10.50", "10.50"]);
    await expect(issuer.issueCreditNote({ ...request, key: "p", sector: 47 })).rejects.toMatchObject(TOO_MUCH);
  });

  it("cannot be one that is no credit note's, nor a 24 that would drop the ICE", async () => {
    const { issuer, sale } = await openShop({ generation: "v3" });
    await issuer.issue(sale("a", { sector: 14, line: ICE }));
    for (const sector of [1, 24]) {
      await expect(issuer.issueCreditNote({ key: "n", invoice: "a", sector })).rejects.toMatchObject({
        code: "invalid-option",
      });
    }
  });
});

describe("an invoice of another point of sale", () => {
  it("is found by its CUF, and cannot be returned twice between them", async () => {
    const { issuer, sale, open } = await openShop();
    const other = await open({ puntoVenta: 1 });
    const { cuf } = await issuer.issue(sale("a"));
    await other.issue(sale("a", { line: { descripcion: "Otro" } }));
    const note = await other.issueCreditNote({ key: "n", invoice: { cuf }, returned: ONE });
    expect(note.status).toBe("accepted");
    expect(headerOf(note)).toMatchObject({ numeroAutorizacionCuf: cuf, codigoPuntoVenta: 1 });

    const tries = await Promise.allSettled(
      [issuer, other].map((till) => till.issueCreditNote({ key: "m", invoice: { cuf }, returned: ONE })),
    );
    expect(tries.filter(({ reason }) => reason)).toMatchObject([{ reason: TOO_MUCH }]);
    await other.annul("n", 2);
    await issuer.issueCreditNote({ key: "o", invoice: "a", returned: ONE });
    await expect(other.revert("n")).rejects.toMatchObject(TOO_MUCH);
  });

  it("is not adjusted once it is annulled there", async () => {
    const { issuer, sale, open } = await openShop();
    const invoice = await issuer.issue(sale("a"));
    await issuer.annul("a", 1);
    await expect((await open({ puntoVenta: 1 })).issueCreditNote({ key: "n", invoice })).rejects.toMatchObject({
      code: "wrong-invoice-status",
    });
  });
});

describe("an invoice of another system", () => {
  async function withForeignInvoice() {
    const shop = await openShop();
    const elsewhere = await shop.open({ puntoVenta: 1, store: sqliteStore(temporaryFile()) });
    return { ...shop, ...(await elsewhere.issue(shop.sale("a"))) };
  }

  it("is adjusted from its XML, as text or bytes, up to what it sold", async () => {
    const { issuer, xml, cuf } = await withForeignInvoice();
    const note = await issuer.issueCreditNote({ key: "n", invoice: xml, returned: ONE });
    expect(note.status).toBe("accepted");
    expect(headerOf(note)).toMatchObject({ numeroAutorizacionCuf: cuf, montoTotalDevuelto: "12.50" });
    expect(await issuer.issueCreditNote({ key: "n", invoice: { xml }, returned: ONE })).toEqual(note);
    await expect(issuer.issueCreditNote({ key: "m", invoice: Buffer.from(`\uFEFF${xml}`) })).rejects.toMatchObject(
      TOO_MUCH,
    );
  });

  it("is refused if another taxpayer issued it, or if it is no invoice", async () => {
    const { issuer, xml } = await withForeignInvoice();
    const others = xml.replace(/<nitEmisor>\d+/, "<nitEmisor>7").replace("<cuf>", "$&F");
    await expect(issuer.issueCreditNote({ key: "n", invoice: others })).rejects.toThrow(/only its issuer/);
    await expect(issuer.issueCreditNote({ key: "n", invoice: { xml: "<html/>" } })).rejects.toMatchObject({
      code: "invalid-invoice",
    });
  });
});
