import { readPeriod } from "../issuer/looking-up/list.ts";
import type { Database, InvoiceStore } from "../store/database.ts";
import { Ledger } from "../store/ledger.ts";
import { writeCsv } from "./csv.ts";
import { SalesBook, type SheetRow } from "./sales.ts";
import { writeWorkbook } from "./workbook.ts";

export interface SalesExport {
  store: InvoiceStore;
  environment: string;
  nit: string;
  /** All of the taxpayer's by default. */
  till?: { sucursal: number; puntoVenta: number } | undefined;
  from?: string | undefined;
  to?: string | undefined;
  format: "xlsx" | "csv";
  separator: "," | ";";
  onRows?: ((rows: number) => void) | undefined;
}

export interface ExportSummary {
  rows: number;
  /** How many are in each state. */
  states: Record<string, number>;
  total: string;
  /** Tills of this taxpayer that the store has and the file does not. */
  tillsLeftOut: number;
}

/** Gives `save` the bytes of a period's sales, till by till and in order of date. It holds one page of them at a time. */
export async function exportSales(
  request: SalesExport,
  save: (bytes: AsyncIterable<Uint8Array>) => Promise<void>,
): Promise<ExportSummary> {
  const { environment, nit, till, format, separator, onRows } = request;
  const { from = 0, to } = readPeriod(request);
  const database = (await request.store.open()) as Database;
  try {
    const taxpayer = `${environment}/${nit}/`;
    const all = (await database.read("SELECT DISTINCT scope FROM lacre_invoices"))
      .map(({ scope }) => String(scope))
      .filter((scope) => scope.startsWith(taxpayer))
      .sort((one, other) => one.localeCompare(other, "en", { numeric: true }));
    const scopes = all.filter((scope) => !till || scope === `${taxpayer}${till.sucursal}/${till.puntoVenta}`);
    const book = new SalesBook();
    let rows = 0;

    async function* pages(): AsyncGenerator<SheetRow[]> {
      for (const scope of scopes) {
        // A till's invoices are listed whatever their generation and modality.
        for await (const page of new Ledger(database, { scope, channel: "" }).pages({ from, to })) {
          yield page.map((invoice) => book.rowOf(invoice));
          rows += page.length;
          onRows?.(rows);
        }
      }
      yield [...book.sums()];
    }

    await save(format === "csv" ? writeCsv(pages(), separator) : writeWorkbook(pages()));
    return {
      rows,
      states: Object.fromEntries(book.states),
      total: book.total,
      tillsLeftOut: all.length - scopes.length,
    };
  } finally {
    await database.close();
  }
}
