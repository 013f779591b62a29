import { hostname } from "node:os";
import { requireOption } from "../../client/settings.ts";
import type { Journal } from "../../store/journal.ts";

/** SIAT's time may come in whole seconds. */
const RESOLUTION_MS = 1000;

/** SIAT's time, as this machine's plus a correction. The store keeps each machine's, for a start while offline. */
export class Clock {
  /** When this process last tried to correct it. */
  checkedAt = Number.NEGATIVE_INFINITY;
  readonly #local: () => Date;
  readonly #journal: Journal;
  readonly #name = `clock/${hostname()}`;
  #offsetMs = 0;

  constructor(local: () => Date, journal: Journal) {
    this.#local = local;
    this.#journal = journal;
  }

  now(): number {
    const time = Number(this.#local());
    requireOption(Number.isSafeInteger(time), "clock must give a valid Date.");
    return time + this.#offsetMs;
  }

  /** A time that lies ahead counts too, because it means that the clock has been set back. */
  isOlderThan(time: number, ageMs: number): boolean {
    return Math.abs(this.now() - time) > ageMs;
  }

  async restore(): Promise<void> {
    this.#offsetMs = (await this.#journal.value<number>(this.#name))?.value ?? 0;
  }

  /** A difference that the round trip could account for is left alone. */
  async correct(askTime: () => Promise<Date>): Promise<void> {
    const before = Number(this.#local());
    const theirs = (await askTime()).getTime();
    const halfTripMs = (Number(this.#local()) - before) / 2;
    const offsetMs = Math.round(theirs - before - halfTripMs);
    if (Math.abs(offsetMs - this.#offsetMs) <= halfTripMs + RESOLUTION_MS) return;
    this.#offsetMs = offsetMs;
    await this.#journal.saveValue(this.#name, offsetMs, this.now());
  }
}
