import type { ErrorCode } from "./error-codes/index.ts";

/** Every refusal in every package. Branch on `code`; show `message` to a person. */
export class LacreError extends Error {
  override name = "LacreError";
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

const LONGEST_QUOTE = 200;
const INVISIBLE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;
const PRIVATE_KEY = /-----BEGIN [A-Z0-9 ]*PRIVATE KEY-----/;

/**
 * Quotes outside text for a message: cut short, and with nothing that a terminal or a log would act on. A PEM private
 * key that was put in the wrong argument is withheld.
 */
export function quote(text: string): string {
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  if (PRIVATE_KEY.test(shown)) return "(a private key, not shown)";
  return JSON.stringify(shown).replace(INVISIBLE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
