import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readInvoice } from "@lacre/siat";
import { expect, it, onTestFinished } from "vitest";
import { EMISOR } from "../../packages/siat/test/issuer-sales.ts";
import {
  credentials,
  expectAgreement,
  listed,
  openShop,
  stalledServer,
  temporaryFile,
} from "../../packages/siat/test/issuer-support.ts";
import { postgres, startPostgres } from "../support/postgres.ts";
import { describeWith } from "../support/requirements.ts";
import { MISHAPS, SALES_IN_MISHAP } from "./fault-mishaps.ts";
import { postgresPlace, sqlitePlace } from "./fault-places.ts";
import { seeded, Till } from "./fault-support.ts";
import { RECOVERY_TRAPS, Trade } from "./fault-trade.ts";

const IS_FULL = process.env.LACRE_FULL === "1";
const SEED = Number(process.env.LACRE_SEED ?? 1);
const MISHAP_SALES = Object.keys(MISHAPS).length * SALES_IN_MISHAP;
const SALES = Math.max(Number(process.env.LACRE_SALES ?? (IS_FULL ? 1000 : 0)), MISHAP_SALES + (IS_FULL ? 900 : 60));
/** Sales in each spell of bad weather. One takes all that are left, which in the full test needs two packages. */
const SPELLS = Array(IS_FULL ? 12 : 3)
  .fill(20)
  .with(1, SALES - MISHAP_SALES - (IS_FULL ? 220 : 40));
const TIMEOUT_MS = 900_000;
const SALES_PRINTED = 10;

/** Every mishap comes once, in an order and after a spell that the seed picks. */
async function runShop(trade, place) {
  const { sandbox, random } = trade;
  const mishaps = Object.entries(MISHAPS)
    .map(([name, befall]) => ({ name, befall, spell: random.below(SPELLS.length), rank: random.below(1000) }))
    .sort((one, other) => one.rank - other.rank);
  await trade.everyTill("ready");
  await place.backUp();
  for (const [spell, count] of SPELLS.entries()) {
    await trade.spell(spell + SEED - 1, count);
    for (const { name, befall } of mishaps.filter((mishap) => mishap.spell === spell)) {
      await befall(trade, place).catch((cause) =>
        Promise.reject(new Error(`Seed ${SEED} failed in "${name}".`, { cause })),
      );
      if (random.below(3) === 0) await place.backUp();
    }
    // The tills are not told, so their CUFD and their clocks go stale together.
    if (spell === Math.floor(SPELLS.length / 2)) sandbox.advanceClock(25 * 3_600_000);
  }
  await trade.ringUp(trade.sales.filter(({ sale, isWithdrawn }) => isWithdrawn && !trade.cancelled.has(sale.key)));
}

/** For each sale that stands and is not both accepted and valid at SIAT under its CUF alone, what each side knows of it. */
async function printDisagreements({ issuer, sandbox }) {
  const valid = new Set(sandbox.invoices().flatMap(({ cuf, annulled }) => (annulled ? [] : [cuf])));
  const disagreements = (await listed(issuer)).flatMap(({ xml: _, ...invoice }) => {
    const validAtSiat = [...new Set(invoice.history.map(({ cuf }) => cuf))].filter((cuf) => valid.has(cuf));
    const isRight = invoice.cancelled
      ? validAtSiat.length === 0
      : invoice.status === "accepted" && validAtSiat.join() === invoice.cuf;
    return isRight ? [] : [{ ...invoice, validAtSiat }];
  });
  if (disagreements.length === 0) return;
  const shown = JSON.stringify(disagreements.slice(0, SALES_PRINTED), null, 2);
  process.stderr.write(`Seed ${SEED}: the store and SIAT disagree on ${disagreements.length} sales:\n${shown}\n`);
}

async function survive(place, tillCount) {
  const archive = `${temporaryFile()}.archive`;
  const shop = await openShop({ generation: "v3", makeStore: place.makeStore, archive, lazy: true });
  const { sandbox } = shop;
  await shop.issuer.close();
  const { privateKey, certificate } = await credentials();
  const settings = {
    account: sandbox.account,
    baseUrl: sandbox.url,
    stalledUrl: await stalledServer(),
    place: place.name,
    archive,
    emisor: EMISOR,
    privateKey: privateKey.export({ type: "pkcs8", format: "pem" }),
    certificate: certificate.toString(),
    timeoutMs: 2000,
    skewMs: 0,
  };
  const kills = [];
  const tills = Array.from({ length: tillCount }, () => new Till(settings, kills));
  onTestFinished(() => Promise.allSettled(tills.map((till) => till.kill())));

  const trade = new Trade(sandbox, tills, seeded(SEED));
  await runShop(trade, place);
  const { answers, cancelled } = trade;
  shop.issuer = await shop.open();
  const { problems, attention } = await shop.issuer.recover();

  await printDisagreements(shop);
  const invoices = await listed(shop.issuer);
  const stuck = invoices.filter(
    ({ key, status }) => !(cancelled.has(key) ? ["annulled", "rejected"] : ["accepted"]).includes(status),
  );
  expect({ stuck: stuck.map(({ key, history }) => ({ key, history })), problems, attention }).toEqual({
    stuck: [],
    problems: [],
    attention: [],
  });
  await expectAgreement(shop, SALES - cancelled.size);
  const files = readdirSync(archive, { recursive: true }).filter((name) => name.endsWith(".xml"));
  const archived = new Set(files.map((name) => readFileSync(join(archive, name), "utf8")));
  expect(sandbox.invoices().filter(({ cuf }) => !archived.has(sandbox.invoiceXml(cuf)))).toEqual([]);
  const salesAtSiat = sandbox
    .invoices()
    .filter(({ annulled }) => !annulled)
    .map(({ cuf }) => readInvoice(sandbox.invoiceXml(cuf)).cabecera.codigoCliente);
  expect(salesAtSiat.sort()).toEqual(
    trade.sales
      .map(({ sale }) => sale.key)
      .filter((key) => !cancelled.has(key))
      .sort(),
  );
  for (const sector of [1, 2]) {
    const numbers = invoices.filter((invoice) => invoice.sector === sector).map(({ numeroFactura }) => numeroFactura);
    expect(numbers).toEqual(numbers.map((_, index) => index + 1));
  }
  // What a buyer was given still stands, unless SIAT refused its CUFD or date and it had to be reissued.
  const byKey = new Map(invoices.map((invoice) => [invoice.key, invoice]));
  for (const { key, numeroFactura, cuf } of answers) {
    const { history, ...invoice } = byKey.get(key);
    expect(invoice.numeroFactura).toBe(numeroFactura);
    expect(history.some(({ step }) => step === "reissued") ? history.map((step) => step.cuf) : [invoice.cuf]).toContain(
      cuf,
    );
  }

  expect(kills.length).toBeGreaterThanOrEqual(SPELLS.length);
  expect(kills.filter((point) => RECOVERY_TRAPS.includes(point))).not.toEqual([]);
  if (IS_FULL)
    expect(shop.calls("recepcionPaqueteFactura").map(({ fields }) => fields.cantidadFacturas)).toContain(500);
  process.stderr.write(
    `Seed ${SEED}: ${SALES} sales, ${cancelled.size} cancelled, ${kills.length} kills at ${new Set(kills).size} kinds of point.\n`,
  );

  await Promise.all(tills.map((till) => till.ask("ready")));
  expect(await Promise.all(tills.map((till) => till.release()))).toEqual(tills.map(() => 0));
}

it(
  "SIAT ends with one valid invoice for each sale through outages and kills, on SQLite",
  async () => {
    await survive(sqlitePlace(temporaryFile()), 1);
  },
  TIMEOUT_MS,
);

describeWith([postgres], "on PostgreSQL, with three processes on one point of sale", () => {
  it(
    "SIAT ends with one valid invoice for each sale through outages and kills",
    async () => {
      const server = await startPostgres();
      onTestFinished(() => server.stop());
      await survive(postgresPlace(await server.newDatabase()), 3);
    },
    TIMEOUT_MS,
  );
});
