import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { expect, it, onTestFinished } from "vitest";
import { postgres, startPostgres } from "../support/postgres.ts";
import { DEBIAN_PYTHON, describeWith, pythonModule } from "../support/requirements.ts";
import { scratchFolder } from "../support/scratch.ts";
import { shopsIn } from "./siat-support.ts";

const scratch = scratchFolder();
const openShop = shopsIn(scratch);
const NEW_YEARS_EVE = new Date(`${new Date().getFullYear() + 1}-12-31T23:50:00-04:00`);
const MONTH = `${NEW_YEARS_EVE.getUTCFullYear() - 1}-12`;

const python = (script, ...args) =>
  JSON.parse(execFileSync(DEBIAN_PYTHON, ["-W", "error::UserWarning", "-c", `import json, sys\n${script}`, ...args]));
const readWorkbook = (path) =>
  python(
    `import openpyxl
rows = openpyxl.load_workbook(sys.argv[1]).active.iter_rows()
print(json.dumps([["FORMULA" if c.data_type == "f" else c.value for c in row] for row in rows], default=str))`,
    path,
  );
const readCsv = (path, separator) =>
  python(
    'import csv\nprint(json.dumps(list(csv.reader(open(sys.argv[1], encoding="utf-8", newline=""), delimiter=sys.argv[2]))))',
    path,
    separator,
  );

/** Sales of 100.00 on the last evening of a year, at two tills, and one in January. */
async function busyShop(generation = "v2") {
  const shop = await openShop({ generation });
  const { issuer, sandbox } = shop;
  sandbox.setClock(NEW_YEARS_EVE);
  const price = generation === "v2" ? "precioUnitario" : "precioNetoUnitario";
  const sell = (key, cabecera = {}, line = {}, till = issuer) => {
    const sale = shop.sale(key);
    const detalle = [{ ...sale.detalle[0], cantidad: 1, [price]: 100, ...line }];
    return till.issue({ ...sale, cabecera: { ...sale.cabecera, ...cabecera }, detalle });
  };
  const buyer = {
    nombreRazonSocial: 'Ñuño & "Cía"; <S.A.>',
    codigoTipoDocumentoIdentidad: 5,
    numeroDocumento: "1234567890123",
  };
  const first = await sell("a", { ...buyer, descuentoAdicional: 10 }, { montoDescuento: 5 });
  await sell("b", { nombreRazonSocial: "=1+1" });
  await sell("c", { nombreRazonSocial: "x;@SUM(A1)", codigoTipoDocumentoIdentidad: 3, numeroDocumento: "0012E5" });
  await issuer.annul("c", 1);
  await issuer.issueCreditNote({ key: "n", invoice: "b" });
  await sell("d", {}, {}, await shop.open({ puntoVenta: 1 }));
  sandbox.advanceClock(600_000);
  await sell("january");
  return { ...shop, first };
}

describeWith([pythonModule("openpyxl")], "the accountant's export, as Python reads it", () => {
  it("has a Bolivian month of one till, with text as text and sums that leave out what is void", async () => {
    const { siat, first } = await busyShop();
    const file = scratch.path("ventas.xlsx");
    const { out, err } = await siat(["export", "--month", MONTH, "-o", file]);
    expect([out, err]).toEqual([`${file}: 4 documents, with a total of Bs 85.00\n`, expect.stringContaining("--all")]);
    const [titles, ...rows] = readWorkbook(file);
    expect(titles.slice(0, 3)).toEqual(["Fecha", "Número", "CUF"]);
    expect(rows[0].slice(0, 5)).toEqual([
      first.fechaEmision.slice(0, 19).replace("T", " "),
      1,
      first.cuf,
      "1234567890123",
      null,
    ]);
    expect(rows.map((row) => row.slice(5, 12))).toEqual([
      ['Ñuño & "Cía"; <S.A.>', 85, 15, 0, 85, 11.05, "VÁLIDA"],
      ["=1+1", 100, 0, 0, 100, 13, "VÁLIDA"],
      ["x;@SUM(A1)", 100, 0, 0, 100, 13, "ANULADA"],
      ["=1+1", -100, 0, 0, -100, -13, "VÁLIDA"],
      Array(7).fill(null),
      ["Suma de facturas vigentes", 185, 15, 0, 185, 24.05, null],
      ["Suma de notas vigentes", -100, 0, 0, -100, -13, null],
      ["Anuladas y rechazadas (no cuentan)", 100, 0, 0, 100, 13, null],
      ["TOTAL (sin anuladas ni rechazadas)", 85, 15, 0, 85, 11.05, null],
    ]);
  });

  it("has every till in CSV, with V3's own VAT, and nothing that Excel would run or round", async () => {
    const { siat } = await busyShop("v3");
    const file = scratch.path("ventas.csv");
    await siat(["export", "--all", "--to", `${MONTH}-31`, "-o", file]);
    const [titles, ...rows] = readCsv(file, ",");
    expect(titles[0]).toBe("\uFEFFFecha");
    expect(rows[0].slice(3, 11)).toEqual([
      '="1234567890123"',
      "",
      'Ñuño & "Cía"; <S.A.>',
      "96.05",
      "15.00",
      "0.00",
      "85.00",
      "11.05",
    ]);
    expect([rows[1][5], rows[2][5], rows[2][3]]).toEqual(["'=1+1", "x;'@SUM(A1)", '="0012E5"']);
    expect(rows.slice(0, 5).map((row) => row.at(-1))).toEqual(["0", "0", "0", "0", "1"]);
    expect(rows.at(-1)[6]).toBe("209.05");

    await siat(["export", "--till", "0/1", "--separator", ";", "-o", file]);
    expect(
      readCsv(file, ";")
        .slice(1)
        .map((row) => row[6]),
    ).toEqual(["113,00", "113,00"]);
  });

  it("reads past a page of invoices, and says that offline ones are still pending", async () => {
    const { siat, issuer, sale } = await openShop({ sandbox: { modality: "computarizada" } });
    await issuer.goOffline();
    for (let index = 0; index < 205; index++) await issuer.issue(sale(`v${index}`));
    const file = scratch.path("muchas.xlsx");
    expect((await siat(["export", "-o", file])).err).toContain("205 invoices in the total had no verdict");
    expect(
      readWorkbook(file)
        .slice(1, -2)
        .map((row) => row[1]),
    ).toEqual(Array.from({ length: 205 }, (_, at) => at + 1));
  });
});

describeWith([postgres], "a PostgreSQL store", () => {
  it("keeps a certification run's counts, and exports the sales without its test invoices", async () => {
    const server = await startPostgres();
    onTestFinished(() => server.stop());
    const { siat, sale, sandbox } = await openShop({}, { store: await server.newDatabase() });
    for (const count of [1, 2])
      await siat(["authorize", "--sectors", "1", "--stages", "IV", "--counts", `IV=${count}`]);
    expect(sandbox.invoices()).toHaveLength(4);
    await siat(["issue"], { input: JSON.stringify(sale("v1")) });
    const { out } = await siat(["export", "--from", "2020-01-01"]);
    expect(out.split("\r\n").map((line) => line.split(",")[1])).toEqual(["Número", "3", "", undefined]);
  }, 120_000);
});

it.each([
  [["--month", "12/2026"], {}, "--month takes"],
  [["--from", "2026-02-30"], {}, "from must be"],
  [["--from", "2026-03-01", "--to", "2026-02-01"], {}, "not be after"],
  [["--all", "--till", "0/1"], {}, "not both"],
  [[], { store: "missing.db" }, "There is no store"],
])("refuses to export %j with the settings %j, and leaves no file", async (args, settings, message) => {
  const { siat } = await openShop({}, settings);
  const { code, err } = await siat(["export", ...args, "-o", scratch.path("none.xlsx")]);
  expect([code, err]).toEqual([2, expect.stringContaining(message)]);
  expect(["none.xlsx", "missing.db"].filter((name) => existsSync(scratch.path(name)))).toEqual([]);
});
