import { GREATER, LESS, LINE_FEED, SLASH, SPACE } from "../scan/ascii.ts";
import { skipNameCharacters, skipSpaces } from "../scan/characters.ts";
import type { DocumentIndex } from "../scan/document-index.ts";
import {
  AFTER,
  CDATA_KIND,
  COMMENT_KIND,
  ELEMENT_KIND,
  EMPTY_TAG,
  END,
  FLAGS,
  KIND,
  NAME,
  NO_ROW,
  NODE_ROW,
  PARENT,
  START,
  TOP,
  UNTIDY_ENDING,
  UNTIDY_TEXT_BEFORE,
} from "../scan/layout.ts";
import type { Canonicalization } from "./algorithms.ts";
import { CDATA, respell, type Spelling, TEXT, VERBATIM } from "./characters.ts";
import { Declarations } from "./declarations.ts";
import { type Bound, type Drain, Output } from "./output.ts";
import { StartTags } from "./start-tags.ts";
import type { Subset } from "./subset.ts";

/** A node-set, by the rows of an index. */
export interface Rows {
  readonly index: DocumentIndex;
  readonly root: number;
  readonly without: number;
  readonly comments: boolean;
  readonly subset: Subset | undefined;
}

/**
 * Canonical XML 1.0 and 1.1 §2.3, and Exclusive XML Canonicalization §3. It does nothing where the scanner found the source
 * tidy, and the output copies that. With a subset it asks about each node, and trusts no flag.
 */
export class Canonicalizer {
  readonly #rows: Rows;
  readonly #index: DocumentIndex;
  readonly #subset: Subset | undefined;
  readonly #output: Output;
  readonly #declarations: Declarations;
  readonly #startTags: StartTags;
  /** With a subset: for each open element, how many in a row are left out, counting from it outwards. */
  readonly #omitted = [Infinity];

  constructor(
    rows: Rows,
    { version }: Canonicalization,
    inclusivePrefixes: readonly string[],
    bound: Bound,
    drain?: Drain,
  ) {
    const { index, root, subset } = rows;
    const inclusive =
      version === "exclusive" ? new Set(inclusivePrefixes.map((each) => (each === "#default" ? "" : each))) : undefined;
    const output = new Output(index.source, index.field(root, END) - index.field(root, START), bound, drain);
    const declarations = new Declarations(index, output, subset, inclusive);
    this.#rows = rows;
    this.#index = index;
    this.#subset = subset;
    this.#output = output;
    this.#declarations = declarations;
    this.#startTags = new StartTags({ index, output, subset, version, declarations });
  }

  run(): Uint8Array {
    const index = this.#index;
    const output = this.#output;
    const { root } = this.#rows;
    let isPastRoot = false;
    for (let row = root === TOP ? NODE_ROW : root; row < index.field(root, AFTER); row = index.field(row, AFTER)) {
      output.position = index.field(row, START);
      if (index.isElement(row)) {
        this.#writeTree(row);
        isPastRoot = true;
      } else if (this.#hasLeaf(row)) {
        if (isPastRoot) output.byte(LINE_FEED);
        this.#writeCommentOrInstruction(row);
        output.keep(index.field(row, END));
        if (!isPastRoot) output.byte(LINE_FEED);
      }
    }
    return output.finish();
  }

  #writeTree(apex: number): void {
    const index = this.#index;
    const { nodes } = index;
    const { without } = this.#rows;
    const forced = this.#subset ? UNTIDY_TEXT_BEFORE : 0;
    const outside = index.field(apex, PARENT);
    const end = index.field(apex, AFTER);
    let open = outside;
    /** The last row that has ended in the open element. */
    let previous = NO_ROW;
    for (let row = apex; ; ) {
      const parent = row < end ? (nodes[row + PARENT] as number) : outside;
      for (; open !== parent; open = nodes[open + PARENT] as number) {
        this.#close(open, previous);
        previous = open;
      }
      if (row === end) break;
      const flags = (nodes[row + FLAGS] as number) | forced;
      if (flags & UNTIDY_TEXT_BEFORE && row !== apex) this.#writeGap(open, previous, nodes[row + START] as number);
      previous = row;
      if ((flags & KIND) !== ELEMENT_KIND) {
        this.#writeLeaf(row);
      } else if (row === without) {
        this.#subset?.pass();
        this.#leaveOut(row);
        row = nodes[row + AFTER] as number;
        continue;
      } else {
        this.#open(row, row === apex);
        open = row;
        previous = NO_ROW;
      }
      row += NODE_ROW;
    }
    this.#output.keep(index.field(apex, END));
  }

  #open(row: number, isApex: boolean): void {
    const startTags = this.#startTags;
    if (this.#subset) {
      const isIncluded = this.#subset.enter();
      const omitted = this.#omitted.at(-1) as number;
      this.#omitted.push(isIncluded ? 0 : omitted + 1);
      startTags.write(row, isIncluded, omitted);
    } else if (isApex || !startTags.isCanonical(row)) {
      startTags.write(row, true, isApex ? Infinity : 0);
    } else if (this.#index.field(row, FLAGS) & EMPTY_TAG) {
      const end = this.#index.field(row, END);
      this.#output.keep(end - "/>".length, end);
      this.#output.byte(GREATER);
    }
  }

  #close(row: number, lastChild: number): void {
    this.#declarations.given.leave(row);
    const index = this.#index;
    if (!this.#subset && !(index.field(row, FLAGS) & (UNTIDY_ENDING | EMPTY_TAG))) return;
    const output = this.#output;
    const contentEnd = index.contentEnd(row);
    if (!(index.field(row, FLAGS) & EMPTY_TAG)) this.#writeGap(row, lastChild, contentEnd);
    output.keep(contentEnd, index.field(row, END));
    this.#subset?.leave();
    if (this.#subset && this.#omitted.pop() !== 0) return;
    const name = index.field(row, NAME);
    output.byte(LESS);
    output.byte(SLASH);
    output.copy(index.names[name + START] as number, index.names[name + END] as number);
    output.byte(GREATER);
  }

  /** The text in `parent` from the end of the row `previous` to the position `end`. */
  #writeGap(parent: number, previous: number, end: number): void {
    const index = this.#index;
    this.#writeText(previous === NO_ROW ? index.contentStart(parent) : index.field(previous, END), end, TEXT);
  }

  #writeText(start: number, end: number, kind: Spelling): void {
    if (start < end && this.#subset?.hasText() === false) this.#output.keep(start, end);
    else respell(this.#output, this.#index.source, start, end, kind);
  }

  #writeLeaf(row: number): void {
    const index = this.#index;
    if ((index.field(row, FLAGS) & KIND) === CDATA_KIND) {
      const start = index.field(row, START);
      const end = index.field(row, END);
      this.#output.keep(start, start + "<![CDATA[".length);
      this.#writeText(start + "<![CDATA[".length, end - "]]>".length, CDATA);
      this.#output.keep(end - "]]>".length, end);
    } else if (this.#hasLeaf(row)) this.#writeCommentOrInstruction(row);
    else this.#leaveOut(row);
  }

  #hasLeaf(row: number): boolean {
    if (this.#rows.comments || (this.#index.field(row, FLAGS) & KIND) !== COMMENT_KIND) {
      return this.#subset?.hasLeaf() ?? true;
    }
    this.#subset?.pass();
    return false;
  }

  #writeCommentOrInstruction(row: number): void {
    const index = this.#index;
    const end = index.field(row, END);
    let start = index.field(row, START);
    if ((index.field(row, FLAGS) & KIND) !== COMMENT_KIND) {
      const targetEnd = skipNameCharacters(index.source.bytes, start + "<?".length);
      start = skipSpaces(index.source.bytes, targetEnd);
      this.#output.keep(targetEnd, start);
      if (start < end - "?>".length) this.#output.byte(SPACE);
    }
    respell(this.#output, index.source, start, end, VERBATIM);
  }

  #leaveOut(row: number): void {
    this.#output.keep(this.#index.field(row, START), this.#index.field(row, END));
  }
}
