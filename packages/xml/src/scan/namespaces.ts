import type { Limits } from "@lacre/core";
import { XML_NAMESPACE } from "../dom.ts";
import { declarationFault, repeatedAttribute, undeclaredPrefix, unqualifiedName } from "../scope.ts";
import { Bindings } from "./bindings.ts";
import { isRepeated } from "./characters.ts";
import { faultAt } from "./faults.ts";
import {
  ATTRIBUTE_ROW,
  DECLARING_NAME,
  END,
  FLAGS,
  LOCAL_START,
  NAME,
  NAMESPACE_SHIFT,
  NO_NAMESPACE,
  NO_PREFIX,
  PREFIX,
  ROLE,
  START,
  TOP,
  UNQUALIFIED_NAME,
} from "./layout.ts";
import { checkNameLength } from "./markup.ts";
import type { NameTable } from "./names.ts";
import { Numbering } from "./numbering.ts";
import { decodeValue } from "./references.ts";
import type { Source } from "./source.ts";
import type { Table } from "./table.ts";

const REMEMBERED = 64;

/** Namespaces in XML 1.0, applied to each start tag once it has been read. A fault is placed at the tag's `start`. */
export class NamespaceResolver {
  readonly uris: Numbering;
  readonly bindings = new Bindings();
  readonly #source: Source;
  readonly #names: NameTable;
  readonly #attributes: Table;
  readonly #limits: Limits;
  /** By prefix, its last declaration. Exclusive canonical form repeats a few on most elements, and those are not read again. */
  readonly #latest: (number | undefined)[] = [];

  constructor(source: Source, names: NameTable, attributes: Table, limits: Limits) {
    this.uris = new Numbering(source, "", XML_NAMESPACE);
    this.#source = source;
    this.#names = names;
    this.#attributes = attributes;
    this.#limits = limits;
  }

  /** For a fragment: what is in scope where it is to stand. */
  inherit(namespaces: ReadonlyMap<string, string>): void {
    for (const [prefix, uri] of namespaces) {
      if (prefix !== "xml") this.bindings.bind(this.#names.prefixes.numberOf(prefix), this.uris.numberOf(uri), TOP);
    }
  }

  /** §3. Puts the declaration at `attribute` in force for the element at `row`. */
  declare(attribute: number, row: number, start: number): void {
    const { cells } = this.#attributes;
    const prefix = this.#names.rows.cells[(cells[attribute + NAME] as number) + PREFIX] as number;
    const earlier = this.#latest[prefix % REMEMBERED];
    const namespace =
      earlier !== undefined && this.#repeats(attribute, earlier)
        ? (cells[earlier + FLAGS] as number) >>> NAMESPACE_SHIFT
        : this.#read(attribute, prefix, start);
    this.#latest[prefix % REMEMBERED] = attribute;
    this.bindings.bind(prefix, namespace, row);
    (cells[attribute + FLAGS] as number) |= namespace << NAMESPACE_SHIFT;
  }

  #repeats(attribute: number, earlier: number): boolean {
    const { cells } = this.#attributes;
    const first = cells[earlier + START] as number;
    const second = cells[attribute + START] as number;
    const length = (cells[attribute + END] as number) - second;
    if (cells[attribute + NAME] !== cells[earlier + NAME] || cells[earlier + END] !== first + length) return false;
    return isRepeated(this.#source, first, second, length);
  }

  #read(attribute: number, prefix: number, start: number): number {
    const { cells } = this.#attributes;
    const uri = decodeValue(this.#source.text(cells[attribute + START], cells[attribute + END]));
    checkNameLength(this.#limits, uri.length);
    const problem = declarationFault(this.#names.prefixes.textOf(prefix), uri);
    if (problem) throw faultAt(this.#source, start, problem);
    return this.uris.numberOf(uri, cells[attribute + START], cells[attribute + END]);
  }

  /** §6.1 and §6.2. The namespace of an element's name, or of an attribute's that has a prefix. */
  resolve(name: number, start: number): number {
    const { cells } = this.#names.rows;
    const role = cells[name + ROLE];
    if (role === UNQUALIFIED_NAME) throw faultAt(this.#source, start, unqualifiedName(this.#names.text(name)));
    const prefix = cells[name + PREFIX] as number;
    const namespace = this.bindings.get(prefix);
    if (prefix === NO_PREFIX || (namespace !== NO_NAMESPACE && role !== DECLARING_NAME)) return namespace;
    throw faultAt(this.#source, start, undeclaredPrefix(this.#names.text(name).split(":")[0] as string));
  }

  /** Gives a namespace to each attribute from `first` on that has a prefix. */
  resolveAttributes(first: number, start: number): void {
    const { cells, length } = this.#attributes;
    const names = this.#names.rows.cells;
    let firstPrefix = NO_PREFIX;
    let hasSeveralPrefixes = false;
    for (let attribute = first; attribute < length; attribute += ATTRIBUTE_ROW) {
      const name = cells[attribute + NAME] as number;
      if (names[name + ROLE] === DECLARING_NAME || names[name + LOCAL_START] === names[name + START]) continue;
      (cells[attribute + FLAGS] as number) |= this.resolve(name, start) << NAMESPACE_SHIFT;
      firstPrefix ||= names[name + PREFIX] as number;
      hasSeveralPrefixes ||= names[name + PREFIX] !== firstPrefix;
    }
    if (hasSeveralPrefixes) this.#checkExpandedNames(first, start);
  }

  /** §6.3. Two prefixes for one namespace can give two attributes the same name. */
  #checkExpandedNames(first: number, start: number): void {
    const { cells, length } = this.#attributes;
    const seen = new Set<number>();
    for (let attribute = first; attribute < length; attribute += ATTRIBUTE_ROW) {
      const names = this.#names.rows.cells;
      const name = cells[attribute + NAME] as number;
      const namespace = (cells[attribute + FLAGS] as number) >>> NAMESPACE_SHIFT;
      if (namespace === NO_NAMESPACE || names[name + ROLE] === DECLARING_NAME) continue;
      const local = this.#names.find(names[name + LOCAL_START] as number, names[name + END] as number);
      const expanded = local * this.uris.count + namespace;
      if (seen.has(expanded)) throw faultAt(this.#source, start, repeatedAttribute(this.#names.text(name)));
      seen.add(expanded);
    }
  }
}
