import { decodeBytes, LacreError, type Limits } from "@lacre/core";
import { toText } from "@lacre/core/internal";
import type { Element, Node } from "@xmldom/xmldom";
import type { AlgorithmRow } from "../algorithm-table.ts";
import { CANONICALIZATIONS, EXCLUSIVE_C14N } from "../c14n/algorithms.ts";
import { canonicalBytes } from "../c14n/canonicalizer.ts";
import type { NodeSet } from "../c14n/node-set.ts";
import { isText, walk } from "../dom.ts";
import type { IdIndex } from "../ids.ts";
import { DS, XPATH_FILTER_2 } from "../namespaces.ts";
import { childElements, findChild, hasName } from "../read.ts";
import { splitAtSpaces } from "../syntax.ts";
import { ENVELOPED } from "./enveloped-first.ts";
import { filterBySubtrees, filterByXPath } from "./xpath-transforms.ts";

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

export const TRANSFORMS: readonly Transform[] = [
  { name: "enveloped-signature", uri: ENVELOPED, apply: dropOwnSignature },
  ...CANONICALIZATIONS.map(
    (algorithm): Transform => ({
      name: algorithm.name,
      uri: algorithm.uri,
      writesXml: true,
      apply: (data, element, { toNodes, limits }) =>
        canonicalBytes(toNodes(data), { algorithm, inclusivePrefixes: readInclusivePrefixes(element) }, limits),
    }),
  ),
  { name: "base64", uri: `${DS}base64`, apply: decodeBase64 },
  {
    name: "xpath",
    uri: "http://www.w3.org/TR/1999/REC-xpath-19991116",
    optIns: ["xpath"],
    apply: filterByXPath,
  },
  {
    name: "xpath-filter2",
    uri: XPATH_FILTER_2,
    optIns: ["xpath"],
    apply: filterBySubtrees,
  },
];

/** The prefix list under a Transform or a CanonicalizationMethod. */
export function readInclusivePrefixes(method: Element): string[] {
  return splitAtSpaces(findChild(method, [EXCLUSIVE_C14N, "InclusiveNamespaces"])?.getAttribute("PrefixList") ?? "");
}

/** §6.6.4. It removes the Signature that holds it, and no other. */
function dropOwnSignature(data: TransformData, element: Element): NodeSet {
  let signature = element.parentNode;
  while (signature && !hasName(signature, [DS, "Signature"])) signature = signature.parentNode;
  if (!signature || data instanceof Uint8Array) {
    const problem = "The enveloped-signature transform works only on nodes of the document that its Signature is for.";
    throw new LacreError("unexpected-structure", `${problem} Put it first.`);
  }
  if (!signature.contains(data.root)) return { ...data, without: signature };
  // To the letter, nothing is left of a target inside the Signature. Apache Santuario signs enveloped Objects this way
  // and digests their content, which is the safer reading: the other one signs nothing.
  const isPayload = childElements(signature, [DS, "Object"]).some((object) => object.contains(data.root));
  return isPayload ? data : { ...data, without: data.root };
}

/** §6.6.2. Of a node-set, only the text counts. */
function decodeBase64(data: TransformData): Uint8Array {
  const text = data instanceof Uint8Array ? toText(data, "latin1") : textInSet(data);
  return decodeBytes(text, "base64", "The input of the base64 transform");
}

function textInSet({ root, without, filter }: NodeSet): string {
  let text = "";
  let isIncluded = true;
  const enter = (node: Node): boolean => {
    if (!isText(node)) return node !== without;
    if (filter && !isText(node.previousSibling)) isIncluded = filter(node);
    if (isIncluded) text += node.data;
    return false;
  };
  walk(root, { enter, leave() {} });
  return text;
}
