import type { InvoiceWarning } from "@lacre/siat";
import type { Session } from "../session.ts";

/** On standard error, so that they are seen even when the XML or --json is being saved. `about` names the invoice. */
export function tellWarnings(session: Session, about: string, warnings: readonly InvoiceWarning[]): void {
  if (warnings.length === 0) return;
  session.tell(warnings.map(({ field, message }) => `lacre: warning: ${about}: ${field}: ${message}`));
}
