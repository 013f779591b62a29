import { LacreError } from "@lacre/core";
import type { XPathNode } from "../dom.ts";
import type { DataModel } from "./model.ts";
import type { XPathValue } from "./types.ts";

const NUMBER = /^[ \t\r\n]*-?(\d+(\.\d*)?|\.\d+)[ \t\r\n]*$/;

export const toBoolean = (value: XPathValue): boolean => (Array.isArray(value) ? value.length > 0 : Boolean(value));

export function toNodes(value: XPathValue | undefined): XPathNode[] {
  if (Array.isArray(value)) return value;
  throw new LacreError("invalid-xpath", `The XPath expression gives a ${typeof value} where nodes are needed.`);
}

export function toText(value: XPathValue, model: DataModel): string {
  if (Array.isArray(value)) return value[0] ? model.stringValue(value[0]) : "";
  return typeof value === "number" ? withoutExponent(value) : model.spendOnText(String(value));
}

export function toNumber(value: XPathValue, model: DataModel): number {
  if (typeof value === "number" || typeof value === "boolean") return Number(value);
  const text = toText(value, model);
  return NUMBER.test(text) ? Number(text) : NaN;
}

function withoutExponent(value: number): string {
  const [, sign, first, rest = "", power] = /^(-?)(\d)(?:\.(\d+))?e([+-]\d+)$/.exec(String(value)) ?? [];
  if (!power) return String(value);
  const exponent = Number(power);
  return exponent < 0
    ? `${sign}0.${"0".repeat(-exponent - 1)}${first}${rest}`
    : `${sign}${first}${rest.padEnd(exponent, "0")}`;
}
