import { LONGEST_TIMER_MS, pause } from "../runtime.ts";
import type { Failure } from "./errors.ts";

/** Time that several calls share. Each takes from it as long as it lasts. */
export interface Allowance {
  leftMs: number;
}

/** Ends a call at its time-out or when its caller aborts. A socket's own time-out would let a reply drip for ever. */
export class Deadline {
  /** Why the call must end, once it must. */
  failure: Failure | undefined;
  readonly #controller = new AbortController();
  readonly #timer: NodeJS.Timeout;
  readonly #callerSignal: AbortSignal | undefined;
  readonly #allowance: Allowance;
  readonly #timeoutMs: number;
  readonly #startedAt = performance.now();
  readonly #onAbort = (): void => this.#end({ reason: "aborted", detail: "the caller aborted it" });

  constructor(ownMs: number, callerSignal: AbortSignal | undefined, allowance: Allowance = { leftMs: Infinity }) {
    const timeoutMs = Math.min(ownMs, Math.max(0, Math.ceil(allowance.leftMs)));
    const onTimeout = (): void => this.#end({ reason: "timeout", detail: `it timed out after ${timeoutMs} ms` });
    this.#timer = setTimeout(onTimeout, Math.min(timeoutMs, LONGEST_TIMER_MS));
    this.#callerSignal = callerSignal;
    this.#allowance = allowance;
    this.#timeoutMs = timeoutMs;
    if (callerSignal?.aborted) this.#onAbort();
    if (timeoutMs === 0) this.#end({ reason: "timeout", detail: "earlier calls had used up the time" });
    callerSignal?.addEventListener("abort", this.#onAbort);
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Stops waiting for `work` at the deadline, even if an interceptor or an adapter ignores the signal. */
  race<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.failure) reject(this.failure);
      this.signal.addEventListener("abort", reject);
      work.then(resolve, reject).finally(() => this.signal.removeEventListener("abort", reject));
    });
  }

  /** Waits, but not past the deadline. */
  pause(ms: number): Promise<void> {
    return pause(ms, this.signal);
  }

  release(): void {
    clearTimeout(this.#timer);
    // A timer can fire a little early, and what it leaves is too short for another call.
    const isSpent = this.failure?.reason === "timeout" && this.#allowance.leftMs <= this.#timeoutMs;
    this.#allowance.leftMs = isSpent ? 0 : this.#allowance.leftMs - (performance.now() - this.#startedAt);
    this.#callerSignal?.removeEventListener("abort", this.#onAbort);
  }

  #end(failure: Failure): void {
    this.failure ??= failure;
    this.#controller.abort();
  }
}
