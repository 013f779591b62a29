import { LacreError } from "@lacre/core";
import { checkOptions, is } from "@lacre/core/internal";
import { requireOption } from "../client/settings.ts";
import type { Credentials } from "../signing/credentials.ts";
import type { InvoiceRecord } from "../store/records.ts";
import { type Context, isOutage } from "./context.ts";
import { requestChange } from "./correcting/annul.ts";
import { cancel } from "./correcting/cancel.ts";
import { reissueByHand, revert } from "./correcting/undo.ts";
import { Courier } from "./delivering/courier.ts";
import { readEmail } from "./delivering/email.ts";
import { owe } from "./delivering/owed.ts";
import { goOffline, liftHold } from "./line/by-hand.ts";
import { withCodes } from "./line/codes.ts";
import { noteRefusedToken } from "./line/token.ts";
import type { Listeners } from "./listeners.ts";
import type { Catalogue, CatalogueName } from "./looking-up/catalogue-types.ts";
import { catalogueNames, storedCatalogue, syncCatalogue } from "./looking-up/catalogues.ts";
import { findInvoice, keyOf, requireInvoice } from "./looking-up/find.ts";
import { readFilter } from "./looking-up/list.ts";
import { statusOf } from "./looking-up/status.ts";
import { Queues } from "./queues.ts";
import { recover } from "./recovering/recover.ts";
import type { RunOptions } from "./recovering/run.ts";
import { readRunOptions, repeat } from "./recovering/schedule.ts";
import { warnOfCredentials } from "./recovering/warnings.ts";
import type { IssuerEvents, IssuerStatus, RecoverOptions, RecoveryReport } from "./reports.ts";
import { issuePaper } from "./selling/paper.ts";
import { issueMassive, issueNote, issueSale } from "./selling/sell.ts";
import { isWithin, readCredentials } from "./settings.ts";
import { present } from "./transitions.ts";
import type { CreditNote, InvoiceQuery, IssuedInvoice, ListFilter, PaperSale, Sale } from "./types.ts";

/** Issues the invoices of one point of sale. `openIssuer` makes one. */
export class Issuer {
  readonly #context: Context;
  readonly #listeners: Listeners;
  readonly #running = new Set<Promise<unknown>>();
  readonly #recoveries = new Queues<"recover">();
  readonly #stop = new AbortController();
  readonly #courier: Courier;
  #closing: Promise<void> | undefined;

  constructor(context: Context, listeners: Listeners) {
    this.#context = context;
    this.#listeners = listeners;
    this.#courier = new Courier(context);
    repeat(context.settings.recoverEveryMs, this.#stop.signal, () => this.#recoverOnTimer());
  }

  /**
   * Numbers, signs, stores and sends a sale. An outage or a rejection is a `status`, not an error. After any error,
   * call it again with the same key: that never makes a second invoice. An error that follows storing has `invoice`.
   *
   * @example
   * const { status, numeroFactura, cuf, xml } = await issuer.issue({ key: order.id, sector: 1, cabecera, detalle });
   */
  issue<S extends number>(sale: Sale<S>): Promise<IssuedInvoice> {
    return this.#issuing((context) => issueSale(context, sale));
  }

  /** Stores a sale for massive issue, which needs SIN's authorisation. `recover()` sends them, 1,000 to a package. */
  issueMassive<S extends number>(sale: Sale<S>): Promise<IssuedInvoice> {
    return this.#issuing((context) => issueMassive(context, sale));
  }

  /** Stores a V2 invoice that was written on paper under a CAFC. `recover()` registers its event and sends it. */
  issuePaper<S extends number>(sale: PaperSale<S>): Promise<IssuedInvoice> {
    return this.#issuing((context) => issuePaper(context, sale as PaperSale));
  }

  /** Issues a credit note for all or part of an accepted invoice, taking its buyer and lines from there. */
  issueCreditNote(note: CreditNote): Promise<IssuedInvoice> {
    return this.#issuing((context) => issueNote(context, note));
  }

  /** Annuls an invoice or note. `codigoMotivo` is 1 wrong invoice, 2 wrong note, 3 wrong issue data or 4 returned. */
  annul(invoice: InvoiceQuery, codigoMotivo: number): Promise<IssuedInvoice> {
    return this.#changing(invoice, (context, found) =>
      requestChange(context, found, { action: "annul", codigoMotivo: readMotivo(codigoMotivo) }),
    );
  }

  /** Withdraws a sale in any state: it is annulled now, or by recovery once SIAT can be reached and has it. */
  cancel(invoice: InvoiceQuery, codigoMotivo: number): Promise<IssuedInvoice> {
    return this.#changing(invoice, (context, found) => cancel(context, found, readMotivo(codigoMotivo)));
  }

  /** Undoes an annulment or a cancellation. SIAT allows it once, and no annulment after it. */
  revert(invoice: InvoiceQuery): Promise<IssuedInvoice> {
    return this.#changing(invoice, revert);
  }

  /** The last resort for an invoice that SIAT will not take with its date: issues it online, dated now, same number. */
  reissue(invoice: InvoiceQuery): Promise<IssuedInvoice> {
    return this.#changing(invoice, reissueByHand);
  }

  /** Has `deliver` send the buyer's copy again, to another address if one is given. With `null`, nothing more is sent. */
  redeliver(invoice: InvoiceQuery, email?: string | null): Promise<IssuedInvoice> {
    return this.#changing(invoice, (context, found) =>
      owe(context, found, email === null ? null : readEmail({ email })),
    );
  }

  /**
   * Settles whatever is unknown, offline, pending or cancelled, and renews codes and catalogues. It is safe at any time
   * and from any process. An outage is reported in `problems`; a bad token or a failing store or archive throws.
   */
  recover(options?: RecoverOptions): Promise<RecoveryReport> {
    return this.#tracked(() => this.#recover(readRunOptions(options, this.#stop.signal)));
  }

  /** Starts an outage by hand, as event 1 to 4. It lasts until a recovery reaches SIAT, or with `hold` until `goOnline`. */
  goOffline(codigoMotivoEvento = 1, options?: { hold?: boolean | undefined }): Promise<void> {
    return this.#tracked((context) => goOffline(context, codigoMotivoEvento, options ?? {}));
  }

  /** Stops holding the outage, and recovers. If SIAT cannot be reached yet, a later recovery ends it. */
  goOnline(options?: RecoverOptions): Promise<RecoveryReport> {
    return this.#tracked(async (context) => {
      const run = readRunOptions(options, this.#stop.signal);
      await liftHold(context);
      return this.#recover(run);
    });
  }

  /** Puts a new token, new credentials or both to use from the next call on. If either is unfit, nothing changes. */
  replace(replacements: { token?: string | undefined; credentials?: Credentials | undefined }): Promise<void> {
    return this.#tracked(async (context) => {
      const { client, settings, lastDone } = context;
      checkOptions(replacements, { token: is.text, credentials: is.object }, "replace", {
        certificate: "credentials",
        privateKey: "credentials",
      });
      const { token, credentials } = replacements;
      requireOption(token != null || credentials != null, "replace takes { token }, { credentials } or both.");
      const signing = credentials && settings.credentials ? readCredentials(credentials) : settings.credentials;
      if (token != null) client.setToken(token);
      settings.credentials = signing;
      lastDone.delete("credentials");
      await warnOfCredentials(context);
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

  /** Whether the point of sale is online, how much waits for SIAT, and what needs a person. It reads only the store. */
  status(): Promise<IssuerStatus> {
    return this.#tracked(({ database, settings, clock }) => statusOf(database, settings, clock.now()));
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

  /** Stops any recovery, lets the sales and deliveries under way finish, and lets go of the store. */
  close(): Promise<void> {
    this.#stop.abort();
    this.#closing ??= Promise.allSettled(this.#running)
      .then(() => this.#courier.close())
      .then(() => this.#context.database.close());
    return this.#closing;
  }

  async #tracked<T>(work: (context: Context) => Promise<T>): Promise<T> {
    if (this.#closing) throw new LacreError("issuer-closed", "The issuer has been closed. Open another.");
    const running = work(this.#context).catch(async (error: unknown) => {
      await noteRefusedToken(this.#context, error).catch((failure: unknown) => this.#context.emit("error", failure));
      throw error;
    });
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
        return this.#posted(await work(context));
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
      await context.archive?.catchUp();
      const key = await keyOf(context, query);
      return context.turns.keys.run(key, async () =>
        this.#posted(await change(context, await requireInvoice(context, key))),
      );
    });
  }

  #posted(invoice: InvoiceRecord): IssuedInvoice {
    this.#courier.post(invoice);
    return present(invoice);
  }

  #recover(options: RunOptions): Promise<RecoveryReport> {
    return this.#recoveries.run("recover", () =>
      recover(this.#context, options, async () => {
        if (options.signal.aborted) return;
        this.#courier.sweep(options.isByTimer);
        if (!options.isByTimer) await this.#courier.drain();
      }),
    );
  }

  /** It never waits, so that nothing but a call that is under way can keep the process alive. */
  #recoverOnTimer(): void {
    if (this.#recoveries.isBusy("recover")) return;
    const report = (error: unknown): void => this.#context.emit("error", error);
    this.#tracked(() => this.#recover({ waitMs: 0, signal: this.#stop.signal, isByTimer: true })).then(
      ({ problems }) => {
        for (const problem of problems) if (!isOutage(problem)) report(problem);
      },
      report,
    );
  }
}

function readMotivo(codigoMotivo: number): number {
  requireOption(isWithin(codigoMotivo, 1, 999), "codigoMotivo must be a code of ParametricaMotivoAnulacion.");
  return codigoMotivo;
}
