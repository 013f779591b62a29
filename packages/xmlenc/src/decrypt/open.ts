import { LacreError } from "@lacre/core";
import { isUtf8 } from "@lacre/core/internal";
import type { Element, Node } from "@lacre/xml";
import { type Cipher, ciphersWith } from "../algorithms/ciphers.ts";
import { decryptionFailed, describe } from "../errors.ts";
import { requireMethod } from "../model/read-parts.ts";
import { cipherOf } from "./carriers.ts";
import { heldKeys } from "./keys.ts";
import { Locator } from "./locate.ts";
import type { DecryptOptions } from "./options.ts";
import { mayHoldXml } from "./plaintext.ts";
import { Planner } from "./plan.ts";
import { inOrder, type Route } from "./routes.ts";

/** Turns plaintext into a result, or throws to have the next key tried. */
export type Reader<Result> = (plaintext: Uint8Array, data: Element, route: Route) => Result;

interface Prepared {
  readonly data: Element;
  readonly cipher: Cipher;
  readonly ciphertext: Uint8Array;
  readonly routes: readonly Route[];
  readonly refusal?: LacreError;
}

/**
 * Decryption, XML Encryption 1.1 §4.4, in two passes. The first reads only public data, and may say what is wrong. The
 * second uses secrets, and has one error. Neither changes the tree.
 */
export async function open<Result>(
  input: Node,
  elements: readonly Element[],
  options: DecryptOptions,
  read: Reader<Result>,
): Promise<Map<Element, Result>> {
  const locator = new Locator(input, options);
  const planner = new Planner(heldKeys(options.keys), options, locator);
  const ciphers = ciphersWith(options.customCiphers);
  const prepared: Prepared[] = [];
  for (const data of elements) {
    const cipher = cipherOf(requireMethod(data), ciphers, options);
    const ciphertext = await locator.ciphertext(data);
    const plan = await planner.planContentKey(data, cipher);
    prepared.push({ data, cipher, ciphertext, routes: inOrder(plan), refusal: plan.refusal });
  }

  const results = new Map<Element, Result>();
  for (const item of prepared) results.set(item.data, await tryRoutes(item, read, options.onFailure));
  return results;
}

async function tryRoutes<Result>(
  { data, cipher, ciphertext, routes, refusal }: Prepared,
  read: Reader<Result>,
  onFailure: DecryptOptions["onFailure"],
): Promise<Result> {
  const causes = new Set<string>();
  // A wrong key passes CBC's padding check one time in sixteen, so a later key that gives text is preferred.
  const mayBeNoise = routes.length > 1 && cipher.uri.endsWith("-cbc") && mayHoldXml(data);
  let doubtful: { result: Result } | undefined;
  let unsupported: LacreError | undefined;
  for (const route of routes) {
    let step = "Getting the content key";
    try {
      const key = await route.run();
      step = route.mayBeMadeUp ? "Decrypting the data with a key from rsa-1_5" : "Decrypting the data";
      const plaintext = cipher.decrypt(key, ciphertext);
      const result = read(plaintext, data, route);
      if (!mayBeNoise || isUtf8(plaintext)) return result;
      doubtful ??= { result };
    } catch (error) {
      // What this platform cannot do is no secret, and no fault of the document. Any other error may depend on a key.
      if (error instanceof LacreError && error.code === "unsupported-algorithm") unsupported ??= error;
      causes.add(`${step}: ${describe(error)}`);
    }
  }
  if (doubtful) return doubtful.result;
  if (unsupported) throw unsupported;
  if (routes.length === 0) causes.add("None of the keys has the type or the name that the document calls for.");
  if (refusal) causes.add(`Another key was passed over: ${refusal.message}`);
  try {
    onFailure?.([...causes].join(" "));
  } catch {
    // A logger that fails on some causes would tell them apart.
  }
  throw decryptionFailed();
}
