import { checkOptions, is } from "@lacre/core/internal";
import { amount, requireOption } from "../../client/settings.ts";
import type { RecoverOptions } from "../reports.ts";
import type { RunOptions } from "./run.ts";

const DEFAULT_WAIT_MS = 60_000;
const OPTIONS = { waitMs: is.any, signal: is.any, onProgress: is.any, retryRefused: is.flag };

export function readRunOptions(given: RecoverOptions | undefined, closing: AbortSignal): RunOptions {
  // A timer or an event hands its own argument to a bound `recover`.
  const options = typeof given === "object" && given !== null ? given : {};
  checkOptions(options, OPTIONS, "recover");
  const { signal: own = closing, onProgress, retryRefused } = options;
  requireOption(own instanceof AbortSignal, "signal must be an AbortSignal.");
  const signal = own === closing ? own : AbortSignal.any([own, closing]);
  return {
    waitMs: amount("waitMs", options.waitMs, DEFAULT_WAIT_MS, 0),
    signal,
    onProgress,
    retryRefused,
    isByTimer: false,
  };
}

/** Each pause is cut short at random, so that tills which were switched on together do not stay in step. */
export function repeat(everyMs: number, stop: AbortSignal, work: () => void): void {
  let timer: NodeJS.Timeout | undefined;
  const plan = (): void => {
    timer = setTimeout(
      () => {
        plan();
        work();
      },
      everyMs * (1 - Math.random() / 2),
    );
    timer.unref?.();
  };
  if (everyMs > 0) plan();
  stop.addEventListener("abort", () => clearTimeout(timer));
}
