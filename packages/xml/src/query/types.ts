import type { Element, Node } from "@xmldom/xmldom";
import type { XPathNode } from "../dom.ts";
import type { Axis } from "./axes.ts";
import type { DataModel } from "./model.ts";

export type NodeTest =
  /** An undefined part matches anything. */
  | { kind: "name"; namespace?: string; localName?: string }
  | { kind: "node" | "text" | "comment" }
  | { kind: "processing-instruction"; target?: string };

export interface Step {
  axis: Axis;
  test: NodeTest;
  predicates: Expression[];
}

export type Expression =
  | { kind: "literal"; value: string | number }
  | { kind: "variable"; name: string }
  | { kind: "root" | "context" }
  | { kind: "call"; definition: XPathFunction; parameters: Expression[] }
  | { kind: "binary"; operator: string; left: Expression; right: Expression }
  | { kind: "filter"; from: Expression; predicates: Expression[] }
  | { kind: "step"; from: Expression; step: Step };

export interface XPathFunction {
  readonly arity: readonly [fewest: number, most: number];
  call(values: XPathValue[], context: Context): XPathValue;
}

/** What an expression gives: nodes in document order, or a scalar. */
export type XPathValue = XPathNode[] | string | number | boolean;

/** What stays the same throughout one evaluation. */
export interface Environment {
  readonly model: DataModel;
  readonly elementById: (id: string) => Element | undefined;
  readonly variables?: ReadonlyMap<string, string | number | boolean>;
  /** The node that holds the expression, inside an XML Signature transform. */
  readonly here?: Node;
  /** For an expression that is evaluated at every node: its parts that are the same at each, with their values. */
  readonly constants?: Map<Expression, XPathValue | undefined>;
}

export interface Context {
  readonly environment: Environment;
  readonly node: XPathNode;
  readonly position: number;
  readonly size: number;
}
