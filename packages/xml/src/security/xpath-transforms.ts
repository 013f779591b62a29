import { LacreError, quote } from "@lacre/core";
import type { Element } from "@xmldom/xmldom";
import type { NodeFilter, NodeSet } from "../c14n/node-set.ts";
import { isElement, isNamespaceNode, namespacesInScope, topOf, XML_NAMESPACE, type XPathNode } from "../dom.ts";
import { DS, XPATH_FILTER_2 } from "../namespaces.ts";
import { dependenceOf } from "../query/dependence.ts";
import { evaluateAt } from "../query/evaluate.ts";
import { DataModel, parentOf } from "../query/model.ts";
import { parseExpression } from "../query/syntax.ts";
import type { XPathValue } from "../query/types.ts";
import { toBoolean, toNodes } from "../query/values.ts";
import { childElements, requireChild, textOf } from "../read.ts";
import { originOf } from "../tree/origin.ts";
import type { TransformContext, TransformData } from "./transform.ts";

const SET_OPERATIONS = new Map<string, (isKept: boolean, isSelected: boolean) => boolean>([
  ["intersect", (isKept, isSelected) => isKept && isSelected],
  ["subtract", (isKept, isSelected) => isKept && !isSelected],
  ["union", (isKept, isSelected) => isKept || isSelected],
]);

// Ordinary expressions take a few steps for each node, so their work grows with the document and no fixed limit fits it.
// Such steps come from a reserve, and only what goes beyond counts against `xpathSteps`.
const RESERVE_PER_BYTE = 32;
const STEPS_PER_NODE = 1024;
/** For an evaluation that may search the whole document. */
const STEPS_PER_BYTE = 8;

/** The transforms of one call share a model, and so one budget. */
const models = new WeakMap<TransformContext, DataModel>();

const bytesOf = ({ root }: NodeSet): number => originOf(root)?.parsed.index.source.length ?? 0;

function modelFor(context: TransformContext, nodes: NodeSet): DataModel {
  const model = models.get(context) ?? new DataModel(context.limits, RESERVE_PER_BYTE * bytesOf(nodes));
  models.set(context, model);
  return model;
}

/** XML Signature 1.1 §6.6.3: keeps each node for which the expression is true. */
export function filterByXPath(data: TransformData, element: Element, context: TransformContext): NodeSet {
  const nodes = context.toNodes(data);
  const model = modelFor(context, nodes);
  const { evaluate, followsElement } = compile(requireChild(element, [DS, "XPath"]), nodes, context);
  let last: XPathNode | undefined;
  let isKept = false;
  const filter: NodeFilter = (node) => {
    const subject = followsElement && !isElement(node) ? (parentOf(node) ?? node) : node;
    if (subject === last) return isKept;
    // The first evaluation also works out the parts that are the same at every node.
    model.allow(last ? STEPS_PER_NODE : STEPS_PER_BYTE * bytesOf(nodes));
    isKept = toBoolean(evaluate(subject));
    last = subject;
    return isKept;
  };
  return narrow(nodes, filter, model);
}

/** XPath Filter 2.0 §3.4: each expression is evaluated once, and stands for the subtrees that it selects. */
export function filterBySubtrees(data: TransformData, element: Element, context: TransformContext): NodeSet {
  const nodes = context.toNodes(data);
  const model = modelFor(context, nodes);
  const filters = childElements(element, [XPATH_FILTER_2, "XPath"]).map((holder) => {
    const name = holder.getAttribute("Filter") ?? "";
    const combine = SET_OPERATIONS.get(name);
    if (!combine) throw new LacreError("unexpected-structure", `${quote(name)} is not a kind of XPath filter.`);
    model.allow(STEPS_PER_BYTE * bytesOf(nodes));
    const selected = toNodes(compile(holder, nodes, context).evaluate(topOf(nodes.root)));
    return { combine, selected: new Set(selected), hasNamespaces: selected.some(isNamespaceNode) };
  });
  if (filters.length === 0) throw new LacreError("unexpected-structure", "The XPath filter has no XPath element.");

  const isWithin = (selected: Set<XPathNode>, node: XPathNode): boolean => {
    for (let step: XPathNode | null = node; step; step = parentOf(step)) {
      model.spend(1);
      if (selected.has(step)) return true;
    }
    return false;
  };
  const filter: NodeFilter = (node) => {
    model.allow(STEPS_PER_NODE);
    return filters.reduce(
      (isKept, { combine, selected, hasNamespaces }) =>
        combine(isKept, isWithin(selected, hasNamespaces ? model.adopt(node) : node)),
      true,
    );
  };
  return narrow(nodes, filter, model);
}

interface Compiled {
  evaluate(node: XPathNode): XPathValue;
  readonly followsElement: boolean;
}

function compile(holder: Element, nodes: NodeSet, context: TransformContext): Compiled {
  const model = modelFor(context, nodes);
  model.spendOnAncestors(holder);
  const expression = parseExpression(textOf(holder), namespacesInScope(holder).set("xml", XML_NAMESPACE));
  const { constants, followsElement } = dependenceOf(expression);
  const ids = context.idsFor(nodes.root);
  const here = topOf(holder) === topOf(nodes.root) ? holder : undefined;
  const environment = { model, here, constants, elementById: (id: string) => ids.find(id) };
  return { evaluate: (node) => evaluateAt(expression, node, environment), followsElement };
}

function narrow(nodes: NodeSet, filter: NodeFilter, model: DataModel): NodeSet {
  const earlier = nodes.filter;
  if (earlier) return { ...nodes, filter: (node) => earlier(node) && filter(node) };
  const paidFilter: NodeFilter = (node) => {
    const isKept = filter(node);
    // With a filter, the canonicalizer looks up the namespaces in scope at every element.
    if (isElement(node)) model.spendOnAncestors(node);
    return isKept;
  };
  return { ...nodes, filter: paidFilter };
}
