import { LacreError, quote } from "@lacre/core";
import { NC_NAME } from "../syntax.ts";
import { type Axis, isAxis } from "./axes.ts";
import { FUNCTIONS } from "./functions.ts";
import type { Expression, NodeTest, Step } from "./types.ts";

const TOKEN = new RegExp(
  `[ \\t\\r\\n]*("[^"]*"|'[^']*'|\\d+(?:\\.\\d*)?|\\.\\d+|\\$?${NC_NAME}(?::(?:\\*|${NC_NAME}))?|::|//|\\.\\.|[!<>]=|[^ \\t\\r\\n])`,
  "guy",
);
const NAME_TEST = new RegExp(`^(?:(${NC_NAME}):)?(\\*|${NC_NAME})$`, "u");
const NODE_TYPES = ["node", "text", "comment", "processing-instruction"] as const;
const PRECEDENCE = [["or"], ["and"], ["=", "!="], ["<", "<=", ">", ">="], ["+", "-"], ["*", "div", "mod"]];
const ANY_DESCENDANT: Step = { axis: "descendant-or-self", test: { kind: "node" }, predicates: [] };

// Parsing and evaluation recurse over the expression, so its size is what keeps them inside the stack.
const MOST_TOKENS = 2000;
const MOST_NESTING = 64;

/** Parses XPath 1.0, resolving prefixes as it goes. */
export function parseExpression(text: string, namespaces: ReadonlyMap<string, string>): Expression {
  return new Parser(text, namespaces).parse();
}

class Parser {
  readonly #text: string;
  readonly #namespaces: ReadonlyMap<string, string>;
  readonly #tokens: string[] = [];
  #position = 0;
  #nesting = 0;

  constructor(text: string, namespaces: ReadonlyMap<string, string>) {
    this.#text = text;
    this.#namespaces = namespaces;
    for (const [, token = ""] of text.matchAll(TOKEN)) {
      if (this.#tokens.push(token) > MOST_TOKENS) throw this.#error("is too long");
    }
  }

  parse(): Expression {
    const expression = this.#expression();
    if (this.#peek() !== "") throw this.#unexpected();
    return expression;
  }

  #expression(): Expression {
    if (++this.#nesting > MOST_NESTING) throw this.#error("is nested too deeply");
    const expression = this.#binary(0);
    this.#nesting--;
    return expression;
  }

  #binary(level: number): Expression {
    const operators = PRECEDENCE[level];
    if (!operators) return this.#unary();
    let left = this.#binary(level + 1);
    while (operators.includes(this.#peek())) {
      left = { kind: "binary", operator: this.#next(), left, right: this.#binary(level + 1) };
    }
    return left;
  }

  #unary(): Expression {
    if (this.#accept("-"))
      return { kind: "binary", operator: "*", left: { kind: "literal", value: -1 }, right: this.#unary() };
    let left = this.#path();
    while (this.#accept("|")) left = { kind: "binary", operator: "|", left, right: this.#path() };
    return left;
  }

  #path(): Expression {
    let from = this.#pathStart();
    while (this.#peek() === "/" || this.#peek() === "//") {
      if (this.#next() === "//") from = { kind: "step", from, step: ANY_DESCENDANT };
      from = { kind: "step", from, step: this.#step() };
    }
    return from;
  }

  #pathStart(): Expression {
    if (this.#peek() === "/" || this.#peek() === "//") {
      const after = this.#peek(1);
      const isRootAlone = this.#peek() === "/" && !NAME_TEST.test(after) && ![".", "..", "@"].includes(after);
      if (isRootAlone) this.#next();
      return { kind: "root" };
    }
    const primary = this.#primary();
    if (!primary) return { kind: "step", from: { kind: "context" }, step: this.#step() };
    const predicates = this.#predicates();
    return predicates.length > 0 ? { kind: "filter", from: primary, predicates } : primary;
  }

  #primary(): Expression | undefined {
    const token = this.#peek();
    if (isString(token)) return { kind: "literal", value: this.#next().slice(1, -1) };
    if (/^\.?\d/.test(token)) return { kind: "literal", value: Number(this.#next()) };
    if (/^\$./.test(token)) return { kind: "variable", name: this.#next().slice(1) };
    if (this.#accept("(")) return this.#closedBy(")", this.#expression());
    return this.#peek(1) === "(" && !isNodeType(token) ? this.#call() : undefined;
  }

  #call(): Expression {
    const name = this.#next();
    const definition = FUNCTIONS.get(name);
    if (!definition) throw this.#error(`calls the unknown function ${quote(name)}`);
    this.#next();
    const parameters: Expression[] = [];
    if (this.#peek() !== ")") {
      do parameters.push(this.#expression());
      while (this.#accept(","));
    }
    const [fewest, most] = definition.arity;
    if (parameters.length < fewest || parameters.length > most) {
      throw this.#error(`gives ${name}() the wrong number of arguments`);
    }
    return this.#closedBy(")", { kind: "call", definition, parameters });
  }

  #step(): Step {
    if (this.#accept(".")) return { axis: "self", test: { kind: "node" }, predicates: [] };
    if (this.#accept("..")) return { axis: "parent", test: { kind: "node" }, predicates: [] };
    return { axis: this.#axis(), test: this.#nodeTest(), predicates: this.#predicates() };
  }

  #axis(): Axis {
    if (this.#accept("@")) return "attribute";
    if (this.#peek(1) !== "::") return "child";
    const name = this.#peek();
    if (!isAxis(name)) throw this.#unexpected();
    this.#position += 2;
    return name;
  }

  #nodeTest(): NodeTest {
    const token = this.#peek();
    if (isNodeType(token) && this.#peek(1) === "(") {
      this.#position += 2;
      if (token !== "processing-instruction") return this.#closedBy(")", { kind: token });
      const target = isString(this.#peek()) ? this.#next().slice(1, -1) : undefined;
      return this.#closedBy(")", { kind: token, target });
    }
    const [, prefix, name] = NAME_TEST.exec(token) ?? [];
    if (!name) throw this.#unexpected();
    this.#next();
    const localName = name === "*" ? undefined : name;
    if (!prefix) return { kind: "name", namespace: localName && "", localName };
    const namespace = this.#namespaces.get(prefix);
    if (!namespace) throw this.#error(`uses the prefix ${quote(prefix)}, which is not declared for it`);
    return { kind: "name", namespace, localName };
  }

  #predicates(): Expression[] {
    const predicates: Expression[] = [];
    while (this.#accept("[")) predicates.push(this.#closedBy("]", this.#expression()));
    return predicates;
  }

  #peek(ahead = 0): string {
    return this.#tokens[this.#position + ahead] ?? "";
  }

  #next(): string {
    return this.#tokens[this.#position++] ?? "";
  }

  #accept(token: string): boolean {
    const isNext = this.#peek() === token;
    if (isNext) this.#position++;
    return isNext;
  }

  #closedBy<Result>(token: string, result: Result): Result {
    if (!this.#accept(token)) throw this.#unexpected();
    return result;
  }

  #unexpected(): LacreError {
    return this.#error(this.#peek() ? `has an unexpected ${quote(this.#peek())}` : "ends too soon");
  }

  #error(problem: string): LacreError {
    return new LacreError("invalid-xpath", `The XPath expression ${quote(this.#text)} ${problem}.`);
  }
}

const isString = (token: string): boolean => token.length > 1 && (token[0] === '"' || token[0] === "'");
const isNodeType = (token: string): token is (typeof NODE_TYPES)[number] => NODE_TYPES.some((type) => type === token);
