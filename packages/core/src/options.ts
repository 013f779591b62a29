import { LacreError, quote } from "./errors.ts";

/** What an option's value must be. `expected` finishes the sentence "It must be …". */
interface Kind {
  readonly expected: string;
  accepts(value: unknown): boolean;
}

/** Every option of `Options`, with its kind. */
export type OptionShape<Options> = { readonly [Name in keyof Required<Options>]: Kind };

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const is = {
  /** For a value that its reader checks, such as a key. */
  any: { expected: "anything", accepts: (): boolean => true },
  text: { expected: "text", accepts: (value: unknown): boolean => typeof value === "string" },
  flag: { expected: "true or false", accepts: (value: unknown): boolean => typeof value === "boolean" },
  number: {
    expected: "a number",
    accepts: (value: unknown): boolean => typeof value === "number" && !Number.isNaN(value),
  },
  function: { expected: "a function", accepts: (value: unknown): boolean => typeof value === "function" },
  object: { expected: "an object", accepts: isObject },
  listOf: (item: Kind): Kind => ({
    expected: item.expected === "anything" ? "a list" : `a list, with each item ${item.expected}`,
    accepts: (value) => Array.isArray(value) && value.every(item.accepts),
  }),
  oneOf: (...values: readonly string[]): Kind => ({
    expected: `one of ${values.map((value) => `"${value}"`).join(", ")}`,
    accepts: (value) => values.includes(value as string),
  }),
  either: (...kinds: readonly Kind[]): Kind => ({
    expected: kinds.map(({ expected }) => expected).join(", or "),
    accepts: (value) => kinds.some((kind) => kind.accepts(value)),
  }),
};

/**
 * Refuses options that are not an object, a value of the wrong kind, and a name that was surely meant as one of ours: a
 * near miss, or another library's name listed in `foreignNames`. Other unknown names pass, since programs hand one
 * settings object to several calls. `null` and `undefined` values count as left out. No message shows a value.
 */
export function checkOptions(
  options: unknown,
  shape: Readonly<Record<string, Kind>>,
  owner: string,
  foreignNames: Readonly<Record<string, string>> = {},
): void {
  if (!isObject(options)) throw new LacreError("invalid-option", `The options of ${owner} must be an object.`);
  for (const name in options) {
    const value = options[name];
    if (value === undefined || value === null) continue;
    if (Object.hasOwn(shape, name)) {
      const kind = shape[name] as Kind;
      if (kind.accepts(value)) continue;
      throw new LacreError("invalid-option", `The option ${name} of ${owner} must be ${kind.expected}.`);
    }
    const meant = Object.hasOwn(foreignNames, name) ? foreignNames[name] : nearestOption(name, shape);
    // Beside the real option, a similar name is the program's own and switches nothing off.
    if (meant === undefined || options[meant] !== undefined) continue;
    throw new LacreError("invalid-option", `${owner} has no option ${quote(name)}. Did you mean ${meant}?`);
  }
}

const nearestOptions = new WeakMap<object, Map<string, string | undefined>>();

/** Remembered, since a settings object that is handed to every call would otherwise cost more than verifying does. */
function nearestOption(name: string, shape: object): string | undefined {
  const known = nearestOptions.get(shape) ?? new Map<string, string | undefined>();
  if (known.has(name)) return known.get(name);
  const nearest = nearestName(name, Object.keys(shape));
  if (known.size < 256 && name.length < 64) nearestOptions.set(shape, known.set(name, nearest));
  return nearest;
}

/** Checks options, and copies those that `shape` names and are not null. A later change to the original reaches nothing. */
export function readOptions<Options extends object>(
  options: Options,
  shape: Readonly<Record<string, Kind>>,
  owner: string,
  foreignNames?: Readonly<Record<string, string>>,
): Options {
  checkOptions(options, shape, owner, foreignNames);
  const copy: Record<string, unknown> = {};
  for (const name in shape) {
    const value = (options as Record<string, unknown>)[name];
    if (value !== undefined && value !== null) copy[name] = value;
  }
  return copy as Options;
}

/** For a call whose options may be left out. As the callback of `map`, it is handed an index in their place. */
export function checkOptionsIfAny(...[options, ...rest]: Parameters<typeof checkOptions>): void {
  if (options !== undefined && options !== null && typeof options !== "number") checkOptions(options, ...rest);
}

/** The one of `names` that `given` misspells: it differs by case, separators, or about one slip in six letters. */
export function nearestName(given: string, names: Iterable<string>): string | undefined {
  const fold = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, "");
  const typed = fold(given);
  let nearest: string | undefined;
  let allowed = typed.length < 4 ? 0 : Math.min(3, Math.max(1, Math.floor(typed.length / 6)));
  for (const name of names) {
    const known = fold(name);
    if (Math.abs(known.length - typed.length) > allowed) continue;
    const slips = countSlips(typed, known);
    if (slips > allowed) continue;
    nearest = name;
    allowed = slips - 1;
  }
  return nearest;
}

/** Edit distance, in which two neighbours swapped are one slip. */
function countSlips(from: string, to: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const isSwap = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      current[column] = Math.min(
        (previous[column] as number) + 1,
        (current[column - 1] as number) + 1,
        (previous[column - 1] as number) + (from[row - 1] === to[column - 1] ? 0 : 1),
        isSwap ? (older[column - 2] as number) + 1 : Number.POSITIVE_INFINITY,
      );
    }
    [older, previous] = [previous, current];
  }
  return previous[to.length] as number;
}
