import { expect, it } from "vitest";
import { invoiceTable, sectorInfo } from "../src/index.ts";
import { anyInvoice, V2_SECTORS, V3_SECTORS } from "./invoice-data.ts";
import { expectAgreement, listed, openShop } from "./issuer-support.ts";

const FILLED = /^(nitEmisor|cufd?|codigo(Sucursal|PuntoVenta|Interno)|fechaEmision|numeroNota\w+|numeroFactura)$/;
const PRODUCT = { actividadEconomica: "451010", codigoProductoSin: 49111 };
const isNote = (sector) => sectorInfo(sector).service === "DocumentoAjuste";

/** Only what the sector requires. A note is about `original`. */
function anySale(key, generation, sector, original) {
  const { cabecera, generation: _, modality: __, sector: ___, ...blocks } = anyInvoice(generation, sector, "", false);
  const header = Object.fromEntries(Object.entries(cabecera).filter(([name]) => !FILLED.test(name)));
  for (const line of Object.values(blocks).flat()) {
    for (const [name, code] of Object.entries(PRODUCT)) if (name in line) line[name] = code;
  }
  const about = original && { numeroFactura: original.numeroFactura, numeroAutorizacionCuf: original.cuf };
  return { key, sector, cabecera: { ...header, ...about }, ...blocks };
}

it.each([
  ["v2", V2_SECTORS],
  ["v3", V3_SECTORS],
])("every %s sector is accepted online, and every invoice after an outage too", async (generation, sectors) => {
  const shop = await openShop({ generation });
  const { issuer, sale } = shop;
  for (const sector of sectors) {
    const original = isNote(sector) ? await issuer.issue(sale(`original-${sector}`)) : undefined;
    await issuer.issue(anySale(`online-${sector}`, generation, sector, original));
  }
  await issuer.goOffline();
  for (const sector of sectors.filter((code) => !isNote(code) && code !== 30)) {
    await issuer.issue(anySale(`offline-${sector}`, generation, sector));
  }
  expect((await issuer.recover()).problems).toEqual([]);
  const rejected = await listed(issuer, { status: "rejected" });
  expect(rejected.map(({ key, mensajesList }) => [key, mensajesList])).toEqual([]);
  await expectAgreement(shop, 2 * sectors.length - Number(sectors.includes(30)));
});

it.each([
  [20, "paisDestino", { kind: "text", presence: "required" }, "Chile", "Perú"],
  [3, "montoTotal", { kind: "decimal", presence: "required", fractionDigits: 5 }, "10.125", "diez"],
  [1, "montoTotalMoneda", { kind: "decimal", presence: "required", fractionDigits: 2 }, "7.77", "7.78"],
  [1, "usuario", { kind: "text", presence: "required" }, "u".repeat(101), "v".repeat(101)],
])(
  "a key of sector %i keeps its invoice when its %s has come to be refused",
  async (sector, name, field, value, other) => {
    const table = invoiceTable("v2", sector);
    const tables = { [sector]: { ...table, cabecera: { ...table.cabecera, [name]: field } } };
    const shop = await openShop({ tables, sandbox: { tables } });
    const saleWith = (key, changes) => {
      const sale = anySale(key, "v2", sector);
      return { ...sale, cabecera: { ...sale.cabecera, [name]: value, ...changes } };
    };
    const first = await shop.issuer.issue(saleWith("a"));
    expect(first.status).toBe("accepted");

    const stricter = await shop.open({ tables: {} });
    expect(await stricter.issue(saleWith("a"))).toEqual(first);
    for (const sale of [
      saleWith("b"),
      saleWith("a", { [name]: other }),
      saleWith("a", { [name]: {} }),
      saleWith("a", { codigoCliente: "otro" }),
      saleWith("a", { desconocido: 1 }),
    ]) {
      await expect(stricter.issue(sale)).rejects.toMatchObject({ code: "invalid-invoice" });
    }
    await expectAgreement(shop, 1);
  },
);
