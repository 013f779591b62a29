import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, it } from "vitest";
import { scratchFolder } from "../support/scratch.ts";
import { inRoot } from "../support/workspace.ts";
import { shopsIn } from "./siat-support.ts";
import { lacre } from "./support.ts";

const scratch = scratchFolder();
const openShop = shopsIn(scratch);
const SMALL = "II=1,III=2,IV=2,V=1,V.events=1+7,VI=1,VI.invoices=2,VI.events=5,VII=1,VIII=1,IX=1,IX.invoices=2,XI=1";
const AUTHORIZE = ["authorize", "--sectors", "1,24"];

it("plans without a call, shows a bar, and ends with the table", async () => {
  const { siat, sandbox } = await openShop();
  const before = sandbox.requests().length;
  const plan = await siat([...AUTHORIZE, "--plan"]);
  expect(plan.out).toMatch(/recepcionPaqueteFactura, sector 1, event 7, 500 invoices +1 +10 +10\n/);
  expect(plan.out).toContain("4392 counted calls to make, with 55180 invoices");
  expect(sandbox.requests()).toHaveLength(before);

  const { code, out, err } = await siat([...AUTHORIZE, "--counts", SMALL], { terminal: true });
  expect(err).toMatch(/\[#+-+\] \d+\/78, about \d+ s left: IV Online issue/);
  expect(out).toMatch(/\nVII\. Annulment +4 +4 +100%\n.*\nTotal +78 +78 +100%\n$/s);
  expect(code).toBe(0);
});

it("exits 1 with SIN's message and the likely fix when a case is refused", async () => {
  const { siat } = await openShop({ sandbox: { massiveIssue: false } });
  const { code, out } = await siat([...AUTHORIZE, "--stages", "ix", "--counts", SMALL]);
  expect(out).toMatch(/0% +stopped.*955 "NO EXISTE REGISTRO.*Likely fix: Stage IX is only/s);
  expect(code).toBe(1);
});

it("stops at Ctrl-C with the table so far", async () => {
  const { siat } = await openShop();
  const { code, json } = await siat([...AUTHORIZE, "--json"], { until: Promise.resolve() });
  expect([code, json().aborted, json().total]).toEqual([1, true, 4392]);
});

it("counts the invoice that was on its way when the process was killed, and does not send it again", async () => {
  let child;
  let received = 0;
  const beforeReply = async ({ operation }) => {
    if (operation === "recepcionFactura" && ++received === 2) await (child.kill("SIGKILL") && once(child, "exit"));
  };
  const { siat, sandbox, settings } = await openShop({ sandbox: { beforeReply } });
  const args = ["authorize", "--sectors", "1", "--stages", "IV", "--counts", "IV=3"];
  child = spawn(process.execPath, [inRoot("packages/cli/dist/bin.js"), "siat", ...args, "-s", settings], {
    stdio: "ignore",
  });
  expect(await once(child, "exit")).toEqual([null, "SIGKILL"]);
  expect((await siat(args)).code).toBe(0);
  expect(sandbox.invoices()).toHaveLength(6);
});

it("starts no sandbox on a folder that has a store", async () => {
  scratch.write("facturas.db", "");
  const { code, err } = await lacre(["siat", "sandbox", "--data", scratch.folder]);
  expect([code, err]).toEqual([2, expect.stringContaining("has a store already")]);
});

it.each([
  [[], { environment: "production" }, "for production"],
  [["--counts", "II"], {}, "--counts takes"],
  [["--stages", "XII"], {}, "no stage"],
  [["--cafc", "A,B"], {}, "SECTOR=CODE"],
])("refuses %j with the settings %j", async (args, settings, message) => {
  const { siat } = await openShop({}, settings);
  expect(await siat([...AUTHORIZE, ...args])).toMatchObject({ code: 2, err: expect.stringContaining(message) });
});
