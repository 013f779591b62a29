import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { sqliteStore } from "../src/sqlite/index.ts";
import { expectAgreement, listed, openShop, sell, temporaryFile } from "./issuer-support.ts";

function memoryArchive() {
  const files = new Map();
  const archive = {
    files,
    reads: 0,
    isFull: false,
    async create(name, text) {
      if (archive.isFull) throw new Error("no space left");
      return !files.has(name) && Boolean(files.set(name, text));
    },
    async read(name) {
      archive.reads++;
      return files.get(name);
    },
  };
  return archive;
}

const emptyStore = () => ({ store: sqliteStore(":memory:") });

describe("the archive", () => {
  it("has each document and annulment before SIAT does", async () => {
    const archive = memoryArchive();
    const seen = [];
    const beforeReply = ({ operation }) => seen.push([operation, [...archive.files.values()]]);
    const { issuer, sale } = await openShop({ archive, sandbox: { beforeReply } });
    const { xml } = await issuer.issue(sale("a"));
    await issuer.annul("a", 3);
    const { recepcionFactura, anulacionFactura } = Object.fromEntries(seen);
    expect(recepcionFactura).toContain(xml);
    expect(anulacionFactura.at(-1)).toContain('"request":{"action":"annul","codigoMotivo":3}');
  });

  it("sends nothing and takes no further number while it cannot be written", async () => {
    const archive = memoryArchive();
    const shop = await openShop({ archive });
    const { issuer, sale, calls } = shop;
    archive.isFull = true;
    for (const _ of [1, 2]) {
      await expect(issuer.issue(sale("a"))).rejects.toMatchObject({
        code: "archive-failed",
        invoice: { numeroFactura: 1 },
      });
    }
    await expect(issuer.issue(sale("b"))).rejects.toMatchObject({ code: "archive-failed" });
    await expect((await shop.open()).issue(sale("b"))).rejects.toMatchObject({ code: "archive-failed" });
    await expect(issuer.recover()).rejects.toMatchObject({ code: "archive-failed" });
    expect([calls("recepcionFactura"), await issuer.find("b")]).toEqual([[], undefined]);
    archive.isFull = false;
    await issuer.recover();
    await expectAgreement({ ...shop, issuer: await shop.open(emptyStore()) }, 1);
  });

  it("costs an opening the same reads however much it holds", async () => {
    const archive = memoryArchive();
    const shop = await openShop({ archive });
    const readsOfOpening = async (count) => {
      await sell(shop, "s", count);
      archive.reads = 0;
      await shop.open();
      return archive.reads;
    };
    expect(await readsOfOpening(1)).toBe(await readsOfOpening(20));
  });

  it("is shared by processes that sell at once, and by tills", async () => {
    const shop = await openShop({ archive: `${temporaryFile()}.archive` });
    const issuers = [shop.issuer, await shop.open(), await shop.open({ sucursal: 1 })];
    await Promise.all(issuers.map((issuer, index) => sell({ ...shop, issuer }, `s${index}`, 5)));
    expect(await listed(await shop.open(emptyStore()), { status: "accepted" })).toHaveLength(10);
  });

  it("refuses what is neither a directory nor a storage", async () => {
    const { open, file } = await openShop();
    for (const archive of ["", true, {}, "s3://facturas", new URL("https://example.com/")]) {
      await expect(open({ archive })).rejects.toMatchObject({ code: "invalid-option" });
    }
    await expect(open({ archives: "archivo" })).rejects.toThrow("Did you mean archive?");
    await expect(open({ archive: file })).rejects.toMatchObject({ code: "archive-failed" });
  });
});

describe("an archive's directory", () => {
  async function withSales() {
    const archive = `${temporaryFile()}.archive`;
    const shop = await openShop({ archive });
    for (const key of ["../a", "b", "CON"]) await shop.issuer.issue(shop.sale(key));
    const files = (ending) =>
      readdirSync(archive, { recursive: true })
        .filter((name) => ending.test(name))
        .sort()
        .map((name) => join(archive, name));
    return { ...shop, archive, files };
  }

  it("holds the exact XML by month, for its owner alone", async () => {
    const { issuer, files } = await withSales();
    const invoices = await listed(issuer);
    expect(files(/xml$/).map((path) => readFileSync(path, "utf8"))).toEqual(invoices.map(({ xml }) => xml));
    expect(files(/xml$/)[0]).toContain(join(invoices[0].fechaEmision.slice(0, 7), `1-1-${invoices[0].cuf}.xml`));
    if (process.platform !== "win32") expect(statSync(files(/xml$/)[0]).mode & 0o777).toBe(0o600);
  });

  it.each([
    ["cut short", (path) => writeFileSync(path, readFileSync(path).subarray(0, 500))],
    ["altered", (path) => writeFileSync(path, readFileSync(path, "utf8").replace('"numero":2', '"numero":9'))],
    ["missing", rmSync],
  ])("names an entry that is %s, and opens once it is declared lost", async (_, damage) => {
    const { open, files } = await withSales();
    const [, second] = files(/\d\.json$/);
    damage(second);
    await expect(open(emptyStore())).rejects.toMatchObject({
      code: "archive-failed",
      message: expect.stringContaining("000000002.json"),
    });
    writeFileSync(second, '{"lost":true}\n');
    expect(await listed(await open(emptyStore()))).toHaveLength(2);
  });

  it("is refused if a later release has written to it", async () => {
    const { open, files } = await withSales();
    writeFileSync(files(/archive\.json$/)[0], '{"format":2}');
    await expect(open()).rejects.toMatchObject({ code: "store-too-new" });
  });

  it.each([
    ["everything", /^pilot/],
    ["its last entry", /3\.json$/],
  ])("is filled again from the store after losing %s", async (_, lost) => {
    const shop = await withSales();
    rmSync(shop.files(lost)[0], { recursive: true });
    await shop.open();
    await expectAgreement({ ...shop, issuer: await shop.open(emptyStore()) }, 3);
  });
});
