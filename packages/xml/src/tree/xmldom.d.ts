/** xmldom's DOM alone. Its index also loads its own parser and a table of HTML's entities, which double its size. */
declare module "@xmldom/xmldom/lib/dom.js" {
  export { Attr, DOMImplementation, Document, Element, NamedNodeMap, NodeList, Text } from "@xmldom/xmldom";
}
