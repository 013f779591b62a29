// Two things going wrong at once.
import { existsSync, readdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import Sqlite from "libsql";
import { expect, it, onTestFinished, vi } from "vitest";
import { sqliteStore } from "../src/sqlite/index.ts";
import { expectAgreement, gate, heard, openShop, temporaryFile } from "./issuer-support.ts";

const HOUR = 3_600_000;
const emptyStore = () => sqliteStore(temporaryFile());

function storeOfVersion1(change = "") {
  const file = temporaryFile();
  const sqlite = new Sqlite(file);
  sqlite.exec(readFileSync(new URL("store-version-1.sql", import.meta.url), "utf8") + change);
  sqlite.close();
  return sqliteStore(file);
}

it("a restored backup of version 1 learns of an annulment that was made before the archive began", async () => {
  const { sandbox, open } = await openShop();
  const options = { archive: temporaryFile(), lazy: true };
  await sandbox.fail("refuse");
  await open({ ...options, store: storeOfVersion1() });
  const earlier = "UPDATE lacre_invoices SET status = 'accepted', request = NULL, revision = 2 WHERE numero = 2";
  const restored = await open({ ...options, store: storeOfVersion1(earlier) });
  expect((await restored.find("annulled")).status).toBe("annulled");
});

it("an archive whose disk was away gets what it missed each time, and not everything again", async () => {
  const archive = temporaryFile();
  const { sandbox, issuer, open, sale } = await openShop({ archive });
  await issuer.issue(sale("untouched"));
  await issuer.issue(sale("old"));
  sandbox.advanceClock(2 * HOUR);
  await issuer.issue(sale("recent"));
  async function whileAway(work) {
    renameSync(archive, `${archive}.disk`);
    if (existsSync(`${archive}.under`)) renameSync(`${archive}.under`, archive);
    await work();
    await issuer.recover();
    renameSync(archive, `${archive}.under`);
    renameSync(`${archive}.disk`, archive);
    await issuer.recover();
  }
  await whileAway(() => issuer.issue(sale("missed")));
  await whileAway(() => issuer.annul("old", 1));

  const rebuilt = await open({ store: emptyStore() });
  expect((await rebuilt.find("old")).status).toBe("annulled");
  await expectAgreement({ issuer: rebuilt, sandbox }, 3);
  const entries = readdirSync(archive, { recursive: true }).filter((name) => name.endsWith(".json"));
  expect(entries.filter((name) => readFileSync(join(archive, name), "utf8").includes("untouched"))).toHaveLength(1);
});

it("a store that is lost in an outage goes on selling from the archive", async () => {
  const { sandbox, issuer, open, sale } = await openShop({ archive: temporaryFile() });
  await sandbox.fail("refuse");
  await issuer.issue(sale("a"));
  await issuer.close();
  const rebuilt = await open({ store: emptyStore() });
  expect(await rebuilt.issue(sale("b"))).toMatchObject({ status: "offline", numeroFactura: 2 });
  await sandbox.comeBack();
  await rebuilt.recover();
  await expectAgreement({ issuer: rebuilt, sandbox }, 2);
});

it("an offline invoice whose number went to another sale needs a person until it is issued again", async () => {
  const archive = temporaryFile();
  const { sandbox, issuer, open, sale } = await openShop({ archive });
  await issuer.goOffline();
  await issuer.issue(sale("lost"));
  await issuer.issue(sale("withdrawn", { sector: 2 }));
  await issuer.cancel("withdrawn", 1);
  await issuer.close();
  const store = emptyStore();
  const careless = await open({ store, archive: undefined });
  await careless.issue(sale("other"));
  await careless.issue(sale("another", { sector: 2 }));

  const mended = await open({ store });
  await expect(mended.issue(sale("lost"))).rejects.toMatchObject({ code: "key-conflict" });
  expect((await mended.recover()).attention).toMatchObject([
    { key: "lost", reason: "archive-conflict", action: expect.stringContaining("never got it") },
  ]);
  expect(await mended.issue(sale("lost"))).toMatchObject({ status: "accepted", numeroFactura: 2 });
  expect((await mended.status()).attention).toEqual([]);
  await expectAgreement({ issuer: mended, sandbox }, 3);
});

it("a sale is cancelled without an error while the token is refused", async () => {
  const shop = await openShop();
  const { sandbox, issuer, sale } = shop;
  await issuer.issue(sale("a"));
  await sandbox.fail("bad-token");
  expect(await issuer.cancel("a", 1)).toMatchObject({ status: "accepted", requested: "annul" });
  expect((await issuer.status()).attention).toMatchObject([{ reason: "token-refused" }]);
  await sandbox.comeBack();
  await sandbox.fail("bad-token", { operation: "recepcionFactura" });
  await expect(issuer.issue(sale("b"))).rejects.toMatchObject({ invoice: { numeroFactura: 2 } });
  expect(await issuer.cancel("b", 1)).toMatchObject({ status: "unknown", requested: "annul" });
  await sandbox.comeBack();
  expect((await issuer.recover()).attention).toEqual([]);
  await expectAgreement(shop, 0);
});

it("a clock that jumps a year ahead in an outage is named in the refusal", async () => {
  const { sandbox, open, sale } = await openShop();
  let aheadMs = 0;
  const issuer = await open({ clock: () => new Date(sandbox.now().getTime() + aheadMs) });
  await sandbox.fail("refuse");
  await issuer.issue(sale("a"));
  aheadMs = 365 * 24 * HOUR;
  await expect(issuer.issue(sale("b"))).rejects.toThrow(/This machine's clock gives/);
});

it("a rejected sale that is issued again in a later month says so", async () => {
  const { sandbox, issuer, sale } = await openShop();
  const year = sandbox.now().getUTCFullYear() + 1;
  sandbox.setClock(new Date(`${year}-12-31T21:30:00-04:00`));
  sandbox.observe(() => true);
  await issuer.issue(sale("a"));
  expect(await issuer.issue(sale("a"))).toMatchObject({ status: "rejected", warnings: [] });
  sandbox.observe();
  sandbox.advanceClock(12 * HOUR);
  expect(await issuer.issue(sale("a"))).toMatchObject({
    status: "accepted",
    warnings: [{ field: "cabecera.fechaEmision", message: expect.stringContaining(`${year}-12 to ${year + 1}-01`) }],
  });
});

it("a credit note that names no invoice is told what it lacks", async () => {
  const { issuer } = await openShop();
  await expect(issuer.issueCreditNote({ key: "n", xml: "<a/>" })).rejects.toThrow(/\{ key, invoice/);
});

it("closing waits for a slow second try at a delivery, so that there is no third", async () => {
  const { issuer, open, sale } = await openShop({ deliver: () => Promise.reject(new Error("busy")) });
  heard(issuer, "error");
  await issuer.issue({ ...sale("a"), email: "ana@example.com" });
  await issuer.close();

  const { reached, pause, resume } = gate();
  const deliver = vi.fn(pause);
  const second = await open({ deliver });
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"], shouldAdvanceTime: true });
  onTestFinished(() => vi.useRealTimers());
  const recovery = second.recover();
  await reached;
  const closing = second.close();
  for (let seconds = 0; seconds < 40; seconds++) await vi.advanceTimersByTimeAsync(1000);
  resume();
  await Promise.all([recovery, closing]);
  vi.useRealTimers();
  await (await open({ deliver })).recover();
  expect(deliver).toHaveBeenCalledOnce();
});
