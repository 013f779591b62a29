// A shop keeps selling while SIAT is down, and every invoice arrives once it is back.
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createSelfSignedCertificate } from "lacre/core";
import { openIssuer, SiatClient } from "lacre/siat";
import { startSandbox } from "lacre/siat/sandbox";
import { sqliteStore } from "lacre/siat/sqlite";
import { cabecera, detalle } from "./sale.ts";

const folder = await mkdtemp(join(tmpdir(), "lacre-"));
const sandbox = await startSandbox({ generation: "v2" });
const issuer = await openIssuer({
  client: new SiatClient({ ...sandbox.account, baseUrl: sandbox.url }),
  credentials: await createSelfSignedCertificate({
    commonName: "Empresa de prueba",
    serialNumber: sandbox.account.nit,
  }),
  store: sqliteStore(join(folder, "facturas.db")),
  archive: join(folder, "archivo"),
  strict: true,
  emisor: { razonSocial: "Empresa de prueba", municipio: "La Paz" },
});

async function sell(key: string): Promise<void> {
  const { numeroFactura, status } = await issuer.issue({ key, sector: 1, cabecera, detalle });
  console.log(`${key} is invoice ${numeroFactura}: ${status}`);
}

await sell("sale-1");
await sandbox.fail("refuse");
console.log("SIAT goes down");
await sell("sale-2");
await sell("sale-3");

await sandbox.comeBack();
const { accepted } = await issuer.recover();
const numbers = sandbox.invoices().map(({ numeroFactura }) => numeroFactura);
console.log(`SIAT is back: ${accepted} more accepted, and it holds invoices ${numbers.sort().join(", ")}`);

await issuer.close();
await sandbox.close();
await rm(folder, { recursive: true });
