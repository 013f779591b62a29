// What befalls a shop besides SIAT's outages. Each makes SALES_IN_MISHAP sales, and checks what must hold meanwhile.
import { setTimeout as sleep } from "node:timers/promises";
import { parseBolivianTime } from "@lacre/siat";
import { expect } from "vitest";
import { BUYERS_AT_ONCE } from "./fault-trade.ts";

export const SALES_IN_MISHAP = 10;
const HALF = SALES_IN_MISHAP / 2;
const MINUTE = 60_000;

const failed = (visits) => visits.filter(({ answers }) => answers.some(({ error }) => error));

/** Runs `work`, in which sales may fail with this code, and then rings up again those that did. */
async function failingWith(trade, code, work) {
  trade.expected = [code];
  const visits = await work();
  trade.expected = [];
  await trade.ringUp(failed(visits));
  return visits;
}

/** Each till's clock is this far from SIAT's. */
const skew = (trade, ms) => trade.setTills({ skewMs: trade.sandbox.now() - Date.now() + ms });

async function settleDown(trade) {
  await trade.sandbox.comeBack();
  await skew(trade, 0);
  for (const till of trade.tills) await trade.ask(till, "recover");
}

function expectTrueDates(visits) {
  for (const { sale, answers, from, to } of visits) {
    for (const { fechaEmision } of answers.filter(({ error }) => !error)) {
      const date = parseBolivianTime(fechaEmision);
      expect(
        from - MINUTE < date && date - MINUTE < to,
        `${sale.key} of ${from.toISOString()} is dated ${date.toISOString()}`,
      ).toBe(true);
    }
  }
}

/** The store goes back, perhaps in an outage, and the shop then repeats its latest keys as the guide advises. */
async function rollBack(trade, putBack) {
  const { sandbox, random } = trade;
  if (random.below(2) === 0) await sandbox.fail("refuse");
  await trade.sell(HALF);
  if (random.below(2) === 0) await settleDown(trade);
  await putBack();
  const latest = trade.sales.slice(-4 * SALES_IN_MISHAP);
  const carryOn = async () => [...(await trade.sell(HALF)), ...(await trade.ringUp(latest))];
  // A slow clock's correction is in the store too, so without SIAT the till can only refuse to backdate.
  const isSlow = sandbox.now() - Date.now() - trade.tills[0].skewMs > MINUTE;
  if (isSlow) await failingWith(trade, "wrong-clock", () => carryOn().finally(() => settleDown(trade)));
  else await carryOn();
  await sandbox.comeBack();
}

const stopTills = (trade) => Promise.all(trade.tills.map((till) => till.kill()));

export const MISHAPS = {
  "restored store": (trade, place) =>
    rollBack(trade, async () => {
      if (!place.isServer || trade.random.below(2) === 0) await stopTills(trade);
      await place.restore();
    }),

  "lost store": (trade, place) =>
    rollBack(trade, async () => {
      await stopTills(trade);
      await place.lose();
    }),

  async "refused token"(trade) {
    await settleDown(trade);
    const visits = await failingWith(trade, "siat-bad-token", async () => {
      await trade.sandbox.fail("bad-token");
      return trade.sell(SALES_IN_MISHAP).finally(() => trade.sandbox.comeBack());
    });
    const numbered = failed(visits).filter(({ answers }) => answers.some(({ error }) => error?.invoice));
    expect(numbered.length).toBeLessThanOrEqual(BUYERS_AT_ONCE);
  },

  async "stalled TLS"(trade) {
    await settleDown(trade);
    await trade.setTills({ isStalled: true });
    const visits = await trade.sell(SALES_IN_MISHAP);
    await trade.setTills({ isStalled: false });
    // A second click counts as a second sending, which leaves the first in doubt.
    for (const { answers } of visits) if (answers.length === 1) expect(answers[0].status).toBe("offline");
  },

  async "clock set right in an outage"(trade) {
    await settleDown(trade);
    await skew(trade, trade.random.pick([-10, 10, -240, -1200, 1200]) * MINUTE);
    const online = await trade.sell(HALF);
    await trade.everyTill("recover");
    await trade.sandbox.fail("refuse");
    await skew(trade, 0);
    if (trade.random.below(2) === 0) await stopTills(trade);
    expectTrueDates([...online, ...(await trade.sell(HALF))]);
    await trade.sandbox.comeBack();
  },

  async "clock set back in an outage"(trade) {
    await settleDown(trade);
    await trade.sandbox.fail("refuse");
    await trade.sell(HALF);
    await skew(trade, -20 * 60 * MINUTE);
    if (trade.random.below(2) === 0) await stopTills(trade);
    expectTrueDates(await failingWith(trade, "wrong-clock", () => trade.sell(HALF).finally(() => settleDown(trade))));
  },

  async "slow clock with no time service"(trade) {
    await settleDown(trade);
    await trade.sandbox.fail("http-503", { service: "FacturacionSincronizacion" });
    await skew(trade, -10 * MINUTE);
    const online = await trade.sell(HALF);
    await trade.sandbox.fail("refuse");
    expectTrueDates([...online, ...(await trade.sell(HALF))]);
    await settleDown(trade);
  },

  async "ended connections"(trade, place) {
    await trade.everyTill("ready");
    await failingWith(trade, "store-failed", async () => {
      let isSelling = true;
      const selling = trade.sell(SALES_IN_MISHAP).finally(() => {
        isSelling = false;
      });
      const ending = async () => {
        for (let times = 0; isSelling && times < 20; times++) await sleep(20).then(place.endConnections);
      };
      return (await Promise.all([selling, ending()]))[0];
    });
  },
};
