import { decodeBytes, LacreError } from "@lacre/core";
import { toText } from "@lacre/core/internal";
import type { Element, Node } from "@xmldom/xmldom";
import { algorithmByUri } from "../algorithm-table.ts";
import { CANONICALIZATIONS, EXCLUSIVE_C14N } from "../c14n/algorithms.ts";
import { type CanonicalMethod, canonicalBytes } from "../c14n/canonicalize.ts";
import type { NodeSet } from "../c14n/node-set.ts";
import { isText, walk } from "../dom.ts";
import { DS, XPATH_FILTER_2 } from "../namespaces.ts";
import { findChild, hasName } from "../read.ts";
import { splitAtSpaces } from "../syntax.ts";
import { ENVELOPED } from "./enveloped-first.ts";
import type { Transform, TransformData } from "./transform.ts";
import { filterBySubtrees, filterByXPath } from "./xpath-on-demand.ts";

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

/** What a Transform or a CanonicalizationMethod asks for. */
export function readCanonicalMethod(method: Element): CanonicalMethod {
  const algorithm = algorithmByUri(CANONICALIZATIONS, method.getAttribute("Algorithm") ?? "", "canonicalization");
  return { algorithm, inclusivePrefixes: readInclusivePrefixes(method) };
}

/** The prefix list under a Transform or a CanonicalizationMethod. */
export function readInclusivePrefixes(method: Element): string[] {
  const list = findChild(method, [EXCLUSIVE_C14N, "InclusiveNamespaces"])?.getAttribute("PrefixList");
  return list ? splitAtSpaces(list) : [];
}

/** §6.6.4. It removes the Signature that holds it, and no other. */
function dropOwnSignature(data: TransformData, element: Element): NodeSet {
  let signature = element.parentNode;
  while (signature && !hasName(signature, [DS, "Signature"])) signature = signature.parentNode;
  if (!signature || data instanceof Uint8Array) {
    const problem = "The enveloped-signature transform works only on nodes of the document that its Signature is for.";
    throw new LacreError("unexpected-structure", `${problem} Put it first.`);
  }
  const { root, comments, filter } = data;
  if (!signature.contains(root)) return { root, comments, without: signature, filter };
  // To the letter, nothing is left of a target inside the Signature. Apache Santuario signs enveloped Objects this way
  // and digests their content, which is the safer reading: the other one signs nothing.
  let part: Node = root;
  while (part !== signature && part.parentNode !== signature) part = part.parentNode as Node;
  return hasName(part, [DS, "Object"]) ? data : { ...data, without: data.root };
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
