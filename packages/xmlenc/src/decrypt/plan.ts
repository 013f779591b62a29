import { checkLimit, LacreError } from "@lacre/core";
import { childElements, type Element, hasName } from "@lacre/xml";
import { ENCRYPTED_DATA, ENCRYPTED_KEY } from "../model/names.ts";
import { keyInfoOf, keyNamesIn } from "../model/read-parts.ts";
import { type CarrierContext, planCarrier } from "./carriers.ts";
import { Fingerprints } from "./fingerprints.ts";
import { Fit } from "./hints.ts";
import type { HeldKey } from "./keys.ts";
import { isCarrier, isKeyElement, keyRetrievals, type Locator } from "./locate.ts";
import type { DecryptOptions } from "./options.ts";
import { merge, type Plan, type Route, refused, route, type Wanted } from "./routes.ts";

const OFFERED = "The number of keys offered for one EncryptedData";

/**
 * Works out, from public data alone, how our keys might lead to each content key. A "carrier" is an element that gives
 * a key: EncryptedKey, DerivedKey or AgreementMethod. One planner serves a call, so its limits hold for the whole call.
 */
export class Planner implements CarrierContext {
  readonly keys: readonly HeldKey[];
  readonly options: DecryptOptions;
  readonly locator: Locator;
  /** By what a carrier says, so that copies of one are opened once. `offered` counts it and those behind it. */
  readonly #plans = new Map<string, { plan: Plan; offered: number }>();
  readonly #fingerprints = new Fingerprints();
  readonly #chain = new Set<number>();
  #offered = 0;
  #operations = 0;
  #rounds = 0;

  constructor(keys: readonly HeldKey[], options: DecryptOptions, locator: Locator) {
    this.keys = keys;
    this.options = options;
    this.locator = locator;
  }

  planContentKey(data: Element, wanted: Wanted): Promise<Plan> {
    this.#offered = 0;
    return this.planKeyOf(data, wanted);
  }

  /** The key of an EncryptedData or an EncryptedKey. XML Encryption 1.1 §3.5. */
  async planKeyOf(user: Element, wanted: Wanted): Promise<Plan> {
    const keyInfo = keyInfoOf(user);
    const names = keyNamesIn(keyInfo);
    const carriers = new Set(keyInfo ? childElements(keyInfo).filter(isCarrier) : []);
    const broken: Plan[] = [];
    const retrievals = keyRetrievals(keyInfo);
    checkLimit(this.locator.limits, "encryptedKeys", retrievals.length, OFFERED);
    for (const method of retrievals) {
      try {
        const target = await this.locator.retrieve(method);
        if (isKeyElement(target)) carriers.add(target);
      } catch (error) {
        broken.push(refused(error));
      }
    }
    // A sender who points at a key that cannot be had does not get a guess in its place.
    if (broken.length > 0) return merge([...broken, await this.#planCarriers(carriers, wanted)]);

    for (const key of [...this.locator.tokenKeys(keyInfo), ...this.locator.linkedKeys(names, user)]) carriers.add(key);
    // An EncryptedKey counts as one key with the agreement or derivation that opens it.
    if (hasName(user, ENCRYPTED_KEY) && [...carriers].some((key) => !hasName(key, ENCRYPTED_KEY))) this.#offered--;
    const direct = this.#directRoutes(names, wanted, carriers.size === 0);
    const siblings = hasName(user, ENCRYPTED_DATA) ? this.locator.siblingKeys(user) : [];
    // Where a key is already in sight, a crowd of siblings belongs to other EncryptedData.
    const isCrowd = carriers.size + siblings.length > this.locator.limits.encryptedKeys;
    if (!isCrowd || carriers.size + direct.length === 0) for (const key of siblings) carriers.add(key);
    return merge([await this.#planCarriers(carriers, wanted), { routes: direct }]);
  }

  async planMasterKey(name: string | undefined): Promise<Plan> {
    const names = name ? [name] : [];
    const wanted = { uri: "" };
    const carriers = new Set(this.locator.linkedKeys(names));
    const direct = this.#directRoutes(names, wanted, carriers.size === 0);
    return merge([await this.#planCarriers(carriers, wanted), { routes: direct }]);
  }

  spend(operations: number, rounds = 0): void {
    const { limits } = this.locator;
    this.#rounds += rounds;
    checkLimit(limits, "pbkdf2Rounds", this.#rounds, "The number of PBKDF2 rounds");
    this.#operations += operations;
    const most = limits.encryptedKeys * limits.references;
    if (this.#operations <= most) return;
    const advice = "If this input is expected, raise limits.encryptedKeys.";
    throw new LacreError("limit-exceeded", `The document has over ${most} different keys to open. ${advice}`);
  }

  /** A secret with another name is never tried: CBC cannot be relied on to notice a wrong key. */
  #directRoutes(names: readonly string[], wanted: Wanted, isOnlyWay: boolean): Route[] {
    return this.keys.flatMap(({ name, secret, password }) => {
      const bytes = wanted.keySize === undefined ? (secret ?? password) : secret;
      const isNamed = name !== undefined && names.includes(name);
      const isPossible = isOnlyWay && (name === undefined || names.length === 0);
      if (!bytes || !(isNamed || isPossible)) return [];
      return route(wanted, () => bytes, { fit: () => (isNamed ? Fit.ours : Fit.unknown) });
    });
  }

  async #planCarriers(carriers: ReadonlySet<Element>, wanted: Wanted): Promise<Plan> {
    checkLimit(this.locator.limits, "encryptedKeys", this.#offered + carriers.size, OFFERED);
    const plans: Plan[] = [];
    for (const carrier of carriers) plans.push(await this.#planCarrier(carrier, wanted));
    return merge(plans);
  }

  async #planCarrier(carrier: Element, wanted: Wanted): Promise<Plan> {
    const fingerprint = this.#fingerprints.of(carrier);
    if (this.#chain.has(fingerprint)) {
      return refused(new LacreError("malformed-encryption", "A key is needed to decrypt or derive itself."));
    }
    const id = `${fingerprint} ${wanted.uri}`;
    const known = this.#plans.get(id);
    const before = this.#offered;
    this.#offered += known?.offered ?? 1;
    checkLimit(this.locator.limits, "encryptedKeys", this.#offered, OFFERED);
    if (known) return known.plan;

    this.#chain.add(fingerprint);
    const plan = await planCarrier(carrier, wanted, this).catch(refused);
    this.#chain.delete(fingerprint);
    this.#plans.set(id, { plan, offered: this.#offered - before });
    return plan;
  }
}
