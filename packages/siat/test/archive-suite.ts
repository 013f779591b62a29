import { expect, it } from "vitest";
import { expectAgreement, listed, openShop, sell, temporaryFile } from "./issuer-support.ts";
import { DAY } from "./sandbox-support.ts";

const TABLES = ["counters", "invoices", "documents", "cufds", "events", "packages", "values"];
const forTables = (sql) => TABLES.map((name) => sql(`lacre_${name}`)).join(";");

/** What a restore must do on every store. `newPlace` is as for `storeSuite`. */
export function archiveSuite(newPlace) {
  /** `restore` puts the store back as it was at `backUp`, or empty, and opens it anew unless `isLive`. */
  async function setUp(options) {
    const place = await newPlace();
    const shop = await openShop({ makeStore: place.makeStore, archive: `${temporaryFile()}.archive`, ...options });
    await place.run(forTables((name) => `CREATE TABLE backup_${name} AS SELECT * FROM ${name} WHERE 1 = 0`));
    shop.backUp = () => place.run(forTables((name) => `INSERT INTO backup_${name} SELECT * FROM ${name}`));
    shop.restore = async ({ isLive, ...opening } = {}) => {
      if (!isLive) await shop.issuer.close();
      await place.run(forTables((name) => `DELETE FROM ${name}; INSERT INTO ${name} SELECT * FROM backup_${name}`));
      if (!isLive) shop.issuer = await shop.open(opening);
    };
    return shop;
  }
  const states = async ({ issuer }) =>
    (await listed(issuer)).map(({ key, status, numeroFactura, cuf, xml }) => ({
      key,
      status,
      numeroFactura,
      cuf,
      xml,
    }));

  it.each(["restored", "lost"])("gives a %s store back its sales, annulments and rejections", async (fate) => {
    const shop = await setUp();
    await sell(shop, "old", 2);
    if (fate === "restored") await shop.backUp();
    await sell(shop, "new", 5);
    for (const key of ["old-0", "new-0", "new-1"]) await shop.issuer.annul(key, 1);
    await shop.issuer.revert("new-1");
    for (const key of ["wrong", "mended"]) await shop.issuer.issue(shop.sale(key, { line: { codigoProductoSin: 1 } }));
    await shop.issuer.issue(shop.sale("mended"));
    const before = await states(shop);
    const sent = shop.calls("recepcionFactura").length;

    await shop.restore();
    expect(await states(shop)).toEqual(before);
    await sell(shop, "new", 5);
    expect(shop.calls("recepcionFactura")).toHaveLength(sent);
    expect((await shop.issuer.issue(shop.sale("next"))).numeroFactura).toBe(10);
    await shop.issuer.recover();
    await expectAgreement(shop, 7);
  });

  it("notices a restore under a running issuer", async () => {
    const shop = await setUp();
    await shop.backUp();
    const first = await shop.issuer.issue(shop.sale("a"));
    await shop.restore({ isLive: true });
    expect((await shop.issuer.issue(shop.sale("b"))).numeroFactura).toBe(2);
    expect(await shop.issuer.issue(shop.sale("a"))).toMatchObject({ status: "accepted", cuf: first.cuf });
    await expectAgreement(shop, 2);
  });

  it("goes on with an outage, and a cancellation, after losing the store in it", async () => {
    const shop = await setUp();
    await shop.sandbox.fail("refuse");
    await sell(shop, "s", 3);
    await shop.issuer.cancel("s-1", 1);
    await shop.restore();
    await sell(shop, "s", 4);
    await shop.sandbox.comeBack();
    expect(await shop.issuer.recover()).toMatchObject({ problems: [], attention: [] });
    expect(shop.calls("registroEventoSignificativo")).toHaveLength(1);
    await expectAgreement(shop, 3);
  });

  it("does not reopen an outage that was registered after the backup", async () => {
    const shop = await setUp();
    await shop.issuer.goOffline();
    await sell(shop, "s", 2);
    await shop.backUp();
    await shop.issuer.recover();
    shop.sandbox.advanceClock(5 * DAY);
    await shop.restore();
    expect(await shop.issuer.status()).toMatchObject({ online: true, unsettled: 0 });
    await shop.issuer.recover();
    expect(shop.calls("recepcionPaqueteFactura")).toHaveLength(1);
    await expectAgreement(shop, 2);
  });

  it("archives what was issued before there was an archive", async () => {
    const shop = await setUp();
    await sell({ ...shop, issuer: await shop.open({ archive: undefined }) }, "s", 2);
    await shop.issuer.recover();
    await shop.restore();
    await expectAgreement(shop, 2);
  });

  it("mails after a restore only what was still owed", async () => {
    const sent = [];
    const deliver = ({ email }) =>
      email.startsWith("late") && sent.length < 2 ? Promise.reject(new Error("busy")) : sent.push(email);
    const shop = await setUp({ deliver });
    shop.issuer.on("error", () => {});
    for (const key of ["prompt", "late"]) await shop.issuer.issue({ ...shop.sale(key), email: `${key}@example.com` });
    await shop.restore();
    sent.push("restored");
    await shop.issuer.recover();
    expect(sent).toEqual(["prompt@example.com", "restored", "late@example.com"]);
  });

  it("tells of sales that a restored store made again without its archive", async () => {
    const shop = await setUp();
    const [first, second] = [await shop.issuer.issue(shop.sale("a")), await shop.issuer.issue(shop.sale("b"))];
    await shop.restore({ archive: undefined });
    for (const key of ["a", "c"]) await shop.issuer.issue(shop.sale(key));
    const issuer = await shop.open();
    expect((await issuer.recover()).attention).toMatchObject([
      { key: "a", reason: "archive-conflict", message: expect.stringContaining(first.cuf) },
      { key: "b", reason: "archive-conflict", message: expect.stringContaining(second.cuf) },
    ]);
    await expect(issuer.issue(shop.sale("b"))).rejects.toMatchObject({ code: "key-conflict" });

    const { cuis, cufd } = shop.calls("recepcionFactura").at(-1).fields;
    await shop.client().anulacionFactura({ cuis, cufd, codigoDocumentoSector: 1, cuf: first.cuf, codigoMotivo: 1 });
    expect((await issuer.recover()).attention).toMatchObject([{ key: "b" }]);
  });
}
