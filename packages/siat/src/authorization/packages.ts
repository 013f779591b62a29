import { LacreError } from "@lacre/core";
import { SiatRefusedError } from "../client/errors.ts";
import { packInvoices } from "../invoice/archive.ts";
import type { Book } from "./books.ts";
import type { CaseName } from "./cases.ts";
import { headOf, type Run, type SectorCase } from "./context.ts";
import { counted } from "./in-flight.ts";
import type { Cufd } from "./line.ts";
import type { Stamp } from "./writer.ts";

/** An event that SIAT has registered, with the CUFD that its invoices carry. */
export interface RegisteredEvent {
  code: string;
  cufd: Cufd;
  start: number;
  /** How many invoices have been dated within it. */
  invoices: number;
}

const FIRST_PAPER_EVENT = 5;
const MOST_POLLS = 20;
const UNKNOWN_RECEPTION_CODE = [923, 944];

/** Goes through a short outage as SIN prescribes: a CUFD in hand, a spell of time, a new CUFD, and the registration. */
export async function registerEvent(run: Run, name: CaseName, leastMs = 0): Promise<RegisteredEvent> {
  const { line, books, settings } = run;
  const { puntoVenta, event = 1 } = name;
  const { listaCodigos } = await line.catalogue("sincronizarParametricaEventosSignificativos");
  const descripcion = listaCodigos.find(({ codigoClasificador }) => codigoClasificador === event)?.descripcion;
  const cufd = await line.cufd(puntoVenta);
  // The rests keep the event after its CUFD and clear of the event before, even by a clock in whole seconds.
  const restMs = 4 * settings.pauseMs + 2;
  await line.rest(restMs);
  const start = line.now();
  await line.rest(restMs + leastMs);
  const end = Math.max(line.now(), start + leastMs + 2);
  await line.newCufd(puntoVenta);
  const { codigoRecepcionEventoSignificativo: code } = await line.call("registroEventoSignificativo", {
    ...(await line.codes(puntoVenta)),
    codigoMotivoEvento: event,
    descripcion: descripcion || `EVENTO ${event}`,
    cufdEvento: cufd.codigo,
    fechaHoraInicioEvento: new Date(start),
    fechaHoraFinEvento: new Date(end),
  });
  await books.count({ stage: "V", operation: "registroEventoSignificativo", puntoVenta, event });
  return { code, cufd, start, invoices: 0 };
}

/** Gives the function that sends one more offline package of a case. They all belong to one event. */
export function offlineSender(run: Run, name: SectorCase, required: number): () => Promise<void> {
  const { settings, books, line } = run;
  const { sector, puntoVenta, invoices = 1 } = name;
  const isOnPaper = settings.client.generation === "v2" && (name.event ?? 1) >= FIRST_PAPER_EVENT;
  const cafc = isOnPaper ? settings.cafcs.get(sector) : undefined;
  // A CAFC's range may be shorter than the tests, so its numbers go round. A millisecond a lap keeps the CUFs apart.
  const lap = cafc ? cafc.last - cafc.first + 1 : Number.MAX_SAFE_INTEGER;
  const room = required * invoices;
  let event: RegisteredEvent | undefined;

  return async () => {
    if (isOnPaper && !cafc) {
      const advice = `Get one for sector ${sector} and branch 0 in the pilot's portal, and give it as cafc.`;
      throw new LacreError("authorization-blocked", `Packages of events 5 to 7 need a CAFC. ${advice}`);
    }
    if (!event || event.invoices >= room) event = await registerEvent(run, name, Math.ceil(room / lap));
    const { code, cufd, start, invoices: dated } = event;
    event.invoices += invoices;
    const book = await books.of(name);
    const first = cafc ? book.paperInvoices : await books.takeNumbers(puntoVenta, sector, invoices);
    if (cafc) book.paperInvoices += invoices;
    const stamp = (index: number): Omit<Stamp, "puntoVenta" | "sector"> => ({
      emission: 2,
      cufd,
      cafc: cafc?.codigo,
      numero: cafc ? cafc.first + ((first + index) % lap) : first + index,
      at: start + 1 + Math.floor((dated + index) / lap),
    });
    await upload(run, name, stamp, (file) =>
      line.call("recepcionPaqueteFactura", { ...file, codigoEvento: code, cafc: cafc?.codigo }),
    );
  };
}

/** With `toAnnul`, its first invoice is kept for stage VII. */
export async function sendMassive(run: Run, name: SectorCase, toAnnul = false): Promise<void> {
  const { line, books } = run;
  const cufd = await line.cufd(name.puntoVenta);
  const first = await books.takeNumbers(name.puntoVenta, name.sector, name.invoices ?? 1);
  const cuf = await upload(
    run,
    name,
    (index) => ({ emission: 3, cufd, numero: first + index, at: line.now() }),
    (file) => line.call("recepcionMasivaFactura", file),
  );
  if (toAnnul) (await books.of(name)).valid.push(cuf);
}

type File = Awaited<ReturnType<typeof headOf>> & { archivo: string; cantidadFacturas: number; fechaEnvio: Date };

/** Each package is validated at once, so that a fault in its invoices is not sent nine more times. Gives its first CUF. */
async function upload(
  run: Run,
  name: SectorCase,
  stamp: (index: number) => Omit<Stamp, "puntoVenta" | "sector">,
  call: (file: File) => Promise<{ codigoRecepcion: string }>,
): Promise<string> {
  const { puntoVenta, sector, invoices = 1 } = name;
  const sale = await run.writer.sale(sector);
  const xmls: string[] = [];
  let firstCuf = "";
  while (xmls.length < invoices) {
    const { xml, cuf } = await run.writer.write(sale, { puntoVenta, sector, ...stamp(xmls.length) });
    xmls.push(xml);
    firstCuf ||= cuf;
  }
  const file = { ...(await packInvoices(xmls)), ...(await headOf(run, name)), cantidadFacturas: invoices };
  await counted(
    run,
    name,
    firstCuf,
    () => call({ ...file, fechaEnvio: new Date(run.line.now()) }),
    (book, { codigoRecepcion }) => void packagesOf(book, name).waiting.push(codigoRecepcion),
  );
  await validate(run, name);
  return firstCuf;
}

function packagesOf(book: Book, { stage }: CaseName): Book["packages"][string] {
  book.packages[stage] ??= { waiting: [] };
  return book.packages[stage];
}

/** Polls the newest package that has no verdict. With none, it asks again about the last that passed. */
export async function validate(run: Run, { stage, puntoVenta, sector }: SectorCase): Promise<void> {
  const { line, books } = run;
  const operation = stage === "VI" ? "validacionRecepcionPaqueteFactura" : "validacionRecepcionMasivaFactura";
  const name: SectorCase = { stage, operation, puntoVenta, sector };
  const packages = packagesOf(await books.of(name), name);
  const codigoRecepcion = packages.waiting.at(-1) ?? packages.passed;
  if (!codigoRecepcion) {
    throw new LacreError(
      "authorization-blocked",
      "There is no package to validate. Get this stage's packages accepted first.",
    );
  }
  const close = (passed: string | undefined): void => {
    packages.passed = packages.waiting.pop() ? (passed ?? packages.passed) : passed;
  };
  for (let polls = 0; polls < MOST_POLLS; polls++) {
    try {
      const reply = await line.call(operation, { ...(await headOf(run, name)), codigoRecepcion });
      if (reply.status === "accepted") {
        close(codigoRecepcion);
        return await books.count(name);
      }
      if (reply.status !== "pending") throw new SiatRefusedError(operation, reply);
    } catch (error) {
      const isAboutFiles = (refusal: SiatRefusedError): boolean =>
        refusal.codigoEstado === 904 || refusal.mensajesList.some(({ numeroArchivo }) => numeroArchivo !== undefined);
      if (error instanceof SiatRefusedError && (isAboutFiles(error) || error.has(...UNKNOWN_RECEPTION_CODE))) {
        close(undefined);
        await books.save(name);
      }
      throw error;
    }
    await line.backOff(polls);
  }
  throw new LacreError("authorization-blocked", "SIAT has given no verdict on the package yet. Run this again later.");
}
