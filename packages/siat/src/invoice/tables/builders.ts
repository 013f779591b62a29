// The words that the tables are written in.
import type { Field, FieldKind, Fields, Lines, TotalRule } from "./fields.ts";

type Required<Kind extends FieldKind> = Field<Kind, "required">;

export const text = (maxLength?: number, minLength = 1): Required<"text"> => ({
  kind: "text",
  presence: "required",
  minLength,
  maxLength,
});

export const integer = (minInclusive: number, maxInclusive?: number): Required<"integer"> => ({
  kind: "integer",
  presence: "required",
  minInclusive,
  maxInclusive,
});

/** Zero or more. */
export const amount = (totalDigits = 17, fractionDigits = 2): Required<"decimal"> => ({
  kind: "decimal",
  presence: "required",
  totalDigits,
  fractionDigits,
  minInclusive: 0,
});

/** Above zero. */
export const positive = (totalDigits = 17, fractionDigits = 2): Required<"decimal"> => ({
  kind: "decimal",
  presence: "required",
  totalDigits,
  fractionDigits,
  minExclusive: 0,
});

export const nil = <Kind extends FieldKind>(field: Field<Kind>): Field<Kind, "nillable"> => ({
  ...field,
  presence: "nillable",
});

export const fixed = <Kind extends FieldKind>(kind: Kind, value: string): Field<Kind, "filled"> => ({
  kind,
  presence: "filled",
  fixed: value,
});

export const orElse = <Kind extends FieldKind>(value: string, field: Field<Kind>): Field<Kind, "filled"> => ({
  ...field,
  presence: "filled",
  default: value,
});

export function computed(total: TotalRule, field: Field<"decimal"> = positive()): Field<"decimal", "filled"> {
  return { ...field, presence: "filled", total };
}

/** A total that may be nil, and is when its formula has no answer. */
export function computedOrNil(total: TotalRule, field: Field<"decimal"> = amount()): Field<"decimal", "nillable"> {
  return { ...field, presence: "nillable", total };
}

/** A total whose formula is only what other sectors use. It is filled in, but not checked. */
export const usually = <F extends Field>(field: F): F => ({ ...field, unchecked: true });

/** The same fields, with their totals left to the caller whenever the header amount `name` is not zero. */
export function unless<F extends Fields>(name: string, fields: F): F {
  return mapValues(fields, (field) => (field.total ? { ...field, unless: name } : field));
}

export function table<Header extends Fields, Line extends Fields>(
  cabecera: Header,
  detalle: Line,
  min = 1,
  max = 500,
): { cabecera: Header; lines: { detalle: Lines<Line> } } {
  return { cabecera, lines: { detalle: { fields: detalle, min, max } } };
}

export function mapValues<T extends object>(source: T, change: (value: T[keyof T], name: string) => unknown): T {
  return Object.fromEntries(Object.entries(source).map(([name, value]) => [name, change(value, name)])) as T;
}

export const DATE_TIME: Required<"dateTime"> = { kind: "dateTime", presence: "required" };
export const CARD: Field<"card", "nillable"> = { kind: "card", presence: "nillable" };
/** SIN's catalogues grow without notice, so the maximum in a schema is not held against a code. */
export const CODE = integer(1);
export const NIT = integer(1, 9_999_999_999_999);
export const SERIAL = integer(1, 9_999_999_999);
export const EXTRA_AMOUNT = nil(amount());
/** Its value is the number of the sector being built. */
export const SECTOR: Field<"integer", "filled"> = { kind: "integer", presence: "filled" };

// For names that no known schema has, and that so have no limits.
/** Also for codes that may or may not be numbers: it takes both. */
export const TEXT = text();
export const NOTE = nil(TEXT);
export const NUMBER: Required<"decimal"> = { kind: "decimal", presence: "required" };
export const EXTRA = nil(NUMBER);
