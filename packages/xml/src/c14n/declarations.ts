import { QUOTE } from "../scan/ascii.ts";
import { Bindings } from "../scan/bindings.ts";
import type { DocumentIndex } from "../scan/document-index.ts";
import {
  ATTRIBUTE_ROW,
  FIRST_ATTRIBUTE,
  FLAGS,
  NAME,
  NAMESPACE_SHIFT,
  NO_NAMESPACE,
  NO_PREFIX,
  PARENT,
  PREFIX,
  TOP,
  XML_PREFIX,
} from "../scan/layout.ts";
import { declarationName } from "../scope.ts";
import { escapeAttribute } from "../syntax.ts";
import { compareCodePoints } from "./order.ts";
import type { Output } from "./output.ts";
import type { Subset } from "./subset.ts";

const REMEMBERED = 256;

interface Declaration {
  readonly number: number;
  readonly prefix: string;
  readonly namespace: number;
  /** Where it stands in the output, once it does. Exclusive form repeats a few on most elements, and copying is fastest. */
  start: number;
  end: number;
}

/** The namespace axis: Canonical XML 1.0 §2.3, and Exclusive XML Canonicalization §3. */
export class Declarations {
  /** The bindings that a reader of the output has been given so far. */
  readonly given = new Bindings();
  readonly #index: DocumentIndex;
  readonly #output: Output;
  readonly #subset: Subset | undefined;
  /** The prefixes that are declared where they are not used. Undefined stands for all, as in inclusive canonicalization. */
  readonly #inclusive: ReadonlySet<string> | undefined;
  readonly #pending: Declaration[] = [];
  /** By prefix, the last one that was wanted. */
  readonly #latest: (Declaration | undefined)[] = [];

  constructor(
    index: DocumentIndex,
    output: Output,
    subset: Subset | undefined,
    inclusive: ReadonlySet<string> | undefined,
  ) {
    this.#index = index;
    this.#output = output;
    this.#subset = subset;
    this.#inclusive = inclusive;
  }

  /** Whether a name with this prefix and namespace can be written with no declaration. */
  serves(prefix: number, namespace: number): boolean {
    return this.#inclusive === undefined || this.given.get(prefix) === namespace;
  }

  /** Writes those of the element at `row`. `attributes` are the ones that will be written with it. */
  write(row: number, attributes: readonly number[], isIncluded: boolean, isParentIncluded: boolean): void {
    const index = this.#index;
    const inSet = this.#subset && this.#namespacesInSet(row, this.#subset);
    // Below an element that was written whole, only an element's own declarations can be news.
    if (inSet || !isParentIncluded) {
      for (const [prefix, namespace] of inSet ?? this.#inScope(row)) this.#offer(prefix, namespace, row, isIncluded);
    } else {
      for (let own = index.field(row, FIRST_ATTRIBUTE); own < index.attributesEnd(row); own += ATTRIBUTE_ROW) {
        if (index.isDeclaration(own)) this.#offer(index.attributePrefix(own), index.attributeNamespace(own), row, true);
      }
    }
    if (this.#inclusive && isIncluded) {
      const prefix = index.names[index.field(row, NAME) + PREFIX] as number;
      this.#use(prefix, index.field(row, FLAGS) >>> NAMESPACE_SHIFT, row, inSet);
      for (const attribute of attributes) {
        const used = index.attributePrefix(attribute);
        if (used !== NO_PREFIX) this.#use(used, index.attributeNamespace(attribute), row, inSet);
      }
    }
    const pending = this.#pending;
    if (pending.length > 1) pending.sort((a, b) => compareCodePoints(b.prefix, a.prefix));
    while (pending.length > 0) this.#writeOne(pending.pop() as Declaration);
  }

  #writeOne(declaration: Declaration): void {
    const output = this.#output;
    if (declaration.end > 0 && output.repeat(declaration.start, declaration.end)) return;
    declaration.start = output.length;
    output.text(` ${declarationName(declaration.prefix)}="`);
    output.text(escapeAttribute(this.#index.uris.textOf(declaration.namespace)));
    output.byte(QUOTE);
    declaration.end = output.length;
  }

  #offer(prefix: number, namespace: number, row: number, isIncluded: boolean): void {
    if (this.#inclusive?.has(this.#index.prefixes.textOf(prefix)) === false) return;
    this.#declare(prefix, namespace, row, isIncluded);
  }

  /** A prefix that the element visibly uses. */
  #use(prefix: number, namespace: number, row: number, inSet: Map<number, number> | undefined): void {
    this.#declare(prefix, inSet ? (inSet.get(prefix) ?? NO_NAMESPACE) : namespace, row, true);
  }

  #declare(prefix: number, namespace: number, row: number, isIncluded: boolean): void {
    if (prefix === XML_PREFIX || this.given.get(prefix) === namespace) return;
    if (isIncluded) this.given.bind(prefix, namespace, row);
    if (namespace === NO_NAMESPACE && !(isIncluded && prefix === NO_PREFIX)) return;
    let declaration = this.#latest[prefix % REMEMBERED];
    if (declaration?.namespace !== namespace || declaration.number !== prefix) {
      declaration = { number: prefix, prefix: this.#index.prefixes.textOf(prefix), namespace, start: 0, end: 0 };
      this.#latest[prefix % REMEMBERED] = declaration;
    }
    this.#pending.push(declaration);
  }

  #inScope(row: number): Map<number, number> {
    const index = this.#index;
    const inScope = new Map<number, number>();
    for (let element = row; element !== TOP; element = index.field(element, PARENT)) {
      for (let at = index.field(element, FIRST_ATTRIBUTE); at < index.attributesEnd(element); at += ATTRIBUTE_ROW) {
        const prefix = index.attributePrefix(at);
        if (index.isDeclaration(at) && !inScope.has(prefix)) inScope.set(prefix, index.attributeNamespace(at));
      }
    }
    return inScope;
  }

  /** Every prefix in scope, with no namespace where its namespace node is not in the set. */
  #namespacesInSet(row: number, subset: Subset): Map<number, number> {
    const { prefixes, uris } = this.#index;
    const inScope = this.#inScope(row);
    for (const [prefix, namespace] of inScope) {
      const isInSet =
        namespace !== NO_NAMESPACE && subset.hasNamespace(prefixes.textOf(prefix), uris.textOf(namespace));
      if (!isInSet) inScope.set(prefix, NO_NAMESPACE);
    }
    return inScope;
  }
}
