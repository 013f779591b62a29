import { LacreError, quote } from "@lacre/core";

type Ranges = readonly (readonly [first: number, last: number])[];

// XML 1.0 [4] NameStartChar and what [4a] NameChar adds, beyond ASCII. The scanner and the patterns share them.
const NAME_STARTS: Ranges = [
  [0xc0, 0xd6],
  [0xd8, 0xf6],
  [0xf8, 0x2ff],
  [0x370, 0x37d],
  [0x37f, 0x1fff],
  [0x200c, 0x200d],
  [0x2070, 0x218f],
  [0x2c00, 0x2fef],
  [0x3001, 0xd7ff],
  [0xf900, 0xfdcf],
  [0xfdf0, 0xfffd],
  [0x10000, 0xeffff],
];
const NAME_PARTS: Ranges = [
  [0xb7, 0xb7],
  [0x300, 0x36f],
  [0x203f, 0x2040],
];

const toClass = (ranges: Ranges): string =>
  ranges.map(([first, last]) => `\\u{${first.toString(16)}}-\\u{${last.toString(16)}}`).join("");
const isIn = (ranges: Ranges, codePoint: number): boolean =>
  ranges.some((range) => codePoint >= range[0] && codePoint <= range[1]);

export const isNameStart = (beyondAscii: number): boolean => isIn(NAME_STARTS, beyondAscii);
export const isNameCharacter = (beyondAscii: number): boolean =>
  isIn(NAME_STARTS, beyondAscii) || isIn(NAME_PARTS, beyondAscii);

export const NC_NAME = `[A-Z_a-z${toClass(NAME_STARTS)}][\\w.\\-${toClass(NAME_PARTS)}${toClass(NAME_STARTS)}]*`;
const QUALIFIED_NAME = new RegExp(`^${NC_NAME}(?::${NC_NAME})?$`, "u");
/** Nearly every name, at a third of the cost. */
const ASCII_NAME = /^[A-Z_a-z][\w.-]*(?::[A-Z_a-z][\w.-]*)?$/;

// XML 1.0 §2.2. With the u flag, the surrogate range matches only a half that has no partner.
const FORBIDDEN_CHARACTER = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;
/** Without the u flag, which makes a search several times as slow. */
const MAY_BE_FORBIDDEN = /[^\t\n\r -\uD7FF]/;
const NOT_PLAIN_TEXT = /[^\t\n -%'-;=?-\uD7FF]/;
const NOT_PLAIN_ATTRIBUTE = /[^ !#-%'-;=-\uD7FF]/;
export const REFERENCES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\t": "&#x9;",
  "\n": "&#xA;",
  "\r": "&#xD;",
};
const toReference = (char: string): string => REFERENCES[char] as string;

export function describeCharacter(text: string, index: number): string {
  return `U+${(text.codePointAt(index) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}

export const findForbiddenCharacter = (text: string): number => text.search(FORBIDDEN_CHARACTER);

export function checkCharacters(text: string): string {
  const index = MAY_BE_FORBIDDEN.test(text) ? findForbiddenCharacter(text) : -1;
  if (index < 0) return text;
  throw new LacreError("malformed-xml", `XML cannot hold the character ${describeCharacter(text, index)}. Remove it.`);
}

export function checkName(name: string): string {
  if (typeof name === "string" && (ASCII_NAME.test(name) || QUALIFIED_NAME.test(name))) return name;
  throw new LacreError("malformed-xml", `${quote(String(name))} is not a name that XML allows.`);
}

/** Makes `text` safe between tags, as Canonical XML writes it. Throws on a character that XML cannot hold. */
export function escapeText(text: string): string {
  return NOT_PLAIN_TEXT.test(text) ? checkCharacters(text).replace(/[&<>\r]/g, toReference) : text;
}

/** Makes `text` safe in a double-quoted attribute, keeping tabs and line ends. Throws as `escapeText` does. */
export function escapeAttribute(text: string): string {
  return NOT_PLAIN_ATTRIBUTE.test(text) ? checkCharacters(text).replace(/[&<"\t\n\r]/g, toReference) : text;
}

/** Splits at XML's white space, which is narrower than JavaScript's. */
export const splitAtSpaces = (text: string): string[] => text.split(/[ \t\r\n]+/).filter((part) => part !== "");
export const isBlank = (text: string): boolean => !/[^ \t\r\n]/.test(text);
