import { LacreError } from "@lacre/core";
import type { Node } from "@xmldom/xmldom";
import { ATTRIBUTE, isElement, isNamespaceNode, PROCESSING_INSTRUCTION, type XPathNode } from "../dom.ts";
import { splitAtSpaces } from "../syntax.ts";
import { type DataModel, parentOf } from "./model.ts";
import { localNameOf } from "./names.ts";
import type { Context, XPathFunction, XPathValue } from "./types.ts";
import { toBoolean, toNodes, toNumber, toText } from "./values.ts";

const row = (fewest: number, most: number, call: XPathFunction["call"]): XPathFunction => ({
  arity: [fewest, most],
  call,
});

/** With no argument, these functions work on the context node. */
const orContext = (values: XPathValue[], { node }: Context): XPathValue[] => (values.length > 0 ? values : [[node]]);

const onText = (fewest: number, most: number, call: (...texts: string[]) => XPathValue): XPathFunction =>
  row(fewest, most, (values, context) =>
    call(...orContext(values, context).map((value) => toText(value, context.environment.model))),
  );

const onNumber = (fewest: number, call: (value: number) => number): XPathFunction =>
  row(fewest, 1, (values, context) => call(toNumber(orContext(values, context)[0] ?? "", context.environment.model)));

const onNamedNode = (call: (node: Node, model: DataModel) => string | null): XPathFunction =>
  row(0, 1, (values, context) => {
    const [node] = toNodes(orContext(values, context)[0]);
    const isNamed =
      node && (isElement(node) || isNamespaceNode(node) || [ATTRIBUTE, PROCESSING_INSTRUCTION].includes(node.nodeType));
    return (isNamed && call(node as Node, context.environment.model)) || "";
  });

/** XPath 1.0 §4, and `here` from XML Signature §6.6.3. */
export const FUNCTIONS = new Map<string, XPathFunction>(
  Object.entries({
    last: row(0, 0, (_, { size }) => size),
    position: row(0, 0, (_, { position }) => position),
    count: row(1, 1, ([nodes]) => toNodes(nodes).length),
    id: row(1, 1, id),
    here: row(0, 0, here),
    "local-name": onNamedNode((node) => localNameOf(node) ?? node.nodeName),
    "namespace-uri": onNamedNode((node, { names }) => names.namespaceOf(node)),
    name: onNamedNode((node) => node.nodeName ?? node.localName),
    string: onText(0, 1, (text) => text),
    concat: onText(2, Infinity, (...texts) => texts.join("")),
    "starts-with": onText(2, 2, (text, start) => text.startsWith(start)),
    contains: onText(2, 2, (text, part) => text.includes(part)),
    "substring-before": onText(2, 2, (text, part) => text.slice(0, Math.max(text.indexOf(part), 0))),
    "substring-after": onText(2, 2, (text, part) =>
      text.includes(part) ? text.slice(text.indexOf(part) + part.length) : "",
    ),
    substring: row(2, 3, substring),
    "string-length": onText(0, 1, (text) => Array.from(text).length),
    "normalize-space": onText(0, 1, (text) => splitAtSpaces(text).join(" ")),
    translate: onText(3, 3, translate),
    boolean: row(1, 1, ([value = ""]) => toBoolean(value)),
    not: row(1, 1, ([value = ""]) => !toBoolean(value)),
    true: row(0, 0, () => true),
    false: row(0, 0, () => false),
    lang: row(1, 1, lang),
    number: onNumber(0, (value) => value),
    sum: row(1, 1, ([nodes], { environment }) =>
      toNodes(nodes).reduce((sum, node) => sum + toNumber([node], environment.model), 0),
    ),
    floor: onNumber(1, Math.floor),
    ceiling: onNumber(1, Math.ceil),
    round: onNumber(1, Math.round),
  }),
);

function id([value = ""]: XPathValue[], { environment: { model, elementById } }: Context): XPathNode[] {
  const lists = Array.isArray(value) ? value.map((node) => model.stringValue(node)) : [toText(value, model)];
  return model.ordered(lists.flatMap(splitAtSpaces).flatMap((name) => elementById(name) ?? []));
}

function here(_: XPathValue[], { environment }: Context): XPathNode[] {
  if (environment.here) return [environment.here];
  throw new LacreError("invalid-xpath", "here() works only in a transform, on the document that holds the transform.");
}

function substring([text = "", from = 1, length]: XPathValue[], { environment: { model } }: Context): string {
  const first = Math.round(toNumber(from, model));
  const end = length === undefined ? Infinity : first + Math.round(toNumber(length, model));
  return Array.from(toText(text, model))
    .filter((_, index) => index + 1 >= first && index + 1 < end)
    .join("");
}

function translate(text: string, from: string, to: string): string {
  const targets = Array.from(to);
  // Reversed, so that a character's first mention is the one that counts.
  const replacements = new Map(Array.from(from, (char, index) => [char, targets[index] ?? ""] as const).reverse());
  return Array.from(text, (char) => replacements.get(char) ?? char).join("");
}

function lang([wanted = ""]: XPathValue[], { node, environment: { model } }: Context): boolean {
  for (let step: XPathNode | null = node; step; step = parentOf(step)) {
    if (!isElement(step)) continue;
    model.spend(1 + step.attributes.length);
    const language = step.getAttributeNode("xml:lang")?.value;
    if (language !== undefined)
      return `${toText(language, model)}-`.toLowerCase().startsWith(`${toText(wanted, model)}-`.toLowerCase());
  }
  return false;
}
