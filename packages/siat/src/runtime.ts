/**
 * Node's own modules, asked for when they are needed and never imported, so that a browser bundle that only builds and
 * signs invoices meets none of them. Undefined where there is no Node.
 */
export const node = (): Pick<NodeJS.Process, "getBuiltinModule"> | undefined =>
  typeof globalThis.process?.getBuiltinModule === "function" ? globalThis.process : undefined;

/** A timer set for longer than this fires at once. */
export const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Waits, but not past an abort. */
export function pause(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal?.aborted) return resolve();
    const end = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", end);
      resolve();
    };
    const timer = setTimeout(end, ms);
    signal?.addEventListener("abort", end);
  });
}

/** What `work` gives, or else what `whenLate` gives or throws after so long. The work itself is not stopped. */
export async function inTime<T>(work: T | Promise<T>, ms: number, whenLate: () => T): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise((resolve) => {
    timer = setTimeout(resolve, Math.min(ms, LONGEST_TIMER_MS));
  });
  try {
    return await Promise.race([work, late.then(whenLate)]);
  } finally {
    clearTimeout(timer);
  }
}
