import { inspect } from "node:util";
import { postgresStore } from "@lacre/siat/postgres";
import pg from "pg";
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from "vitest";
import { expectAgreement, openShop, sell } from "../../packages/siat/test/issuer-support.ts";
import { storeSuite } from "../../packages/siat/test/store-suite.ts";
import { postgres, runSql, startPostgres } from "../support/postgres.ts";
import { describeWith } from "../support/requirements.ts";

describeWith([postgres], "the PostgreSQL store", () => {
  let server;
  beforeAll(async () => {
    server = await startPostgres();
  });
  afterAll(() => server?.stop());

  storeSuite(async () => {
    const url = await server.newDatabase();
    return {
      makeStore: () => postgresStore(url),
      run: (sql) => runSql(url, sql),
      refuseWrites: "ALTER TABLE lacre_documents ADD CONSTRAINT disk_full CHECK (false)",
      allowWrites: "ALTER TABLE lacre_documents DROP CONSTRAINT disk_full",
    };
  });

  it("works on the application's pool of one connection, and leaves it open", async () => {
    const pool = new pg.Pool({ connectionString: await server.newDatabase(), max: 1 });
    onTestFinished(() => pool.end());
    const shop = await openShop({ makeStore: () => postgresStore(pool) });
    await shop.issuer.goOffline();
    await sell(shop, "s", 2);
    await Promise.all([shop.issuer.recover(), sell(shop, "t", 3), sell(shop, "rent", 3, { sector: 2 })]);
    await shop.issuer.recover();
    await expectAgreement(shop, 8);
    await shop.issuer.close();
    expect((await pool.query("SELECT sale_key FROM lacre_invoices")).rows).toHaveLength(8);
  });

  it("carries on after the server has dropped its connections", async () => {
    const url = await server.newDatabase();
    const shop = await openShop({ makeStore: () => postgresStore(url) });
    await sell(shop, "s", 1);
    await runSql(
      url,
      "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()",
    );
    await vi.waitFor(() => sell(shop, "t", 1), { timeout: 60_000 });
    await expectAgreement(shop, 2);
  });

  /** A shop on a real pool whose next COMMIT of a sale has `fate`, and whose server then stays away if `isGone`. */
  async function withLostCommit(fate, isGone) {
    const pool = new pg.Pool({ connectionString: await server.newDatabase() });
    onTestFinished(() => pool.end());
    const line = { isArmed: false, isDown: false };
    pool.on("connect", (client) => {
      const query = client.query.bind(client);
      client.query = async (sql, parameters) => {
        if (line.isDown) throw new Error("unreachable");
        if (sql.startsWith("INSERT INTO lacre_documents")) client.hasSale = line.isArmed;
        if (sql !== "COMMIT" || !client.hasSale) return query(sql, parameters);
        await query(fate);
        Object.assign(line, { isArmed: false, isDown: isGone });
        throw new Error("Connection terminated unexpectedly");
      };
    });
    const shop = await openShop({ makeStore: () => postgresStore(pool) });
    line.isArmed = true;
    return { ...shop, line, outcome: await shop.issuer.issue(shop.sale("a")).catch((error) => error) };
  }

  it("finds out what became of a COMMIT whose reply was lost", async () => {
    expect((await withLostCommit("COMMIT", false)).outcome).toMatchObject({ status: "accepted", numeroFactura: 1 });
    const { outcome, issuer } = await withLostCommit("ROLLBACK", false);
    expect([outcome.code, outcome.invoice, outcome.mayBeStored, await issuer.find("a")]).toEqual([
      "store-failed",
      undefined,
      undefined,
      undefined,
    ]);
  });

  it("says that a sale may be stored when it cannot find out", async () => {
    const shop = await withLostCommit("COMMIT", true);
    expect(shop.outcome).toMatchObject({
      code: "store-failed",
      mayBeStored: true,
      message: expect.stringContaining("not known"),
    });
    shop.line.isDown = false;
    await shop.issuer.issue(shop.sale("a"));
    await expectAgreement(shop, 1);
  });

  it("lets no error of the application's pool, or of a client just handed out, end the process", async () => {
    const pool = new pg.Pool({ connectionString: await server.newDatabase() });
    onTestFinished(() => pool.end());
    await (await postgresStore(pool).open()).close();
    expect(() => pool.emit("error", new Error("an idle connection dropped"))).not.toThrow();
    const handedOut = () =>
      new Promise((resolve) =>
        pool.connect((_, client) => resolve({ client, listeners: client.listenerCount("error") })),
      );
    const clients = await Promise.all([handedOut(), handedOut(), handedOut()]);
    for (const { client } of clients) client.release();
    expect(clients.map(({ listeners }) => listeners)).toEqual([1, 1, 1]);
  });

  it("takes no lease for a recovery with nothing to do, and takes over one that has run out", async () => {
    const url = await server.newDatabase();
    const shop = await openShop({ makeStore: () => postgresStore(url) });
    await sell(shop, "s", 1);
    await shop.issuer.recover();
    expect(await runSql(url, "SELECT 1 FROM lacre_values WHERE channel = 'lease'")).toEqual([]);
    await shop.issuer.goOffline();
    await shop.issuer.recover();

    await shop.issuer.goOffline();
    const leaveLease = (end) =>
      runSql(url, `UPDATE lacre_values SET value = '{"machine":"other"}', saved_at = ${end} WHERE channel = 'lease'`);
    await leaveLease(Date.now() + 3_600_000);
    expect(await shop.issuer.recover({ waitMs: 0 })).toMatchObject({ busy: true, online: false });
    await leaveLease(Date.now() - 1);
    expect(await shop.issuer.recover({ waitMs: 0 })).toMatchObject({ busy: false, online: true });
  });

  it("needs no right to create tables once they exist", async () => {
    const url = await server.newDatabase();
    await (await postgresStore(url).open()).close();
    await runSql(url, "CREATE ROLE till LOGIN; GRANT SELECT, INSERT, UPDATE ON ALL TABLES IN SCHEMA public TO till");
    const shop = await openShop({ makeStore: () => postgresStore(url.replace("lacre@", "till@")) });
    await shop.issuer.goOffline();
    await sell(shop, "s", 1);
    await shop.issuer.recover();
    await expectAgreement(shop, 1);
  });

  it("keeps the password out of its errors", async () => {
    const url = (await server.newDatabase()).replace("lacre@", "nobody:s3cret@");
    for (const bad of [url, url.replace(/:\d+\//, ":port/")]) {
      const error = await postgresStore(bad)
        .open()
        .catch((thrown) => thrown);
      expect(error.code).toBe("store-failed");
      expect(inspect(error, { depth: null })).not.toContain("s3cret");
    }
  });

  it("refuses a mistyped URL, whose password the driver would take for a database's name", async () => {
    const { hostname, port } = new URL(await server.newDatabase());
    const rest = `lacre:s3cret@${hostname}/facturas?host=${hostname}&port=${port}&user=lacre`;
    for (const bad of [`postgres:/${rest}`, `postgres:///${rest}`, `//${hostname}/${rest}`]) {
      const error = await (async () => postgresStore(bad).open())().catch((thrown) => thrown);
      expect(inspect(error, { depth: null })).not.toContain("s3cret");
      expect(error.code).toBe("invalid-option");
    }
  });
});
