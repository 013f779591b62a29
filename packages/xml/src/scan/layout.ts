/**
 * The index of a document is three tables of integers. A row is known by the place of its first cell, so a field is read
 * as `nodes[row + NAME]`. Positions count bytes of the source.
 */

/**
 * Nodes: a row for each element, comment, CDATA section and instruction, in document order. Text is the gap between rows.
 * The first row stands for the whole input, and a last one only ends the attributes of the row before it.
 */
export const NODE_ROW = 7;
export const NAME = 0;
/** The flags below, and above them the number of the namespace URI. */
export const FLAGS = 1;
/** The position of "<". */
export const START = 2;
/** The position after the last ">". */
export const END = 3;
export const PARENT = 4;
/** The first row that is not inside this one. */
export const AFTER = 5;
export const FIRST_ATTRIBUTE = 6;

export const TOP = 0;
export const NO_ROW = -1;

/** Attributes: NAME, FLAGS, and the START and END of the value. A declaration's namespace is the one that it declares. */
export const ATTRIBUTE_ROW = 4;

/** Names: a row for each distinct name, with the START and END of its first use. */
export const NAME_ROW = 6;
/** The number of the prefix. For `xmlns` and `xmlns:p`, that of the prefix which they declare. */
export const PREFIX = 0;
export const ROLE = 1;
/** The position of the part after the colon. */
export const LOCAL_START = 4;
/** While scanning: the last element that had an attribute of this name. */
export const LAST_OWNER = 5;

export const PLAIN_NAME = 0;
export const DECLARING_NAME = 1;
/** An XML name that Namespaces in XML does not allow, such as `a:b:c`. */
export const UNQUALIFIED_NAME = 2;

export const KIND = 3;
export const ELEMENT_KIND = 0;
export const COMMENT_KIND = 1;
export const CDATA_KIND = 2;
export const INSTRUCTION_KIND = 3;
/** Written as `<a/>`. */
export const EMPTY_TAG = 4;

// "Untidy" is whatever canonical form spells otherwise: a carriage return, most references, odd spacing or quotes.
/** Of an element: its start tag, or one that declares a namespace. Of an attribute: itself and the space before it. */
export const UNTIDY = 8;
export const UNTIDY_TEXT_BEFORE = 16;
/** The text before the end tag, or the end tag itself. */
export const UNTIDY_ENDING = 32;
export const NAMESPACE_SHIFT = 6;

// These have the same numbers in every document.
export const NO_PREFIX = 0;
export const XML_PREFIX = 1;
export const NO_NAMESPACE = 0;
export const XML_NAMESPACE_NUMBER = 1;
