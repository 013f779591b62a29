import { DEFAULT_LIMITS, LacreError, quote, resolveLimits } from "@lacre/core";
import { checkOptionsIfAny, is } from "@lacre/core/internal";
import type { Element, Node } from "@xmldom/xmldom";
import { isElement, isNode, topOf, XML_NAMESPACE, type XPathNode } from "../dom.ts";
import { type IdAttribute, IdIndex } from "../ids.ts";
import { PARSE_OPTIONS, type ParseOptions } from "../options.ts";
import { parseXml, type XmlInput } from "../parse/parse.ts";
import { evaluateAt } from "./evaluate.ts";
import { DataModel } from "./model.ts";
import { parseExpression } from "./syntax.ts";
import type { XPathValue } from "./types.ts";
import { toNodes, toText } from "./values.ts";

export type { XPathValue };

export interface CompileOptions {
  /** The prefixes that the path uses. As everywhere in XPath 1.0, a name with no prefix is in no namespace. */
  namespaces?: Readonly<Record<string, string>>;
}

export interface RunOptions extends ParseOptions {
  /** Values for `$name`. Use them for outside text, which could otherwise change the path's meaning. */
  variables?: Readonly<Record<string, string | number | boolean>>;
  /** The attributes that `id()` looks at. */
  idAttributes?: readonly IdAttribute[];
}

export interface Query {
  /** Whatever the path gives: nodes, text, a number or a boolean. */
  evaluate(input: XmlInput, options?: RunOptions): XPathValue;
  /** The matching nodes, in document order. */
  nodes(input: XmlInput, options?: RunOptions): XPathNode[];
  /** The matching nodes, which must all be elements. */
  elements(input: XmlInput, options?: RunOptions): Element[];
  /** The text of the first match, or undefined if nothing matches. */
  text(input: XmlInput, options?: RunOptions): string | undefined;
}

const OPTIONS = { ...PARSE_OPTIONS, namespaces: is.object, variables: is.object, idAttributes: is.listOf(is.any) };

/** A query is the program's own, so it has a budget only if the caller sets one. */
const UNBUDGETED = { ...DEFAULT_LIMITS, xpathSteps: Infinity };

/**
 * Parses an XPath 1.0 expression once, to run it many times.
 *
 * @example
 * const titles = compileQuery("//book[@category=$category]/title");
 * titles.elements(document, { variables: { category: "WEB" } });
 */
export function compileQuery(path: string, settings: CompileOptions = {}): Query {
  checkOptionsIfAny(settings, OPTIONS, "a query");
  if (typeof path !== "string") throw new LacreError("invalid-option", "A query's path must be a string.");
  const expression = parseExpression(
    path,
    new Map(Object.entries(settings.namespaces ?? {})).set("xml", XML_NAMESPACE),
  );
  const evaluate = (input: XmlInput, options: RunOptions = {}): XPathValue => {
    checkOptionsIfAny(options, OPTIONS, "a query");
    const node: Node = isNode(input) ? input : parseXml(input, options);
    const ids = new IdIndex([topOf(node)], options.idAttributes ?? undefined);
    return evaluateAt(expression, node, {
      model: new DataModel(resolveLimits(options.limits, UNBUDGETED)),
      elementById: (id) => ids.find(id),
      variables: new Map(Object.entries(options.variables ?? {})),
    });
  };
  return {
    evaluate,
    nodes: (input, options) => toNodes(evaluate(input, options)),
    elements(input, options) {
      const nodes = toNodes(evaluate(input, options));
      if (nodes.every(isElement)) return nodes;
      throw new LacreError("invalid-xpath", `The path ${quote(path)} matches nodes that are not elements.`);
    },
    text(input, options) {
      const value = evaluate(input, options);
      return Array.isArray(value) && value.length === 0 ? undefined : toText(value, new DataModel(UNBUDGETED));
    },
  };
}

/** The nodes that `path` matches, in document order. */
export function select(input: XmlInput, path: string, options?: CompileOptions & RunOptions): XPathNode[] {
  return compileQuery(path, options).nodes(input, options);
}

/** The elements that `path` matches, in document order. */
export function selectElements(input: XmlInput, path: string, options?: CompileOptions & RunOptions): Element[] {
  return compileQuery(path, options).elements(input, options);
}

/** The text of the first node that `path` matches, or undefined if there is none. */
export function selectText(input: XmlInput, path: string, options?: CompileOptions & RunOptions): string | undefined {
  return compileQuery(path, options).text(input, options);
}
