import { inTime, pause } from "../../runtime.ts";
import type { InvoiceRecord } from "../../store/records.ts";
import type { Context } from "../context.ts";
import { MINUTE } from "../durations.ts";
import type { Delivery } from "../types.ts";
import { deliverOwed, isDue } from "./owed.ts";

const AT_ONCE = 4;
const DELIVERY_TIMEOUT_MS = MINUTE;
/** How long closing or a recovery waits for deliveries that are getting nowhere, and they for another process's. */
const PATIENCE_MS = 8000;
const LOCK_PAUSE_MS = 200;

/** Makes deliveries in the background, in one process of the point of sale at a time. */
export class Courier {
  readonly #context: Context;
  readonly #keys = new Set<string>();
  readonly #stop = new AbortController();
  #sweep: AsyncGenerator<string> | undefined;
  #running: Promise<void> | undefined;
  #batches = 0;

  constructor(context: Context) {
    this.#context = context;
  }

  post({ saleKey, email, delivered, milestone }: InvoiceRecord): void {
    if (!this.#context.settings.deliver || email === null || delivered >= milestone) return;
    this.#keys.add(saleKey);
    this.#start();
  }

  /** Looks through the store for all that is owed. */
  sweep(isByTimer: boolean): void {
    if (!this.#context.settings.deliver || (isByTimer && this.#sweep)) return;
    this.#sweep = this.#owed(isByTimer);
    this.#start();
  }

  /** Waits for as long as deliveries keep ending. */
  async drain(): Promise<void> {
    for (let seen = -1; this.#running && seen !== this.#batches; ) {
      seen = this.#batches;
      await inTime(this.#running, PATIENCE_MS, () => {});
    }
  }

  /** Finishes what sales have posted. What is left stays owed in the store. */
  async close(): Promise<void> {
    this.#sweep = undefined;
    await this.drain();
    this.#stop.abort();
    await this.#running;
  }

  #start(): void {
    if (this.#running || this.#stop.signal.aborted) return;
    this.#running = this.#run().then(() => {
      this.#running = undefined;
      this.#batches++;
      if (this.#keys.size > 0 || this.#sweep) this.#start();
    });
  }

  async #run(): Promise<void> {
    const report = (error: unknown): void => this.#context.emit("error", error);
    let release: (() => Promise<void>) | undefined;
    try {
      // The sale's caller goes first.
      await pause(0);
      for (let keys = await this.#next(); keys.length > 0 && !this.#stop.signal.aborted; keys = await this.#next()) {
        release ??= await this.#lock();
        if (!release) return this.#leaveToRecovery();
        await Promise.all(keys.map((key) => deliverOwed(this.#context, key, this.#deliver.bind(this)).catch(report)));
        this.#batches++;
      }
    } catch (error) {
      this.#leaveToRecovery();
      report(error);
    } finally {
      await release?.();
    }
  }

  #leaveToRecovery(): void {
    this.#keys.clear();
    this.#sweep = undefined;
  }

  /** Buyers who have just bought come before a sweep's. */
  async #next(): Promise<string[]> {
    const keys = new Set<string>();
    for (const key of this.#keys) {
      if (keys.size === AT_ONCE) break;
      this.#keys.delete(key);
      keys.add(key);
    }
    for (let sweep = this.#sweep; sweep && keys.size < AT_ONCE; sweep = this.#sweep) {
      const { value, done } = await sweep.next();
      if (!done) keys.add(value);
      else if (sweep === this.#sweep) this.#sweep = undefined;
    }
    return [...keys];
  }

  async *#owed(isByTimer: boolean): AsyncGenerator<string> {
    const context = this.#context;
    for await (const invoice of context.ledger.each({ duty: "undelivered", isBrief: true })) {
      if (!context.turns.keys.isBusy(invoice.saleKey) && isDue(context, invoice, isByTimer)) yield invoice.saleKey;
    }
  }

  async #lock(): Promise<(() => Promise<void>) | undefined> {
    const { database, settings } = this.#context;
    for (let waitedMs = 0; waitedMs < PATIENCE_MS && !this.#stop.signal.aborted; waitedMs += LOCK_PAUSE_MS) {
      const release = await database.tryLock(`deliver ${settings.scope}`);
      if (release) return release;
      await pause(LOCK_PAUSE_MS, this.#stop.signal);
    }
    return undefined;
  }

  /** Closing does not cut a retry short, or a slow server would send the same copy at every run of a short process. */
  async #deliver(delivery: Delivery, isRetry: boolean): Promise<void> {
    const ended = new AbortController();
    const end = (): void => ended.abort();
    if (!isRetry) this.#stop.signal.addEventListener("abort", end);
    const tooLate = async (): Promise<never> => {
      await pause(DELIVERY_TIMEOUT_MS, ended.signal);
      throw new Error("The delivery of a buyer's copy did not end in time. Recovery will try it again.");
    };
    try {
      if (!isRetry && this.#stop.signal.aborted) end();
      await Promise.race([this.#context.settings.deliver?.(delivery), tooLate()]);
    } finally {
      this.#stop.signal.removeEventListener("abort", end);
      end();
    }
  }
}
