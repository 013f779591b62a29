import { LacreError, quote } from "./errors.ts";

/** Bounds on the work that one input can cause. */
export interface Limits {
  /** Size of a document, or of a resource that it names. */
  documentBytes: number;
  /** Nesting of elements. */
  depth: number;
  /** Attributes of one element, namespace declarations included. */
  attributes: number;
  /** Characters in a name or a namespace URI. Canonical form can repeat a URI on every element. */
  nameLength: number;
  /** References in one signature. */
  references: number;
  /** Transforms in one reference. */
  transforms: number;
  /** Encrypted keys offered for one piece of encrypted data. */
  encryptedKeys: number;
  /** PBKDF2 rounds that a document may ask for. */
  pbkdf2Rounds: number;
  /** Work that the XPath transforms of one call may do, counted in nodes visited. */
  xpathSteps: number;
}

export const DEFAULT_LIMITS: Readonly<Limits> = Object.freeze({
  documentBytes: 32 * 1024 * 1024,
  depth: 256,
  attributes: 1000,
  nameLength: 2048,
  references: 64,
  transforms: 8,
  encryptedKeys: 16,
  pbkdf2Rounds: 2_000_000,
  xpathSteps: 3_000_000,
});

/** Frozen objects that were found to hold every limit. One login hands its limits to a dozen calls. */
const whole = new WeakSet<object>();

/** Lays a caller's limits over `defaults`. A misspelt or non-numeric one is an error, since it would bound nothing. */
export function resolveLimits(given?: Partial<Limits>, defaults: Readonly<Limits> = DEFAULT_LIMITS): Readonly<Limits> {
  if (!given) return defaults;
  if (whole.has(given)) return given as Limits;
  const limits = { ...defaults };
  for (const name of Object.keys(given)) {
    const value = given[name as keyof Limits];
    if (!Object.hasOwn(DEFAULT_LIMITS, name)) {
      const known = Object.keys(DEFAULT_LIMITS).join(", ");
      throw new LacreError("invalid-option", `There is no limit called ${quote(name)}. The limits are ${known}.`);
    }
    if (value === undefined) continue;
    if (typeof value !== "number" || !(value >= 0)) {
      throw new LacreError("invalid-option", `limits.${name} must be a number, zero or more.`);
    }
    limits[name as keyof Limits] = value;
  }
  if (Object.isFrozen(given) && Object.entries(limits).every(([name, value]) => given[name as keyof Limits] === value))
    whole.add(given);
  return limits;
}

/** Throws if `amount` is past the limit `name`. `what` opens the message, as in "The document's size in bytes". */
export function checkLimit(limits: Readonly<Limits>, name: keyof Limits, amount: number, what: string): void {
  if (amount <= limits[name]) return;
  throw new LacreError(
    "limit-exceeded",
    `${what} is over the limit of ${limits[name]}. If this input is expected, raise limits.${name}.`,
  );
}
