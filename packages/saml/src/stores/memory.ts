import { LacreError } from "@lacre/core";
import { is, type OptionShape, readOptions } from "@lacre/core/internal";
import { readClock, systemClock } from "../time.ts";
import type { SamlStore } from "./store.ts";

export interface MemoryStoreOptions {
  /** The most requests to keep, and likewise the most used messages. 250,000 by default. */
  maxEntries?: number;
  clock?: () => Date;
}

const OPTIONS: OptionShape<MemoryStoreOptions> = { maxEntries: is.number, clock: is.function };

/**
 * A store for one process. When it is full of requests, which anyone can cause, it forgets the oldest. When it is full of
 * used messages it refuses new ones, because forgetting one would let it be replayed.
 */
export function memoryStore(options?: MemoryStoreOptions): SamlStore {
  const { maxEntries = 250_000, clock = systemClock } = readOptions(options ?? {}, OPTIONS, "memoryStore");
  if (!Number.isInteger(maxEntries) || maxEntries < 1) {
    throw new LacreError("invalid-option", "`maxEntries` must be a whole number, one or more.");
  }
  const sets = { request: new ExpiringSet(), used: new ExpiringSet() };
  return {
    add(kind, key, ttlMs) {
      const now = readClock(clock);
      const set = sets[kind];
      if (set.has(key, now)) return false;
      set.sweep(now, maxEntries);
      if (set.size >= maxEntries) {
        if (kind === "used") {
          const advice = "Raise maxEntries, or use redisStore.";
          throw new LacreError("saml-store-failed", `The store is full, with ${maxEntries} used messages. ${advice}`);
        }
        set.dropOldest(Math.ceil(maxEntries / 10));
      }
      set.add(key, now + ttlMs);
      return true;
    },
    take: (kind, key) => sets[kind].take(key, readClock(clock)),
  };
}

/** It has no timer, so it keeps no process alive. */
class ExpiringSet {
  readonly #expiries = new Map<string, number>();
  #earliest = Infinity;
  #addsUntilSweep = 0;

  get size(): number {
    return this.#expiries.size;
  }

  has(key: string, now: number): boolean {
    return now < (this.#expiries.get(key) ?? -Infinity);
  }

  add(key: string, expiry: number): void {
    this.#expiries.set(key, expiry);
    this.#earliest = Math.min(this.#earliest, expiry);
    this.#addsUntilSweep--;
  }

  take(key: string, now: number): boolean {
    const wasLive = this.has(key, now);
    this.#expiries.delete(key);
    return wasLive;
  }

  /** Drops what has expired. Until the set is full, it does so seldom enough for each add to cost constant time. */
  sweep(now: number, capacity: number): void {
    if (now < this.#earliest || (this.#addsUntilSweep > 0 && this.size < capacity)) return;
    this.#earliest = Infinity;
    for (const [key, expiry] of this.#expiries) {
      if (expiry <= now) this.#expiries.delete(key);
      else this.#earliest = Math.min(this.#earliest, expiry);
    }
    this.#addsUntilSweep = this.size / 4;
  }

  dropOldest(count: number): void {
    const target = this.size - count;
    for (const key of this.#expiries.keys()) {
      if (this.size <= target) return;
      this.#expiries.delete(key);
    }
  }
}
