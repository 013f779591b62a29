import { FUNCTIONS } from "./functions.ts";
import type { Expression, XPathValue } from "./types.ts";

/** What of its context node an expression's value depends on, from least to most. */
const NOTHING = 0;
const ELEMENTS_AROUND = 1;
const NODE = 2;

export interface Dependence {
  /** The parts, outside predicates, that have one value at every node of a document. */
  readonly constants: Map<Expression, XPathValue | undefined>;
  /** Whether text, attributes and namespace nodes all give what their element gives. */
  readonly followsElement: boolean;
}

/** What can be saved when `expression` is evaluated at every node, as the XPath transform does. */
export function dependenceOf(expression: Expression): Dependence {
  const constants: Dependence["constants"] = new Map();
  const visit = (part: Expression): number => {
    const level = levelOf(part, visit);
    if (level === NOTHING) constants.set(part, undefined);
    return level;
  };
  return { followsElement: visit(expression) < NODE, constants };
}

function levelOf(expression: Expression, visit: (part: Expression) => number): number {
  switch (expression.kind) {
    case "context":
      return NODE;
    case "binary":
      return Math.max(visit(expression.left), visit(expression.right));
    case "filter":
      return visit(expression.from);
    case "step": {
      const { from, step } = expression;
      const seeksElements = step.axis === "ancestor-or-self" && step.test.kind === "name";
      return from.kind === "context" && seeksElements ? ELEMENTS_AROUND : visit(from);
    }
    case "call": {
      const { definition, parameters } = expression;
      const isOneOf = (...names: string[]): boolean => names.some((name) => FUNCTIONS.get(name) === definition);
      const readsContext = parameters.length === 0 ? !isOneOf("here", "true", "false") : isOneOf("lang");
      return Math.max(readsContext ? NODE : NOTHING, ...parameters.map(visit));
    }
    default:
      return NOTHING;
  }
}
