import axios from "axios";
import { describe, expect, it, vi } from "vitest";
import { SiatClient } from "../src/index.ts";
import { expectAgreement, heard, openShop, sell, stalledServer } from "./issuer-support.ts";
import { DAY, HOUR, MINUTE } from "./sandbox-support.ts";

const SEND = { operation: "recepcionFactura" };

async function onNewYearsEve(time) {
  const shop = await openShop();
  const year = shop.sandbox.now().getUTCFullYear() + 1;
  shop.sandbox.setClock(new Date(`${year}-12-31T${time}-04:00`));
  await shop.issuer.recover();
  return { ...shop, eve: `${year}-12-31` };
}

describe("a line on which TLS never completes", () => {
  it.each([
    ["its own time-out", { connectTimeoutMs: 50 }, {}],
    ["its own time-out, with a caller's axios", { connectTimeoutMs: 50, http: axios.create({ proxy: false }) }, {}],
    ["the call's time-out", {}, { timeoutMs: 1000 }],
  ])("has not sent the request at %s", async (_, options, call) => {
    const { client } = await openShop({ lazy: true });
    const stalled = client({ baseUrl: await stalledServer(), timeoutMs: Infinity, ...options });
    await expect(stalled.cuis({}, call)).rejects.toMatchObject({
      code: "siat-not-sent",
      reason: "timeout",
      isOutage: true,
    });
  });

  it("makes a sale an offline invoice with its own date, though midnight passes meanwhile", async () => {
    const shop = await onNewYearsEve("23:50");
    const { issuer, sandbox } = shop;
    const dead = shop.client({ baseUrl: await stalledServer(), connectTimeoutMs: 50 });
    const call = SiatClient.prototype.call;
    const spy = vi.spyOn(SiatClient.prototype, "call").mockImplementation((...args) => call.apply(dead, args));
    issuer.on("issued", () => sandbox.advanceClock(20 * MINUTE));
    const invoice = await issuer.issue(shop.sale("a")).finally(() => spy.mockRestore());
    expect(invoice).toMatchObject({ status: "offline", fechaEmision: expect.stringContaining(shop.eve) });
    await issuer.recover();
    await expectAgreement(shop, 1);
  });
});

describe("a sale of December that SIAT has not got by January", () => {
  it("keeps its date, among the offline invoices of its outage", async () => {
    const shop = await onNewYearsEve("21:30");
    await shop.sandbox.fail("fault", SEND);
    const sales = await Promise.all(["a", "b", "c"].map((key) => shop.issuer.issue(shop.sale(key))));
    shop.sandbox.advanceClock(25 * HOUR);
    await shop.sandbox.comeBack();
    await shop.issuer.recover();
    for (const { key, fechaEmision } of sales)
      expect(await shop.issuer.find(key)).toMatchObject({ fechaEmision, tipoEmision: 2 });
    await expectAgreement(shop, 3);
  });

  it("waits for a person if it cannot go offline", async () => {
    const shop = await onNewYearsEve("21:30");
    const { issuer, sandbox } = shop;
    await sell(shop, "s", 2);
    await sandbox.fail("fault", { operation: "recepcionDocumentoAjuste" });
    for (const index of [0, 1]) await issuer.issueCreditNote({ key: `n-${index}`, invoice: `s-${index}` });
    sandbox.advanceClock(25 * HOUR);
    await sandbox.comeBack();
    await issuer.recover();
    expect((await issuer.recover()).attention).toMatchObject(
      ["n-0", "n-1"].map((key) => ({ key, reason: "other-month" })),
    );
    expect((await issuer.find("n-0")).fechaEmision).toContain(shop.eve);
    expect((await issuer.reissue("n-0")).fechaEmision).toContain("-01-01T");
    await issuer.cancel("n-1", 2);
    expect((await issuer.status()).attention).toEqual([]);
    await expectAgreement(shop, 3);
  });
});

describe("a slow SIAT", () => {
  it("has one deadline for all the calls of a sale", async () => {
    const timeoutMs = 1500;
    let isSlow = false;
    const beforeReply = () => isSlow && new Promise((resolve) => setTimeout(resolve, 0.6 * timeoutMs));
    const { issuer, sandbox, sale, open } = await openShop({ sandbox: { beforeReply } });
    const impatient = await open({ client: { timeoutMs } });
    sandbox.advanceClock(DAY);
    isSlow = true;
    const before = sandbox.requests().length;
    // Renewing the codes and sending would be five calls, each within the time-out.
    expect((await impatient.issue(sale("a"))).status).toBe("offline");
    expect(sandbox.requests().length - before).toBeLessThanOrEqual(2);
    isSlow = false;
    expect((await issuer.recover()).accepted).toBe(1);
  });

  it("keeps the till offline while its replies stay late", async () => {
    const shop = await openShop();
    const issuer = await shop.open({ client: { timeoutMs: 2000 } });
    const offline = heard(issuer, "offline");
    await shop.sandbox.fail("hang-reply", SEND);
    for (const key of ["a", "b", "c", "d"]) {
      await issuer.issue(shop.sale(key));
      await issuer.recover();
    }
    expect(offline.length).toBeLessThanOrEqual(2);
    await shop.sandbox.comeBack();
    await shop.issuer.recover();
    await expectAgreement(shop, 4);
  });

  it("is left alone for twice as long each time that an outage recurs", async () => {
    const shop = await openShop();
    const { issuer, sandbox, calls } = shop;
    const minutesHeld = [];
    for (const key of ["a", "b", "c"]) {
      await sandbox.fail("fault", SEND);
      await issuer.issue(shop.sale(key));
      await sandbox.comeBack();
      // Each of the timer's runs asks the clock, so many readings mean several whole runs.
      let readings = 0;
      const probes = calls("verificarComunicacion").length;
      const timed = await shop.open({ recoverEveryMs: 10, clock: () => ++readings && sandbox.now() });
      let minutes = 0;
      for (; ; minutes++) {
        readings = 0;
        await vi.waitUntil(() => readings > 200, { timeout: 60_000 });
        if (calls("verificarComunicacion").length > probes) break;
        sandbox.advanceClock(MINUTE);
      }
      await timed.close();
      await issuer.recover();
      minutesHeld.push(minutes);
    }
    expect(minutesHeld).toEqual([0, 2, 4]);
  });
});

it("an outage that is held by hand outlasts recoveries and its CUFD, and ends with goOnline", async () => {
  const shop = await openShop();
  const { issuer, sandbox } = shop;
  await sell(shop, "before", 2);
  await issuer.goOffline(1, { hold: true });
  expect((await issuer.annul("before-0", 1)).status).toBe("annulled");
  for (const prefix of ["a", "b"]) {
    await sell(shop, prefix, 1);
    sandbox.advanceClock(65 * HOUR);
    expect(await (await shop.open()).recover()).toMatchObject({ online: false, held: true, problems: [] });
  }
  await expect(issuer.issueCreditNote({ key: "n", invoice: "before-1" })).rejects.toThrow("goOnline");
  expect((await issuer.issue(shop.sale("c"))).status).toBe("offline");
  expect(await issuer.goOnline()).toMatchObject({ online: true, held: false });
  await expectAgreement(shop, 4);
});
