import { checkLimit, DEFAULT_LIMITS, LacreError, type Limits, resolveLimits } from "@lacre/core";
import { checkOptions, is, toText } from "@lacre/core/internal";
import { algorithmByName } from "../algorithm-table.ts";
import { isDocument, isElement, isNode, topOf, type XPathNode } from "../dom.ts";
import type { ParseOptions } from "../options.ts";
import { PARSE_OPTIONS } from "../options.ts";
import { hasParsedStructure, toPrivateNode } from "../parse/checked-node.ts";
import type { XmlInput } from "../parse/parse.ts";
import { originOf } from "../tree/origin.ts";
import { CANONICALIZATIONS, type Canonicalization, type CanonicalizationAlgorithm } from "./algorithms.ts";
import { Canonicalizer } from "./canonicalizer.ts";
import { filterOf, type NodeSet } from "./node-set.ts";
import type { Bound, Drain } from "./output.ts";
import { rowsOf } from "./rows.ts";
import { Subset } from "./subset.ts";

export interface CanonicalizeOptions extends ParseOptions {
  algorithm: CanonicalizationAlgorithm;
  /** For exclusive canonicalization: the InclusiveNamespaces prefix list. "#default" is the default namespace. */
  inclusivePrefixes?: readonly string[];
  /** Writes only these nodes, such as the result of `select`. The input must be their tree, as `parseXml` gave it. */
  nodes?: Iterable<XPathNode>;
}

export interface CanonicalMethod {
  readonly algorithm: Canonicalization;
  /** Prefixes that exclusive canonicalization treats as the inclusive kind does. "#default" is the default namespace. */
  readonly inclusivePrefixes?: readonly string[];
}

const OPTIONS = { ...PARSE_OPTIONS, algorithm: is.any, inclusivePrefixes: is.listOf(is.text), nodes: is.any };
/** Escaping alone can make a document six times as long. Only repeated declarations can take it further. */
const GROWTH_BY_ESCAPING = 6;
const MIB = 1024 * 1024;

/**
 * The canonical form of a document, or of an element where it stands.
 *
 * @example
 * canonicalize("<a z='1' b='2'/>", { algorithm: "exc-c14n" }); // <a b="2" z="1"></a>
 */
export function canonicalize(input: XmlInput, options: CanonicalizeOptions): string {
  checkOptions(options ?? {}, OPTIONS, "canonicalize");
  const algorithm = algorithmByName(CANONICALIZATIONS, options?.algorithm, "canonicalization");
  const isAsParsed = isNode(input) && (isDocument(input) || isElement(input)) && hasParsedStructure(topOf(input));
  const root = isAsParsed ? input : toPrivateNode(input, options);
  if (options.nodes && !isAsParsed) {
    throw new LacreError("invalid-option", "With `nodes`, the input must be their tree, unchanged since parseXml.");
  }
  const nodes = { root, comments: true, filter: options.nodes ? filterOf(options.nodes) : undefined };
  const method = { algorithm, inclusivePrefixes: options.inclusivePrefixes };
  return toText(canonicalBytes(nodes, method, resolveLimits(options.limits)));
}

/** The canonical form of a node-set, in UTF-8. */
export function canonicalBytes(nodes: NodeSet, method: CanonicalMethod, limits: Limits): Buffer {
  return canonicalWriter(nodes, method, limits)() as Buffer;
}

/** Gives bytes: all of them, or those that are left if it has handed pieces to `drain`. Only then may it be called again. */
export type Writer = (drain?: Drain) => Uint8Array;

/** `canonicalBytes` in two steps, and within a bound of the caller's. Without one, the limit is on growth beyond the document's. */
export function canonicalWriter(nodes: NodeSet, method: CanonicalMethod, bound: Bound | Limits): Writer {
  const { index, root, without } = rowsOf(nodes);
  const { algorithm, inclusivePrefixes = [] } = method;
  const subset = nodes.filter && new Subset(nodes.root, nodes.filter);
  const rows = { index, root, without, comments: nodes.comments && algorithm.comments, subset };
  const length = Math.max(index.source.length, originOf(nodes.root)?.parsed.index.source.length ?? 0);
  const most = "refuse" in bound ? bound : boundOnGrowth(length, bound);
  // An index never changes, so it can be written again. A filter looks at nodes, which can.
  return (drain) => new Canonicalizer(rows, algorithm, inclusivePrefixes, most, subset ? undefined : drain).run();
}

function boundOnGrowth(documentLength: number, limits: Limits): Bound {
  const what = "What repeated declarations add to the canonical form";
  // Anyone can add elements to a signed document, so a small one may not swell to the size of the largest: by default
  // it may gain 16 times its length, or 1 MiB. That rises in step with the limit.
  const share = Math.max(documentLength / 2, MIB / 32) / MIB;
  const inProportion = share * Math.max(limits.documentBytes, DEFAULT_LIMITS.documentBytes);
  const added = Math.floor(Math.min(limits.documentBytes, inProportion));
  return {
    bytes: added + GROWTH_BY_ESCAPING * documentLength,
    refuse: () => checkLimit({ ...limits, documentBytes: added }, "documentBytes", Infinity, what) as never,
  };
}
