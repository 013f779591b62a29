// The accountant's export, from a SQLite store in which one signed invoice of five lines is copied many times.
import assert from "node:assert";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { sqliteStore } from "@lacre/siat/sqlite";
import { invoiceData } from "../support/invoices.ts";
import { inShop } from "./command.ts";

const COUNTS = [10_000, 100_000];
const MOST_MEGABYTES = 250;
const CHANGED = { sale_key: "'copy-' || n", numero: "n", issued_at: "issued_at + n" };

async function copyInvoice(file, first, last) {
  const database = await sqliteStore(file).open();
  for (const table of ["lacre_invoices", "lacre_documents"]) {
    const columns = Object.keys((await database.read(`SELECT * FROM ${table} LIMIT 1`))[0]);
    const sql = `WITH RECURSIVE numbers(n) AS (SELECT ${first} UNION ALL SELECT n + 1 FROM numbers WHERE n < ${last})
      INSERT INTO ${table} (${columns}) SELECT ${columns.map((name) => CHANGED[name] ?? name)}
      FROM numbers, ${table} WHERE sale_key = 'venta'`;
    await database.commit([{ sql }]);
  }
  await database.close();
}

export function run() {
  return inShop(async ({ folder, siat }) => {
    const { cabecera, detalle } = invoiceData(5);
    const fields = Object.entries(cabecera);
    const buyer = Object.fromEntries(fields.slice(fields.findIndex(([name]) => name === "nombreRazonSocial")));
    writeFileSync(join(folder, "venta.json"), JSON.stringify({ key: "venta", sector: 1, cabecera: buyer, detalle }));
    await siat("issue", "venta.json");
    for (const [index, count] of COUNTS.entries()) {
      await copyInvoice(join(folder, "facturas.db"), (COUNTS[index - 1] ?? 1) + 1, count);
      for (const file of ["ventas.xlsx", "ventas.csv"]) {
        const { result, megabytes, cost } = await siat("export", "-o", file);
        assert.deepEqual([result.rows, Number(result.total)], [count, count * 187.5]);
        console.log(`Export of ${count} invoices to ${file}: ${cost}.`);
        assert(megabytes < MOST_MEGABYTES, `An export must stay under ${MOST_MEGABYTES} MB.`);
      }
    }
  });
}
