import { LacreError } from "@lacre/core";
import { toBytes, toText } from "@lacre/core/internal";

/** Takes the token as people paste it: alone or as the whole header, with white space around it. */
export function readToken(given: unknown): string {
  const text = typeof given === "string" ? given.trim() : "";
  const token = text.replace(/^(apikey:\s*)?(TokenApi(\s+|$))?/i, "");
  if (/^[\x21-\x7e]+$/.test(token)) return token;
  throw new LacreError("invalid-option", "token must be the token from SIN's portal, on one line and with no spaces.");
}

/** The `exp` claim (RFC 7519 §4.1.4), unverified. */
export function tokenExpiry(token: string): Date | undefined {
  try {
    const { exp } = JSON.parse(toText(toBytes(token.split(".")[1] ?? "", "base64url")));
    const expiry = new Date(typeof exp === "number" ? exp * 1000 : Number.NaN);
    return Number.isNaN(expiry.getTime()) ? undefined : expiry;
  } catch {
    return undefined;
  }
}

/** Cleans text from a server or an interceptor, which may echo the header whole or cut short. */
export function hideToken(text: string, token: string | undefined): string {
  const hidden = token === undefined ? text : text.replaceAll(token, "[token]");
  return hidden.replace(/TokenApi(?: |%20)\S+|eyJ[\w.-]{8}[\w.-]*/g, "[token]");
}
