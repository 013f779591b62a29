// Sales a second at one till, with and without the archive, and what opening costs as the archive grows.
import assert from "node:assert";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createSelfSignedCertificate } from "@lacre/core";
import { openIssuer, SiatClient } from "@lacre/siat";
import { postgresStore } from "@lacre/siat/postgres";
import { startSandbox } from "@lacre/siat/sandbox";
import { sqliteStore } from "@lacre/siat/sqlite";
import { EMISOR, saleOf } from "../../packages/siat/test/issuer-sales.ts";
import { postgres, startPostgres } from "../support/postgres.ts";
import { figure, race } from "./harness.ts";

const ROUNDS = 15;
const DOCUMENTS = [1000, Number(process.env.LACRE_DOCUMENTS ?? 10_000)];

/** By the wall clock, since a sale spends much of its time waiting for the disk and the server. */
const timed = (work) => async (count) => {
  const start = performance.now();
  for (let index = 0; index < count; index++) await work();
  return performance.now() - start;
};

export async function run() {
  const sandbox = await startSandbox({ generation: "v2" });
  const server = postgres.isPresent() ? await startPostgres() : undefined;
  const folder = mkdtempSync(join(tmpdir(), "lacre-"));
  const credentials = await createSelfSignedCertificate({ commonName: "Emisor", serialNumber: sandbox.account.nit });
  const client = new SiatClient({ ...sandbox.account, baseUrl: sandbox.url });
  const open = (options) => openIssuer({ client, credentials, emisor: EMISOR, recoverEveryMs: 0, ...options });
  const archive = join(folder, "archive");
  try {
    await compareSales("SQLite", open, { store: sqliteStore(join(folder, "sales.db")), sucursal: 1 }, archive);
    if (server)
      await compareSales(
        "PostgreSQL",
        open,
        { store: postgresStore(await server.newDatabase()), sucursal: 2 },
        archive,
      );
    await compareOpenings(open, folder);
  } finally {
    await Promise.all([sandbox.close(), server?.stop()]);
    rmSync(folder, { recursive: true });
  }
}

let sold = 0;
const sellAs = async (issuer, status) =>
  assert.equal((await issuer.issue(saleOf("v2", `venta-${++sold}`))).status, status);

async function compareSales(name, open, place, archive) {
  const [without, archiving] = [await open(place), await open({ ...place, puntoVenta: 1, archive })];
  for (const status of ["accepted", "offline"]) {
    if (status === "offline") await Promise.all([without.goOffline(), archiving.goOffline()]);
    const ms = await race(
      { without: timed(() => sellAs(without, status)), with: timed(() => sellAs(archiving, status)) },
      ROUNDS,
    );
    console.log(
      `${name}, ${status === "offline" ? "offline" : "online, with the sandbox's work"}: ${figure(1000 / ms.without)} sales a second ` +
        `without the archive, and ${figure(1000 / ms.with)} with it (${figure(ms.with / ms.without)}× as long).`,
    );
  }
  await Promise.all([without.close(), archiving.close()]);
}

async function compareOpenings(open, folder) {
  const contenders = {};
  for (const count of DOCUMENTS) {
    const openTill = () =>
      open({ store: sqliteStore(join(folder, `${count}.db`)), archive: join(folder, String(count)) });
    const issuer = await openTill();
    await issuer.goOffline();
    for (let index = 0; index < count; index++) await sellAs(issuer, "offline");
    await issuer.close();
    contenders[count] = timed(async () => (await openTill()).close());
  }
  const ms = await race(contenders, ROUNDS);
  console.log(
    `Opening and closing: ${DOCUMENTS.map((count) => `${figure(ms[count])} ms with ${count} archived documents`).join(", ")}.`,
  );
}
