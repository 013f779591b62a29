import type { Limits } from "@lacre/core";
import type { Element, Node } from "@xmldom/xmldom";
import type { AlgorithmRow } from "../algorithm-table.ts";
import type { NodeSet } from "../c14n/node-set.ts";
import type { IdIndex } from "../ids.ts";

/** What passes from one transform to the next. XML Signature 1.1 §4.4.3.2. */
export type TransformData = NodeSet | Uint8Array;

/** One object serves all the transforms of a call. */
export interface TransformContext {
  readonly limits: Limits;
  /** Parses bytes; a node-set is returned as it is. */
  toNodes(data: TransformData): NodeSet;
  /** Canonicalizes a node-set; bytes are returned as they are. */
  toBytes(data: TransformData): Uint8Array;
  idsFor(node: Node): IdIndex;
}

export interface Transform extends AlgorithmRow {
  /** Whether its output is XML even though it is bytes. */
  readonly writesXml?: boolean;
  /** `element` is the Transform element, which holds any parameters. */
  apply(data: TransformData, element: Element, context: TransformContext): TransformData | Promise<TransformData>;
}

/** A transform that a caller adds. A node-set reaches it as Canonical XML 1.0. */
export interface CustomTransform {
  readonly uri: string;
  transform(bytes: Uint8Array, element: Element): Uint8Array | Promise<Uint8Array>;
}
