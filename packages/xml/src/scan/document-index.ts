import { XMLNS_NAMESPACE } from "../dom.ts";
import { GREATER, LESS } from "./ascii.ts";
import {
  AFTER,
  ATTRIBUTE_ROW,
  DECLARING_NAME,
  ELEMENT_KIND,
  EMPTY_TAG,
  END,
  FIRST_ATTRIBUTE,
  FLAGS,
  KIND,
  LOCAL_START,
  NAME,
  NAME_ROW,
  NAMESPACE_SHIFT,
  NO_ROW,
  NODE_ROW,
  PARENT,
  PREFIX,
  ROLE,
  START,
  TOP,
} from "./layout.ts";
import type { Numbering } from "./numbering.ts";
import { decodeValue } from "./references.ts";
import type { Source } from "./source.ts";

/** A qualified name, split. */
export interface Name {
  readonly qualified: string;
  readonly prefix: string | null;
  readonly local: string;
}

type Tables = Pick<DocumentIndex, "nodes" | "attributes" | "names" | "prefixes" | "uris">;

/** What the scanner found, as layout.ts describes it. It never changes. */
export class DocumentIndex {
  readonly source: Source;
  readonly nodes: Int32Array;
  readonly attributes: Int32Array;
  readonly names: Int32Array;
  readonly prefixes: Numbering;
  readonly uris: Numbering;
  /** Each URI's place in order, once the canonicalizer has needed it. */
  uriRanks: Int32Array | undefined;
  readonly #spelt: (Name | undefined)[] = [];

  constructor(source: Source, tables: Tables) {
    this.source = source;
    this.nodes = tables.nodes;
    this.attributes = tables.attributes;
    this.names = tables.names;
    this.prefixes = tables.prefixes;
    this.uris = tables.uris;
  }

  /** A field of the node at `row`. */
  field(row: number, field: number): number {
    return this.nodes[row + field] as number;
  }

  isElement(row: number): boolean {
    return (this.field(row, FLAGS) & KIND) === ELEMENT_KIND;
  }

  /** The row in `names` as strings. */
  spell(name: number): Name {
    let spelt = this.#spelt[name / NAME_ROW];
    if (spelt) return spelt;
    const qualified = this.source.text(this.names[name + START], this.names[name + END]);
    spelt = splitName(qualified);
    // A flood of short names would take many times its length.
    if (name < 4096 * NAME_ROW || qualified.length >= 64) this.#spelt[name / NAME_ROW] = spelt;
    return spelt;
  }

  nameLength(name: number): number {
    return (this.names[name + END] as number) - (this.names[name + START] as number);
  }

  namespaceOf(row: number): string {
    return this.uris.textOf(this.field(row, FLAGS) >>> NAMESPACE_SHIFT);
  }

  /** Whether the element at `row` has a local name, or a namespace and a local name. */
  hasName(row: number, name: string | readonly [string | null, string]): boolean {
    if (typeof name === "string") return this.#hasLocalPart(this.field(row, NAME), name);
    return this.#hasLocalPart(this.field(row, NAME), name[1]) && this.namespaceOf(row) === (name[0] ?? "");
  }

  #hasLocalPart(name: number, local: string): boolean {
    return this.source.says(this.names[name + LOCAL_START] as number, this.names[name + END] as number, local);
  }

  firstElementIn(parent: number): number {
    return this.#elementFrom(parent + NODE_ROW, parent);
  }

  elementAfter(row: number): number {
    return this.#elementFrom(this.field(row, AFTER), this.field(row, PARENT));
  }

  /** The last element directly in `parent` that comes before the row `limit`. */
  elementBefore(limit: number, parent: number): number {
    for (let row = limit - NODE_ROW; row > parent; row -= NODE_ROW) {
      while (this.field(row, PARENT) !== parent) row = this.field(row, PARENT);
      if (this.isElement(row)) return row;
    }
    return NO_ROW;
  }

  /** The position after an element's start tag. */
  contentStart(row: number): number {
    if (row === TOP) return 0;
    const last = this.attributesEnd(row) - ATTRIBUTE_ROW;
    let position =
      last >= this.field(row, FIRST_ATTRIBUTE)
        ? (this.attributes[last + END] as number)
        : this.field(row, START) + this.nameLength(this.field(row, NAME));
    while (this.source.bytes[position] !== GREATER) position++;
    return position + 1;
  }

  /** The position of an element's end tag. If it has none, this is `contentStart`. */
  contentEnd(row: number): number {
    let position = this.field(row, END);
    if (row === TOP || this.field(row, FLAGS) & EMPTY_TAG) return position;
    position -= this.nameLength(this.field(row, NAME)) + "</>".length;
    while (this.source.bytes[position] !== LESS) position--;
    return position;
  }

  /** The row in `attributes` after an element's last. */
  attributesEnd(row: number): number {
    return this.field(row + NODE_ROW, FIRST_ATTRIBUTE);
  }

  attributeName(attribute: number): number {
    return this.attributes[attribute + NAME] as number;
  }

  /** The number of an attribute's prefix, or of the one that it declares. */
  attributePrefix(attribute: number): number {
    return this.names[this.attributeName(attribute) + PREFIX] as number;
  }

  /** The number of an attribute's namespace, or of the one that it declares. */
  attributeNamespace(attribute: number): number {
    return (this.attributes[attribute + FLAGS] as number) >>> NAMESPACE_SHIFT;
  }

  /** An attribute's namespace as the DOM gives it. */
  attributeUri(attribute: number): string | null {
    return this.isDeclaration(attribute)
      ? XMLNS_NAMESPACE
      : this.uris.textOf(this.attributeNamespace(attribute)) || null;
  }

  attributeValue(attribute: number): string {
    if (this.isDeclaration(attribute)) return this.uris.textOf(this.attributeNamespace(attribute));
    return decodeValue(this.source.text(this.attributes[attribute + START], this.attributes[attribute + END]));
  }

  /** The value of an element's attribute, by its name as written. */
  findValue(row: number, qualifiedName: string): string | null {
    const end = this.attributesEnd(row);
    for (let attribute = this.field(row, FIRST_ATTRIBUTE); attribute < end; attribute += ATTRIBUTE_ROW) {
      const name = this.attributeName(attribute);
      const isSought = this.source.says(
        this.names[name + START] as number,
        this.names[name + END] as number,
        qualifiedName,
      );
      if (isSought) return this.attributeValue(attribute);
    }
    return null;
  }

  isDeclaration(attribute: number): boolean {
    return this.names[this.attributeName(attribute) + ROLE] === DECLARING_NAME;
  }

  #elementFrom(first: number, parent: number): number {
    const end = this.field(parent, AFTER);
    for (let row = first; row < end; row += NODE_ROW) if (this.isElement(row)) return row;
    return NO_ROW;
  }
}

export function splitName(qualified: string): Name {
  const colon = qualified.indexOf(":");
  return { qualified, prefix: colon < 0 ? null : qualified.slice(0, colon), local: qualified.slice(colon + 1) };
}
