import { expect, it } from "vitest";
import { openIssuer, parseCuf, SiatClient, validateInvoice } from "../src/index.ts";
import { sqliteStore } from "../src/sqlite/index.ts";
import { expectFilled, openPilot, problemsOf, SMALL } from "./authorization-support.ts";
import { V2_SECTORS, V3_SECTORS } from "./invoice-data.ts";
import { EMISOR, saleOf } from "./issuer-sales.ts";
import { credentials } from "./issuer-support.ts";

const ONE_EACH = {
  IV: 1,
  VI: { calls: 1, invoices: 2, events: [5] },
  VII: 1,
  IX: { calls: 1, invoices: 2 },
  XI: 1,
};

it("plans the portal's counts, and calls nothing", async () => {
  const { run, sandbox } = await openPilot();
  const plan = (sectors) => run({ plan: true, counts: undefined, credentials: undefined, sectors });
  const { total, cases } = await plan([1, 24]);
  expect([total, (await plan([1, 17, 24])).total]).toEqual([4392, 5732]);
  expect(cases.reduce((sum, { required, invoices = 0 }) => sum + required * invoices, 0)).toBe(55_180);
  expect(sandbox.requests()).toEqual([]);
});

it("fills every case, registering point of sale 1 once, and then has nothing left to do", async () => {
  const { run, sandbox, calls } = await openPilot({ firstPointOfSale: false });
  const progress = [];
  const report = await run({ onProgress: (each) => progress.push(each) });
  expectFilled(sandbox, report);
  expect(calls(/^registroPuntoVenta$/)).toHaveLength(1);
  expect(calls(/^sincronizar/)).toHaveLength(36);
  expect(calls(/^(?!consultaPuntoVenta)/).filter(({ result }) => !result.transaccion)).toEqual([]);
  expect(progress.at(-1)).toMatchObject({ done: report.total, remainingMs: 0 });

  const before = sandbox.requests().length;
  expect((await run()).complete).toBe(true);
  expect(sandbox.requests()).toHaveLength(before);
});

it.each([
  ["v2", "electronica", V2_SECTORS],
  ["v3", "computarizada", V3_SECTORS],
])(
  "makes documents without a warning for every %s sector, in the modality %s",
  async (generation, modality, sectors) => {
    const { run, sandbox } = await openPilot({ generation, modality });
    expectFilled(sandbox, await run({ sectors, stages: Object.keys(ONE_EACH), counts: ONE_EACH }));
    const bySector = new Map(sandbox.invoices().map(({ cuf }) => [parseCuf(cuf).sector, sandbox.invoiceXml(cuf)]));
    expect([...bySector.keys()].sort()).toEqual([...sectors].sort());
    for (const [sector, xml] of bySector)
      expect([sector, validateInvoice(xml, { strict: true })]).toEqual([sector, []]);
  },
  120_000,
);

it("sends exactly 500 invoices at point of sale 1 and fewer at 0, going round a short CAFC", async () => {
  const { run, sandbox } = await openPilot({ modality: "computarizada" });
  const report = await run({
    stages: ["VI"],
    counts: { VI: { calls: 1, events: [7] } },
    cafc: `${sandbox.cafc}:11-30`,
  });
  expectFilled(sandbox, report);
  const packages = sandbox.cases().filter(({ operation }) => operation === "recepcionPaqueteFactura");
  expect(packages.map(({ puntoVenta, isFull }) => [puntoVenta, isFull])).toEqual([
    [0, false],
    [1, true],
  ]);
  const numbers = sandbox.invoices().map(({ numeroFactura }) => numeroFactura);
  expect([numbers.length, Math.min(...numbers), Math.max(...numbers)]).toEqual([502, 11, 30]);
});

it("goes on after each of many interruptions, and repeats no document or package", async () => {
  const whole = await openPilot();
  await whole.run();
  const { run, sandbox, calls } = await openPilot();
  let report;
  do {
    const stop = new AbortController();
    let steps = 0;
    report = await run({ signal: stop.signal, onProgress: () => ++steps === 7 && stop.abort() });
    expect(report.aborted).toBe(!report.complete);
  } while (!report.complete);
  expectFilled(sandbox, report);
  const work = /^(recepcion|validacion|anulacion|reversion|registroEvento)/;
  expect(calls(work)).toHaveLength(whole.calls(work).length);
});

it.each([
  "recepcionFactura",
  "recepcionDocumentoAjuste",
  "anulacionFactura",
  "reversionAnulacionFactura",
  "recepcionMasivaFactura",
])("counts a %s whose reply was lost once, and one that never arrived not at all", async (operation) => {
  for (const failure of ["drop-reply", "fault"]) {
    const { run, sandbox } = await openPilot({ modality: "computarizada" });
    await sandbox.fail(failure, { operation, times: 1 });
    const sectors = operation.endsWith("Ajuste") ? [24] : [1];
    const report = await run({ sectors, stages: ["IV", "VII", "IX", "XI"] });
    expectFilled(sandbox, report);
    const total = (cases, name) =>
      cases.filter((each) => each.operation === operation).reduce((sum, each) => sum + each[name], 0);
    expect(total(sandbox.cases(), "calls")).toBe(total(report.cases, "required"));
  }
});

it("stops a refused case with SIN's message and a fix, counts nothing for it, and does the others", async () => {
  const { run, calls } = await openPilot({ massiveIssue: false });
  const report = await run({ stages: ["VI", "IX", "XI"], cafc: undefined });
  const stopped = report.cases.filter(({ problem }) => problem);
  expect(report.complete).toBe(false);
  expect(stopped.filter(({ stage }) => stage === "VI").map(({ event }) => event)).toEqual([5, 6, 7, 5, 6, 7]);
  expect(stopped.find(({ stage }) => stage === "IX")).toMatchObject({
    done: 0,
    problem: { mensajesList: [{ codigo: 955 }], fix: expect.stringContaining("leave IX out") },
  });
  expect(calls(/^recepcionMasiva/)).toHaveLength(4);
  expect(report.cases.filter(({ stage }) => stage === "XI").map(({ done }) => done)).toEqual([2, 2, 2, 2]);
});

it("waits for a pending package, and sends no more after one is observed", async () => {
  const { run, sandbox, calls } = await openPilot();
  const options = { sectors: [1], stages: ["VI"], counts: { VI: { calls: 3, invoices: 2, events: [1] } } };
  sandbox.observe(() => true);
  expect(problemsOf(await run(options))[0]).toMatch(/904.*1037/);
  expect(calls(/^recepcionPaquete/)).toHaveLength(2);
  sandbox.observe();
  sandbox.holdPackages(1);
  expectFilled(sandbox, await run(options));
});

it("leaves a stage whose service stays down after a few tries, and finishes it another day", async () => {
  const { run, sandbox, calls } = await openPilot();
  const options = { sectors: [1], stages: ["II", "IV", "VII"], counts: { ...SMALL, II: 2 } };
  await sandbox.fail("http-503", { operation: "sincronizarParametricaPaisOrigen", after: 1 });
  const first = await run(options);
  expect(calls(/PaisOrigen/)).toHaveLength(5);
  expect(first.cases.filter(({ problem }) => problem).every(({ stage }) => stage === "II")).toBe(true);
  await sandbox.comeBack();
  sandbox.advanceClock(2 * 86_400_000);
  expectFilled(sandbox, await run({ ...options, counts: { ...options.counts, VII: 3 } }));
});

it("issues new documents to annul when those that it kept are past their deadline", async () => {
  const { run, sandbox } = await openPilot();
  await run({ stages: ["IV"] });
  sandbox.advanceClock(70 * 86_400_000);
  expectFilled(sandbox, await run({ stages: ["VII"] }));
});

it("sends a sample sale, makes notes from it, and shares the issuer's numbers", async () => {
  const { run, sandbox, file } = await openPilot();
  const sample = saleOf("v2", "muestra");
  Object.assign(sample.cabecera, { nombreRazonSocial: "Comprador de muestra", descuentoAdicional: 1 });
  expectFilled(sandbox, await run({ sectors: [1, 24, 29, 47], stages: ["IV"], samples: [sample] }));
  for (const { cuf } of sandbox.invoices()) expect(sandbox.invoiceXml(cuf)).toContain("Comprador de muestra");

  const client = new SiatClient({ ...sandbox.account, baseUrl: sandbox.url });
  const issuer = await openIssuer({
    client,
    credentials: await credentials(),
    store: sqliteStore(file),
    emisor: EMISOR,
  });
  expect((await issuer.issue(sample).finally(() => issuer.close())).numeroFactura).toBe(7);
});

it("opens no series of points of sale when 1 has been closed, and does the cases of 0", async () => {
  const { run, sandbox, calls } = await openPilot();
  const client = new SiatClient({ ...sandbox.account, baseUrl: sandbox.url });
  await client.cierrePuntoVenta({ cuis: (await client.cuis()).codigo, codigoPuntoVenta: 1 });
  await run({ stages: ["I", "III"] });
  const { cases } = await run({ stages: ["I", "III"] });
  expect(cases.map(({ problem }) => /has been closed/.test(problem?.message))).toEqual([false, true, false, true]);
  expect(calls(/^registroPuntoVenta$/)).toHaveLength(1);
});

it("rests between calls", async () => {
  const { run, sandbox } = await openPilot();
  const stop = AbortSignal.timeout(200);
  expect((await run({ pauseMs: 600_000, signal: stop })).aborted).toBe(true);
  expect(sandbox.requests()).toEqual([]);
});

it("lets one run use a store at a time", async () => {
  const { run } = await openPilot();
  let second;
  const onProgress = async () => {
    second ??= await run().catch((error) => error);
  };
  await run({ stages: ["I"], onProgress });
  expect(second).toMatchObject({ code: "authorization-blocked" });
});

it("throws for a refused token, which no case could get past", async () => {
  const { run, sandbox } = await openPilot();
  await expect(run({ client: { token: "otro" } })).rejects.toMatchObject({ code: "siat-bad-token" });
  expect(sandbox.cases()).toEqual([]);
});

it.each([
  [{ client: { environment: "production" } }, /pilot or the sandbox/],
  [{ sectors: [] }, /sectors must list/],
  [{ sectors: [99] }, /Sector 99 is not known/],
  [{ stages: ["X"] }, /no stage "X"/],
  [{ counts: { II: -1 } }, /II.calls must be/],
  [{ counts: { II: { invoices: 5 } } }, /counts of stage II are calls/],
  [{ cafc: "A:9-1" }, /cafc must be/],
  [{ credentials: undefined }, /needs credentials/],
  [{ samples: [{ sector: 1, cabecera: {}, detalle: [] }] }, /numeroDocumento/],
  [{ stages: undefined, stage: ["I"] }, /Did you mean stages/],
])("refuses %j before any call", async (options, message) => {
  const { run, sandbox } = await openPilot();
  await expect(run(options)).rejects.toThrow(message);
  expect(sandbox.requests()).toEqual([]);
});
