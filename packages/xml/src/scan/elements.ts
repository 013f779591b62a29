import { checkLimit, type Limits, quote } from "@lacre/core";
import { GREATER, SLASH } from "./ascii.ts";
import { AttributeScanner } from "./attributes.ts";
import { isRepeated, skipNameCharacters, skipSpaces, startsName } from "./characters.ts";
import { DocumentIndex } from "./document-index.ts";
import { faultAt, unexpected } from "./faults.ts";
import { checkFlood, HARMLESS_ROWS } from "./floods.ts";
import {
  AFTER,
  ATTRIBUTE_ROW,
  DECLARING_NAME,
  EMPTY_TAG,
  END,
  FIRST_ATTRIBUTE,
  FLAGS,
  NAME,
  NAMESPACE_SHIFT,
  NO_ROW,
  NODE_ROW,
  PARENT,
  ROLE,
  START,
  TOP,
  UNTIDY_ENDING,
} from "./layout.ts";
import { NameTable } from "./names.ts";
import { NamespaceResolver } from "./namespaces.ts";
import type { Source } from "./source.ts";
import { Table } from "./table.ts";

const scratch = new Int32Array(32_768 * NODE_ROW);

/** Reads tags, and keeps the table of nodes. */
export class ElementScanner {
  /** The innermost element whose end tag is still to come, or TOP. */
  open = TOP;
  depth = 0;
  readonly attributes: AttributeScanner;
  readonly namespaces: NamespaceResolver;
  readonly #nodes: Table;
  readonly #names: NameTable;
  readonly #source: Source;
  readonly #limits: Limits;

  constructor(source: Source, limits: Limits) {
    this.#source = source;
    this.#limits = limits;
    this.#nodes = new Table(scratch, NODE_ROW, source.length);
    this.#names = new NameTable(source, limits);
    this.attributes = new AttributeScanner(source, this.#names, limits);
    this.namespaces = new NamespaceResolver(source, this.#names, this.attributes.rows, limits);
    this.addRow(0, source.length, 0);
  }

  /** Adds a row inside the open element. */
  addRow(start: number, end: number, flags: number): number {
    const row = this.#nodes.add(start);
    const { cells } = this.#nodes;
    cells[row + NAME] = NO_ROW;
    cells[row + FLAGS] = flags;
    cells[row + START] = start;
    cells[row + END] = end;
    cells[row + PARENT] = this.open;
    cells[row + AFTER] = row + NODE_ROW;
    cells[row + FIRST_ATTRIBUTE] = this.attributes.rows.length;
    return row;
  }

  /** XML 1.0 [40] STag and [44] EmptyElemTag. */
  scanStartTag(start: number, textFlags: number): number {
    const source = this.#source;
    const { bytes } = source;
    const { attributes, namespaces } = this;
    if (!startsName(bytes, start + 1)) throw unexpected(source, start + 1, 'a name (a "<" in text is written "&lt;")');
    let position = skipNameCharacters(bytes, start + 1);
    const name = this.#names.find(start + 1, position);
    const row = this.addRow(start, 0, 0);
    const first = attributes.rows.length;
    let flags = textFlags;
    if (bytes[position] !== GREATER) {
      position = attributes.scanList(position, row);
      flags |= attributes.flags;
    }
    if (attributes.doctype) this.#checkAgainstDoctype(name, first, start);
    if (this.depth >= this.#limits.depth) checkLimit(this.#limits, "depth", this.depth + 1, "The nesting of elements");

    const hasAttributes = attributes.rows.length > first;
    if (hasAttributes) this.#declareNamespaces(first, row, start);
    flags |= namespaces.resolve(name, start) << NAMESPACE_SHIFT;
    if (hasAttributes) namespaces.resolveAttributes(first, start);

    const { cells } = this.#nodes;
    cells[row + NAME] = name;
    if (bytes[position] === SLASH) {
      cells[row + FLAGS] = flags | EMPTY_TAG;
      cells[row + END] = position + 2;
      namespaces.bindings.leave(row);
      return position + 2;
    }
    cells[row + FLAGS] = flags;
    this.open = row;
    this.depth++;
    return position + 1;
  }

  /** [42] ETag. */
  scanEndTag(start: number, isAfterUntidyText: boolean): number {
    const source = this.#source;
    const row = this.open;
    if (row === TOP) throw this.#mismatch(start);
    const { cells, length } = this.#nodes;
    const names = this.#names.rows.cells;
    const name = cells[row + NAME] as number;
    const nameStart = names[name + START] as number;
    const nameEnd = start + 2 + (names[name + END] as number) - nameStart;
    if (nameEnd > source.length || !isRepeated(source, nameStart, start + 2, nameEnd - start - 2)) {
      throw this.#mismatch(start);
    }
    const last = source.bytes[nameEnd] === GREATER ? nameEnd : skipSpaces(source.bytes, nameEnd);
    if (source.bytes[last] !== GREATER) throw this.#mismatch(start);

    if (isAfterUntidyText || last > nameEnd) (cells[row + FLAGS] as number) |= UNTIDY_ENDING;
    cells[row + END] = last + 1;
    cells[row + AFTER] = length;
    if (length - row > HARMLESS_ROWS)
      checkFlood(
        this.#index((table) => table.cells),
        row,
        this.#limits,
      );
    this.namespaces.bindings.leave(row);
    this.open = cells[row + PARENT] as number;
    this.depth--;
    return last + 1;
  }

  get openName(): string {
    return this.#names.text(this.#nodes.cells[this.open + NAME] as number);
  }

  finish(): DocumentIndex {
    const last = this.addRow(this.#source.length, this.#source.length, 0);
    this.#nodes.cells[TOP + AFTER] = last;
    return this.#index((table) => table.keep());
  }

  #index(cellsOf: (table: Table) => Int32Array): DocumentIndex {
    return new DocumentIndex(this.#source, {
      nodes: cellsOf(this.#nodes),
      attributes: cellsOf(this.attributes.rows),
      names: cellsOf(this.#names.rows),
      prefixes: this.#names.prefixes,
      uris: this.namespaces.uris,
    });
  }

  #declareNamespaces(first: number, row: number, start: number): void {
    const { cells, length } = this.attributes.rows;
    for (let attribute = first; attribute < length; attribute += ATTRIBUTE_ROW) {
      const role = this.#names.rows.cells[(cells[attribute + NAME] as number) + ROLE];
      if (role === DECLARING_NAME) this.namespaces.declare(attribute, row, start);
    }
  }

  #checkAgainstDoctype(name: number, first: number, start: number): void {
    const problem = this.attributes.doctype?.faultOf(this.#names.text(name), () => this.attributes.valuesFrom(first));
    if (problem) throw faultAt(this.#source, start, problem, "unsupported-dtd");
  }

  #mismatch(start: number): Error {
    const source = this.#source;
    const nameEnd = skipNameCharacters(source.bytes, start + 2);
    const last = skipSpaces(source.bytes, nameEnd);
    if (source.bytes[last] !== GREATER) return unexpected(source, last, 'the ">" of an end tag');
    const open = this.open === TOP ? "no element is open" : `the open element is ${quote(this.openName)}`;
    return faultAt(source, last, `the end tag is for ${quote(source.text(start + 2, nameEnd))}, but ${open}.`);
  }
}
