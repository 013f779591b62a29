import { requireOption } from "../../client/settings.ts";
import type { Journal } from "../../store/journal.ts";
import { currentBoot, machineName } from "./machine.ts";

/** SIAT's time may come in whole seconds. */
const RESOLUTION_MS = 1000;
/** A smaller step is taken for the system's own fine adjustment. */
const JUMP_MS = 5000;
/** How nearly right a clock that was set by hand is. */
const BY_HAND_MS = 120_000;

interface Saved {
  offsetMs: number;
  isDoubted?: boolean;
  /** When the machine started, by its own clock and by SIAT's. */
  boot?: { id: string; local: number; confirmed: number | null } | undefined;
}

/**
 * SIAT's time, as this machine's plus a correction, watched against the monotonic clock. That one never runs ahead, so
 * it undoes a step back. It stops while the machine sleeps, so a step forward is believed until SIAT can be asked.
 */
export class Clock {
  /** When this process last tried to correct it. */
  checkedAt = Number.NEGATIVE_INFINITY;
  /** There is a sign that it is wrong, and SIAT has not told the time since. */
  isDoubted = false;
  /** It has jumped, and nobody has yet tried to ask SIAT. */
  hasJumped = false;
  readonly #local: () => Date;
  readonly #journal: Journal;
  readonly #name = `clock/${machineName()}`;
  #offsetMs = 0;
  /** What the machine's clock, and SIAT's, make of the moment when `performance.now()` was 0. */
  #localOrigin: number | undefined;
  #confirmedOrigin = Number.NEGATIVE_INFINITY;
  #isSaved = true;

  constructor(local: () => Date, journal: Journal) {
    this.#local = local;
    this.#journal = journal;
  }

  now(): number {
    const time = this.#read() + this.#offsetMs;
    const earliest = Math.round(this.#confirmedOrigin + performance.now());
    return time < earliest - JUMP_MS ? earliest : time;
  }

  /** A time that lies ahead counts too, because it means that the clock has been set back. */
  isOlderThan(time: number, ageMs: number): boolean {
    return Math.abs(this.now() - time) > ageMs;
  }

  doubt(): void {
    this.#isSaved &&= this.isDoubted;
    this.isDoubted = true;
  }

  /** Takes the time that SIAT gave to a request made at `askedAt`. What the round trip could account for is left alone. */
  async correct(theirs: number, askedAt: number): Promise<void> {
    const halfTripMs = (performance.now() - askedAt) / 2;
    const local = this.#read();
    const offsetMs = Math.round(theirs + halfTripMs - local);
    if (Math.abs(offsetMs - this.#offsetMs) > halfTripMs + RESOLUTION_MS) this.#offsetMs = offsetMs;
    const origin = local + this.#offsetMs - performance.now();
    if (this.isDoubted || Math.abs(origin - this.#confirmedOrigin) > RESOLUTION_MS) this.#isSaved = false;
    this.#confirmedOrigin = origin;
    this.isDoubted = false;
    this.hasJumped = false;
    await this.save();
  }

  /** The store keeps what is known of each machine's clock, for a start while offline. */
  async restore(): Promise<void> {
    const value = (await this.#journal.value<Saved | number>(this.#name))?.value;
    if (value === undefined) return;
    const { offsetMs, isDoubted = false, boot }: Saved = typeof value === "number" ? { offsetMs: value } : value;
    this.#offsetMs = offsetMs;
    this.isDoubted = isDoubted;
    const current = currentBoot();
    if (!current || current.id !== boot?.id) return;
    this.#localOrigin = boot.local + current.uptimeAtStartMs;
    this.#confirmedOrigin = (boot.confirmed ?? Number.NEGATIVE_INFINITY) + current.uptimeAtStartMs;
  }

  async save(): Promise<void> {
    const now = this.now();
    if (this.#isSaved) return;
    const current = currentBoot();
    const boot = current && {
      id: current.id,
      local: Math.round(Number(this.#localOrigin) - current.uptimeAtStartMs),
      confirmed: Math.round(this.#confirmedOrigin - current.uptimeAtStartMs),
    };
    this.#isSaved = true;
    await this.#journal.saveValue(this.#name, { offsetMs: this.#offsetMs, isDoubted: this.isDoubted, boot }, now);
  }

  #read(): number {
    const time = Number(this.#local());
    requireOption(Number.isSafeInteger(time), "clock must give a valid Date.");
    const origin = time - performance.now();
    const jumpMs = origin - (this.#localOrigin ?? origin);
    this.#localOrigin = origin;
    if (Math.abs(jumpMs) <= JUMP_MS) return time;
    // A step as large as the correction is someone setting the clock right.
    if (Math.abs(jumpMs - this.#offsetMs) < Math.min(Math.abs(this.#offsetMs) / 4, BY_HAND_MS)) {
      this.#offsetMs = Math.round(this.#offsetMs - jumpMs);
    }
    this.isDoubted = true;
    this.hasJumped = true;
    this.#isSaved = false;
    return time;
  }
}
