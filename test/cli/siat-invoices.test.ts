import { startSandbox } from "@lacre/siat/sandbox";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { saleOf } from "../../packages/siat/test/issuer-sales.ts";
import { describeWith, shared, sharedPath } from "../support/requirements.ts";
import { lacre, workspace } from "./support.ts";

const { write } = workspace();
const thousands = (key) => JSON.stringify(saleOf("v2", key, { line: { precioUnitario: "1.500" } }));

let sandbox;
let settings;
const siat = (args, input, options) => lacre(["siat", ...args, "--settings", settings], { input, ...options });
beforeAll(async () => {
  sandbox = await startSandbox({ generation: "v2", modality: "computarizada" });
  const emisor = { razonSocial: "Empresa de prueba", municipio: "La Paz" };
  settings = write(
    "siat.json",
    JSON.stringify({ ...sandbox.account, baseUrl: sandbox.url, store: "facturas.db", emisor }),
  );
});
afterAll(() => sandbox.close());

describe.each(["validate", "issue"])("siat %s", (command) => {
  it("prints warnings, and lists them in --json", async () => {
    const result = await siat([command, "--json"], thousands("a"));
    expect(result).toMatchObject({
      code: 0,
      err: expect.stringMatching(/warning: .*sale a: detalle\[0\].precioUnitario: .*1500/),
    });
    expect(result.json().warnings).toMatchObject([{ field: "detalle[0].precioUnitario" }]);
  });

  it("refuses them with --strict or the setting, but not a sound sale", async () => {
    const refused = { code: 1, err: expect.stringMatching(/invalid-invoice[\s\S]*1500/) };
    expect(await siat([command, "--strict"], thousands("b"))).toMatchObject(refused);
    expect(await siat([command], thousands("b"), { env: { SIAT_STRICT: "true" } })).toMatchObject(refused);
    expect(await siat([command, "--strict"], JSON.stringify(saleOf("v2", "b")))).toMatchObject({ code: 0, err: "" });
  });

  it("sees that a CI written as a JSON number was rounded", async () => {
    const json = JSON.stringify(saleOf("v2", "c")).replace('"1234567"', "1.23457E+06");
    expect((await siat([command], json)).err).toContain("spreadsheet has rounded");
  });

  it.each([
    ["CSV", "key,cantidad\r\nv-1,3\r\n"],
    ["CSV", '\uFEFF"key";"cantidad"\n"v-1";3\n'],
    ["CSV", Buffer.from("\uFEFFkey\tcantidad\r\nv-1\t3\r\n", "utf16le")],
    ["CSV", Buffer.from("Ventas del día\n\nkey;descripción\nv-1;Año\n", "latin1")],
    ["CSV", "sep=;\nkey;cantidad\n"],
    ["workbook", "PK\x03\x04\x14\0\0\0xl/workbook.xml"],
    ["workbook", Buffer.from("d0cf11e0a1b11ae10000", "hex")],
    [".env", "# La caja\nexport SIAT_TOKEN=secreto\n"],
    ["line 1, column 6", '"key": "a", "sector": 1}'],
  ])("names %s when it is given in place of JSON", async (name, input) => {
    const { code, err } = await siat([command], input);
    expect(code).not.toBe(0);
    expect(err).toContain(name);
    expect(err).not.toContain("secreto");
  });
});

it("names a .env file that is given as the settings", async () => {
  const { err } = await lacre(["siat", "status", "--settings", write(".env", "SIAT_TOKEN=secreto\n")]);
  expect(err).toMatch(/This is a \.env file/);
});

describeWith([shared], "sales as people type them", () => {
  it.each([
    ["issue", "thousands.json", 0, /1\.50, but may mean 1500/],
    ["issue", "ci-excel.json", 1, /spreadsheet has rounded/],
    ["issue", "nit-spaces.json", 0, /nit: accepted/],
    ["issue", "activity-space.json", 0, /act: accepted/],
    ["issue", "ventas.csv", 1, /This is CSV.*expects JSON: a sale/],
    ["validate", "cuf-other-number.xml", 0, /warning: .*cabecera.cuf: .*number \(numeroFactura\) 1, not 2/],
  ])("siat %s %s", async (command, file, code, said) => {
    const result = await siat([command, sharedPath(`faults/siat/${file}`)]);
    expect(result.out + result.err).toMatch(said);
    expect(result.code).toBe(code);
  });
});
