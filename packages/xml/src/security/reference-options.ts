import { is, type OptionShape } from "@lacre/core/internal";
import type { ReferenceOptions } from "./dereferencer.ts";

export const REFERENCE_OPTIONS: OptionShape<ReferenceOptions> = {
  allow: is.listOf(is.any),
  limits: is.object,
  idAttributes: is.listOf(
    is.either(is.text, {
      expected: "a namespace and a local name",
      accepts: (name) => Array.isArray(name) && typeof name[1] === "string",
    }),
  ),
  resolve: is.function,
  customTransforms: customAlgorithms("transform"),
};

/** A list of algorithms that a caller adds, each with these functions. */
export function customAlgorithms(...functions: string[]): ReturnType<typeof is.listOf> {
  const isAlgorithm = (row: Record<string, unknown> | undefined): boolean =>
    typeof row?.uri === "string" && functions.every((name) => typeof row[name] === "function");
  return is.listOf({
    expected: `an object with ${["uri", ...functions.map((name) => `${name}()`)].join(" and ")}`,
    accepts: (row) => isAlgorithm(row as Record<string, unknown> | undefined),
  });
}
