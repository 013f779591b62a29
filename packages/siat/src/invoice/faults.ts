import { LacreError, quote } from "@lacre/core";
import { nearestName } from "@lacre/core/internal";

/** `"schema"` is a value that does not fit its field, or the fields beside it. The others say which total is wrong. */
export type FaultKind =
  | "schema"
  | "subtotal"
  | "line-sum"
  | "total"
  | "tax-base"
  | "tax"
  | "currency-total"
  | "original-total"
  | "returned-total"
  | "returned-discount"
  | "returned-tax"
  | "returned-over-original";

/** One thing wrong with an invoice. */
export interface InvoiceFault {
  /** Such as `cabecera.montoTotal` or `detalle[3].cantidad`, counting lines from 0. */
  field: string;
  message: string;
  kind: FaultKind;
  /** For a rule across fields, the code with which SIAT answers. */
  siatCode?: number;
  /** Set on what is a fault only under `strict`. */
  warning?: true;
}

/** Something that is likely to be wrong with an invoice, but that SIN may take. */
export interface InvoiceWarning {
  field: string;
  message: string;
}

const FAULTS_IN_MESSAGE = 50;
/** Of 0.5, which is the same letters in the same pairs. */
const LEAST_LIKENESS = 0.2;
const PLAIN_NAME = /^\w{1,60}$/;

/** An invoice that cannot be built or read, with everything that is wrong with it. */
export class InvoiceError extends LacreError {
  override name = "InvoiceError";
  readonly faults: readonly InvoiceFault[];

  constructor(faults: readonly InvoiceFault[]) {
    const lines = faults.slice(0, FAULTS_IN_MESSAGE).map(({ field, message }) => `\n  ${field}: ${message}`);
    if (faults.length > lines.length) lines.push(`\n  and ${faults.length - lines.length} more, listed in faults`);
    super(
      "invalid-invoice",
      `The invoice has ${faults.length} ${faults.length === 1 ? "fault" : "faults"}:${lines.join("")}`,
    );
    this.faults = faults;
  }
}

export const schemaFault = (field: string, message: string): InvoiceFault => ({ field, message, kind: "schema" });

export const warningOn = (field: string, message: string): InvoiceFault => ({
  ...schemaFault(field, message),
  warning: true,
});

export const faultsAmong = (found: readonly InvoiceFault[], strict?: boolean): InvoiceFault[] =>
  found.filter(({ warning }) => strict || !warning);

/** Throws if any of what was found is a fault, and else gives the warnings. */
export function conclude(found: readonly InvoiceFault[], strict?: boolean): InvoiceWarning[] {
  const faults = faultsAmong(found, strict);
  if (faults.length > 0) throw new InvoiceError(faults);
  return found.map(({ field, message }) => ({ field, message }));
}

/** A name from outside, fit to stand in a fault's `field`. */
export const shownName = (name: string): string => (PLAIN_NAME.test(name) ? name : quote(name));

export function unknownField(path: string, name: string, known: readonly string[]): InvoiceFault {
  const start = name.slice(0, 60);
  const meant = nearestName(start, known) ?? mostAlike(start, known);
  const advice = meant ? `did you mean ${meant}?` : "this sector has none like it";
  return schemaFault(`${path}.${shownName(name)}`, `unknown field; ${advice}`);
}

/** For what is no slip of the finger, such as `precio` or the other generation's name: by the letters they share. */
function mostAlike(name: string, known: readonly string[]): string | undefined {
  const pairsOf = (text: string): Set<string> => {
    const letters = text.toLowerCase().replace(/[^a-z]/g, "");
    return new Set([...letters].slice(1).map((letter, index) => letters[index] + letter));
  };
  const typed = pairsOf(name);
  const scores = known.map((candidate) => {
    const pairs = pairsOf(candidate);
    return [...typed].filter((pair) => pairs.has(pair)).length / (typed.size + pairs.size);
  });
  const best = Math.max(...scores);
  return best >= LEAST_LIKENESS ? known[scores.indexOf(best)] : undefined;
}
