import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { startSandbox } from "@lacre/siat/sandbox";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { invoiceData } from "../support/invoices.ts";
import { lacre, SAVED_FORMS, workspace } from "./support.ts";

const { path, write, identity } = workspace();

function sale(key, cabecera = {}, line = {}) {
  const data = invoiceData(1);
  const fields = Object.entries(data.cabecera);
  const buyer = fields.slice(fields.findIndex(([name]) => name === "nombreRazonSocial"));
  const own = { ...Object.fromEntries(buyer), ...cabecera };
  return { key, sector: 1, cabecera: own, detalle: [{ ...data.detalle[0], ...line }] };
}
const text = (value) => JSON.stringify(value, null, 2);

/** Makes a signer and a settings file, whose paths are relative to it. */
async function shopAt(sandbox, name) {
  const signer = await identity(name, { serialNumber: sandbox.account.nit, notBefore: new Date(Date.now() - 60_000) });
  const files = { keyPath: `${name} llave ñ.pem`, certPath: `${name} cert.pem`, store: `${name}.db` };
  const emisor = { razonSocial: "Empresa de prueba", municipio: "La Paz" };
  return {
    signer,
    settings: write(`${name}.json`, text({ ...sandbox.account, baseUrl: sandbox.url, ...files, emisor })),
  };
}

describe("against a sandbox", () => {
  let sandbox;
  let signer;
  let settings;
  const siat = (args, input, options) => lacre(["siat", ...args, "--settings", settings], { input, ...options });
  const issue = async (input) => (await siat(["issue", "--json"], input)).json();
  beforeAll(async () => {
    sandbox = await startSandbox({ generation: "v2" });
    ({ signer, settings } = await shopAt(sandbox, "facturas"));
  });
  afterAll(() => sandbox.close());

  it("issues a sale once, then verifies, validates, prints, annuls and reverts it", async () => {
    const file = path("factura.xml");
    expect((await siat(["issue", "-o", file], text(sale("v1")))).out).toMatch(/^v1: accepted, number 1, CUF/);
    const { cuf } = await issue(text(sale("v1")));
    expect(sandbox.invoices()).toEqual([{ cuf, numeroFactura: 1, annulled: false }]);
    expect(readFileSync(file, "utf8")).toBe(sandbox.invoiceXml(cuf));
    expect(existsSync(path("facturas.db"))).toBe(true);

    expect((await siat(["verify", file, "--json"])).json()).toMatchObject({
      ok: true,
      nitMatches: true,
      invoice: { cuf },
    });
    expect((await siat(["validate", file])).code).toBe(0);
    expect((await siat(["pdf", file])).out).toMatch(/^%PDF-/);
    expect((await siat(["pdf", file], "", { terminal: true })).code).toBe(2);
    expect((await siat(["status", "--number", "1", "-o", "-"])).out).toBe(sandbox.invoiceXml(cuf));

    expect((await siat(["annul", "v1"])).code).toBe(2);
    expect((await siat(["annul", "--cuf", cuf, "--reason", "1"])).out).toContain("annulled");
    expect(sandbox.invoices()[0].annulled).toBe(true);
    await siat(["annul", "v1", "--revert"]);
    expect(sandbox.invoices()[0].annulled).toBe(false);
    expect((await siat(["status", "gone", "v1", "--json"])).all().map(({ error }) => error?.code)).toEqual([
      "invoice-not-found",
      undefined,
    ]);
  });

  it("goes on past a bad sale, and tells a fault from a rejection", async () => {
    const sales = [
      sale("bad", {}, { cantidad: "1,5" }),
      sale(null),
      sale("odd", {}, { codigoProductoSin: 1 }),
      sale("v2"),
    ];
    const { code, all } = await siat(["issue", "--json", "-o", path("facturas")], text(sales));
    expect(code).toBe(1);
    expect(all().map(({ error }) => error?.code)).toEqual([
      "invalid-invoice",
      "invalid-invoice",
      "siat-refused",
      undefined,
    ]);
    expect(all()[0].error.faults[0].field).toBe("detalle[0].cantidad");
    expect(readdirSync(path("facturas"))).toEqual([`${all()[3].cuf}.xml`]);
  });

  it("keeps every digit of a number, and reads a sale however it was saved", async () => {
    const card = text(
      sale(
        "card",
        { codigoMetodoPago: 2, numeroTarjeta: "CARD", codigoCliente: "CODE" },
        { precioUnitario: 0.1, cantidad: 3 },
      ),
    );
    const source = card.replace('"CARD"', "9999123412349993").replace('"CODE"', "12345678901234567891");
    const { xml } = await issue(source);
    for (const value of [">9999000000009993<", ">12345678901234567891<", "<montoTotal>0.30<", "Artículo"])
      expect(xml).toContain(value);
    for (const save of Object.values(SAVED_FORMS)) expect((await issue(save(source))).xml).toBe(xml);
    expect((await issue(Buffer.from(source, "latin1"))).error.code).toBe("unsupported-encoding");
  });

  it("takes settings from the environment, which never outranks the file", async () => {
    const { token, nit, codigoSistema } = sandbox.account;
    const env = {
      SIAT_TOKEN_PATH: write("token.txt", `${token}\r\n`),
      SIAT_NIT: nit,
      SIAT_CODIGO_SISTEMA: codigoSistema,
      SIAT_ENVIRONMENT: "pilot",
      SIAT_GENERATION: "v2",
      SIAT_MODALITY: "electronica",
      SIAT_BASE_URL: sandbox.url,
      SIAT_KEY_PATH: signer.key,
      SIAT_CERT_PATH: signer.cert,
      SIAT_STORE: path("facturas.db"),
      SIAT_RAZON_SOCIAL: "Empresa de prueba",
      SIAT_MUNICIPIO: "La Paz",
    };
    expect((await lacre(["siat", "issue"], { env, input: text(sale("env")) })).out).toContain("accepted");
    expect((await siat(["issue"], text(sale("file")), { env: { SIAT_TOKEN: "other", SIAT_NIT: "1" } })).out).toContain(
      "accepted",
    );
    const missing = await lacre(["siat", "status"], { env: { ...env, SIAT_NIT: "", SIAT_STORE: "" } });
    expect([missing.code, missing.err]).toEqual([2, expect.stringContaining("nit (SIAT_NIT), store (SIAT_STORE)")]);
    const misspelt = await lacre(["siat", "status", "-s", write("typo.json", '{"puntoventa": 1}')], { env });
    expect([misspelt.code, misspelt.err]).toEqual([2, expect.stringContaining('no setting "puntoventa"')]);
  });

  it("says that the invoice is stored when its copy cannot be written", async () => {
    const { code, out, err } = await siat(["issue", "-o", path("no/such.xml")], text(sale("kept")));
    expect([code, out, err]).toEqual([2, expect.stringContaining("accepted"), expect.stringContaining("is stored")]);
  });

  it("sells through an outage, and recover exits 1 until all is settled", async () => {
    await sandbox.fail("refuse");
    const offline = await siat(["issue"], text(sale("outage")));
    expect([offline.code, offline.out]).toEqual([0, expect.stringContaining("outage: offline")]);
    expect((await siat(["status"])).out).toMatch(/OFFLINE.*1 offline/s);
    expect(await siat(["recover"])).toMatchObject({ code: 1, err: expect.stringContaining("siat-not-sent") });
    await sandbox.comeBack();
    sandbox.holdPackages(100);
    const waiting = await siat(["recover", "--wait", "0"]);
    expect(waiting).toMatchObject({ code: 1, err: expect.stringContaining("invoices-waiting") });
    sandbox.holdPackages(0);
    expect((await siat(["recover", "--json"])).json()).toMatchObject({ ok: true, accepted: 1, unsettled: 0 });
    const listed = (await siat(["status", "--list", "accepted", "--json"])).all().map(({ cuf }) => cuf);
    expect(listed).toEqual(sandbox.invoices().map(({ cuf }) => cuf));
  });
});

describe("a shop with an archive and two tills", () => {
  async function openTills(name) {
    const sandbox = await startSandbox({ generation: "v2" });
    onTestFinished(() => sandbox.close());
    const { settings } = await shopAt(sandbox, name);
    const at = (till) => (args, key) =>
      lacre(["siat", ...args, "-s", settings], {
        input: key && text(sale(key)),
        env: { SIAT_PUNTO_VENTA: till, SIAT_ARCHIVE: path(`${name}-archivo`) },
      });
    return { sandbox, first: at("0"), second: at("1") };
  }

  it("shows either till what needs a person, with an exit status, until it is seen to", async () => {
    const { sandbox, first, second } = await openTills("cajas");
    await second(["offline"]);
    await second(["issue"], "a");
    expect((await second(["recover"])).out).toContain('until "lacre siat online"');
    expect((await first(["status"])).code).toBe(0);
    sandbox.observe(() => true);
    await second(["online"]);
    expect(await first(["status"])).toMatchObject({
      code: 1,
      out: expect.stringMatching(/point of sale 1, sale "a".*lacre siat cancel/s),
    });
    const monitor = (store) => lacre(["siat", "status", "--all", "--json"], { env: { SIAT_STORE: path(store) } });
    expect((await monitor("cajas.db")).json()).toMatchObject({
      attention: [{ key: "a", reason: "rejected" }],
      error: { code: "needs-attention" },
    });
    expect((await second(["cancel", "a", "--reason", "1"])).out).toContain("cancelled");
    expect([(await monitor("cajas.db")).code, (await monitor("cjas.db")).code]).toEqual([0, 2]);
  });

  it("loses no sale with its store, and names the invoice that an error left stored", async () => {
    const { sandbox, first } = await openTills("perdida");
    await first(["issue"], "a");
    for (const suffix of ["", "-wal", "-shm"]) rmSync(path(`perdida.db${suffix}`), { force: true });
    expect((await first(["status", "a"])).out).toContain("a: accepted, number 1");
    await sandbox.fail("bad-token", { operation: "recepcionFactura" });
    expect((await first(["issue", "--json"], "b")).json().error).toMatchObject({
      code: "siat-bad-token",
      invoice: { numeroFactura: 2 },
    });
  });
});

it("issues, verifies and prints a V3 invoice, whose prices are net of VAT", async () => {
  const sandbox = await startSandbox({ generation: "v3" });
  onTestFinished(() => sandbox.close());
  const { signer, settings } = await shopAt(sandbox, "v3");
  const input = text(sale("v3", {}, { precioUnitario: undefined, precioNetoUnitario: "100.00" }));

  const { status, cuf, xml } = (await lacre(["siat", "issue", "--json", "-s", settings], { input })).json();
  expect([status, xml]).toEqual(["accepted", sandbox.invoiceXml(cuf)]);
  expect(xml).toContain("<iva>13.00</iva><montoaPagar>113.00<");
  expect((await lacre(["siat", "verify", "--cert", signer.cert], { input: xml })).code).toBe(0);
  expect((await lacre(["siat", "validate"], { input: xml })).code).toBe(0);
  expect((await lacre(["siat", "pdf", "-s", settings], { input: xml })).out).toMatch(/^%PDF-/);
});

describe("without SIAT", () => {
  it("signs an invoice from JSON, and notices a change or another taxpayer's certificate", async () => {
    const { key, cert } = await identity("otro", { serialNumber: "7" });
    const { out: input } = await lacre(["siat", "sign", "--key", key, "--cert", cert], { input: text(invoiceData(2)) });
    expect((await lacre(["siat", "verify", "--cert", cert], { input })).out).toMatch(/VALID.*WARNING.*nitEmisor/s);
    expect((await lacre(["siat", "sign", "--key", key, "--cert", cert], { input })).err).toContain("already-signed");
    const changed = input.replace("<montoTotal>", "<montoTotal>1");
    expect((await lacre(["siat", "verify", "--cert", cert], { input: changed })).code).toBe(1);
    expect((await lacre(["siat", "validate"], { input: changed })).err).toContain("cabecera.montoTotal");
  });

  it("refuses JSON that is cut short", async () => {
    const { code, err } = await lacre(["siat", "validate"], { input: text(invoiceData(1)).slice(0, -1) });
    expect([code, err]).toEqual([1, expect.stringContaining("malformed-json")]);
  });

  it("validates a sale and gives its total", async () => {
    const validate = (value, ...flags) => lacre(["siat", "validate", ...flags], { input: text(value) });
    expect((await validate(sale("s"), "--generation", "v2")).out).toContain("total of 12.50");
    expect((await validate(sale("s", { usario: "x" }), "--generation", "v2")).err).toContain("did you mean usuario");
    expect((await validate(sale("s"))).code).toBe(2);
  });
});

describe("siat sandbox", () => {
  it("writes private settings that issue takes as they are, and replaces only its own", async () => {
    const file = path("sandbox.json");
    let stop;
    const until = new Promise((resolve) => {
      stop = resolve;
    });
    const running = lacre(["siat", "sandbox", "-o", file], { until });
    const { store, archive } = await vi.waitFor(() => JSON.parse(readFileSync(file, "utf8")), { timeout: 60_000 });
    expect(statSync(file).mode & 0o777).toBe(0o600);
    const issued = await lacre(["siat", "issue"], { input: text(sale("s1")), env: { SIAT_SETTINGS: file } });
    stop();
    for (const suffix of ["", "-wal", "-shm"]) rmSync(store + suffix, { force: true });
    rmSync(archive, { recursive: true });
    expect(issued.out).toContain("accepted");
    expect(await running).toMatchObject({ code: 0, err: expect.stringContaining("It held 1 invoice.") });

    expect((await lacre(["siat", "sandbox", "-o", file])).code).toBe(0);
    expect((await lacre(["siat", "sandbox", "-o", write("real.json", '{"nit": 1}')])).code).toBe(2);
  });
});
