import type { DOMImplementation, Document, Element, Node } from "@xmldom/xmldom";
import type { Decoded } from "../parse/decode.ts";
import type { DocumentIndex } from "../scan/document-index.ts";
import { TOP } from "../scan/layout.ts";
import type { LazyTree } from "./element.ts";
import { type Link, listOfChildren } from "./nodes.ts";
import { inherit, xmldom } from "./xmldom-classes.ts";

/** A document that starts with only its root element. The comments and instructions around that are built when reached. */
export class ParsedDocument {
  ownerDocument = this as unknown as Document;
  contentType = "application/xml";
  type = "xml";
  implementation: DOMImplementation = new (xmldom().DOMImplementation)();
  doctype = null;
  documentElement: Element | null = null;
  _origin: Origin | undefined;
  /** What reading fills in, apart as in an element. */
  readonly _state: { first?: Link; last?: Link; childNodes?: Node[] } = {};

  static {
    inherit(ParsedDocument, "Document");
  }

  get firstChild(): Node | null {
    if (this._state.first === undefined) this._origin?.tree.buildFirstIn(TOP);
    return this._state.first ?? null;
  }

  set firstChild(node: Node | null) {
    this._state.first = node;
  }

  get lastChild(): Node | null {
    if (this._state.last === undefined) this._origin?.tree.buildLastIn(TOP);
    return this._state.last ?? null;
  }

  set lastChild(node: Node | null) {
    this._state.last = node;
  }

  get childNodes(): Node[] {
    this._state.childNodes ??= listOfChildren(this);
    return this._state.childNodes;
  }
}

/** What the parser knows of a document that its nodes do not hold. */
export interface Parsed extends Omit<Decoded, "source"> {
  readonly index: DocumentIndex;
  readonly doctype: string;
}

export interface Origin {
  readonly parsed: Parsed;
  readonly tree: LazyTree;
  /** The document's revision when it was parsed. */
  readonly revision: number;
  /** Whether no caller has had a node of it. */
  isPrivate: boolean;
  /** The nodes that an editor has added to it or has changed. */
  readonly edited: Node[];
}
