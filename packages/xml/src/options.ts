import { DEFAULT_LIMITS, type Limits } from "@lacre/core";
import { is, type OptionShape } from "@lacre/core/internal";
import type { ParseOptions } from "./parse/parse.ts";

export const PARSE_OPTIONS: OptionShape<ParseOptions> = { allow: is.listOf(is.any), limits: is.object };

/** For the program's own trees, and for text written from a tree that was within limits. */
export const NO_LIMITS = Object.freeze(
  Object.fromEntries(Object.keys(DEFAULT_LIMITS).map((name) => [name, Infinity])),
) as unknown as Readonly<Limits>;
