import { checkLimit, LacreError, type Limits, quote, requireOptIn, resolveLimits } from "@lacre/core";
import {
  attributeOf,
  childElements,
  type Element,
  findElements,
  hasName,
  isElement,
  type Node,
  rootElement,
} from "@lacre/xml";
import { simpleAttribute, simpleChildText, tokensOf, WSSE } from "@lacre/xml/internal";
import {
  Dereferencer,
  DS11,
  type KeyClaims,
  type ReferenceOptions,
  readKeyInfo,
  toCheckedNode,
  topOf,
  XENC,
  XENC11,
} from "@lacre/xml/security";
import { invalidOption, malformed } from "../errors.ts";
import { AGREEMENT_METHOD, DERIVED_KEY, ENCRYPTED_KEY, RETRIEVAL_METHOD } from "../model/names.ts";
import { cipherDataOf, readKeyTargets, readRetrieval } from "../model/read-parts.ts";
import type { Retrieval } from "../model/types.ts";
import { isWithin } from "../tree/nodes.ts";

type Options = ReferenceOptions & { keyScope?: Element };
type Index = Record<"byId" | "byName" | "byReference" | "byParent", Map<string | Node | null, Element[]>>;

const KEY_TYPES = [undefined, `${XENC}EncryptedKey`, `${XENC11}DerivedKey`];

export const isKeyElement = (node: Node): node is Element => hasName(node, ENCRYPTED_KEY) || hasName(node, DERIVED_KEY);

export const isCarrier = (node: Node): boolean => isKeyElement(node) || hasName(node, AGREEMENT_METHOD);

/** The RetrievalMethods in a KeyInfo that may lead to an EncryptedKey or a DerivedKey. */
export function keyRetrievals(keyInfo: Element | undefined): Element[] {
  const methods = keyInfo ? childElements(keyInfo, RETRIEVAL_METHOD) : [];
  return methods.filter((method) => KEY_TYPES.includes(attributeOf(method, "Type")));
}

/** Finds keys and ciphertext that stand apart from what needs them. One serves a call, and walks the tree once. */
export class Locator {
  readonly limits: Limits;
  readonly #references: Dereferencer;
  readonly #options: Options;
  readonly #scope: Node;
  #index: Index | undefined;
  #dereferences = 0;
  #dereferencedBytes = 0;

  constructor(node: Node, options: Options) {
    if (options.keyScope !== undefined && !(isElement(options.keyScope) && topOf(options.keyScope) === topOf(node))) {
      throw invalidOption("keyScope must be an element of the input's own tree.");
    }
    this.#references = new Dereferencer(node, options);
    this.limits = resolveLimits(options.limits);
    this.#options = options;
    this.#scope = options.keyScope ?? topOf(node);
  }

  /** The keys that carry one of `names`, or whose ReferenceList names `user`. XML Encryption 1.1 §3.5.1 and §3.6. */
  linkedKeys(names: readonly string[], user?: Element): Element[] {
    const id = user && attributeOf(user, "Id");
    const carried = [...new Set(names)].flatMap((name) => this.#find("byName", name));
    return id === undefined ? carried : [...carried, ...this.#find("byReference", `#${id}`)];
  }

  /** The keys that a SecurityTokenReference in `keyInfo` holds or names. It may as well name a token that is no key. */
  tokenKeys(keyInfo: Element | undefined): Element[] {
    const find = (id: string): Element | undefined =>
      this.#options.keyScope ? this.#keyInScope(`#${id}`) : this.#references.ids.find(id);
    const references = keyInfo ? childElements(keyInfo, [WSSE, "SecurityTokenReference"]) : [];
    return references.flatMap((reference) => tokensOf(reference, find)).filter(isKeyElement);
  }

  siblingKeys(data: Element): readonly Element[] {
    return this.#find("byParent", data.parentNode);
  }

  /** What "#id" names. Inside a keyScope, an ID has only to be unique there. */
  byId(uri: string): Element {
    if (!this.#options.keyScope) return rootElement(this.#references.target(uri) ?? outside(uri, "document"));
    return this.#keyInScope(uri) ?? outside(uri, "element that wraps the EncryptedData");
  }

  #keyInScope(uri: string): Element | undefined {
    const [key, second] = this.#find("byId", uri);
    if (second) throw new LacreError("duplicate-id", `More than one key has the ID that ${quote(uri)} names.`);
    return key;
  }

  async retrieve(method: Element): Promise<Element> {
    const retrieval = readRetrieval(method);
    if (retrieval.uri.startsWith("#") && !retrieval.transforms) return this.byId(retrieval.uri);
    return rootElement(await this.#dereference(retrieval, method), { limits: this.limits });
  }

  /** The ciphertext of an EncryptedData or an EncryptedKey. */
  ciphertext(holder: Element): Uint8Array | Promise<Uint8Array> {
    const data = cipherDataOf(holder);
    return "value" in data ? data.value : this.#dereference(data, holder);
  }

  /** What an OriginatorKeyInfo says, read within this call's scope and limits. */
  originator(info: Element | undefined): Promise<KeyClaims> {
    const items = info ? childElements(info) : [];
    const links = items.filter((item) => hasName(item, RETRIEVAL_METHOD) || hasName(item, [DS11, "KeyInfoReference"]));
    const retrievals = links.map(readRetrieval);
    if (retrievals.some(({ transforms }) => transforms)) throw malformed("An originator's key cannot have Transforms.");
    const find = (id: string): Element | undefined =>
      this.#references.ids.find(id) && (this.#follow(`#${encodeURIComponent(id)}`) as Element);
    const holders = [
      ...items.flatMap((item) => tokensOf(item, find)),
      ...retrievals.flatMap(({ uri }) => this.#follow(uri) ?? []),
    ];
    // Merely reading one takes arithmetic on numbers that the sender chose.
    if (holders.some((holder) => findElements(holder, [XENC, "DHKeyValue"]).length > 0)) {
      requireOptIn(this.#options.allow, "dh", "A Diffie-Hellman key");
    }
    return readKeyInfo(info, this.#references);
  }

  /** Counted over the whole call: many references to one large node would multiply it. */
  #follow(uri: string): Node | undefined {
    checkLimit(this.limits, "references", ++this.#dereferences, "The number of references to keys and ciphertext");
    const target = this.#references.target(uri);
    return target && !isWithin(target, this.#scope) ? outside(uri, "element that wraps the EncryptedData") : target;
  }

  async #dereference({ uri, transforms }: Retrieval, holder: Element): Promise<Uint8Array> {
    const target = this.#follow(uri);
    const anchor = transforms ?? holder;
    const checked = (target ? toCheckedNode(anchor, this.#options) : anchor) as Element;
    const references = checked === anchor ? this.#references : new Dereferencer(checked, this.#options);
    const { bytes } = await references.dereference(uri, transforms && checked);
    this.#dereferencedBytes += bytes.length;
    checkLimit(this.limits, "documentBytes", this.#dereferencedBytes, "The size of all that is referred to, in bytes,");
    return bytes;
  }

  #find(table: keyof Index, value: string | Node | null): readonly Element[] {
    this.#index ??= indexKeys(this.#scope);
    return this.#index[table].get(value) ?? [];
  }
}

function indexKeys(scope: Node): Index {
  const index: Index = { byId: new Map(), byName: new Map(), byReference: new Map(), byParent: new Map() };
  for (const key of [...findElements(scope, ENCRYPTED_KEY), ...findElements(scope, DERIVED_KEY)]) {
    const add = (table: keyof Index, value: string | Node | null | undefined): void => {
      if (value === undefined) return;
      const keys = index[table].get(value) ?? [];
      keys.push(key);
      index[table].set(value, keys);
    };
    const { dataReferences = [], keyReferences = [] } = readKeyTargets(key);
    for (const uri of new Set([...dataReferences, ...keyReferences])) add("byReference", uri);
    if (key.hasAttribute("Id")) add("byId", `#${simpleAttribute(key, "Id")}`);
    const name = simpleChildText(key, [XENC, "CarriedKeyName"]) ?? simpleChildText(key, [XENC11, "DerivedKeyName"]);
    add("byName", name?.trim());
    add("byParent", key.parentNode);
  }
  return index;
}

function outside(uri: string, place: string): never {
  throw new LacreError("unresolved-reference", `${quote(uri)} names nothing inside the ${place}.`);
}
