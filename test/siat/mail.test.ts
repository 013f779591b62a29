import { verifyInvoice } from "@lacre/siat";
import { mailDelivery } from "@lacre/siat/mail";
import { expect, it, vi } from "vitest";
import { credentials, openShop } from "../../packages/siat/test/issuer-support.ts";
import { shopsIn } from "../cli/siat-support.ts";
import { startPostOffice } from "../support/post-office.ts";
import { scratchFolder } from "../support/scratch.ts";

const FROM = "Tienda Ñandú <facturas@example.com>";
const email = "cliente@example.com";
const openCommandShop = shopsIn(scratchFolder());

async function openMailingShop(options = {}, shopOptions = {}) {
  const office = await startPostOffice();
  const deliver = mailDelivery({ transport: office.transport, from: FROM, ...options });
  return { office, deliver, ...(await openShop({ deliver, ...shopOptions })) };
}

it("sends the signed XML and the PDF once, then tells of the annulment and its reversal", async () => {
  const { office, issuer, sale } = await openMailingShop();
  const invoice = await issuer.issue({ ...sale("v1"), email });
  await office.received(1);
  const [{ subject, text, attachments, recipients, from }] = office.inbox;
  expect([recipients, from.value[0].name]).toEqual([[email], "Tienda Ñandú"]);
  expect(subject).toMatch(/^\[PRUEBA\] Su factura N° 1 de /);
  expect(text).toContain(`cuf=${invoice.cuf}&numero=1`);
  expect(attachments.map(({ filename }) => filename)).toEqual(["factura-1.pdf", "factura-1.xml"]);
  expect(attachments[0].content.toString("latin1", 0, 5)).toBe("%PDF-");
  expect(attachments[1].content.toString()).toBe(invoice.xml);
  await verifyInvoice(attachments[1].content, { keys: [(await credentials()).certificate] });

  await issuer.issue({ ...sale("v1"), email });
  await issuer.recover();
  await issuer.annul("v1", 1);
  await office.received(2);
  await issuer.revert("v1");
  await office.received(3);
  expect(office.inbox[1].text).toContain("fue anulada");
  expect(office.inbox[1].attachments[0].filename).toBe("factura-1-anulada.pdf");
  expect(office.inbox[2].text).toContain("vuelve a ser válida");
});

it("sends an offline invoice at once, and the new copy after a reissue", async () => {
  const { office, issuer, sale } = await openMailingShop();
  await issuer.goOffline();
  const first = await issuer.issue({ ...sale("v1"), email });
  await office.received(1);
  expect(office.inbox[0].text).toContain("puede tardar en aparecer");
  const second = await issuer.reissue("v1");
  await office.received(2);
  expect(office.inbox[1].text).toContain(`reemplaza a la anterior (${first.cuf})`);
  expect(office.inbox[1].attachments[1].content.toString()).toBe(second.xml);
});

it("makes no sale wait for a slow server, and takes an address that is added to a repeated key", async () => {
  const { office, issuer, sale } = await openMailingShop();
  office.mood = "slow";
  const { release } = office;
  const { cuf } = await issuer.issue(sale("v1"));
  expect(await issuer.issue({ ...sale("v1"), email })).toMatchObject({ cuf, status: "accepted" });
  await vi.waitFor(() => expect(office.release).not.toBe(release), { timeout: 20_000 });
  expect((await issuer.issue(sale("v2"))).status).toBe("accepted");
  office.release();
  await office.received(1);
});

it("keeps what is owed through a restart, shows it in attention while it fails, and sends it in a recovery", async () => {
  const { office, issuer, sale, open, sandbox } = await openMailingShop();
  office.mood = "refusing";
  issuer.on("error", () => {});
  expect((await issuer.issue({ ...sale("v1"), email })).status).toBe("accepted");
  await issuer.close();
  const next = await open();
  next.on("error", () => {});
  const anHourLater = () => {
    sandbox.advanceClock(3_600_000);
    return next.recover();
  };
  for (let hours = 0; hours < 4; hours++) await anHourLater();
  expect(JSON.stringify((await next.status()).attention)).toMatch(/"v1".*Mailbox busy/);
  office.mood = "fine";
  await anHourLater();
  await office.received(1);
  await next.recover();
  expect((await next.status()).attention).toEqual([]);
});

it("keeps names as text in headers and HTML", async () => {
  const emisor = { razonSocial: "Mala\r\nBcc: otro@example.com", municipio: "La Paz" };
  const { office, issuer, sale } = await openMailingShop({}, { emisor });
  const named = sale("v1");
  named.cabecera.nombreRazonSocial = '<a href="https://example.org">Pague</a> & Cía';
  await issuer.issue({ ...named, email });
  await office.received(1);
  const [{ html, text, subject, recipients, headers }] = office.inbox;
  expect([recipients, headers.has("bcc")]).toEqual([[email], false]);
  expect(subject).toContain("Mala Bcc: otro@example.com");
  expect(text).toContain(named.cabecera.nombreRazonSocial);
  expect(html.match(/<a href="[^/]*\/\/[^/]*/g)).toEqual(['<a href="https://pilotosiat.impuestos.gob.bo']);
});

it.each([
  "a@example.com, b@example.com",
  "a@example.com\r\nBcc: b@example.com",
  "A <a@example.com>;b@example.com",
  "nadie",
])("sends nothing to %j, and sells all the same", async (address) => {
  const { office, issuer, sale, deliver } = await openMailingShop();
  const invoice = await issuer.issue({ ...sale("v1"), email: address });
  await expect(deliver({ kind: "issued", email: address, invoice, environment: "pilot" })).rejects.toThrow(
    /one address/,
  );
  await issuer.close();
  expect([invoice.status, office.inbox]).toEqual(["accepted", []]);
});

it("takes the user's own words", async () => {
  const compose = ({ total }, usual) => ({ text: `Gracias <3 por sus Bs ${total}.\n\n${usual.text}` });
  const { office, issuer, sale } = await openMailingShop({ compose });
  await issuer.issue({ ...sale("v1"), email });
  await office.received(1);
  expect(office.inbox[0].html).toMatch(/^<p>Gracias &#60;3 por sus Bs \d+\.\d\d\.<\/p>.*Le enviamos/s);
});

it.each([
  [{ from: FROM }, /transport must be/],
  [{ transport: { sendMail() {} } }, /from must be/],
  [{ transport: { sendMail() {} }, from: FROM, pdf: { format: "a5" } }, /format/],
])("refuses the options %j", (options, message) => {
  expect(() => mailDelivery(options)).toThrow(message);
});

it("sends from the command before it exits, with the password in the address", async () => {
  const office = await startPostOffice("s/cr#t");
  const smtpUrl = `smtp://caja%40example.com:s%2Fcr%23t@127.0.0.1:${office.port}`;
  const { siat, sale } = await openCommandShop({}, { smtpUrl });
  expect(await siat(["issue"], { input: JSON.stringify({ ...sale("v1"), email }) })).toMatchObject({
    code: 0,
    err: "",
  });
  await siat(["annul", "v1", "--reason", "1"]);
  expect(office.inbox.map(({ subject, from }) => [/ANULADA/.test(subject), from.text])).toEqual([
    [false, "caja@example.com"],
    [true, "caja@example.com"],
  ]);
});

it("warns from the command of an address that it has no server for", async () => {
  const { siat, sale } = await openCommandShop();
  const { code, err } = await siat(["issue"], { input: JSON.stringify({ ...sale("v1"), email }) });
  expect([code, err]).toEqual([0, expect.stringContaining("until the setting smtpUrl is given")]);
});

it.each(["smtp://caja:secreto@127.0.0.1:PORT", "smtp://caja:secreto/@127.0.0.1:PORT"])(
  "sells from the command when %s does not work, says so, and never shows the password",
  async (address) => {
    const office = await startPostOffice("otra");
    const { siat, sale } = await openCommandShop({}, { smtpUrl: address.replace("PORT", office.port), mailFrom: FROM });
    const { code, out, err } = await siat(["issue"], { input: JSON.stringify({ ...sale("v1"), email }) });
    expect([code, out, err]).toEqual([0, expect.stringContaining("accepted"), expect.stringContaining("warning")]);
    expect(out + err + (await siat(["status", "--json"])).out).not.toContain("secreto");
  },
);
