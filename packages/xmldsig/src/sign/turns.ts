import { nextTurn } from "@lacre/core/internal";

let underWay = 0;
let lastTurn: Promise<unknown> = Promise.resolve();

/**
 * Starts a signing in a turn of the event loop of its own. Signings that were asked for together then reach the thread
 * pool one by one, it signs the first while this thread prepares the next, and only a few trees are alive at a time.
 */
export async function inOwnTurn<Result>(signing: () => Promise<Result>): Promise<Result> {
  underWay++;
  try {
    lastTurn = lastTurn.then(nextTurn);
    await lastTurn;
    return await signing();
  } finally {
    underWay--;
  }
}

/** With nothing else to sign, the trip to the thread pool only adds time. */
export const isOnlySigning = (): boolean => underWay === 1;
