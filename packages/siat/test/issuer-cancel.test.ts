import { describe, expect, it } from "vitest";
import { expectAgreement, openShop, sell } from "./issuer-support.ts";
import { DAY } from "./sandbox-support.ts";

const SEND = { operation: "recepcionFactura" };
const issue = ({ issuer, sale }) => issuer.issue(sale("a"));

const WAYS_TO = {
  accepted: issue,
  offline: (shop) => shop.issuer.goOffline().then(() => issue(shop)),
  unknown: (shop) => shop.sandbox.fail("fault", SEND).then(() => issue(shop)),
  queued: ({ issuer, sale }) => issuer.issueMassive(sale("a")),
  async pending(shop) {
    await WAYS_TO.offline(shop);
    shop.sandbox.holdPackages(2);
    await shop.issuer.recover({ waitMs: 0 });
  },
};

describe("a cancelled sale", () => {
  it.each(Object.keys(WAYS_TO))("that is %s while SIAT is down is annulled by any later recovery", async (status) => {
    const shop = await openShop();
    const { issuer, sandbox } = shop;
    await WAYS_TO[status](shop);
    await sandbox.fail("refuse");
    expect(await issuer.cancel("a", 1)).toMatchObject({ status, cancelled: true, requested: "annul" });
    await issuer.recover({ waitMs: 0 });
    await sandbox.comeBack();
    expect(await (await shop.open()).recover()).toMatchObject({ problems: [], attention: [] });
    expect(await issue(shop)).toMatchObject({ status: "annulled", requested: undefined });
    expect(sandbox.invoices()).toMatchObject([{ annulled: true }]);
  });

  it("is annulled at once if SIAT can be reached, even while it is still being issued", async () => {
    const shop = await openShop();
    const [, cancelled] = await Promise.all([issue(shop), shop.issuer.cancel("a", 1)]);
    expect(cancelled.status).toBe("annulled");
    expect(await shop.issuer.cancel("a", 1)).toEqual(cancelled);
    await expect(shop.issuer.cancel("none", 1)).rejects.toMatchObject({ code: "invoice-not-found" });
  });

  it("is not reissued when SIAT no longer takes it, nor brought back by its key", async () => {
    const shop = await openShop();
    await WAYS_TO.unknown(shop);
    await shop.issuer.cancel("a", 1);
    shop.sandbox.advanceClock(2 * DAY);
    await shop.sandbox.comeBack();
    expect((await shop.issuer.recover()).attention).toEqual([]);
    expect(await issue(shop)).toMatchObject({ status: "rejected", cancelled: true, requested: undefined });
    expect(shop.sandbox.invoices()).toEqual([]);
  });

  it("is annulled if a late copy arrives after its rejection", async () => {
    const shop = await openShop();
    const { issuer, sandbox } = shop;
    await sandbox.fail("delay", { ...SEND, times: 1 });
    await issue({ ...shop, issuer: await shop.open({ client: { timeoutMs: 2000 } }) });
    sandbox.observe(() => true);
    await issuer.recover();
    await issuer.cancel("a", 1);
    sandbox.observe();
    await sandbox.comeBack();
    await issuer.recover();
    expect(sandbox.invoices()).toMatchObject([{ annulled: true }]);
  });

  it("takes no note, and stands again if the wish is taken back", async () => {
    const shop = await openShop();
    const { issuer } = shop;
    await issue(shop);
    await issuer.goOffline();
    await sell(shop, "s", 1);
    for (const key of ["a", "s-0"]) await issuer.cancel(key, 1);
    await expect(issuer.issueCreditNote({ key: "n", invoice: "a" })).rejects.toMatchObject({
      code: "wrong-invoice-status",
    });
    for (const key of ["a", "s-0"])
      expect(await issuer.revert(key)).toMatchObject({ cancelled: false, requested: undefined });
    await issuer.recover();
    await expectAgreement(shop, 2);
  });

  it("that SIAT will not annul needs a person until it has a credit note", async () => {
    const shop = await openShop();
    const { issuer, sandbox, calls } = shop;
    await issue(shop);
    await issuer.goOffline();
    await issuer.cancel("a", 1);
    sandbox.advanceClock(45 * DAY);
    await issuer.recover();
    expect((await issuer.recover()).attention).toMatchObject([
      { key: "a", reason: "cancellation-refused", message: expect.stringContaining("934") },
    ]);
    expect(calls("anulacionFactura")).toHaveLength(1);
    await issuer.issueCreditNote({ key: "n", invoice: "a" });
    expect((await issuer.status()).attention).toEqual([]);
  });
});
