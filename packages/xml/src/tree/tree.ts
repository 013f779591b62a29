import type { Document, Element, Node } from "@xmldom/xmldom";
import { skipNameCharacters, skipSpaces } from "../scan/characters.ts";
import type { DocumentIndex } from "../scan/document-index.ts";
import {
  AFTER,
  ATTRIBUTE_ROW,
  CDATA_KIND,
  COMMENT_KIND,
  END,
  FIRST_ATTRIBUTE,
  FLAGS,
  KIND,
  NAME,
  NO_ROW,
  NODE_ROW,
  PARENT,
  START,
  TOP,
} from "../scan/layout.ts";
import { decodeText, normalizeLineEnds } from "../scan/references.ts";
import { createElement, type LazyTree, ParsedElement } from "./element.ts";
import { addAttribute, createText, link } from "./nodes.ts";

const PAGE_BITS = 6;

/**
 * Builds the nodes of an index as they are reached. An element can be built on its own, with only its ancestors. All that
 * stands between two elements is built together, and linked to both.
 */
export class Tree implements LazyTree {
  readonly index: DocumentIndex;
  readonly #document: Document;
  /** The elements built so far, in pages, so that reaching a few of a million costs little. */
  readonly #pages: (Element | undefined)[][] = [];
  /** Between the outermost nodes of a document stands its prolog, which is no text. */
  readonly #hasOuterText: boolean;

  constructor(index: DocumentIndex, document: Document, kind: "document" | "content") {
    this.index = index;
    this.#document = document;
    this.#hasOuterText = kind === "content";
    // For Vue, as with a document's origin.
    Object.preventExtensions(this);
  }

  /** The outermost nodes, not attached to anything. */
  buildTop(): Node[] {
    const { index } = this;
    const nodes: Node[] = [];
    for (let left = NO_ROW, right = index.firstElementIn(TOP); ; left = right, right = index.elementAfter(left)) {
      for (const node of this.#between(TOP, left, right)) nodes.push(node);
      if (right === NO_ROW) return nodes;
      const element = this.elementAt(right) as unknown as ParsedElement;
      element.previousSibling = element.nextSibling = null;
      nodes.push(element as unknown as Element);
    }
  }

  elementAt(row: number): Element {
    const known = this.#builtAt(row);
    if (known) return known;
    const element = this.#build(row);
    for (let child = element, above = this.index.field(row, PARENT); above !== TOP; ) {
      const built = this.#builtAt(above);
      const parent = built ?? this.#build(above);
      (child as unknown as ParsedElement).parentNode = parent;
      ParsedElement.noteEntered(parent);
      child = parent;
      above = built ? TOP : this.index.field(above, PARENT);
    }
    return element;
  }

  buildBefore(row: number): void {
    const parent = this.index.field(row, PARENT);
    this.#bridge(parent, this.index.elementBefore(row, parent), row);
  }

  buildAfter(row: number): void {
    this.#bridge(this.index.field(row, PARENT), row, this.index.elementAfter(row));
  }

  buildFirstIn(row: number): void {
    this.#bridge(row, NO_ROW, this.index.firstElementIn(row));
  }

  buildLastIn(row: number): void {
    this.#bridge(row, this.index.elementBefore(this.index.field(row, AFTER), row), NO_ROW);
  }

  buildAttributes(element: Element, row: number): void {
    const { index } = this;
    const end = index.attributesEnd(row);
    for (let attribute = index.field(row, FIRST_ATTRIBUTE); attribute < end; attribute += ATTRIBUTE_ROW) {
      const name = index.spell(index.attributeName(attribute));
      addAttribute(element, name, index.attributeUri(attribute), index.attributeValue(attribute));
    }
  }

  #builtAt(row: number): Element | undefined {
    const number = row / NODE_ROW;
    return this.#pages[number >> PAGE_BITS]?.[number % (1 << PAGE_BITS)];
  }

  #build(row: number): Element {
    const { index } = this;
    const name = index.spell(index.field(row, NAME));
    const element = createElement(this.#document, name, index.namespaceOf(row) || null, this, row);
    const number = row / NODE_ROW;
    const page = this.#pages[number >> PAGE_BITS] ?? new Array(1 << PAGE_BITS);
    this.#pages[number >> PAGE_BITS] = page;
    page[number % (1 << PAGE_BITS)] = element;
    return element;
  }

  /** Links two neighbouring elements of `parentRow` through what stands between them. NO_ROW is its start or its end. */
  #bridge(parentRow: number, left: number, right: number): void {
    const parent = parentRow === TOP ? this.#document : this.elementAt(parentRow);
    let last: Node | null = left === NO_ROW ? null : this.elementAt(left);
    for (const node of this.#between(parentRow, left, right)) {
      link(parent, last, node);
      last = node;
    }
    link(parent, last, right === NO_ROW ? null : this.elementAt(right));
  }

  #between(parent: number, left: number, right: number): Node[] {
    const { index } = this;
    const nodes: Node[] = [];
    const hasText = parent !== TOP || this.#hasOuterText;
    const end = right === NO_ROW ? index.field(parent, AFTER) : right;
    let position = left === NO_ROW ? index.contentStart(parent) : index.field(left, END);
    for (let row = left === NO_ROW ? parent + NODE_ROW : index.field(left, AFTER); row < end; row += NODE_ROW) {
      if (hasText) this.#addText(nodes, position, index.field(row, START));
      this.#addLeaf(nodes, row);
      position = index.field(row, END);
    }
    if (hasText)
      this.#addText(nodes, position, right === NO_ROW ? index.contentEnd(parent) : index.field(right, START));
    return nodes;
  }

  #addText(nodes: Node[], start: number, end: number): void {
    if (end > start) nodes.push(createText(this.#document, decodeText(this.index.source.text(start, end))));
  }

  #addLeaf(nodes: Node[], row: number): void {
    const { index } = this;
    const { source } = index;
    const [start, end] = [index.field(row, START), index.field(row, END)];
    const inside = (first: number, ending: string): string =>
      normalizeLineEnds(source.text(first, end - ending.length));
    const kind = index.field(row, FLAGS) & KIND;
    if (kind === COMMENT_KIND) {
      nodes.push(this.#document.createComment(inside(start + "<!--".length, "-->")));
    } else if (kind === CDATA_KIND) {
      const data = inside(start + "<![CDATA[".length, "]]>");
      if (data !== "") nodes.push(this.#document.createCDATASection(data));
    } else {
      const targetEnd = skipNameCharacters(source.bytes, start + 2);
      const data = inside(skipSpaces(source.bytes, targetEnd), "?>");
      nodes.push(this.#document.createProcessingInstruction(source.text(start + 2, targetEnd), data));
    }
  }
}
