import { type ErrorCode, LacreError } from "@lacre/core";
import { randomBytes, toText } from "@lacre/core/internal";
import type { SamlMessage } from "../bindings/send.ts";

const OWN_FAULTS: readonly ErrorCode[] = ["invalid-option", "invalid-key", "invalid-certificate", "key-mismatch"];
const STATUSES: Partial<Record<ErrorCode, number>> = {
  "saml-malformed": 400,
  "malformed-xml": 400,
  "invalid-encoding": 400,
  "saml-unknown-provider": 404,
  "limit-exceeded": 413,
  "saml-store-failed": 503,
  "saml-metadata-expired": 503,
  "saml-metadata-unavailable": 503,
};

export const newNonce = (): string => toText(randomBytes(16), "base64");

export const redirect = (location: string, status = 303): Response =>
  new Response(null, { status, headers: { location } });

export const plainText = (status: number, text: string, headers?: Record<string, string>): Response =>
  new Response(text, {
    status,
    headers: { "content-type": "text/plain; charset=utf-8", "x-content-type-options": "nosniff", ...headers },
  });

/** Has the browser take a message to its recipient. A form comes with a policy of its own, which lets its script run. */
export function carry(message: SamlMessage, nonce: string, status = 303): Response {
  if (message.binding === "redirect") return redirect(message.url, status);
  const policy = `default-src 'none'; script-src 'nonce-${nonce}'; base-uri 'none'`;
  const headers = { "content-type": "text/html; charset=utf-8", "content-security-policy": policy };
  return new Response(message.html, { headers });
}

/** By its shape, since some servers put a class of their own in Response's place. */
export const asResponse = (value: unknown): Response | undefined =>
  typeof (value as Response | undefined)?.headers?.getSetCookie === "function" ? (value as Response) : undefined;

/** A copy with more cookies, since a Response's own headers may be frozen. No cache may keep it: SAML Bindings §3.4.5.1. */
export function withCookies(response: Response, cookies: readonly string[]): Response {
  const copy = new Response(response.body, response);
  for (const cookie of cookies) copy.headers.append("set-cookie", cookie);
  copy.headers.set("cache-control", "no-store");
  return copy;
}

export function statusOf(error: unknown): number {
  if (!(error instanceof LacreError) || OWN_FAULTS.includes(error.code)) return 500;
  return STATUSES[error.code] ?? 403;
}

export const codeOf = (error: unknown): string => (error instanceof LacreError ? error.code : "internal-error");

export function logError(error: unknown): void {
  console.error("SAML:", statusOf(error) < 500 ? `${codeOf(error)}: ${(error as Error).message}` : error);
}
