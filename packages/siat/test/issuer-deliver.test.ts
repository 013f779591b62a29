import { describe, expect, it } from "vitest";
import { gate, heard, openShop } from "./issuer-support.ts";

const ANA = "ana@example.com";

/** `told` lets what is under way finish, and gives what was delivered since it was last called. */
async function withMail(options) {
  const mail = { isDown: false, sent: [] };
  const deliver = (delivery) =>
    mail.isDown ? Promise.reject(new Error("smtp://caja:s3cret@mail is down")) : mail.sent.push(delivery);
  const shop = await openShop({ deliver, ...options });
  const errors = heard(shop.issuer, "error");
  const told = async () => {
    await shop.issuer.recover({ waitMs: 0 });
    return mail.sent.splice(0).map(({ kind, email, invoice }) => `${kind} ${invoice.key} ${email}`);
  };
  const issue = (key, email, changes) => shop.issuer.issue({ ...shop.sale(key, changes), email });
  return { ...shop, mail, errors, told, issue };
}

describe("the buyer", () => {
  it("is told once of an invoice, its annulment and its reversal", async () => {
    const { issuer, issue, told } = await withMail();
    for (const _ of [1, 2]) await issue("a", ANA);
    await issue("no-address");
    await issue("wrong", ANA, { line: { codigoProductoSin: 1 } });
    expect(await told()).toEqual([`issued a ${ANA}`]);
    await issuer.annul("a", 1);
    expect(await told()).toEqual([`annulled a ${ANA}`]);
    await issuer.revert("a");
    expect([await told(), await told()]).toEqual([[`reverted a ${ANA}`], []]);
  });

  it("gets an offline invoice while SIAT is down, and its replacement or withdrawal later", async () => {
    const { issuer, sandbox, issue, told, mail } = await withMail();
    await sandbox.fail("refuse");
    const [first] = [await issue("a", ANA), await issue("b", ANA)];
    expect(await told()).toHaveLength(2);
    await sandbox.comeBack();
    sandbox.observe(() => true);
    expect(await told()).toEqual([]);
    sandbox.observe();
    await issue("a");
    await issuer.cancel("b", 1);
    await issuer.close();
    expect(mail.sent.map(({ kind, previousCuf }) => [kind, previousCuf]).sort()).toEqual([
      ["annulled", undefined],
      ["reissued", first.cuf],
    ]);
  });

  it("can give an address when the key is repeated, in any usual form", async () => {
    const { issue, told } = await withMail();
    const { cuf } = await issue("a");
    expect(await issue("a", ` Ana Pérez <${ANA}> `)).toMatchObject({ cuf, email: ANA, warnings: [] });
    expect(await told()).toEqual([`issued a ${ANA}`]);
  });
});

describe("a delivery", () => {
  it("keeps no sale waiting, and is made by one process only", async () => {
    const { reached, pause, resume } = gate();
    let calls = 0;
    const { issue, open } = await withMail({ deliver: () => ++calls && pause() });
    await issue("a", ANA);
    await reached;
    expect((await issue("b")).status).toBe("accepted");
    const other = await open();
    await other.recover();
    expect(calls).toBe(1);
    resume();
  });

  it("that fails is retried by any recovery, and needs a person if it keeps failing", async () => {
    const { issuer, issue, told, mail, open, errors } = await withMail();
    mail.isDown = true;
    await issue("a", ANA);
    for (const _ of [1, 2, 3]) await told();
    const { attention } = await issuer.status();
    expect(attention).toMatchObject([
      { key: "a", reason: "not-delivered", message: expect.stringContaining("is down") },
    ]);
    expect(attention[0].message).not.toContain("s3cret");
    expect(errors).not.toEqual([]);
    mail.isDown = false;
    expect((await (await open()).recover()).attention).toEqual([]);
    expect(mail.sent).toHaveLength(1);
  });

  it("to what is no address fails no sale, and waits for a better one", async () => {
    const { issuer, issue, told } = await withMail({ strict: true });
    const bad = ["ana", `${ANA}\r\nBcc: otro@example.com`, "a\0@b", 7, {}];
    for (const [index, email] of bad.entries()) {
      expect(await issue(`s-${index}`, email)).toMatchObject({ status: "accepted", warnings: [{ field: "email" }] });
    }
    expect([await told(), (await issuer.status()).attention.length]).toEqual([[], bad.length]);
    for (const index of bad.keys()) await issuer.redeliver(`s-${index}`, index === 0 ? ANA : null);
    expect([await told(), (await issuer.status()).attention]).toEqual([[`issued s-0 ${ANA}`], []]);
    await issuer.redeliver("s-0");
    expect(await told()).toEqual([`issued s-0 ${ANA}`]);
  });
});
