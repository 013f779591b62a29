import { readFileSync } from "node:fs";
import { createSelfSignedCertificate } from "@lacre/core";
import { expect, it, onTestFinished, vi } from "vitest";
import { invoiceCertificate, verifyInvoice } from "../src/index.ts";
import { MIGRATIONS, migrate } from "../src/store/schema.ts";
import { archiveSuite } from "./archive-suite.ts";
import {
  credentials,
  expectAgreement,
  gate,
  listed,
  openShop,
  sell,
  signingAfter,
  temporaryFile,
} from "./issuer-support.ts";

const VERSION_1_DUMP = new URL("store-version-1.sql", import.meta.url);
const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);

/**
 * What every store must do. `newPlace` gives an empty database: `makeStore` connects to it as another process would,
 * `run` runs a script of SQL on it, and `refuseWrites` and `allowWrites` are scripts that break and mend it.
 */
export function storeSuite(newPlace) {
  async function setUp(options) {
    const place = await newPlace();
    return { ...(await openShop({ makeStore: place.makeStore, ...options })), place };
  }

  async function connect(place) {
    const database = await place.makeStore().open();
    onTestFinished(() => database.close());
    return database;
  }

  archiveSuite(newPlace);

  it("gives concurrent calls and processes one invoice a key, and numbers without gaps", async () => {
    const shop = await setUp();
    const issuers = [shop.issuer, await shop.open(), await shop.open()];
    const results = await Promise.all(
      upTo(12).map((index) =>
        Promise.all([...issuers, shop.issuer].map((issuer) => issuer.issue(shop.sale(`s-${index}`)))),
      ),
    );
    for (const same of results) expect(new Set(same.map(({ cuf }) => cuf)).size).toBe(1);
    expect((await listed(shop.issuer)).map(({ numeroFactura }) => numeroFactura)).toEqual(upTo(12));
    await expectAgreement(shop, 12);
  });

  it("lets one of two processes have a key that they give different data", async () => {
    const shop = await setUp();
    const other = await shop.open();
    const results = await Promise.allSettled([
      shop.issuer.issue(shop.sale("a")),
      other.issue(shop.sale("a", { line: { cantidad: 3 } })),
    ]);
    expect(results.map(({ value, reason }) => value?.status ?? reason.code).sort()).toEqual([
      "accepted",
      "key-conflict",
    ]);
    await expectAgreement(shop, 1);
  });

  it("lets only one of two processes return the same goods", async () => {
    const shop = await setUp();
    await shop.issuer.issue(shop.sale("a"));
    const results = await Promise.allSettled(
      [shop.issuer, await shop.open()].map((issuer, index) =>
        issuer.issueCreditNote({ key: `n-${index}`, invoice: "a" }),
      ),
    );
    expect(results.map(({ value, reason }) => value?.status ?? reason.code).sort()).toEqual([
      "accepted",
      "invalid-invoice",
    ]);
    await expectAgreement(shop, 2);
  });

  it("leaves no gap when the signer fails", async () => {
    let calls = 0;
    const shop = await setUp({
      credentials: await signingAfter(() => ++calls === 2 && Promise.reject(new Error("HSM"))),
    });
    const results = await Promise.allSettled(["a", "b", "c"].map((key) => shop.issuer.issue(shop.sale(key))));
    expect(results.map(({ value, reason }) => value?.numeroFactura ?? reason.code).sort()).toEqual([
      1,
      2,
      "signer-failed",
    ]);
    await expectAgreement(shop, 2);
  });

  it("gives up on a silent signer after 20 s, passes its number on, and ignores its late answer", async () => {
    const { reached, pause, resume } = gate();
    const shop = await setUp({ credentials: await signingAfter(pause) });
    const timers = vi.spyOn(globalThis, "setTimeout");
    onTestFinished(() => timers.mockRestore());
    const silent = shop.issuer.issue(shop.sale("a"));
    await reached;
    const next = shop.issuer.issue(shop.sale("b"));
    const [expire] = timers.mock.calls.find(([, ms]) => ms === 20_000);
    expire();
    await expect(silent).rejects.toMatchObject({ code: "signer-failed" });
    resume();
    expect(await next).toMatchObject({ status: "accepted", numeroFactura: 1 });
    expect(await shop.issuer.issue(shop.sale("a"))).toMatchObject({ status: "accepted", numeroFactura: 2 });
    await expectAgreement(shop, 2);
  });

  it("sends nothing and uses no number when a write fails", async () => {
    const { issuer, sale, calls, place } = await setUp();
    await place.run(place.refuseWrites);
    await expect(issuer.issue(sale("a"))).rejects.toMatchObject({ code: "store-failed" });
    expect(calls("recepcionFactura")).toEqual([]);
    expect(await issuer.find("a")).toBeUndefined();
    await place.run(place.allowWrites);
    expect(await issuer.issue(sale("b"))).toMatchObject({ status: "accepted", numeroFactura: 1 });
  });

  it("does not let a slow process write over a newer result", async () => {
    const { reached, pause, resume } = gate();
    const shop = await setUp({
      sandbox: { beforeReply: ({ operation }) => operation === "recepcionFactura" && pause() },
    });
    const slow = shop.issuer.issue(shop.sale("a"));
    await reached;
    const quick = await shop.open();
    await quick.recover();
    const annulled = await quick.annul("a", 1);
    resume();
    expect(await slow).toEqual(annulled);
    expect(await quick.find("a")).toEqual(annulled);
  });

  it("shares an outage, and lets no invoice join one that has ended", async () => {
    const { reached, pause, resume } = gate();
    const shop = await setUp();
    const slow = await shop.open({ credentials: await signingAfter(pause) });
    await shop.issuer.goOffline();
    expect((await (await shop.open()).issue(shop.sale("a"))).status).toBe("offline");
    const straddling = slow.issue(shop.sale("b"));
    await reached;
    await shop.issuer.recover();
    resume();
    expect(await straddling).toMatchObject({ status: "accepted", tipoEmision: 1, numeroFactura: 2 });
    await expectAgreement(shop, 2);
  });

  it("lets one process recover at a time", async () => {
    const { reached, pause, resume } = gate();
    const shop = await setUp({
      sandbox: { beforeReply: ({ operation }) => operation === "registroEventoSignificativo" && pause() },
    });
    const other = await shop.open();
    await shop.issuer.goOffline();
    await sell(shop, "s", 3);
    const first = shop.issuer.recover();
    await reached;
    expect(await other.recover({ waitMs: 0 })).toMatchObject({ busy: true, unsettled: 3 });
    const second = other.recover();
    resume();
    expect(await Promise.all([first, second])).toMatchObject([
      { accepted: 3 },
      { busy: false, accepted: 0, unsettled: 0 },
    ]);
    expect(shop.calls("recepcionPaqueteFactura")).toHaveLength(1);
  });

  it("finds by key, number, CUF and status, and keeps text as it was", async () => {
    const shop = await setUp({ firstNumbers: { 1: 9_999_999_000 } });
    const { issuer, sale } = shop;
    const key = "ñ'; DROP TABLE lacre_invoices; -- ? $1 \\ 😀";
    const odd = sale(key, { cabecera: { nombreRazonSocial: " Peña & <Hijos>\r\n\u2028😀" } });
    const invoice = await issuer.issue(odd);
    await issuer.goOffline();
    await sell(shop, "s", 101);
    await sell(shop, "rent", 2, { sector: 2 });

    const reopened = await shop.open();
    for (const query of [key, { key }, { cuf: invoice.cuf }, { numeroFactura: 9_999_999_000 }]) {
      expect(await reopened.find(query)).toEqual(invoice);
    }
    expect(await reopened.issue(odd)).toEqual(invoice);
    expect(await reopened.find({ numeroFactura: 3, sector: 2 })).toBeUndefined();
    expect(await listed(reopened, { status: "accepted" })).toEqual([invoice]);
    expect(await listed(reopened, { status: "offline" })).toHaveLength(103);
    expect(await listed(reopened, { sector: 1 })).toHaveLength(102);
    expect(await listed(await shop.open({ sucursal: 1 }))).toEqual([]);
  });

  it("lists a period in order of date, with whole Bolivian days and both ends included", async () => {
    const shop = await setUp({ sandbox: { modality: "computarizada" } });
    const { issuer, sandbox, sale } = shop;
    const year = sandbox.now().getUTCFullYear() + 1;
    sandbox.setClock(new Date(`${year}-01-31T23:50-04:00`));
    const first = await issuer.issue(sale("rent", { sector: 2 }));
    await issuer.goOffline();
    await sell(shop, "s", 102);
    sandbox.setClock(new Date(`${year}-02-01T00:00:02-04:00`));
    await issuer.issue(sale("february"));
    const keys = async (filter) => (await listed(issuer, filter)).map(({ key }) => key);

    expect(await keys({ to: `${year}-01-31` })).toEqual(["rent", ...upTo(102).map((number) => `s-${number - 1}`)]);
    expect(await keys({ from: `${year}-02-01` })).toEqual(["february"]);
    expect(await keys({ from: first.fechaEmision, to: first.fechaEmision })).toEqual(["rent"]);
    expect(await keys({ from: new Date(0), status: "offline", sector: 1 })).toHaveLength(103);
    for (const bad of [
      { from: "31/01/2027" },
      { to: `${year}-02-30` },
      { from: new Date(1), to: new Date(0) },
      { form: "x" },
    ]) {
      await expect(keys(bad)).rejects.toMatchObject({ code: "invalid-option" });
    }
  });

  it("stays open for one issuer when another that shares it closes", async () => {
    const store = (await newPlace()).makeStore();
    const { issuer, open, sale } = await openShop({ makeStore: () => store });
    await (await open({ sucursal: 1 })).close();
    const invoice = await issuer.issue(sale("a"));
    await issuer.close();
    expect(await (await open()).find("a")).toEqual(invoice);
  });

  it("is set up once by processes that start together", async () => {
    const place = await newPlace();
    const [database] = await Promise.all(upTo(4).map(() => connect(place)));
    expect(await database.read("SELECT version FROM lacre_schema")).toHaveLength(MIGRATIONS.length);
  });

  it("migrates forward whole or not at all, and then refuses the older release", async () => {
    const { issuer, sale, open, place } = await setUp();
    await issuer.issue(sale("a"));
    const database = await connect(place);
    const next = ["ALTER TABLE lacre_invoices ADD COLUMN added TEXT", "UPDATE lacre_invoices SET added = sale_key"];
    await expect(migrate(database, [...MIGRATIONS, next, ["NOT SQL"]])).rejects.toMatchObject({ code: "store-failed" });
    expect(await (await open()).find("a")).toBeDefined();

    await migrate(database, [...MIGRATIONS, next]);
    expect(await database.read("SELECT added FROM lacre_invoices")).toEqual([{ added: "a" }]);
    await expect(open()).rejects.toMatchObject({ code: "store-too-new" });
  });

  it("opens a dump of version 1, with an invoice in each state, and goes on from there", async () => {
    const place = await newPlace();
    await place.run(readFileSync(VERSION_1_DUMP, "utf8"));
    const { issuer, sandbox, sale, open } = await openShop({ makeStore: place.makeStore, lazy: true });
    const invoices = await listed(issuer);
    expect(invoices.map(({ key, status, numeroFactura }) => [key, status, numeroFactura])).toEqual([
      ["corrected", "accepted", 1],
      ["annulled", "annulled", 2],
      ["rejected", "rejected", 3],
      ["pending", "pending", 4],
      ["queued", "queued", 5],
      ["unknown", "unknown", 6],
      ["offline", "offline", 7],
    ]);
    expect(invoices[0].history.map(({ step }) => step)).toEqual(["stored", "rejected", "stored", "accepted"]);
    expect(invoices[1].requested).toBe("revert");
    expect(invoices[2].mensajesList).toMatchObject([{ codigo: 1017 }]);
    for (const { xml } of invoices) await verifyInvoice(xml, { keys: [await invoiceCertificate(xml)] });

    expect((await issuer.status()).attention).toContainEqual(
      expect.objectContaining({ key: "rejected", reason: "rejected" }),
    );
    const archive = `${temporaryFile()}.archive`;
    await (await open({ archive })).close();
    const rebuilt = await open({ archive, store: (await newPlace()).makeStore() });
    expect((await listed(rebuilt)).map(({ xml }) => xml)).toEqual(invoices.map(({ xml }) => xml));

    sandbox.setClock(invoices[6].history[0].at);
    expect(await issuer.status()).toMatchObject({ online: false, unsettled: 4 });
    expect(await issuer.issue(sale("corrected"))).toEqual(invoices[0]);
    const { privateKey } = await credentials();
    const notBefore = invoices[0].history[0].at;
    const later = await open({
      credentials: await createSelfSignedCertificate({ commonName: "Emisor", privateKey, notBefore }),
      lazy: true,
    });
    expect(await later.issue(sale("new"))).toMatchObject({
      status: "offline",
      numeroFactura: 8,
      cufd: invoices[6].cufd,
    });
  });
}
