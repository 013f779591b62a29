/** What XML Signature and XML Encryption share: algorithm tables, references, transforms and KeyInfo. */
export { type AlgorithmRow, algorithmByName, algorithmByUri, allowed } from "../algorithm-table.ts";
export { buildNodes } from "../build.ts";
export { CANONICALIZATIONS, type Canonicalization, EXCLUSIVE_C14N } from "../c14n/algorithms.ts";
export { canonicalBytes } from "../c14n/canonicalize.ts";
export { isNode, namespacesInScope, topOf } from "../dom.ts";
export { type IdAttribute, IdAttributes } from "../ids.ts";
export { DS, DS_MORE, DS11, WSU, XENC, XENC11, XPATH_FILTER_2 } from "../namespaces.ts";
export { NO_LIMITS } from "../options.ts";
export { counterpart, toCheckedNode } from "../parse/checked-node.ts";
export { setChildren } from "../tree/nodes.ts";
export { type Dereferenced, Dereferencer, type ReferenceOptions, readPointer } from "./dereferencer.ts";
export { type CustomDigest, DIGESTS, type DigestName } from "./digests.ts";
export { XmlEditor } from "./editor.ts";
export { type KeyClaims, readKeyInfo, x509DataElement } from "./key-info.ts";
export { derEncodedKeyElement, keyValueElement, readBase64 } from "./key-value.ts";
export type { CustomTransform } from "./transform.ts";
export { readInclusivePrefixes, TRANSFORMS } from "./transforms.ts";
