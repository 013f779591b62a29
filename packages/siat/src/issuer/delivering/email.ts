const LONGEST = 254;
const ADDRESS = /^[^\s@,;:<>()"\\\p{C}]+@[^\s@,;:<>()"\\\p{C}]+$/u;

export const NOT_AN_ADDRESS = "is not one e-mail address, so the buyer's copy is not sent";

/** A sale's `email`, made fit to store. Nothing in it can fail the sale. */
export function readEmail(sale: unknown): string | undefined {
  const { email } = Object(sale);
  if (email === undefined || email === null) return undefined;
  const text = (typeof email === "object" || typeof email === "symbol" ? "(not text)" : String(email)).trim();
  // As a mail program copies it: Ana Pérez <ana@example.com>.
  const [, address = text] = /^[^<>@\p{C}]*<([^<>]*)>$/u.exec(text) ?? [];
  return (
    address
      .slice(0, LONGEST + 1)
      .replace(/[\0\p{Cs}]/gu, " ")
      .trim() || undefined
  );
}

export const isAddress = (email: string): boolean => email.length <= LONGEST && ADDRESS.test(email);

export const emailWarnings = (email: string | null): { field: string; message: string }[] =>
  email === null || isAddress(email) ? [] : [{ field: "email", message: NOT_AN_ADDRESS }];
