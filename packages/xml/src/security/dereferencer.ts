import { checkLimit, LacreError, type Limits, type OptIn, quote, resolveLimits } from "@lacre/core";
import { copyBytes } from "@lacre/core/internal";
import type { Document, Element, Node } from "@xmldom/xmldom";
import { algorithmByUri, allowed } from "../algorithm-table.ts";
import { CANONICALIZATIONS } from "../c14n/algorithms.ts";
import { canonicalBytes, canonicalWriter, type Writer } from "../c14n/canonicalize.ts";
import { topOf } from "../dom.ts";
import { type IdAttribute, IdIndex } from "../ids.ts";
import { DS } from "../namespaces.ts";
import type { ParseOptions } from "../options.ts";
import { parsePrivately } from "../parse/parse.ts";
import { childElements, hasName } from "../read.ts";
import { handOver } from "../tree/origin.ts";
import type { CustomTransform, Transform, TransformContext, TransformData } from "./transform.ts";
import { readCanonicalMethod, TRANSFORMS } from "./transforms.ts";

export interface ReferenceOptions extends ParseOptions {
  /** The attributes that hold IDs. By default: Id, ID, id and wsu:Id. xml:id always counts. */
  idAttributes?: readonly IdAttribute[];
  /** Gives the bytes for a URI outside the document. Nothing is ever fetched. */
  resolve?: (uri: string) => Uint8Array | Promise<Uint8Array>;
  customTransforms?: readonly CustomTransform[];
}

export interface Dereferenced {
  readonly bytes: Uint8Array;
  /** Whether the bytes are the canonical form of some XML. */
  readonly isCanonical: boolean;
  /** The node that a same-document URI names. */
  readonly target?: Document | Element;
}

interface Content extends Omit<Dereferenced, "bytes"> {
  readonly write: Writer;
}

/** `dereference` with the last canonicalization still to be run, for a caller that can take its output in pieces. */
export let contentOf: (dereferencer: Dereferencer, uri: string, transforms: Element | undefined) => Promise<Content>;

const giving =
  (bytes: Uint8Array): Writer =>
  () =>
    bytes;

interface Surroundings {
  /** A Signature that was supplied apart. IDs are looked for in its document too. */
  companion?: Node;
  /** What `URI=""` names, if not the whole of the node's document. */
  whole?: Element;
}

const XPOINTER_ID = /^xpointer\(id\((?:'([^']*)'|"([^"]*)")\)\)$/;

/** The one pipeline from a URI and its transforms to bytes: for Reference, CipherReference and RetrievalMethod. */
export class Dereferencer {
  readonly ids: IdIndex;
  readonly limits: Limits;
  readonly #document: Document;
  readonly #whole: Document | Element;
  readonly #resolve: ReferenceOptions["resolve"];
  readonly #allow: readonly OptIn[] | undefined;
  readonly #transforms: readonly Transform[];
  readonly #context: TransformContext;

  static {
    contentOf = (dereferencer, uri, transforms) => dereferencer.#contentOf(uri, transforms);
  }

  constructor(node: Node, options: ReferenceOptions, { companion = node, whole }: Surroundings = {}) {
    const { allow, idAttributes, customTransforms = [] } = options;
    const limits = resolveLimits(options.limits);
    this.#document = topOf(node) as Document;
    const other = topOf(companion);
    this.ids = new IdIndex(other === this.#document ? [other] : [this.#document, other], idAttributes);
    this.#whole = whole ?? this.#document;
    this.limits = limits;
    this.#resolve = options.resolve;
    this.#allow = allow;
    this.#transforms = customTransforms.length > 0 ? [...customTransforms.map(toTransform), ...TRANSFORMS] : TRANSFORMS;
    this.#context = {
      limits,
      toNodes: (data) =>
        data instanceof Uint8Array ? { root: parsePrivately(data, { allow, limits }), comments: true } : data,
      toBytes: (data) =>
        data instanceof Uint8Array ? data : canonicalBytes(data, { algorithm: CANONICALIZATIONS[0] }, limits),
      idsFor: (root) => (topOf(root) === this.#document ? this.ids : new IdIndex([topOf(root)], idAttributes)),
    };
  }

  /** The node that a same-document URI names, or undefined for any other URI. XML Signature 1.1 §4.4.3.3. */
  target(uri: string): Document | Element | undefined {
    const pointer = readPointer(uri);
    if (pointer?.id === undefined) return pointer && this.#whole;
    const element = this.ids.find(pointer.id);
    if (element) return element;
    const advice = "If its ID attribute has an unusual name, give that name in idAttributes.";
    throw new LacreError("unresolved-reference", `No element has the ID that ${quote(uri)} names. ${advice}`);
  }

  /** Checks that each transform in a Transforms element is known and allowed, without running any. */
  plan(transforms: Element | undefined): { transform: Transform; element: Element }[] {
    const elements = transforms ? childElements(transforms) : [];
    checkLimit(this.limits, "transforms", elements.length, "The number of transforms in a reference");
    return elements.map((element) => {
      if (!hasName(element, [DS, "Transform"])) {
        throw new LacreError("unexpected-structure", `Transforms holds ${quote(element.nodeName)}, not a Transform.`);
      }
      const transform = algorithmByUri(this.#transforms, element.getAttribute("Algorithm") ?? "", "transform");
      return { transform: allowed(transform, this.#allow), element };
    });
  }

  async dereference(uri: string, transforms: Element | undefined): Promise<Dereferenced> {
    const { write, isCanonical, target } = await this.#contentOf(uri, transforms);
    return { bytes: write(), isCanonical, target };
  }

  async #contentOf(uri: string, transforms: Element | undefined): Promise<Content> {
    const steps = inRunningOrder(this.plan(transforms));
    const last = steps.at(-1)?.transform.writesXml ? steps.pop() : undefined;
    const target = this.target(uri);
    // Comments survive only an XPointer.
    let data: TransformData = target
      ? { root: target, comments: uri.startsWith("#xpointer(") }
      : await this.#outside(uri);
    for (const { transform, element } of steps) data = await transform.apply(data, element, this.#context);
    if (!last && data instanceof Uint8Array) return { write: giving(data), isCanonical: false, target };
    const method = last ? readCanonicalMethod(last.element) : { algorithm: CANONICALIZATIONS[0] };
    return { write: canonicalWriter(this.#context.toNodes(data), method, this.limits), isCanonical: true, target };
  }

  async #outside(uri: string): Promise<Uint8Array> {
    const problem = `${quote(uri)} is outside the document`;
    if (!this.#resolve) {
      throw new LacreError(
        "unresolved-reference",
        `${problem}, and nothing is fetched. Supply its bytes with resolve.`,
      );
    }
    let bytes: unknown;
    try {
      bytes = await this.#resolve(uri);
    } catch (cause) {
      throw new LacreError("unresolved-reference", `${problem}, and resolve failed to supply it.`, { cause });
    }
    if (!(bytes instanceof Uint8Array))
      throw new LacreError("unresolved-reference", `${problem}, and resolve gave no bytes for it.`);
    checkLimit(this.limits, "documentBytes", bytes.length, `The size of ${quote(uri)} in bytes`);
    // A result holds these bytes, and the caller may fill its own array again.
    return copyBytes(bytes);
  }
}

function toTransform(custom: CustomTransform): Transform {
  return {
    uri: custom.uri,
    async apply(data, element, { toBytes }) {
      const bytes: unknown = await custom.transform(toBytes(data), handOver(element));
      if (bytes instanceof Uint8Array) return copyBytes(bytes);
      throw new LacreError("invalid-option", `The custom transform ${quote(custom.uri)} must return bytes.`);
    },
  };
}

type Step = ReturnType<Dereferencer["plan"]>[number];

const PARSE: Transform = { uri: "", apply: (data, _, { toNodes }) => toNodes(data) };

/**
 * Some signers canonicalize before the enveloped transform, and in the bytes nothing tells one Signature from another.
 * Removing it first gives the same result, while it is still known by its place.
 */
function inRunningOrder(steps: readonly Step[]): Step[] {
  const ordered: Step[] = [];
  for (const step of steps) {
    const start = ordered.findLastIndex(({ transform }) => !transform.writesXml) + 1;
    if (step.transform.name !== "enveloped-signature" || start === ordered.length) ordered.push(step);
    else ordered.push(step, ...ordered.splice(start), { ...step, transform: PARSE });
  }
  return ordered;
}

/** What a same-document URI names: an ID, or with no `id` the whole document. Undefined for any other URI. */
export function readPointer(uri: string): { id?: string } | undefined {
  if (uri === "" || uri === "#xpointer(/)") return {};
  if (!uri.startsWith("#")) return undefined;
  const fragment = percentDecode(uri.slice(1));
  const pointer = XPOINTER_ID.exec(fragment);
  return { id: pointer?.[1] ?? pointer?.[2] ?? fragment };
}

function percentDecode(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}
