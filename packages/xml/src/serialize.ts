import { LacreError, quote } from "@lacre/core";
import { is } from "@lacre/core/internal";
import type { Attr, Document, DocumentType, Element, Node, Text } from "@xmldom/xmldom";
import * as dom from "./dom.ts";
import { checkXmlOptions } from "./options.ts";
import { skipSpaces } from "./scan/characters.ts";
import { declarationName, NamespaceScope } from "./scope.ts";
import { checkCharacters, checkName, escapeAttribute, escapeText, isBlank } from "./syntax.ts";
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
  checkXmlOptions(options, SERIALIZE_OPTIONS, "serializeXml");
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
    const isPlain =
      element.attributes.length === 0 &&
      element !== this.#root &&
      this.#scope.get(element.prefix ?? "") === (element.namespaceURI ?? "");
    this.output += `<${checkName(element.nodeName)}${isPlain ? "" : this.#attributes(element)}${hasContent ? ">" : "/>"}`;
  }

  endTag(element: Element, hasContent: boolean): void {
    if (hasContent) this.output += `</${element.nodeName}>`;
    if (this.#namedByText === element) this.#namedByText = undefined;
    this.#scope.leave();
  }

  #attributes(element: Element): string {
    const attributes = dom.attributesOf(element);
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
      text += ` ${checkName(name)}="${escapeAttribute(attribute.value)}"`;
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

export function writeLeaf(node: Node): string {
  // xmldom 0.8 keeps `nodeValue` apart from the `data` that it writes out.
  const data = (node as Text).data ?? "";
  switch (node.nodeType) {
    case dom.TEXT:
      return escapeText(data);
    case dom.CDATA:
      return /\r|]]>/.test(data) ? escapeText(data) : `<![CDATA[${checkCharacters(data)}]]>`;
    case dom.COMMENT:
      if (/--|-$|\r/.test(data)) throw unwritable('a comment holds "--" or a carriage return, or ends in "-"');
      return `<!--${checkCharacters(data)}-->`;
    case dom.PROCESSING_INSTRUCTION:
      if (node.nodeName === "xml" && node.parentNode?.nodeType === dom.DOCUMENT && !node.previousSibling) return "";
      if (/^xml$/i.test(node.nodeName)) throw unwritable('a processing instruction is called "xml"');
      if (/\?>|\r/.test(data)) throw unwritable('a processing instruction holds "?>" or a carriage return');
      return `<?${checkName(node.nodeName)}${data && " "}${checkCharacters(data)}?>`;
    case dom.DOCUMENT_TYPE:
      return writeDoctype(node as DocumentType);
    default:
      throw unwritable(`the node ${quote(node.nodeName)} is not an element, text, a comment or an instruction`);
  }
}

function writeDoctype({ name, publicId, systemId, internalSubset }: DocumentType): string {
  // xmldom's parser keeps an identifier's quotes; other DOMs do not.
  const literal = (id: string): string => (/^["']/.test(id) ? ` ${id}` : id && ` "${id}"`);
  const keyword = publicId ? " PUBLIC" : systemId ? " SYSTEM" : "";
  const subset = internalSubset ? ` [${internalSubset}]` : "";
  return checkCharacters(`<!DOCTYPE ${checkName(name)}${keyword}${literal(publicId)}${literal(systemId)}${subset}>`);
}

function unwritable(reason: string): LacreError {
  return new LacreError("malformed-xml", `The tree cannot be written as XML: ${reason}.`);
}
