import { LacreError, quote } from "@lacre/core";
import type { Node } from "@xmldom/xmldom";
import { ATTRIBUTE, COMMENT, ELEMENT, isText, NAMESPACE, PROCESSING_INSTRUCTION, type XPathNode } from "../dom.ts";
import { AXES, isReverse } from "./axes.ts";
import { type DataModel, isVisible, parentOf } from "./model.ts";
import { localNameOf } from "./names.ts";
import type { Context, Environment, Expression, Step, XPathValue } from "./types.ts";
import { toBoolean, toNodes, toNumber } from "./values.ts";

type Scalar = Exclude<XPathValue, XPathNode[]>;

const NUMERIC: Record<string, (a: number, b: number) => number | boolean> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  div: (a, b) => a / b,
  mod: (a, b) => a % b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

export function evaluateAt(expression: Expression, node: XPathNode, environment: Environment): XPathValue {
  return evaluate(expression, { environment, node, position: 1, size: 1 });
}

function evaluate(expression: Expression, context: Context): XPathValue {
  const { constants, model } = context.environment;
  model.spend(1);
  if (!constants?.has(expression)) return compute(expression, context);
  const value = constants.get(expression) ?? compute(expression, context);
  constants.set(expression, value);
  return value;
}

function compute(expression: Expression, context: Context): XPathValue {
  const { environment } = context;
  switch (expression.kind) {
    case "literal":
      return expression.value;
    case "variable":
      return variable(expression.name, environment);
    case "context":
      return [context.node];
    case "root":
      return [rootOf(context.node)];
    case "call":
      return expression.definition.call(
        expression.parameters.map((parameter) => evaluate(parameter, context)),
        context,
      );
    case "binary":
      return binary(expression.operator, evaluate(expression.left, context), expression.right, context);
    case "filter":
      return keepMatching(toNodes(evaluate(expression.from, context)), expression.predicates, environment);
    case "step":
      return takeStep(toNodes(evaluate(expression.from, context)), expression.step, environment);
  }
}

function variable(name: string, { variables }: Environment): Scalar {
  const value = variables?.get(name);
  if (value === undefined) throw new LacreError("invalid-xpath", `The XPath variable ${quote(name)} has no value.`);
  return value;
}

function rootOf(node: XPathNode): XPathNode {
  let root = node;
  for (let parent = parentOf(root); parent; parent = parent.parentNode) root = parent;
  return root;
}

function binary(operator: string, left: XPathValue, rightSide: Expression, context: Context): XPathValue {
  if (operator === "or") return toBoolean(left) || toBoolean(evaluate(rightSide, context));
  if (operator === "and") return toBoolean(left) && toBoolean(evaluate(rightSide, context));
  const { model } = context.environment;
  const right = evaluate(rightSide, context);
  if (operator === "|") return union(toNodes(left), toNodes(right), model);
  if (!/[=<>]/.test(operator)) return calculate(operator, left, right, model);

  // XPath 1.0 §3.4: a comparison with nodes holds if it holds for any of them.
  const scalars = (value: XPathValue, other: XPathValue): Scalar[] => {
    if (!Array.isArray(value)) return [value];
    return typeof other === "boolean" ? [toBoolean(value)] : value.map((node) => model.stringValue(node));
  };
  const rights = scalars(right, left);
  return scalars(left, right).some((a) => rights.some((b) => compare(operator, a, b, model)));
}

function union(left: XPathNode[], right: XPathNode[], model: DataModel): XPathNode[] {
  if (left.length === 0 || right.length === 0) return left.length === 0 ? right : left;
  model.spend(left.length + right.length);
  return model.ordered(left.concat(right));
}

function calculate(operator: string, left: XPathValue, right: XPathValue, model: DataModel): number | boolean {
  return NUMERIC[operator]?.(toNumber(left, model), toNumber(right, model)) ?? NaN;
}

function compare(operator: string, a: Scalar, b: Scalar, model: DataModel): boolean {
  model.spend(1);
  if (operator !== "=" && operator !== "!=") return calculate(operator, a, b, model) === true;
  let isEqual: boolean;
  if (typeof a === "boolean" || typeof b === "boolean") isEqual = toBoolean(a) === toBoolean(b);
  else if (typeof a === "number" || typeof b === "number") isEqual = toNumber(a, model) === toNumber(b, model);
  else isEqual = a.length === b.length && model.spendOnText(a) === b;
  return isEqual === (operator === "=");
}

function takeStep(from: XPathNode[], step: Step, environment: Environment): XPathNode[] {
  const { model } = environment;
  const reached: XPathNode[] = [];
  let nodes: XPathNode[] = [];
  const visit = (node: XPathNode): void => {
    model.spend(1);
    if (passes(node, step, model) && isVisible(node as Node)) nodes.push(node);
  };
  for (const origin of from) {
    AXES[step.axis](origin, visit, model);
    if (nodes.length === 0) continue;
    for (const node of keepMatching(nodes, step.predicates, environment)) reached.push(node);
    nodes = [];
  }
  if (from.length > 1) return model.ordered(reached);
  return isReverse(step.axis) ? reached.reverse() : reached;
}

function keepMatching(candidates: XPathNode[], predicates: Expression[], environment: Environment): XPathNode[] {
  let nodes = candidates;
  for (const predicate of predicates) {
    const size = nodes.length;
    nodes = nodes.filter((node, index) => {
      const value = evaluate(predicate, { environment, node, position: index + 1, size });
      return typeof value === "number" ? value === index + 1 : toBoolean(value);
    });
  }
  return nodes;
}

function passes(node: XPathNode, { axis, test }: Step, { names }: DataModel): boolean {
  switch (test.kind) {
    case "node":
      return true;
    case "text":
      return isText(node);
    case "comment":
      return node.nodeType === COMMENT;
    case "processing-instruction":
      return node.nodeType === PROCESSING_INSTRUCTION && (test.target ?? node.nodeName) === node.nodeName;
    case "name":
      return (
        node.nodeType === (axis === "attribute" ? ATTRIBUTE : axis === "namespace" ? NAMESPACE : ELEMENT) &&
        (test.localName === undefined || test.localName === localNameOf(node)) &&
        (test.namespace === undefined || test.namespace === names.namespaceOf(node))
      );
  }
}
