import { LacreError, quote } from "@lacre/core";
import type { Element } from "@xmldom/xmldom";
import type { NodeFilter, NodeSet } from "../c14n/node-set.ts";
import { isElement, namespacesInScope, topOf, XML_NAMESPACE, type XPathNode } from "../dom.ts";
import { DS, XPATH_FILTER_2 } from "../namespaces.ts";
import { evaluateAt } from "../query/evaluate.ts";
import { DataModel, parentOf } from "../query/model.ts";
import { parseExpression } from "../query/syntax.ts";
import { toBoolean, toNodes, type XPathValue } from "../query/values.ts";
import { childElements, requireChild, textOf } from "../read.ts";
import type { TransformContext, TransformData } from "./transform.ts";

const SET_OPERATIONS = new Map<string, (isKept: boolean, isSelected: boolean) => boolean>([
  ["intersect", (isKept, isSelected) => isKept && isSelected],
  ["subtract", (isKept, isSelected) => isKept && !isSelected],
  ["union", (isKept, isSelected) => isKept || isSelected],
]);

/** The transforms of one call share a model, and so one budget. */
const models = new WeakMap<TransformContext, DataModel>();

function modelFor(context: TransformContext): DataModel {
  const model = models.get(context) ?? new DataModel(context.limits);
  models.set(context, model);
  return model;
}

/** XML Signature 1.1 §6.6.3: keeps each node for which the expression is true. */
export function filterByXPath(data: TransformData, element: Element, context: TransformContext): NodeSet {
  const nodes = context.toNodes(data);
  const evaluate = compile(requireChild(element, [DS, "XPath"]), nodes, context);
  return narrow(nodes, (node) => toBoolean(evaluate(node)), modelFor(context));
}

/** XPath Filter 2.0 §3.4: each expression is evaluated once, and stands for the subtrees that it selects. */
export function filterBySubtrees(data: TransformData, element: Element, context: TransformContext): NodeSet {
  const nodes = context.toNodes(data);
  const model = modelFor(context);
  const filters = childElements(element, [XPATH_FILTER_2, "XPath"]).map((holder) => {
    const name = holder.getAttribute("Filter") ?? "";
    const combine = SET_OPERATIONS.get(name);
    if (!combine) throw new LacreError("unexpected-structure", `${quote(name)} is not a kind of XPath filter.`);
    return { combine, selected: new Set(toNodes(compile(holder, nodes, context)(topOf(nodes.root)))) };
  });
  if (filters.length === 0) throw new LacreError("unexpected-structure", "The XPath filter has no XPath element.");

  const isWithin = (selected: Set<XPathNode>, node: XPathNode): boolean => {
    for (let step: XPathNode | null = model.adopt(node); step; step = parentOf(step)) {
      model.spend(1);
      if (selected.has(step)) return true;
    }
    return false;
  };
  const filter: NodeFilter = (node) =>
    filters.reduce((isKept, { combine, selected }) => combine(isKept, isWithin(selected, node)), true);
  return narrow(nodes, filter, model);
}

function compile(holder: Element, { root }: NodeSet, context: TransformContext): (node: XPathNode) => XPathValue {
  const model = modelFor(context);
  model.spendOnAncestors(holder);
  const expression = parseExpression(textOf(holder), namespacesInScope(holder).set("xml", XML_NAMESPACE));
  const ids = context.idsFor(root);
  const here = topOf(holder) === topOf(root) ? holder : undefined;
  const environment = { model, here, elementById: (id: string) => ids.find(id) };
  return (node) => evaluateAt(expression, node, environment);
}

function narrow(nodes: NodeSet, filter: NodeFilter, model: DataModel): NodeSet {
  const earlier = nodes.filter;
  if (earlier) return { ...nodes, filter: (node) => earlier(node) && filter(node) };
  const paidFilter: NodeFilter = (node) => {
    // With a filter, the canonicalizer looks up the namespaces in scope at every element.
    if (isElement(node)) model.spendOnAncestors(node);
    return filter(node);
  };
  return { ...nodes, filter: paidFilter };
}
