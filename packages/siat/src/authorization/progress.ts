import type { Books } from "./books.ts";
import type { AuthorizationCase, AuthorizationProgress, AuthorizationReport } from "./types.ts";

/** Signing and checking this many invoices takes about as long as a call. */
const INVOICES_IN_A_CALL = 50;

const doneOf = ({ done, required }: AuthorizationCase): number => Math.min(done, required);
const weightOf = ({ invoices = 0 }: AuthorizationCase): number => 1 + invoices / INVOICES_IN_A_CALL;

/** How far the cases have got, and how long the rest should take. */
export class Progress {
  readonly #cases: readonly AuthorizationCase[];
  readonly #books: Books;
  readonly #startedAt = performance.now();
  #workBefore: number | undefined;

  constructor(cases: readonly AuthorizationCase[], books: Books) {
    this.#cases = cases;
    this.#books = books;
  }

  /** Reads every case, since one's call may have needed another's. */
  async refresh(): Promise<void> {
    for (const each of this.#cases) each.done = await this.#books.done(each);
    this.#workBefore ??= this.#sum((each) => doneOf(each) * weightOf(each));
  }

  at(current: AuthorizationCase): AuthorizationProgress {
    const worked = this.#sum((each) => doneOf(each) * weightOf(each)) - (this.#workBefore ?? 0);
    const left = this.#sum((each) => (each.problem ? 0 : (each.required - doneOf(each)) * weightOf(each)));
    const remainingMs = worked > 0 ? Math.round(((performance.now() - this.#startedAt) * left) / worked) : undefined;
    return { ...this.#totals(), remainingMs, case: { ...current } };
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
