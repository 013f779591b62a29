import { copyFileSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Sqlite from "libsql";
import { describe, expect, it } from "vitest";
import { sqliteStore } from "../src/sqlite/index.ts";
import { DUTIES, pageQuery } from "../src/store/pages.ts";
import { openShop, temporaryFile } from "./issuer-support.ts";
import { storeSuite } from "./store-suite.ts";

describe("the SQLite store", () => {
  storeSuite(() => {
    const file = temporaryFile();
    return {
      makeStore: () => sqliteStore(file),
      run(sql) {
        const sqlite = new Sqlite(file);
        sqlite.exec(sql);
        sqlite.close();
      },
      refuseWrites: "CREATE TRIGGER full BEFORE INSERT ON lacre_documents BEGIN SELECT RAISE(FAIL, 'disk full'); END",
      allowWrites: "DROP TRIGGER full",
    };
  });

  it("makes its folder and a file that only the owner can read, and flushes each commit", async () => {
    const file = join(temporaryFile(), "deeper", "facturas.db");
    const database = await sqliteStore(file).open();
    expect(await database.read("PRAGMA synchronous")).toEqual([{ synchronous: 2 }]);
    await database.close();
    if (process.platform !== "win32") expect(statSync(file).mode & 0o777).toBe(0o600);
  });

  it("is whole in its one file after closing", async () => {
    const { issuer, sale, file, open } = await openShop();
    const invoice = await issuer.issue(sale("a"));
    await issuer.close();
    const copy = temporaryFile();
    copyFileSync(file, copy);
    expect(await (await open({ store: sqliteStore(copy) })).find("a")).toEqual(invoice);
  });

  it("reads a period, and each of recovery's duties, from an index and without sorting", async () => {
    const database = await sqliteStore(":memory:").open();
    const filters = [
      { from: 1, to: 2 },
      { to: 2, status: "accepted", sector: 1 },
      ...Object.keys(DUTIES).map((duty) => ({ duty })),
    ];
    for (const filter of filters) {
      const { sql, parameters } = pageQuery(filter);
      const plan = await database.read(`EXPLAIN QUERY PLAN SELECT * FROM lacre_invoices WHERE scope = ? ${sql}`, [
        "s",
        ...parameters,
      ]);
      expect(plan).toMatchObject([
        { detail: expect.stringContaining(`INDEX lacre_invoices_${filter.duty ?? "by_date"} `) },
      ]);
    }
    await database.close();
  });

  it("works in memory", async () => {
    const { issuer, sale } = await openShop({ makeStore: () => sqliteStore(":memory:") });
    await issuer.goOffline();
    await issuer.issue(sale("a"));
    expect((await issuer.recover()).accepted).toBe(1);
  });

  it("refuses a folder, and leaves alone a file that is not a database", async () => {
    const file = temporaryFile();
    const text = "Not a database. ".repeat(100);
    writeFileSync(file, text);
    for (const path of [file, join(file, ".."), join(file, "below")]) {
      await expect(sqliteStore(path).open()).rejects.toMatchObject({ code: "store-failed" });
    }
    expect(readFileSync(file, "utf8")).toBe(text);
    expect(() => sqliteStore("")).toThrow("takes a path");
  });
});
