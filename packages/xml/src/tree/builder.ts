import { LacreError, quote } from "@lacre/core";
import type { Document, Element, Node } from "@xmldom/xmldom";
import { attributesOf, declaredPrefix, namespacesInScope, XMLNS_NAMESPACE } from "../dom.ts";
import { splitName } from "../scan/document-index.ts";
import { declarationFault, NamespaceScope, repeatedAttribute, undeclaredPrefix } from "../scope.ts";
import { createElement } from "./element.ts";
import { addAttribute, addChild, createText } from "./nodes.ts";

export interface RawAttribute {
  readonly name: string;
  readonly value: string;
}

/** Builds nodes that a program describes, enforcing Namespaces in XML 1.0. Names must be qualified names. */
export class TreeBuilder {
  /** The outermost nodes built so far. They belong to `document`, and are not yet attached. */
  readonly nodes: Node[] = [];
  readonly document: Document;
  readonly #context: Node;
  #scope: NamespaceScope | undefined;
  #current: Node | null = null;

  /** `context` is the document or element that the nodes are meant for. */
  constructor(context: Node, document: Document) {
    this.document = document;
    this.#context = context;
  }

  /** Text alone needs none. */
  get scope(): NamespaceScope {
    this.#scope ??= new NamespaceScope(namespacesInScope(this.#context));
    return this.#scope;
  }

  readonly add = (node: Node): void => {
    if (this.#current) addChild(this.#current, node);
    else this.nodes.push(node);
  };

  open(qualifiedName: string, attributes: readonly RawAttribute[]): void {
    this.scope.enter();
    for (const attribute of attributes) this.#declare(attribute);
    const name = splitName(qualifiedName);
    const element = createElement(this.document, name, this.#resolve(name.prefix ?? ""));
    if (attributes.length > 0) this.#addAttributes(element, attributes);
    this.add(element);
    this.#current = element;
  }

  close(): void {
    this.#current = this.#current?.parentNode ?? null;
    this.scope.leave();
  }

  text(data: string): void {
    if (data !== "") this.add(createText(this.document, data));
  }

  comment(data: string): void {
    this.add(this.document.createComment(data));
  }

  instruction(target: string, data: string): void {
    if (target.includes(":")) throw malformed(`the processing instruction ${quote(target)} has a colon.`);
    this.add(this.document.createProcessingInstruction(target, data));
  }

  #declare({ name, value }: RawAttribute): void {
    const prefix = declaredPrefix(name);
    if (prefix === undefined) return;
    const problem = declarationFault(prefix, value);
    if (problem) throw malformed(problem);
    this.scope.bind(prefix, value);
  }

  #addAttributes(element: Element, attributes: readonly RawAttribute[]): void {
    let inNamespaces = 0;
    for (const { name: qualifiedName, value } of attributes) {
      const name = splitName(qualifiedName);
      let namespace: string | null = null;
      if (name.prefix === "xmlns" || qualifiedName === "xmlns") {
        namespace = XMLNS_NAMESPACE;
      } else if (name.prefix) {
        namespace = this.#resolve(name.prefix);
        inNamespaces++;
      }
      addAttribute(element, name, namespace, value);
    }
    if (inNamespaces > 1) checkExpandedNames(element);
  }

  #resolve(prefix: string): string | null {
    const namespace = this.scope.get(prefix);
    if (namespace === "" && prefix !== "") throw malformed(undeclaredPrefix(prefix));
    return namespace || null;
  }
}

/** Two prefixes for one namespace can give two attributes the same name. */
function checkExpandedNames(element: Element): void {
  const seen = new Map<string | null, Set<string | null>>();
  for (const { name, localName, namespaceURI } of attributesOf(element)) {
    const names = seen.get(namespaceURI) ?? new Set();
    if (names.has(localName)) throw malformed(repeatedAttribute(name));
    seen.set(namespaceURI, names.add(localName));
  }
}

const malformed = (problem: string): LacreError => new LacreError("malformed-xml", problem);
