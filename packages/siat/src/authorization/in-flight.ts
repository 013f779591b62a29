import { SiatNotSentError, SiatRefusedError } from "../client/errors.ts";
import type { Book } from "./books.ts";
import type { CaseName } from "./cases.ts";
import { headOf, type Run, type SectorCase } from "./context.ts";

/**
 * Makes a call that changes the document `cuf`, and counts it. If its outcome is lost, even in a crash, the book still
 * names it for `settleInFlight`. `keep` notes what else the success changes.
 */
export async function counted<Result>(
  { books }: Run,
  name: SectorCase,
  cuf: string,
  call: () => Promise<Result>,
  keep: (book: Book, result: Result) => void = (book) => moveOn(book, name, cuf),
): Promise<void> {
  const book = await books.of(name);
  const { stage, operation, puntoVenta, sector, event, invoices } = name;
  book.inFlight = { name: { stage, operation, puntoVenta, sector, event, invoices }, cuf };
  await books.save(name);
  try {
    keep(book, await call());
  } catch (error) {
    if (error instanceof SiatRefusedError || error instanceof SiatNotSentError) {
      book.inFlight = undefined;
      await books.save(name);
    }
    throw error;
  }
  book.inFlight = undefined;
  await books.count(name);
}

/** Asks SIAT what became of a call whose outcome was lost, and counts it if it took effect. False if there was none. */
export async function settleInFlight(run: Run, place: SectorCase): Promise<boolean> {
  const book = await run.books.of(place);
  if (!book.inFlight) return false;
  const { name, cuf } = book.inFlight;
  const head = await headOf(run, place);
  const answer = await run.line.call("verificacionEstadoFactura", { ...head, cuf }).catch((error: unknown) => {
    if (!(error instanceof SiatRefusedError)) throw error;
  });
  book.inFlight = undefined;
  if (answer?.status !== (name.stage === "VII" ? "annulled" : "valid")) await run.books.save(place);
  else {
    moveOn(book, name, cuf);
    await run.books.count(name);
  }
  return true;
}

/** Keeps the lists of what can be annulled and reverted. A document that has been reverted can be neither. */
function moveOn(book: Book, { stage }: CaseName, cuf: string): void {
  const others = (cufs: string[]): string[] => cufs.filter((each) => each !== cuf);
  if (stage === "IV" || stage === "VIII") book.valid.push(cuf);
  if (stage === "VII") [book.valid, book.annulled] = [others(book.valid), [...book.annulled, cuf]];
  if (stage === "XI") book.annulled = others(book.annulled);
}
