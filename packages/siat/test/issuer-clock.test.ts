import { describe, expect, it } from "vitest";
import { parseBolivianTime } from "../src/index.ts";
import { expectAgreement, listed, openShop } from "./issuer-support.ts";
import { HOUR, MINUTE } from "./sandbox-support.ts";

/** A shop whose machine's clock is `machine.wrongByMs` from the true time. `sellNow` checks the sale's date. */
async function withClock(wrongByMs) {
  const machine = { wrongByMs };
  const shop = await openShop({ lazy: true, clock: () => new Date(Date.now() + machine.wrongByMs) });
  async function sellNow(key, status, issuer = shop.issuer) {
    const invoice = await issuer.issue(shop.sale(key));
    const minutesOff = Math.floor(Math.abs(parseBolivianTime(invoice.fechaEmision) - shop.sandbox.now()) / MINUTE);
    expect([invoice.status, minutesOff]).toEqual([status, 0]);
  }
  const pass = (ms) => {
    machine.wrongByMs += ms;
    shop.sandbox.advanceClock(ms);
  };
  async function expectAllAccepted(count) {
    await shop.sandbox.comeBack();
    expect((await shop.issuer.recover()).problems).toEqual([]);
    await expectAgreement(shop, count);
  }
  return { ...shop, machine, sellNow, pass, expectAllAccepted };
}

describe("a wrong clock", () => {
  it.each([-10 * MINUTE, 10 * MINUTE])(
    "is corrected by %i ms from the CUFD while the time service is down",
    async (wrongByMs) => {
      const { sandbox, issuer, sellNow, expectAllAccepted } = await withClock(wrongByMs);
      await sandbox.fail("http-503", { operation: "sincronizarFechaHora" });
      await sellNow("a", "accepted");
      await issuer.goOffline();
      await sellNow("b", "offline");
      await expectAllAccepted(2);
    },
  );

  it.each([-20 * HOUR, -2 * MINUTE, 3 * HOUR])("that jumps by %i ms online misdates no sale", async (jumpMs) => {
    const { machine, sellNow, calls } = await withClock(0);
    await sellNow("a", "accepted");
    machine.wrongByMs = jumpMs;
    await sellNow("b", "accepted");
    expect(calls("recepcionFactura")).toHaveLength(2);
  });

  it("that is set back in an outage is seen through, also after a restart and once it is right again", async () => {
    const { sandbox, machine, sellNow, open, expectAllAccepted } = await withClock(0);
    await sellNow("a", "accepted");
    await sandbox.fail("refuse");
    machine.wrongByMs = -20 * HOUR;
    await sellNow("b", "offline");
    await sellNow("c", "offline", await open());
    machine.wrongByMs = 0;
    await sellNow("d", "offline");
    await expectAllAccepted(4);
  });

  it.each([-10 * MINUTE, 4 * HOUR])(
    "loses its correction of %i ms when it is set right while the till is off",
    async (wrongByMs) => {
      const { sandbox, machine, sellNow, open, expectAllAccepted } = await withClock(wrongByMs);
      await sellNow("a", "accepted");
      await sandbox.fail("refuse");
      machine.wrongByMs = 0;
      await sellNow("b", "offline", await open());
      await sellNow("c", "offline");
      await expectAllAccepted(3);
    },
  );

  it("stops sales, by name, when it is behind the last invoice and nothing can correct it", async () => {
    const { sandbox, machine, issuer, sale, sellNow, pass, expectAllAccepted } = await withClock(0);
    await sellNow("a", "accepted");
    await sandbox.fail("refuse");
    pass(30 * HOUR);
    await sellNow("b", "offline");
    machine.wrongByMs -= 20 * HOUR;
    await expect(issuer.issue(sale("c"))).rejects.toMatchObject({
      code: "wrong-clock",
      message: expect.stringContaining("clock"),
    });
    expect(await listed(issuer)).toHaveLength(2);
    machine.wrongByMs += 20 * HOUR;
    await sellNow("c", "offline");
    await expectAllAccepted(3);
  });

  it("that dated an invoice ahead does not stop sales once SIAT has told the time", async () => {
    const { sandbox, machine, issuer, sale, sellNow, pass, expectAllAccepted } = await withClock(0);
    await sellNow("a", "accepted");
    await sandbox.fail("refuse");
    await sellNow("b", "offline");
    machine.wrongByMs = 5 * HOUR;
    await issuer.issue(sale("ahead"));
    machine.wrongByMs = 0;
    await sandbox.comeBack();
    expect((await issuer.recover()).attention).toContainEqual(
      expect.objectContaining({ key: "ahead", reason: "package-refused" }),
    );
    await sandbox.fail("refuse");
    await sellNow("c", "offline");
    pass(6 * HOUR);
    await expectAllAccepted(4);
  });
});
