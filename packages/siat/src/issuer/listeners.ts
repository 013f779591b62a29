import { requireOption } from "../client/settings.ts";
import type { IssuerEvents } from "./reports.ts";

type Name = keyof IssuerEvents;
type Listener = (detail: never) => unknown;

const NAMES: readonly Name[] = [
  "issued",
  "accepted",
  "rejected",
  "reissued",
  "offline",
  "online",
  "deadline",
  "expiring",
  "certificate-changed",
  "error",
];

/** Unlike Node's emitter, it lets nothing that a listener throws or rejects with reach the work that it reports on. */
export class Listeners {
  readonly #byName = new Map(NAMES.map((name) => [name, new Set<Listener>()]));

  add(name: Name, listener: Listener): () => void {
    const listeners = this.#byName.get(name);
    requireOption(listeners !== undefined, `The issuer's events are ${NAMES.join(", ")}.`);
    requireOption(typeof listener === "function", "A listener must be a function.");
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }

  emit(name: Name, detail: unknown): void {
    const listeners = [...(this.#byName.get(name) ?? [])];
    if (name === "error" && listeners.length === 0) warn(detail);
    for (const listener of listeners) {
      shielded(() => listener(detail as never), name === "error" ? warn : (error) => this.emit("error", error));
    }
  }
}

/** Calls the application's function at once, without waiting for it. */
export function shielded(call: () => unknown, onError: (error: unknown) => void): void {
  new Promise((resolve) => resolve(call())).catch(onError);
}

function warn(error: unknown): void {
  const warning = error instanceof Error ? error : "A listener of the issuer threw something other than an Error.";
  if (globalThis.process?.emitWarning) globalThis.process.emitWarning(warning);
  else console.warn(warning);
}
