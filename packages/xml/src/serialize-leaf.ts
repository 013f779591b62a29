import { LacreError, quote } from "@lacre/core";
import type { DocumentType, Node, Text } from "@xmldom/xmldom";
import * as dom from "./dom.ts";
import { checkCharacters, checkName, escapeText } from "./syntax.ts";

/** Writes a node that holds no other. */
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

export function unwritable(reason: string): LacreError {
  return new LacreError("malformed-xml", `The tree cannot be written as XML: ${reason}.`);
}
