import { SiatRefusedError } from "../client/errors.ts";
import { packInvoice } from "../invoice/archive.ts";
import type { Invoice } from "../invoice/types.ts";
import { isAirTicket, isNote, operationFor } from "./cases.ts";
import { headOf, type Run, type SectorCase } from "./context.ts";
import { counted, settleInFlight } from "./in-flight.ts";
import type { Data } from "./made-up.ts";
import { sendMassive } from "./packages.ts";

const [WRONG_INVOICE, WRONG_NOTE] = [1, 2];
/** The document is unknown, past its deadline, or changed by someone else. The pilot may forget a day's invoices. */
const NO_LONGER_USABLE = [924, 934, 936, 941, 946, 968, 981];

/** Issues one invoice or note online. Each note gets an invoice of its own, which is never annulled. */
export async function issue(run: Run, name: SectorCase): Promise<void> {
  const { writer } = run;
  if (!isNote(name.sector)) return void (await send(run, name, await writer.sale(name.sector)));
  const sector = writer.originalSector(name.sector);
  const sale: SectorCase = { ...name, operation: "recepcionFactura", sector };
  await settleInFlight(run, sale);
  const original = await send(run, sale, await writer.sale(sector, name.sector), () => {});
  await send(run, name, await writer.note(name.sector, original));
}

async function send(run: Run, name: SectorCase, data: Data, keep?: () => void): Promise<Invoice> {
  const { line, books, writer } = run;
  const { puntoVenta, sector } = name;
  const cufd = await line.cufd(puntoVenta);
  const numero = await books.takeNumbers(puntoVenta, sector, 1);
  const written = await writer.write(data, { puntoVenta, sector, emission: 1, cufd, numero, at: line.now() });
  const request = { ...(await headOf(run, name)), ...(await packInvoice(written.xml)) };
  const call = (): Promise<unknown> => line.call("recepcionFactura", { ...request, fechaEnvio: new Date(line.now()) });
  await counted(run, name, written.cuf, call, keep);
  return written.data;
}

export function annul(run: Run, { puntoVenta, sector }: SectorCase): Promise<void> {
  const name: SectorCase = { stage: "VII", operation: operationFor("anulacionFactura", sector), puntoVenta, sector };
  const supply = (): Promise<void> =>
    isAirTicket(sector)
      ? sendMassive(run, { ...name, stage: "IX", operation: "recepcionMasivaFactura", invoices: 1 }, true)
      : issue(run, { ...name, stage: "IV", operation: operationFor("recepcionFactura", sector) });
  const codigoMotivo = isNote(sector) ? WRONG_NOTE : WRONG_INVOICE;
  return change(run, name, "valid", supply, async (cuf) =>
    run.line.call("anulacionFactura", { ...(await headOf(run, name)), cuf, codigoMotivo }),
  );
}

export function revert(run: Run, name: SectorCase): Promise<void> {
  const supply = (): Promise<void> => annul(run, name);
  return change(run, name, "annulled", supply, async (cuf) =>
    run.line.call("reversionAnulacionFactura", { ...(await headOf(run, name)), cuf }),
  );
}

/** Changes the newest document of a list, after `supply` has put one there if need be. */
async function change(
  run: Run,
  name: SectorCase,
  list: "valid" | "annulled",
  supply: () => Promise<void>,
  call: (cuf: string) => Promise<unknown>,
): Promise<void> {
  const book = await run.books.of(name);
  const isFresh = book[list].length === 0;
  if (isFresh) await supply();
  const cuf = book[list].at(-1) as string;
  try {
    await counted(run, name, cuf, () => call(cuf));
  } catch (error) {
    if (isFresh || !(error instanceof SiatRefusedError && error.has(...NO_LONGER_USABLE))) throw error;
    // The older ones will be no better.
    book[list] = [];
    await change(run, name, list, supply, call);
  }
}
