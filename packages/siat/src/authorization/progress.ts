import type { Books } from "./books.ts";
import type { AuthorizationCase, AuthorizationProgress, AuthorizationReport } from "./types.ts";

/** What making, signing and checking one invoice is taken to cost, until a package has been timed. */
const INVOICE_MS = 5;
/** The first steps are slow, and say little. */
const STEPS_BEFORE_ESTIMATE = 5;

const doneOf = ({ done, required }: AuthorizationCase): number => Math.min(done, required);
const kindOf = ({ operation, invoices }: AuthorizationCase): string => `${operation} ${invoices}`;

/** How far the cases have got, and how long the rest should take. */
export class Progress {
  readonly #cases: readonly AuthorizationCase[];
  readonly #books: Books;
  /** Steps differ a thousandfold, so each kind is timed apart. */
  readonly #timings = new Map<string, { ms: number; steps: number; invoices: number }>();
  #lastStepAt = performance.now();

  constructor(cases: readonly AuthorizationCase[], books: Books) {
    this.#cases = cases;
    this.#books = books;
  }

  /** Reads every case, since one's call may have needed another's. */
  async refresh(): Promise<void> {
    for (const each of this.#cases) each.done = await this.#books.done(each);
  }

  /** Called after each step. */
  at(current: AuthorizationCase): AuthorizationProgress {
    const now = performance.now();
    const { ms = 0, steps = 0 } = this.#timings.get(kindOf(current)) ?? {};
    const timing = { ms: ms + now - this.#lastStepAt, steps: steps + 1, invoices: current.invoices ?? 0 };
    if (!current.problem) this.#timings.set(kindOf(current), timing);
    this.#lastStepAt = now;
    return { ...this.#totals(), remainingMs: this.#remainingMs(), case: { ...current } };
  }

  #remainingMs(): number | undefined {
    const timings = [...this.#timings.values()];
    const steps = timings.reduce((sum, each) => sum + each.steps, 0);
    if (steps < STEPS_BEFORE_ESTIMATE) return undefined;
    const averages = timings.map((each) => each.ms / each.steps).sort((one, other) => one - other);
    const callMs = averages[averages.length >> 1] ?? 0;
    const largest = timings.reduce((most, each) => (each.invoices > most.invoices ? each : most));
    const invoiceMs = largest.invoices >= 100 ? largest.ms / largest.steps / largest.invoices : INVOICE_MS;
    const stepMs = (each: AuthorizationCase): number => {
      const timed = this.#timings.get(kindOf(each));
      return timed ? timed.ms / timed.steps : callMs + (each.invoices ?? 0) * invoiceMs;
    };
    return Math.round(this.#sum((each) => (each.problem ? 0 : (each.required - doneOf(each)) * stepMs(each))));
  }

  report(aborted: boolean): AuthorizationReport {
    const complete = this.#cases.every(({ done, required, problem }) => done >= required && !problem);
    return { complete, aborted: aborted && !complete, ...this.#totals(), cases: [...this.#cases] };
  }

  #totals(): { done: number; total: number } {
    return { done: this.#sum(doneOf), total: this.#sum(({ required }) => required) };
  }

  #sum(of: (each: AuthorizationCase) => number): number {
    return this.#cases.reduce((sum, each) => sum + of(each), 0);
  }
}
