import { LacreError } from "@lacre/core";
import type Big from "big.js";
import { type InvoiceFault, schemaFault } from "../faults.ts";
import { type Amounts, CENTS, Decimal, type Formula, ORIGINAL, RETURNED, rounded, sum, ZERO } from "../formulas.ts";
import type { Slot } from "../layout.ts";
import { type Row, type Rows, setValue } from "../rows.ts";
import { FORMULAS } from "./index.ts";

/** The decimals that SIN's schemas give a line. A note's lines repeat an invoice's, which may have had fewer. */
const LINE_DECIMALS = [2, 5, 10];

/**
 * Computes the totals that were left out and checks those that were given, lines first. A wrong total is replaced by
 * the right one as it is found, so each fault names a value that has to change.
 */
export function settleTotals({ header, lines }: Rows, found: InvoiceFault[]): void {
  const gap = { isMet: false };
  const ofLines = lines.map((line) => new RowAmounts(line, [], gap));
  const ofHeader = new RowAmounts(header, ofLines, gap);
  for (const amounts of [...ofLines, ofHeader]) {
    const { row } = amounts;
    for (const slot of row.block.totals) {
      const { total = "subTotal", unless, unchecked } = slot.field;
      gap.isMet = false;
      const isCallers = unless !== undefined && !amounts.of(unless).eq(ZERO);
      const exact = isCallers ? undefined : FORMULAS[total].compute(amounts);
      // A fault in what the total is made from has been reported already.
      if (gap.isMet) continue;
      const worked = exact && { exact, formula: FORMULAS[total], amounts };
      if (row.leftOut.includes(slot.name)) fill(row, slot, worked, found);
      else if (worked && !unchecked) check(row, slot, worked, found);
    }
  }
  if (!lines[0]?.block.names.has("codigoDetalleTransaccion")) return;
  gap.isMet = false;
  const excess = excessReturn(ofHeader);
  if (excess && !gap.isMet) found.push(excess);
}

interface Worked {
  exact: Big;
  formula: Formula;
  amounts: Amounts;
}

function fill(row: Row, slot: Slot, worked: Worked | undefined, found: InvoiceFault[]): void {
  const { name, field } = slot;
  if (worked) {
    const text = written(worked, slot);
    // No schema takes a total below 0, whatever else is in doubt.
    setValue(row, text.startsWith("-") ? { ...slot, certain: undefined } : slot, text, found, `comes to ${text}, but `);
  } else if (field.presence === "nillable") row.values[name] = null;
  else {
    const when =
      field.unless && Number(row.values[field.unless]) ? `when ${field.unless} is not zero` : "from the other fields";
    found.push(schemaFault(`${row.path}.${name}`, `is required: it cannot be computed ${when}`));
  }
}

function check(row: Row, slot: Slot, worked: Worked, found: InvoiceFault[]): void {
  const { name, field, isDoubtful } = slot;
  const { exact, formula, amounts } = worked;
  const value = row.values[name];
  if (typeof value !== "string") return;
  const given = Decimal(value);
  const expected = written(worked, slot);
  if (given.eq(expected)) return;
  const most = (field.inferred ? undefined : field.fractionDigits) ?? Infinity;
  if (LINE_DECIMALS.some((decimals) => decimals <= most && given.eq(exact.round(decimals)))) return;
  if (formula.allows?.(given, Decimal(expected), amounts)) return;

  const wrong = { field: `${row.path}.${name}`, kind: formula.kind };
  if (isDoubtful || (field.inferred && given.eq(withLinesInCents(worked)))) {
    const message = `is ${value}, but comes to ${expected} by a formula that is not confirmed`;
    found.push({ ...wrong, message, warning: true });
    return;
  }
  found.push({ ...wrong, message: `is ${value} but should be ${expected}` });
  row.values[name] = expected;
}

/** Without its schema, it is not sure that a sector's lines keep more decimals than two. */
function withLinesInCents({ exact, formula, amounts }: Worked): Big {
  if (formula !== FORMULAS.montoTotal) return exact;
  return amounts
    .lines()
    .reduce((total, line) => total.minus(line.of("subTotal")).plus(line.of("subTotal").round(CENTS)), exact);
}

/** Rounds half up to the field's decimals, or to cents, which any schema takes, if those are not known. */
function written({ exact, formula, amounts }: Worked, { field }: Slot): string {
  return rounded(exact, formula.decimals?.(amounts) ?? field.fractionDigits ?? CENTS);
}

function excessReturn(header: Amounts): InvoiceFault | undefined {
  const [original, returned] = [sum(header.lines(ORIGINAL)).round(CENTS), sum(header.lines(RETURNED)).round(CENTS)];
  if (returned.lte(original)) return undefined;
  const message = `the returned lines come to ${returned.toFixed(CENTS)}, more than the original ones' ${original.toFixed(CENTS)}`;
  return { field: "detalle", message, kind: "returned-over-original" };
}

class RowAmounts implements Amounts {
  readonly row: Row;
  readonly #lines: RowAmounts[];
  /** Met when a value that was refused, or is missing, is asked for. */
  readonly #gap: { isMet: boolean };

  constructor(row: Row, lines: RowAmounts[], gap: { isMet: boolean }) {
    this.row = row;
    this.#lines = lines;
    this.#gap = gap;
  }

  text(name: string): string | undefined {
    if (!this.row.block.names.has(name)) return undefined;
    const value = this.row.values[name];
    if (value === undefined) this.#gap.isMet = true;
    return value?.toString();
  }

  of(name: string): Big {
    const text = this.text(name);
    if (text === undefined) return ZERO;
    try {
      return Decimal(text);
    } catch {
      throw new LacreError("invalid-option", `The table is malformed: a total uses ${name}, which is not a number.`);
    }
  }

  all(...names: string[]): Big {
    let total = ZERO;
    for (const name of names) {
      const amount = this.of(name);
      if (amount !== ZERO) total = total === ZERO ? amount : total.plus(amount);
    }
    return total;
  }

  lines(transaction?: number): Amounts[] {
    if (this.#lines.length === 0) this.#gap.isMet = true;
    if (transaction === undefined) return this.#lines;
    return this.#lines.filter((line) => line.of("codigoDetalleTransaccion").eq(transaction));
  }
}
