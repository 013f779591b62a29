import { concatBytes, toBytes } from "@lacre/core/internal";
import type { Document, Element, Node } from "@xmldom/xmldom";
import { buildNodes, type XmlContent } from "../build.ts";
import { isElement, namespacesInScope, XMLNS_NAMESPACE } from "../dom.ts";
import type { ParseOptions } from "../options.ts";
import { scanInput, type XmlInput } from "../parse/parse.ts";
import { EMPTY_TAG, END, FLAGS, NO_ROW, START } from "../scan/layout.ts";
import { NamespaceScope } from "../scope.ts";
import { serializeInto } from "../serialize.ts";
import { escapeAttribute } from "../syntax.ts";
import type { Origin } from "../tree/document.ts";
import { ParsedElement } from "../tree/element.ts";
import { documentOf, keepPrivate, originOf } from "../tree/origin.ts";

/** Its positions count bytes of the source. */
interface Edit {
  start: number;
  end: number;
  /** Called last of all, so that it sees later changes to the nodes that it writes. */
  write(): string;
}

let toBytesOf: (editor: XmlEditor) => Uint8Array;

/** An editor's text in UTF-8. */
export const bytesOf = (editor: XmlEditor): Uint8Array => toBytesOf(editor);

/** Changes a document's tree and its text together, leaving every other character of the text as it was. */
export class XmlEditor {
  /** A private copy, even if the input was a DOM. Change it only through this class. */
  readonly document: Document;
  readonly #origin: Origin;
  readonly #edits: Edit[] = [];
  /** The source as a string, if the input is just that. */
  readonly #text: string | undefined;

  static {
    toBytesOf = (editor) => {
      const { bytes } = editor.#origin.parsed.index.source;
      return concatBytes(editor.#pieces((start, end) => bytes.subarray(start, end), toBytes));
    };
  }

  constructor(input: XmlInput, options: ParseOptions) {
    const parsed = scanInput(input, options);
    this.#text = typeof input === "string" && parsed.isVerbatim ? input : undefined;
    this.document = documentOf(parsed, false);
    this.#origin = originOf(this.document) as Origin;
  }

  /** Adds nodes to `parent`, at the end or before one of its nodes, and returns them. */
  insert(parent: Element, content: XmlContent, before: Node | null = null): Node[] {
    const offset = this.#offsetBefore(parent, before);
    const nodes = buildNodes(content, parent);
    for (const node of nodes) {
      ParsedElement.insertNew(parent, node, before);
      this.#origin.edited.push(node);
    }
    if (offset === undefined) this.#rewrite(parent);
    else this.#edits.push({ start: offset, end: offset, write: () => nodes.map(writeInPlace).join("") });
    return nodes;
  }

  replaceContent(parent: Element, content: XmlContent): void {
    while (parent.lastChild) parent.removeChild(parent.lastChild);
    for (const node of buildNodes(content, parent)) ParsedElement.insertNew(parent, node, null);
    this.#origin.edited.push(parent);
    this.#rewrite(parent);
  }

  /** Adds an attribute, and declares its prefix unless that is in scope. */
  addAttribute(element: Element, name: string, value: string, namespace: string | null = null): void {
    const [prefix = ""] = name.split(":");
    const needsDeclaration = namespace && namespace !== XMLNS_NAMESPACE && prefix !== "xml";
    if (needsDeclaration && !namespacesInScope(element).has(prefix)) {
      this.addAttribute(element, `xmlns:${prefix}`, namespace, XMLNS_NAMESPACE);
    }
    element.setAttributeNS(namespace, name, value);
    this.#origin.edited.push(element);
    const row = this.#rowOf(element);
    if (row === NO_ROW) return;
    const { index } = this.#origin.parsed;
    const offset = index.contentStart(row) - (index.field(row, FLAGS) & EMPTY_TAG ? "/>" : ">").length;
    this.#edits.push({ start: offset, end: offset, write: () => ` ${name}="${escapeAttribute(value)}"` });
  }

  toString(): string {
    const { source } = this.#origin.parsed.index;
    const text = this.#text;
    // Most of the text is usually one piece, and cutting that from the caller's string saves decoding it.
    const kept = (start: number, end: number): string =>
      text !== undefined && end - start > source.length * 0.75
        ? text.slice(source.text(0, start).length, text.length - source.text(end).length)
        : source.text(start, end);
    return this.#pieces(kept, String).reduce((whole, piece) => whole + piece);
  }

  #pieces<Piece>(kept: (start: number, end: number) => Piece, written: (text: string) => Piece): Piece[] {
    const pieces: Piece[] = [];
    let position = 0;
    for (const { start, end, write } of this.#edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      // An edit inside an element that is rewritten has been written with it.
      if (start < position) continue;
      pieces.push(kept(position, start), written(write()));
      position = end;
    }
    pieces.push(kept(position, this.#origin.parsed.index.source.length));
    return pieces;
  }

  /** NO_ROW for a node that is not an element of the source. */
  #rowOf(node: Node): number {
    return ParsedElement.treeOf(node) === this.#origin.tree ? ParsedElement.rowOf(node) : NO_ROW;
  }

  /** Where in the text a node inserted before `before` goes, if the text has a known place for it. */
  #offsetBefore(parent: Element, before: Node | null): number | undefined {
    const { index } = this.#origin.parsed;
    const row = this.#rowOf(parent);
    if (row === NO_ROW || index.field(row, FLAGS) & EMPTY_TAG) return undefined;
    if (!before) return index.contentEnd(row);
    const neighbour = isElement(before) ? before : before.previousSibling;
    if (!neighbour) return index.contentStart(row);
    const neighbourRow = this.#rowOf(neighbour);
    return neighbourRow === NO_ROW ? undefined : index.field(neighbourRow, neighbour === before ? START : END);
  }

  #rewrite(element: Element): void {
    const row = this.#rowOf(element);
    if (row === NO_ROW) return;
    const { index } = this.#origin.parsed;
    this.#edits.push({
      start: index.field(row, START),
      end: index.field(row, END),
      write: () => writeInPlace(element),
    });
  }
}

/** An editor whose nodes no caller will get, so that what it leaves unchanged is read through the index. */
export function privateEditor(input: XmlInput, options: ParseOptions): XmlEditor {
  const editor = new XmlEditor(input, options);
  keepPrivate(editor.document);
  return editor;
}

function writeInPlace(node: Node): string {
  return serializeInto(node, new NamespaceScope(namespacesInScope(node.parentNode)));
}
