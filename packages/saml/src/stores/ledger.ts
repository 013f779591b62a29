import { LacreError, quote } from "@lacre/core";
import { hash, toText } from "@lacre/core/internal";
import { isOwnId } from "../bindings/send.ts";
import type { Expectation } from "../expectation.ts";
import type { Settings } from "../settings.ts";
import { formatTime, type Moment, readClock } from "../time.ts";
import { warnOnce } from "../warn.ts";

/** Keeps the IDs of logins apart from those of logouts. */
export type Topic = "login" | "logout";

/** Covers the time between reading the clock and reaching the store. */
const MARGIN = 60_000;

export async function rememberRequest(topic: Topic, id: string, settings: Settings): Promise<void> {
  await keep(keyFor(topic, id, settings), settings);
}

const keep = (key: string, { store, requestLifetime }: Settings): Promise<boolean> =>
  ask(() => store.add("request", key, Math.max(1, Math.ceil(requestLifetime))));

/**
 * Marks a request as answered. One that the caller vouches for may be let through without being in the store, so the
 * answer is recorded as well. A request that the caller made some other way is the caller's to retire.
 */
export async function takeRequest(topic: Topic, id: string, expected: Expectation, settings: Settings): Promise<void> {
  const isStored = await ask(() => settings.store.take("request", keyFor(topic, id, settings)));
  const isVouchedFor = expected.check !== undefined;
  if (!isOwnId(id) && (isStored || isVouchedFor)) return;
  const isAwaited = isStored || (isVouchedFor && !expected.isStrict);
  if (!isAwaited || !(await keep(keyFor(`${topic} answer`, id, settings), settings))) {
    const causes = "It has expired, was already answered, or was made by a server that does not share this store.";
    throw new LacreError("saml-unknown-request", `The response answers the unknown request ${quote(id)}. ${causes}`);
  }
  if (isStored) return;
  warnOnce(
    "LACRE_SAML_REQUEST_NOT_STORED",
    "A response was accepted for a request that is not in the store. Either it is older than requestLifetimeSeconds, or " +
      "the store is not shared, and then responses can be replayed. Keep one ServiceProvider or give all of them one " +
      "`store`, and set requireRequestId to refuse these.",
  );
}

/**
 * Marks a message as used until no server would accept it: one whose clock is behind by the skew still allows the skew.
 * Gives a function that undoes the mark, for when the message is refused after all.
 */
export async function useOnce(
  topic: Topic,
  { id, expiry }: { id: string; expiry: number },
  { now, skew }: Moment,
  settings: Settings,
): Promise<() => Promise<unknown>> {
  const key = keyFor(topic, id, settings);
  if (!(await ask(() => settings.store.add("used", key, Math.ceil(expiry + 2 * skew + MARGIN - now))))) {
    throw new LacreError(
      "saml-replay",
      `The ${topic} message ${quote(id)} was already used. Start the ${topic} again.`,
    );
  }
  // A copy that was held up, by a key service or by load, can arrive after the first one's mark has gone.
  if (readClock(settings.clock) >= expiry + skew + MARGIN) {
    const problem = `The ${topic} message expired at ${formatTime(expiry)}, while it was being checked.`;
    throw new LacreError("saml-expired", `${problem} Start the ${topic} again.`);
  }
  return () => ask(() => settings.store.take("used", key));
}

/** Hashed, so that a key has a fixed size and keeps no part of the message in memory. */
function keyFor(topic: Topic | `${Topic} answer`, id: string, { entityId, idp }: Settings): string {
  return toText(hash("sha256", JSON.stringify([entityId, idp.entityId, topic, id])), "base64url");
}

async function ask(operation: () => boolean | Promise<boolean>): Promise<boolean> {
  let answer: unknown;
  try {
    answer = await operation();
  } catch (cause) {
    if (cause instanceof LacreError) throw cause;
    throw new LacreError("saml-store-failed", "The store failed. Its own error is this one's cause.", { cause });
  }
  if (typeof answer === "boolean") return answer;
  throw new LacreError("saml-store-failed", "The store's add and take must give true or false.");
}
