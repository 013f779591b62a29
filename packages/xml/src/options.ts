import { DEFAULT_LIMITS, type Limits, type OptIn } from "@lacre/core";
import { is, type OptionShape } from "@lacre/core/internal";

export const PARSE_OPTIONS: OptionShape<ParseOptions> = { allow: is.listOf(is.any), limits: is.object };

/** For the program's own trees, and for text written from a tree that was within limits. */
export const NO_LIMITS = Object.freeze(
  Object.fromEntries(Object.keys(DEFAULT_LIMITS).map((name) => [name, Infinity])),
) as unknown as Readonly<Limits>;

export interface ParseOptions {
  /** With `"doctype"`, a DOCTYPE is passed over instead of refused. */
  allow?: readonly OptIn[];
  limits?: Partial<Limits>;
}
