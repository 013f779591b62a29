/** Reading, writing and addressing XML. */
export type XmlErrorCode =
  /** The XML is not well formed, or a tree cannot be written as XML. Parse errors have `line` and `column`. */
  | "malformed-xml"
  /** The XML is not in UTF-8, UTF-16, ISO-8859-1, Windows-1252 or ASCII. */
  | "unsupported-encoding"
  /** The document's meaning depends on its DTD. No opt-in changes this. */
  | "unsupported-dtd"
  /** An XPath expression is malformed, or gives the wrong kind of value. */
  | "invalid-xpath"
  /** A reference names an ID that several elements have. */
  | "duplicate-id"
  /** A reference names an ID that no element has, or an outside URI that `resolve` did not supply. */
  | "unresolved-reference"
  /** An element that must be there once is missing or repeated. */
  | "unexpected-structure";
