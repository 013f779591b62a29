import { postgresStore } from "@lacre/siat/postgres";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { heard, openShop } from "../../packages/siat/test/issuer-support.ts";
import { pgbouncer, postgres, runSql, startPgbouncer, startPostgres } from "../support/postgres.ts";
import { describeWith } from "../support/requirements.ts";

const TILLS = 200;
const TIMEOUT_MS = 600_000;

/** Every till opens and sells, and with `hasOutage` goes offline and recovers, all at once. `urlOf` gives each its URL. */
async function sellFromAll(urlOf, hasOutage) {
  const { sandbox, open, sale } = await openShop({
    sandbox: { modality: "computarizada" },
    client: { timeoutMs: TIMEOUT_MS, connectTimeoutMs: TIMEOUT_MS },
    makeStore: () => postgresStore(urlOf(0)),
    lazy: true,
  });
  const tills = await Promise.all(
    Array.from({ length: TILLS }, (_, sucursal) => open({ sucursal, store: postgresStore(urlOf(sucursal)) })),
  );
  const errors = tills.map((till) => heard(till, "error"));
  const days = tills.map(async (till) => {
    const online = await till.issue(sale("online"));
    if (!hasOutage) return online.status;
    await till.goOffline();
    const offline = await till.issue(sale("offline"));
    // Ending the run at its verdict spares the sandbox 17 catalogues for each till.
    const done = new AbortController();
    till.on("accepted", () => done.abort());
    const { accepted, problems } = await till.recover({ signal: done.signal });
    return [online.status, offline.status, accepted, ...problems].join();
  });
  const outcomes = (await Promise.allSettled(days)).map(({ value, reason }) => value ?? reason.message);
  expect(new Set(outcomes)).toEqual(new Set([hasOutage ? "accepted,offline,1" : "accepted"]));
  expect(errors.flat()).toEqual([]);
  expect(sandbox.invoices()).toHaveLength(hasOutage ? 2 * TILLS : TILLS);
  await Promise.all(tills.map((till) => till.close()));
}

/** A URL of its own gives a till a pool of its own, as a process of its own would have. */
const apart = (url) => (till) => `${url}?application_name=till-${till}`;

describeWith([postgres], `${TILLS} tills`, () => {
  let server;
  beforeAll(async () => {
    server = await startPostgres();
  });
  afterAll(() => server?.stop());

  it(
    "of one process sell through a PostgreSQL that has room for 100 connections",
    async () => {
      const url = await server.newDatabase();
      expect(await runSql(url, "SHOW max_connections")).toEqual([{ max_connections: "100" }]);
      await sellFromAll(() => url, true);
    },
    TIMEOUT_MS,
  );

  it(
    "that each have a pool sell through it too",
    async () => sellFromAll(apart(await server.newDatabase()), false),
    TIMEOUT_MS,
  );

  describeWith([pgbouncer], "that each have a pool", () => {
    it(
      "sell through PgBouncer in transaction mode",
      async () => {
        const bouncer = await startPgbouncer(await server.newDatabase());
        onTestFinished(() => bouncer.stop());
        await sellFromAll(apart(bouncer.url), true);
      },
      TIMEOUT_MS,
    );
  });
});
