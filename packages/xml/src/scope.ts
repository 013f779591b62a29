import { quote } from "@lacre/core";
import { XML_NAMESPACE, XMLNS_NAMESPACE } from "./dom.ts";

/** Prefix bindings that follow a walk through a tree, at a cost that grows with neither depth nor their number. */
export class NamespaceScope {
  readonly #bindings: Map<string, string>;
  readonly #shadowed: { depth: number; prefix: string; uri: string }[] = [];
  #depth = 0;

  /** It takes `bindings` over. */
  constructor(bindings = new Map<string, string>()) {
    this.#bindings = bindings.set("xml", XML_NAMESPACE);
  }

  /** The URI bound to `prefix`, or "" for none. */
  get(prefix: string): string {
    return this.#bindings.get(prefix) ?? "";
  }

  get bindings(): ReadonlyMap<string, string> {
    return this.#bindings;
  }

  bind(prefix: string, uri: string): void {
    this.#shadowed.push({ depth: this.#depth, prefix, uri: this.get(prefix) });
    this.#bindings.set(prefix, uri);
  }

  enter(): void {
    this.#depth++;
  }

  /** Undoes what was bound since the matching `enter`. */
  leave(): void {
    const shadowed = this.#shadowed;
    for (let last = shadowed.at(-1); last?.depth === this.#depth; last = shadowed.at(-1)) {
      this.#bindings.set(last.prefix, last.uri);
      shadowed.pop();
    }
    this.#depth--;
  }
}

export const declarationName = (prefix: string): string => (prefix ? `xmlns:${prefix}` : "xmlns");

/** What Namespaces in XML 1.0 §3 has against a declaration, if anything. */
export function declarationFault(prefix: string, uri: string): string | undefined {
  if (prefix === "xmlns" || uri === XMLNS_NAMESPACE || (prefix === "xml") !== (uri === XML_NAMESPACE)) {
    return `${quote(declarationName(prefix))} misuses a reserved prefix or namespace.`;
  }
  return prefix && !uri ? `${quote(declarationName(prefix))} is empty, which only xmlns may be.` : undefined;
}

// The scanner and the builder word their other faults alike too.
export const unqualifiedName = (name: string): string => `${quote(name)} is not a name that XML allows.`;
export const undeclaredPrefix = (prefix: string): string => `the prefix ${quote(prefix)} is not declared.`;
export const repeatedAttribute = (name: string): string =>
  `the attribute ${quote(name)} repeats another under a second prefix.`;
