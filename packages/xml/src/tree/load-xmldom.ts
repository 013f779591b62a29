import * as dom from "@xmldom/xmldom/lib/dom.js";

/** The build for Node puts scripts/load-xmldom.cjs in this file's place, which loads xmldom only when it is called. */
export const loadXmldom = (): typeof dom => dom;
