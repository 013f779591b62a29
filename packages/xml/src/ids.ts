import { LacreError, quote } from "@lacre/core";
import { utf8Length } from "@lacre/core/internal";
import type { Element, Node } from "@xmldom/xmldom";
import { attributesOf, namespacesInScope, XML_NAMESPACE } from "./dom.ts";
import { DS, DS11, WSU, XENC, XENC11 } from "./namespaces.ts";
import type { XmlName } from "./read.ts";
import type { DocumentIndex } from "./scan/document-index.ts";
import { ATTRIBUTE_ROW, END, FIRST_ATTRIBUTE, FLAGS, START, UNTIDY } from "./scan/layout.ts";
import { searchElements } from "./tree/origin.ts";

/** An attribute's name as written, or its namespace and local name. "wsu:Id" means WS-Security's, under any prefix. */
export type IdAttribute = XmlName;

const DEFAULT_ID_ATTRIBUTES: readonly IdAttribute[] = ["Id", "ID", "id", [WSU, "Id"]];
/** V8 hashes a much longer string by its length alone, which would make the index quadratic. */
const LONGEST_ID = 8192;
const TYPED_BY_SCHEMA: readonly (string | null)[] = [DS, DS11, XENC, XENC11];

/** A signature names few IDs, and searching for each costs less than a table of all. */
const SEARCHES_BEFORE_TABLE = 4;

function expand(names: readonly IdAttribute[] | undefined): readonly IdAttribute[] {
  if (names === undefined) return DEFAULT_ID_ATTRIBUTES;
  if (!Array.isArray(names)) throw new LacreError("invalid-option", "idAttributes must be a list of names.");
  return names.map((name) => (name === "wsu:Id" ? [WSU, "Id"] : name));
}

interface AttributeName {
  readonly name: string;
  readonly localName: string | null;
  readonly namespaceURI: string | null | undefined;
}

function isId(names: readonly IdAttribute[], attribute: AttributeName, ownerNamespace: string | null): boolean {
  const { name, localName, namespaceURI } = attribute;
  if (name === "xml:id" || (name === "Id" && TYPED_BY_SCHEMA.includes(ownerNamespace))) return true;
  return names.some((each) =>
    typeof each === "string" ? name === each : localName === each[1] && (namespaceURI ?? "") === (each[0] ?? ""),
  );
}

function idsOn(names: readonly IdAttribute[], element: Element): string[] {
  return attributesOf(element)
    .filter((attribute) => isId(names, attribute, element.namespaceURI))
    .map(({ value }) => value);
}

/** Which attributes hold IDs. `xml:id`, and `Id` on the elements of XML Signature and XML Encryption, always do. */
export class IdAttributes {
  readonly #names: readonly IdAttribute[];

  constructor(names?: readonly IdAttribute[]) {
    this.#names = expand(names);
  }

  valuesOn(element: Element): string[] {
    return idsOn(this.#names, element);
  }

  /** The first of the names, spelt for use on `element`. */
  nameToAdd(element: Element): { name: string; namespace: string | null } {
    const [first = "xml:id"] = this.#names;
    const inScope = namespacesInScope(element).set("xml", XML_NAMESPACE);
    if (typeof first === "string") {
      const namespace = first.includes(":") ? inScope.get(first.slice(0, first.indexOf(":"))) : null;
      if (namespace !== undefined) return { name: first, namespace };
      throw new LacreError("invalid-option", `The prefix of the ID attribute ${quote(first)} is not declared.`);
    }
    const [namespace, localName] = first;
    if (!namespace) return { name: localName, namespace: null };
    let prefix = [...inScope].find(([declared, uri]) => declared && uri === namespace)?.[0];
    for (let free = namespace === WSU ? "wsu" : "ns"; !prefix; free += "_") if (!inScope.has(free)) prefix = free;
    return { name: `${prefix}:${localName}`, namespace };
  }
}

/** Finds elements by ID. */
export class IdIndex {
  readonly #roots: readonly Node[];
  readonly #names: readonly IdAttribute[];
  readonly #holders = new Map<string, Element[]>();
  #hasAll = false;

  constructor(roots: readonly Node[], names?: readonly IdAttribute[]) {
    this.#roots = roots;
    this.#names = expand(names);
  }

  /** Throws if the ID is ambiguous: that is how one element gets verified and another read. */
  find(id: string): Element | undefined {
    if (id.length > LONGEST_ID) return undefined;
    if (!this.#hasAll && !this.#holders.has(id)) {
      if (this.#holders.size < SEARCHES_BEFORE_TABLE) this.#holders.set(id, this.#search(id));
      else this.#findAll();
    }
    const [element, second] = this.#holders.get(id) ?? [];
    if (second) throw new LacreError("duplicate-id", `More than one element has the ID ${quote(id)}.`);
    return element;
  }

  #findAll(): void {
    this.#holders.clear();
    for (const element of this.#search()) {
      for (const id of new Set(idsOn(this.#names, element))) {
        if (id.length > LONGEST_ID) continue;
        const [first] = this.#holders.get(id) ?? [];
        this.#holders.set(id, first ? [first, element] : [element]);
      }
    }
    this.#hasAll = true;
  }

  /** The elements that have `id`, up to the two that make it ambiguous. Without it, all that have any ID. */
  #search(id?: string): Element[] {
    const length = id === undefined ? undefined : utf8Length(id);
    const ofNode = (element: Element): boolean =>
      idsOn(this.#names, element).some((value) => id === undefined || value === id);
    const ofRow = (index: DocumentIndex, row: number): boolean => {
      const { attributes } = index;
      const end = index.attributesEnd(row);
      for (let at = index.field(row, FIRST_ATTRIBUTE); at < end; at += ATTRIBUTE_ROW) {
        const written = (attributes[at + END] as number) - (attributes[at + START] as number);
        const mayMatch = length === undefined || written === length || (attributes[at + FLAGS] as number) & UNTIDY;
        if (!mayMatch) continue;
        const { qualified: name, local: localName } = index.spell(index.attributeName(at));
        const attribute = { name, localName, namespaceURI: index.attributeUri(at) };
        if (!isId(this.#names, attribute, index.namespaceOf(row))) continue;
        if (id === undefined || index.attributeValue(at) === id) return true;
      }
      return false;
    };
    return this.#roots.flatMap((root) => searchElements(root, { ofRow, ofNode }, id === undefined ? Infinity : 2));
  }
}
