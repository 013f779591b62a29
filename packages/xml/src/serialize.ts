import { LacreError, quote } from "@lacre/core";
import { checkOptionsIfAny, is } from "@lacre/core/internal";
import type { Attr, Document, Element, Node } from "@xmldom/xmldom";
import * as dom from "./dom.ts";
import { skipSpaces } from "./scan/characters.ts";
import { declarationName, NamespaceScope } from "./scope.ts";
import { unwritable, writeLeaf } from "./serialize-leaf.ts";
import { checkName, escapeAttribute, isBlank } from "./syntax.ts";
import { originOf } from "./tree/origin.ts";

export interface SerializeOptions {
  /** A number of spaces, or "\t". It changes white space between elements, so it breaks signatures made earlier. */
  indent?: number | "\t";
  /** Whether to write an XML declaration. By default a document has one if it was parsed with one. */
  declaration?: boolean;
}

const SERIALIZE_OPTIONS = { indent: is.any, declaration: is.flag };
const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

/** Writes XML that parses back to the same tree. An element is written with the namespaces that it inherits. */
export function serializeXml(node: Node, options: SerializeOptions = {}): string {
  checkOptionsIfAny(options, SERIALIZE_OPTIONS, "serializeXml");
  const { indent = 0, declaration } = options;
  if (!dom.isNode(node)) throw new LacreError("invalid-option", "serializeXml takes a DOM node.");
  if (indent !== "\t" && !(Number.isInteger(indent) && indent >= 0)) {
    throw new LacreError("invalid-option", 'indent must be a number of spaces, or "\\t".');
  }
  const unit = indent === "\t" ? indent : " ".repeat(indent);
  let prolog = dom.isDocument(node) ? prologOf(node) : "";
  if (declaration === false) prolog = prolog.replace(/^<\?xml[^>]*>\s*/, "");
  if (declaration && !prolog.startsWith("<?xml")) prolog = `${DECLARATION}\n${prolog}`;
  return prolog + serializeInto(node, new NamespaceScope(), unit);
}

/** Writes `node` for a place where `scope` is in force, declaring what differs from the place where it stands. */
export function serializeInto(node: Node, scope: NamespaceScope, indent = ""): string {
  const writer = new Writer(node, scope, indent);
  dom.walk(node, writer);
  return writer.output;
}

/** The XML declaration and the DOCTYPE, which are no nodes in a tree of ours. */
export function prologOf(document: Document): string {
  const parsed = originOf(document)?.parsed;
  // xmldom's own parser keeps the declaration as a processing instruction.
  if (!parsed) return document.firstChild?.nodeName === "xml" && !dom.isElement(document.firstChild) ? DECLARATION : "";
  const { source } = parsed.index;
  return source.text(0, parsed.declarationEnd && skipSpaces(source.bytes, parsed.declarationEnd)) + parsed.doctype;
}

export class Writer implements dom.Visitor {
  output = "";
  readonly #root: Node;
  readonly #scope: NamespaceScope;
  readonly #indent: string;
  /** For each open node, what goes before each of its children: a line end and a margin, or nothing. */
  readonly #margins: string[] = [];
  /** The outermost open element inside which nodes have the default namespace without knowing it. */
  #namedByText: Node | undefined;

  constructor(root: Node, scope: NamespaceScope, indent: string) {
    this.#root = root;
    this.#scope = scope;
    this.#indent = indent;
    if (dom.isUnderDefaultByName(root.parentNode)) this.#namedByText = root.parentNode as Node;
  }

  enter(node: Node): boolean {
    const margin = this.#margins.at(-1);
    if (node.nodeType === dom.DOCUMENT || node.nodeType === dom.DOCUMENT_FRAGMENT) {
      this.#margins.push(this.#indent && dom.isDocument(node) ? "\n" : "");
      return true;
    }
    if (margin && dom.isText(node)) return false;
    if (margin && this.output !== "") this.output += margin;
    if (!dom.isElement(node)) {
      this.output += writeLeaf(node);
      return false;
    }
    this.startTag(node, node.firstChild !== null);
    const indents = this.#indent !== "" && margin !== "" && canIndent(node);
    this.#margins.push(indents ? (margin ?? "\n") + this.#indent : "");
    return true;
  }

  leave(node: Node): void {
    const margin = this.#margins.pop() ?? "";
    if (!dom.isElement(node)) return;
    if (margin && node.firstChild) this.output += margin.slice(0, -this.#indent.length);
    this.endTag(node, node.firstChild !== null);
  }

  startTag(element: Element, hasContent: boolean): void {
    this.#scope.enter();
    const attributes = dom.attributesOf(element);
    const isInScope = element !== this.#root && this.#scope.get(element.prefix ?? "") === (element.namespaceURI ?? "");
    const needsNoDeclaration = isInScope && attributes.every(isInNoNamespace);
    let tag = `<${checkName(element.nodeName)}`;
    if (needsNoDeclaration) for (const { name, value } of attributes) tag += writeAttribute(name, value);
    else tag += this.#withDeclarations(element, attributes);
    this.output += tag + (hasContent ? ">" : "/>");
  }

  endTag(element: Element, hasContent: boolean): void {
    if (hasContent) this.output += `</${element.nodeName}>`;
    if (this.#namedByText === element) this.#namedByText = undefined;
    this.#scope.leave();
  }

  #withDeclarations(element: Element, attributes: readonly Attr[]): string {
    const declared = new Set<string>();
    for (const { name, value } of attributes) {
      const prefix = dom.declaredPrefix(name);
      if (prefix === undefined) continue;
      declared.add(prefix);
      this.#scope.bind(prefix, value);
    }
    let text = "";
    const declare = (prefix: string, uri: string): void => {
      if (this.#scope.get(prefix) === uri) return;
      if (declared.has(prefix)) throw unwritable(`${quote(element.nodeName)} binds one prefix to two namespaces`);
      declared.add(prefix);
      this.#scope.bind(prefix, uri);
      text += ` ${declarationName(prefix)}="${escapeAttribute(uri)}"`;
    };
    // createElement and setAttribute make nodes with no namespace, whose names mean what the declarations say.
    if (declared.has("") && dom.declaresDefaultByName(element)) this.#namedByText ??= element;
    if (element.namespaceURI || !(this.#namedByText || declared.has("") || element.nodeName.includes(":"))) {
      declare(element.prefix ?? "", element.namespaceURI ?? "");
      declared.add(element.prefix ?? "");
    }
    if (element === this.#root) {
      for (const [prefix, uri] of dom.namespacesInScope(element)) if (!declared.has(prefix)) declare(prefix, uri);
    }
    for (const attribute of attributes) {
      const prefix = this.#prefixFor(attribute, declared);
      if (prefix) declare(prefix, attribute.namespaceURI as string);
      const name = prefix ? `${prefix}:${attribute.localName}` : attribute.name;
      text += writeAttribute(name, attribute.value);
    }
    return text;
  }

  /** setAttributeNS can give an attribute a namespace and no prefix, which XML has no way to write. */
  #prefixFor({ namespaceURI, prefix }: Attr, declared: Set<string>): string | undefined {
    if (!namespaceURI || namespaceURI === dom.XMLNS_NAMESPACE) return undefined;
    if (prefix) return prefix;
    if (namespaceURI === dom.XML_NAMESPACE) return "xml";
    let number = declared.size;
    while (this.#scope.get(`ns${number}`)) number++;
    return `ns${number}`;
  }
}

const isInNoNamespace = ({ name, namespaceURI }: Attr): boolean =>
  !namespaceURI && dom.declaredPrefix(name) === undefined;
const writeAttribute = (name: string, value: string): string => ` ${checkName(name)}="${escapeAttribute(value)}"`;

/** White space may be added only where there is no text for it to become part of. */
function canIndent(element: Element): boolean {
  if (element.getAttribute("xml:space") === "preserve") return false;
  let hasMarkup = false;
  for (let child = element.firstChild; child; child = child.nextSibling) {
    if (!dom.isText(child)) hasMarkup = true;
    else if (!isBlank(child.data)) return false;
  }
  return hasMarkup;
}
