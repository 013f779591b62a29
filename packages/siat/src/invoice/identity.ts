// A buyer's CI or NIT, as people type it.
import { quote } from "@lacre/core";

/** Values of `codigoTipoDocumentoIdentidad`. */
export const CI = 1;
export const NIT = 5;

const DIGITS = /^\d+$/;
/** What a spreadsheet makes of a long number, and of one that it holds as an amount. */
const ROUNDED = /^\d([.,]\d+)?E\+\d+$|^\d[.,]\d+E\d+$/i;
const WITH_DECIMALS = /^\d+[.,]\d\d?$/;
const DEPARTMENT = /^(LPZ?|CB|CBBA|SCZ?|ORU?|PT|PTS|PSI|TJA?|CHQ?|BE|BNI?|PD|PND)$/i;

/** Consulates and embassies, tax control, and the day's small sales. */
export const isSpecialBuyer = ({ numeroDocumento: number }: Readonly<Record<string, unknown>>): boolean =>
  number === "99001" || number === "99002" || number === "99003";

/** The digits of a CI or NIT that is only grouped. Anything else is left as it is, to be refused with its reason. */
export function ungrouped(typed: string, type: number): string {
  if (DIGITS.test(typed) || (type !== CI && type !== NIT) || WITH_DECIMALS.test(typed)) return typed;
  // After a CI, a dash starts its complement.
  const digits = typed.replace(type === NIT ? /[\s.\p{Pd}]/gu : /[\s.]/g, "");
  return DIGITS.test(digits) && /^\d/.test(typed) ? digits : typed;
}

/** Why a CI or NIT is not a number, and what to do about it. */
export function identityProblem(typed: string, type: number): string | undefined {
  if (DIGITS.test(typed)) return undefined;
  const shown = quote(typed);
  const name = type === CI ? "CI" : "NIT";
  if (ROUNDED.test(typed)) {
    return `${shown} is a number that a spreadsheet has rounded; format the column as text and enter the ${name} again`;
  }
  if (WITH_DECIMALS.test(typed)) {
    return `${shown} has decimals, as from a spreadsheet; give the digits of the ${name} alone, as text`;
  }
  const advice = type === CI ? suffixAdvice(typed) : undefined;
  if (advice) return `${shown} ${advice}`;
  const only = type === CI ? "digits only (a complement goes in complemento)" : "digits only";
  return `${shown} is not a number; a ${name} has ${only}, and other documents have their own codigoTipoDocumentoIdentidad (2 foreigner's CI, 3 passport, 4 other)`;
}

function suffixAdvice(typed: string): string | undefined {
  const [, grouped, rest = ""] = /^(\d[\d\s.]{2,20}?)(\s+\d?[a-z].*|\s*\p{Pd}.*|[a-z]{2}.*)$/iu.exec(typed) ?? [];
  if (!grouped) return undefined;
  const number = grouped.replace(/\D/g, "");
  const words = rest
    .replaceAll(".", "")
    .split(/[\s\p{Pd}]+/u)
    .filter(Boolean);
  const [complement, ...others] = words.filter((word) => !DEPARTMENT.test(word));
  if (words.length === 0 || others.length > 0 || (complement && !/^\w{1,3}$/.test(complement))) return undefined;
  return complement
    ? `includes the CI's complement; give "${number}" here and "${complement}" in complemento`
    : `ends with the department that issued the CI, which is no part of it; give "${number}" alone`;
}
