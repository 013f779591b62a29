import { invalid } from "../option-checks.ts";
import type { Scope } from "../options.ts";

export function compileScopes(scopes: readonly Scope[]): (scope: string) => boolean {
  if (!Array.isArray(scopes)) throw invalid("`idp.scopes` must be a list.");
  const tests = scopes.map((each): ((scope: string) => boolean) => {
    if (typeof each === "string") return (scope) => scope.toLowerCase() === each.toLowerCase();
    const pattern = wholeMatch(each?.regexp);
    if (!pattern) throw invalid("Each of `idp.scopes` must be a domain, or { regexp } with a valid expression.");
    return (scope) => pattern.test(scope);
  });
  return (scope) => tests.some((test) => test(scope));
}

/** Undefined if `source` is not an expression by itself: one such as `a)|(b` would slip out of the anchors. */
export function wholeMatch(source: unknown): RegExp | undefined {
  try {
    return typeof source === "string" ? new RegExp(`^(?:${new RegExp(source).source})$`) : undefined;
  } catch {
    return undefined;
  }
}
