import { LacreError } from "@lacre/core";
import { amount, requireOption } from "../client/settings.ts";
import type { InvoiceRecord } from "../store/records.ts";
import { type Context, isOutage } from "./context.ts";
import { requestChange } from "./correcting/annul.ts";
import { draftCreditNote } from "./correcting/credit-note.ts";
import { checkAdjustment, checkRevival } from "./correcting/returns.ts";
import { withCodes } from "./line/codes.ts";
import { reconnect, startOutage } from "./line/outage.ts";
import type { Listeners } from "./listeners.ts";
import {
  type Catalogue,
  type CatalogueName,
  catalogueNames,
  storedCatalogue,
  syncCatalogue,
} from "./looking-up/catalogues.ts";
import { findInvoice, requireInvoice, requireStatus, statusOf } from "./looking-up/find.ts";
import { readFilter } from "./looking-up/list.ts";
import { Queues } from "./queues.ts";
import { recover } from "./recovering/recover.ts";
import { warnOfCredentials } from "./recovering/warnings.ts";
import { isNote } from "./sector.ts";
import { type Draft, draftSale } from "./selling/draft.ts";
import { issue } from "./selling/issue.ts";
import { issuePaper } from "./selling/paper.ts";
import { chooseRoute, noCufd } from "./selling/route.ts";
import { ask, reissue } from "./selling/send.ts";
import { isWithin } from "./settings.ts";
import { advance, held, present } from "./transitions.ts";
import type {
  CreditNote,
  InvoiceQuery,
  IssuedInvoice,
  IssuerEvents,
  IssuerStatus,
  ListFilter,
  PaperSale,
  RecoverOptions,
  RecoveryReport,
  Sale,
} from "./types.ts";

const DEFAULT_WAIT_MS = 60_000;

/** Issues the invoices of one point of sale. `openIssuer` makes one. */
export class Issuer {
  readonly #context: Context;
  readonly #listeners: Listeners;
  readonly #running = new Set<Promise<unknown>>();
  readonly #recoveries = new Queues<"recover">();
  readonly #stop = new AbortController();
  readonly #timer: NodeJS.Timeout | undefined;
  #closing: Promise<void> | undefined;

  constructor(context: Context, listeners: Listeners) {
    this.#context = context;
    this.#listeners = listeners;
    const { recoverEveryMs } = context.settings;
    if (recoverEveryMs > 0) this.#timer = setInterval(() => this.#recoverOnTimer(), recoverEveryMs).unref();
  }

  /**
   * Numbers, signs, stores and sends a sale. An outage or a rejection is a `status`, not an error. After any error,
   * call it again with the same key: that never makes a second invoice.
   *
   * @example
   * const { status, numeroFactura, cuf, xml } = await issuer.issue({ key: order.id, sector: 1, cabecera, detalle });
   */
  issue<S extends number>(sale: Sale<S>): Promise<IssuedInvoice> {
    return this.#issuing((context) => issueDraft(context, draftSale(context, sale)));
  }

  /** Stores a sale for massive issue, which needs SIN's authorisation. `recover()` sends them, 1,000 to a package. */
  issueMassive<S extends number>(sale: Sale<S>): Promise<IssuedInvoice> {
    return this.#issuing((context) => {
      const draft = draftSale(context, sale);
      requireOption(!isNote(context, draft.kind.sector), "Notes have no massive issue. Use issue().");
      return issue(context, draft, () => chooseRoute(context, draft.kind.sector, true));
    });
  }

  /** Stores a V2 invoice that was written on paper under a CAFC. `recover()` registers its event and sends it. */
  issuePaper<S extends number>(sale: PaperSale<S>): Promise<IssuedInvoice> {
    return this.#issuing((context) => issuePaper(context, sale as PaperSale));
  }

  /** Issues a credit note for all or part of an accepted invoice, taking its buyer and lines from there. */
  issueCreditNote(note: CreditNote): Promise<IssuedInvoice> {
    return this.#issuing(async (context) => {
      return issueDraft(context, await draftCreditNote(context, note));
    });
  }

  /** Annuls an invoice or note. `codigoMotivo` is 1 wrong invoice, 2 wrong note, 3 wrong issue data or 4 returned. */
  annul(invoice: InvoiceQuery, codigoMotivo: number): Promise<IssuedInvoice> {
    return this.#changing(invoice, (context, found) => {
      requireOption(isWithin(codigoMotivo, 1, 999), "codigoMotivo must be a code of ParametricaMotivoAnulacion.");
      return requestChange(context, found, { action: "annul", codigoMotivo });
    });
  }

  /** Undoes an annulment. SIAT allows it once, and no annulment after it. */
  revert(invoice: InvoiceQuery): Promise<IssuedInvoice> {
    return this.#changing(invoice, async (context, found) => {
      await checkRevival(context, found);
      return requestChange(context, found, { action: "revert" });
    });
  }

  /** The last resort for an invoice whose event or package SIAT refuses: issues it online, dated now, same number. */
  reissue(invoice: InvoiceQuery): Promise<IssuedInvoice> {
    return this.#changing(invoice, async (context, found) => {
      requireStatus(found, ["offline", "queued"], "reissued");
      requireOption(found.cafc === "", "A paper invoice cannot be reissued, since its number belongs to its CAFC.");
      await reconnect(context);
      const holding = await ask(context, found);
      return holding ? advance(context, found, held(holding)) : reissue(context, found);
    });
  }

  /**
   * Settles whatever is unknown, offline or pending, and renews codes and catalogues. It is safe at any time and from
   * any process. An outage is reported in `problems`; a bad token or a failing store throws.
   */
  recover(options?: RecoverOptions): Promise<RecoveryReport> {
    return this.#tracked((context) => {
      const { signal: own = this.#stop.signal, onProgress } = options ?? {};
      requireOption(own instanceof AbortSignal, "signal must be an AbortSignal.");
      const waitMs = amount("waitMs", options?.waitMs, DEFAULT_WAIT_MS, 0);
      const signal = own === this.#stop.signal ? own : AbortSignal.any([own, this.#stop.signal]);
      return this.#recoveries.run("recover", () => recover(context, { waitMs, signal, onProgress }));
    });
  }

  /** Starts an outage by hand, as event 1 to 4. It lasts until a recovery reaches SIAT. */
  goOffline(codigoMotivoEvento = 1): Promise<void> {
    return this.#tracked(async (context) => {
      requireOption(
        isWithin(codigoMotivoEvento, 1, 4),
        "codigoMotivoEvento must be 1 to 4. For 5 to 7 see issuePaper.",
      );
      const outage = await startOutage(context, { reason: "goOffline was called.", motivo: codigoMotivoEvento });
      if (!outage) throw await noCufd(context);
    });
  }

  /** Looks in the store, by key, by number, or by any CUF that the invoice has had. */
  find(invoice: InvoiceQuery): Promise<IssuedInvoice | undefined> {
    return this.#tracked(async (context) => {
      const found = await findInvoice(context, invoice);
      return found && present(found);
    });
  }

  /** The stored invoices in order of sector and number, or of date with `from` or `to`, read a page at a time. */
  async *list(filter?: ListFilter): AsyncGenerator<IssuedInvoice> {
    const pages = this.#context.ledger.pages(readFilter(filter));
    for (;;) {
      const page = await this.#tracked(() => pages.next());
      if (page.done) return;
      yield* page.value.map(present);
    }
  }

  /** Whether the point of sale is online, and how much waits for SIAT. It reads only the store. */
  status(): Promise<IssuerStatus> {
    return this.#tracked(statusOf);
  }

  /** One of SIN's catalogues as last synchronised, such as `"ParametricaUnidadMedida"`. It works offline too. */
  catalogue<Name extends CatalogueName>(name: Name): Promise<Catalogue<Name>> {
    return this.#tracked(async (context) => {
      requireOption(catalogueNames().includes(name), `The catalogues are ${catalogueNames().join(", ")}.`);
      const saved = await storedCatalogue(context, name);
      if (saved && (saved.isFresh || (await context.journal.outage()))) return saved.rows;
      return withCodes(context, ({ cuis }) => syncCatalogue(context, name, cuis)).catch((error: unknown) => {
        if (saved && isOutage(error)) return saved.rows;
        throw error;
      });
    });
  }

  /** Listens to what this process does, and returns the function that stops listening. Listeners are not awaited. */
  on<Name extends keyof IssuerEvents>(name: Name, listener: (detail: IssuerEvents[Name]) => unknown): () => void {
    return this.#listeners.add(name, listener);
  }

  /** Stops any recovery, lets the sales under way finish, and lets go of the store. */
  close(): Promise<void> {
    clearInterval(this.#timer);
    this.#stop.abort();
    this.#closing ??= Promise.allSettled(this.#running).then(() => this.#context.database.close());
    return this.#closing;
  }

  async #tracked<T>(work: (context: Context) => Promise<T>): Promise<T> {
    if (this.#closing) throw new LacreError("issuer-closed", "The issuer has been closed. Open another.");
    const running = work(this.#context);
    this.#running.add(running);
    try {
      return await running;
    } finally {
      this.#running.delete(running);
    }
  }

  #issuing(work: (context: Context) => Promise<InvoiceRecord>): Promise<IssuedInvoice> {
    return this.#tracked(async (context) => {
      const warnings = warnOfCredentials(context).catch((error: unknown) => context.emit("error", error));
      try {
        return present(await work(context));
      } finally {
        await warnings;
      }
    });
  }

  #changing(
    query: InvoiceQuery,
    change: (context: Context, invoice: InvoiceRecord) => Promise<InvoiceRecord>,
  ): Promise<IssuedInvoice> {
    return this.#tracked(async (context) => {
      const { saleKey } = await requireInvoice(context, query);
      return context.turns.keys.run(saleKey, async () => {
        return present(await change(context, await requireInvoice(context, saleKey)));
      });
    });
  }

  /** It never waits, so that nothing but a call to SIAT that is under way can keep the process alive. */
  #recoverOnTimer(): void {
    if (this.#recoveries.isBusy("recover")) return;
    const report = (error: unknown): void => this.#context.emit("error", error);
    this.recover({ waitMs: 0 }).then(({ problems }) => {
      for (const problem of problems) if (!isOutage(problem)) report(problem);
    }, report);
  }
}

/** A note about one of our invoices that SIAT does not hold would be rejected, and would cost a number. */
function issueDraft(context: Context, draft: Draft): Promise<InvoiceRecord> {
  return issue(context, draft, async () => {
    const adjustment = await checkAdjustment(context, draft);
    return { ...(await chooseRoute(context, draft.kind.sector)), adjustment };
  });
}
