import { createSelfSignedCertificate } from "@lacre/core";
import { describe, expect, it } from "vitest";
import { invoiceCertificate } from "../src/index.ts";
import { expectAgreement, heard, listed, openShop, sell } from "./issuer-support.ts";
import { DAY, HOUR } from "./sandbox-support.ts";

const reasons = async (issuer) =>
  (await issuer.status()).attention.map(({ key = "till", reason }) => `${key} ${reason}`);

describe("attention", () => {
  it("lists a rejected offline invoice until it is corrected or cancelled", async () => {
    const shop = await openShop();
    const { issuer, sandbox } = shop;
    await issuer.goOffline();
    await sell(shop, "s", 2);
    expect(await reasons(issuer)).toEqual([]);
    sandbox.observe(() => true);
    const [first] = (await issuer.recover()).attention;
    expect(first).toMatchObject({
      key: "s-0",
      numeroFactura: 1,
      message: expect.stringContaining("1037"),
      action: expect.stringContaining("same key"),
    });
    sandbox.observe();
    await sell(shop, "s", 1);
    expect(await reasons(issuer)).toEqual(["s-1 rejected"]);
    await issuer.cancel("s-1", 1);
    expect(await reasons(issuer)).toEqual([]);
  });

  it("lists invoices past the 48 hours, whose refused package is not uploaded again unasked", async () => {
    const shop = await openShop();
    const { issuer, sandbox, calls } = shop;
    await issuer.goOffline();
    await sell(shop, "s", 2);
    await sandbox.fail("http-503", { operation: "recepcionPaqueteFactura" });
    await issuer.recover();
    sandbox.advanceClock(49 * HOUR);
    await sandbox.comeBack();
    expect(await reasons(issuer)).toEqual(["s-0 overdue", "s-1 overdue"]);
    const refusals = () => calls("recepcionPaqueteFactura").filter(({ result }) => result).length;
    for (const each of [issuer, issuer, await shop.open()]) await each.recover();
    expect([refusals(), await reasons(issuer)]).toEqual([1, ["s-0 package-refused", "s-1 package-refused"]]);
    await issuer.recover({ retryRefused: true });
    expect(refusals()).toBe(2);

    await issuer.reissue("s-0");
    await issuer.cancel("s-1", 1);
    expect(await reasons(issuer)).toEqual([]);
    await expectAgreement(shop, 1);
  });

  it("warns in an outage that the certificate ends first", async () => {
    const short = await createSelfSignedCertificate({ commonName: "Emisor", serialNumber: "1003579028", days: 1 });
    const shop = await openShop({ credentials: short });
    const { issuer, sandbox } = shop;
    const deadlines = heard(issuer, "deadline");
    await sell(shop, "s", 1);
    expect(await reasons(issuer)).toEqual([]);
    await sandbox.fail("refuse");
    await sell(shop, "t", 1);
    expect(await reasons(issuer)).toEqual(["till certificate-expiring"]);
    sandbox.advanceClock(13 * HOUR);
    await issuer.recover();
    const at = new Date(short.certificate.validTo);
    expect(deadlines).toEqual(["send-packages", "offline-sales"].map((what) => ({ what, at, invoices: 1 })));
  });
});

describe("a refused token", () => {
  it.each([{}, { operation: "recepcionFactura" }])(
    "costs one number, which its error shows, in any process (%o)",
    async (scope) => {
      const shop = await openShop();
      const { issuer, sandbox, sale } = shop;
      await sandbox.fail("bad-token", scope);
      const errors = [];
      for (const [index, each] of [issuer, issuer, await shop.open()].entries())
        errors.push(await each.issue(sale(`s-${index}`)).catch((error) => error));
      expect(errors.map(({ name, code, invoice }) => [name, code, invoice?.numeroFactura])).toEqual(
        [1, undefined, undefined].map((number) => ["SiatTokenError", "siat-bad-token", number]),
      );
      await sandbox.fail("refuse");
      await expect(issuer.issue(sale("b"))).rejects.toMatchObject({ code: "siat-bad-token" });
      expect([(await listed(issuer)).length, await reasons(issuer)]).toEqual([1, ["till token-refused"]]);
      await sandbox.comeBack();
      expect((await issuer.recover()).attention).toEqual([]);
      await expectAgreement(shop, 1);
    },
  );

  it("is replaced without reopening, and so is the certificate", async () => {
    const { issuer, sandbox, sale } = await openShop({ client: { token: "revoked" } });
    await expect(issuer.issue(sale("a"))).rejects.toMatchObject({ code: "siat-bad-token" });
    const renewed = await createSelfSignedCertificate({
      commonName: "Renovado",
      serialNumber: "1003579028",
      notBefore: new Date(Date.now() - DAY),
    });
    const { token } = sandbox.account;
    for (const bad of [{}, { token: "" }, { token, credentials: { certificate: renewed.certificate } }]) {
      await expect(issuer.replace(bad)).rejects.toMatchObject({ code: "invalid-option" });
    }
    await expect(issuer.issue(sale("a"))).rejects.toMatchObject({ code: "siat-bad-token" });
    await issuer.replace({ token, credentials: renewed });
    const { status, numeroFactura, xml } = await issuer.issue(sale("a"));
    expect([status, numeroFactura, (await invoiceCertificate(xml)).subject]).toEqual([
      "accepted",
      1,
      renewed.certificate.subject,
    ]);
  });
});
