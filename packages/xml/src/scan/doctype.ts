import { LacreError, quote } from "@lacre/core";
import { isBlank, NC_NAME } from "../syntax.ts";

interface AttributeRule {
  name: string;
  hasDefault: boolean;
  /** Any type but CDATA makes a DTD-aware reader trim the value and collapse its spaces. */
  isTokenized: boolean;
}

/** Quoted strings, comments and instructions, which can hold anything; then markup, enumerations and words. */
const TOKEN =
  /"[^"]*"|'[^']*'|<!--[\s\S]*?-->|<\?[\s\S]*?\?>|<!?[A-Za-z]*|\([^()<>"'%]*\)|[^ \t\r\n"'<>()[\]]+|[^ \t\r\n]/y;
const SPACE = /[ \t\r\n]*/y;
const S = "[ \\t\\n]";
const SYSTEM_LITERAL = `(?:"[^"]*"|'[^']*')`;
const PUBLIC_LITERAL = `(?:"[-\\w \\n'()+,./:=?;!*#@$%]*"|'[-\\w \\n()+,./:=?;!*#@$%]*')`;
const EXTERNAL_ID = `(?:SYSTEM|PUBLIC${S}+${PUBLIC_LITERAL})${S}+${SYSTEM_LITERAL}`;
/** XML 1.0 [28], up to the internal subset. */
const HEAD = new RegExp(`^<!DOCTYPE${S}+${NC_NAME}(?::${NC_NAME})?(?:${S}+${EXTERNAL_ID})?${S}*(?=\\[|>$)`, "u");
const DECLARATIONS = ["<!ATTLIST", "<!ELEMENT", "<!ENTITY", "<!NOTATION"];

/** What a DOCTYPE's internal subset would change. It is read only to refuse the documents that it would change. */
export class DoctypeRules {
  readonly #byElement = new Map<string, AttributeRule[]>();

  constructor(doctype: string) {
    const [head] = HEAD.exec(doctype) ?? [];
    const rest = doctype.slice(head?.length, -">".length);
    const subsetEnd = rest.lastIndexOf("]");
    if (!head || !isBlank(rest.slice(subsetEnd + 1)))
      throw new LacreError("malformed-xml", "the DOCTYPE is malformed.");
    let declaration: string[] | undefined;
    for (const token of tokensOf(rest.slice(1, subsetEnd))) {
      if (token.startsWith("%") && token !== "%") {
        throw dependsOnDtd("it uses a parameter entity.");
      } else if (declaration) {
        if (token === ">") this.#read(declaration);
        else declaration.push(token);
        if (token === ">") declaration = undefined;
      } else if (DECLARATIONS.includes(token)) {
        declaration = [token];
      } else if (!/^(<!--|<\?)/.test(token)) {
        throw new LacreError("malformed-xml", `the DOCTYPE has ${quote(token)} where a declaration belongs.`);
      }
    }
    if (declaration) throw new LacreError("malformed-xml", "the DOCTYPE has unfinished markup.");
  }

  /** What is wrong with an element that has these attributes, if anything. */
  faultOf(element: string, readValues: () => Map<string, string>): string | undefined {
    const rules = this.#byElement.get(element);
    if (!rules) return undefined;
    const values = readValues();
    const broken = rules.find(({ name, hasDefault, isTokenized }) => {
      const value = values.get(name);
      return value === undefined ? hasDefault : isTokenized && /^ | $| {2}/.test(value);
    });
    const attribute = broken && `the attribute ${quote(broken.name)} of ${quote(element)}`;
    return attribute && `${DEPENDS_ON_DTD} it would supply or change ${attribute}.`;
  }

  /** XML 1.0 §3.3: each attribute is a name, a type and a default. */
  #read(declaration: string[]): void {
    const [keyword, element = "", ...rest] = declaration;
    if (keyword !== "<!ATTLIST") return;
    const words = rest.filter((word) => word !== "NOTATION" && word !== "#FIXED");
    const rules = this.#byElement.get(element) ?? [];
    for (let index = 0; index < words.length; index += 3) {
      const [name = "", type, byDefault = ""] = words.slice(index, index + 3);
      const hasDefault = /^["']/.test(byDefault);
      if (!hasDefault && byDefault !== "#IMPLIED" && byDefault !== "#REQUIRED") {
        throw new LacreError("malformed-xml", `the DOCTYPE's attribute list for ${quote(element)} is malformed.`);
      }
      rules.push({ name, hasDefault, isTokenized: type !== "CDATA" });
    }
    if (rules.length > MOST_RULES) throw dependsOnDtd(`it declares too many attributes for ${quote(element)}.`);
    this.#byElement.set(element, rules);
  }
}

/** Every rule is checked at every element of its name, so their number needs a bound. */
const MOST_RULES = 200;

function* tokensOf(doctype: string): Generator<string> {
  for (let position = 0; ; position = TOKEN.lastIndex) {
    SPACE.lastIndex = position;
    SPACE.test(doctype);
    TOKEN.lastIndex = SPACE.lastIndex;
    const token = TOKEN.exec(doctype)?.[0];
    if (token === undefined) return;
    if (/^(<!?|["'])$/.test(token)) throw new LacreError("malformed-xml", "the DOCTYPE has unfinished markup.");
    yield token;
  }
}

export const DEPENDS_ON_DTD = "the document depends on its DTD, which is never processed:";

const dependsOnDtd = (reason: string): LacreError => new LacreError("unsupported-dtd", `${DEPENDS_ON_DTD} ${reason}`);
