import { LacreError } from "@lacre/core";
import { pause } from "../../runtime.ts";
import { type Context, isOutage, isTimeout } from "../context.ts";
import { isAboutCodes } from "../line/codes.ts";
import { probe } from "../line/outage.ts";
import { shielded } from "../listeners.ts";
import type { RecoverOptions, RecoveryProgress } from "../reports.ts";

const MOST_PROBLEMS = 100;
/** Nothing else can succeed after these, so they end the run with an error. */
const FATAL = ["siat-bad-token", "store-failed", "archive-failed", "store-too-new"];

export interface RunOptions extends RecoverOptions {
  waitMs: number;
  signal: AbortSignal;
  isByTimer: boolean;
}

/** One run of recovery: its tally, and what it has found to be failing. */
export class Run {
  readonly context: Context;
  readonly progress: RecoveryProgress = { total: 0, sent: 0, accepted: 0, rejected: 0 };
  problems: LacreError[] = [];
  /** Set when another round could get further. */
  isWorthRepeating = false;
  readonly options: RunOptions;
  /** Sectors whose service is failing. They are left until the next run, so it costs one time-out and not many. */
  readonly #failing = new Map<number | null, LacreError>();

  constructor(base: Context, options: RunOptions) {
    this.options = options;
    const emit: Context["emit"] = (name, detail) => {
      base.emit(name, detail);
      if (name === "accepted") this.count("accepted", 1);
      if (name === "rejected") this.count("rejected", 1);
    };
    this.context = { ...base, call: { signal: options.signal }, renewal: {}, emit };
  }

  get isStopped(): boolean {
    return this.options.signal.aborted;
  }

  /** What is tried again will report its own problems. What is not keeps the one that stopped it. */
  startRound(): void {
    this.isWorthRepeating = false;
    this.problems = [...this.#failing.values()];
  }

  count(what: keyof RecoveryProgress, more: number): void {
    this.progress[what] += more;
    const report = this.options.onProgress;
    if (!report) return;
    shielded(
      () => report({ ...this.progress }),
      (error) => this.context.emit("error", error),
    );
  }

  /** Does one piece of work, whose failure does not hold up the others. Tells whether it succeeded. */
  async attempt(sector: number | null, work: () => Promise<unknown>): Promise<boolean> {
    if (this.isStopped || this.#failing.has(sector)) return false;
    try {
      await work();
      return true;
    } catch (error) {
      if (!(error instanceof LacreError) || FATAL.includes(error.code)) throw error;
      if (this.isStopped) return false;
      if (this.problems.length < MOST_PROBLEMS) this.problems.push(error);
      // The next round starts by setting the clock.
      if (sector !== null && isAboutCodes(error) && this.context.clock.isDoubted) this.isWorthRepeating = true;
      if (!isOutage(error)) return false;
      if (!isTimeout(error) && error.operation !== "verificarComunicacion" && (await this.#answers(sector))) {
        this.isWorthRepeating = true;
      } else this.#failing.set(sector, error);
      return false;
    }
  }

  /** Calls `isDone` at growing intervals until it is true, the time is up or the run is stopped. */
  async waitUntil(isDone: () => Promise<boolean>, waitMs: number, longestPauseMs: number): Promise<boolean> {
    const giveUpAt = performance.now() + waitMs;
    for (let pauseMs = 50; !this.isStopped; pauseMs = Math.min(pauseMs * 2, longestPauseMs)) {
      if (await isDone()) return true;
      const leftMs = giveUpAt - performance.now();
      if (leftMs <= 0) break;
      await pause(Math.min(pauseMs, leftMs), this.options.signal);
    }
    return false;
  }

  #answers(sector: number | null): Promise<boolean> {
    return probe(this.context, sector).then(
      () => true,
      () => false,
    );
  }
}
