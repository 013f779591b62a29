import { LacreError } from "@lacre/core";
import { toText } from "@lacre/core/internal";
import { malformed } from "../read.ts";
import { readBody } from "../read-body.ts";

type Form = URLSearchParams | FormData;

const typeOf = (request: Request): string => request.headers.get("content-type") ?? "";
export const isJson = (request: Request): boolean => /^application\/json/i.test(typeOf(request));
const isMultipart = (request: Request): boolean => /^multipart\/form-data/i.test(typeOf(request));

export const hasMessage = (fields: { has(name: string): boolean }): boolean =>
  fields.has("SAMLResponse") || fields.has("SAMLRequest");

/** Whether it is shaped like one of the two bindings, as far as shows without reading the body. */
export function mayCarryMessage(request: Request, url: URL): boolean {
  if (request.method === "GET") return hasMessage(url.searchParams);
  return request.method === "POST" && /^application\/x-www-form-urlencoded/i.test(typeOf(request));
}

export async function readForm(request: Request, mostBytes: number): Promise<Form> {
  const body = await readBody(request, mostBytes);
  if (!body) {
    throw new LacreError("limit-exceeded", `The request's body is over ${mostBytes} bytes. Raise maxBodyBytes.`);
  }
  if (!isMultipart(request)) return new URLSearchParams(toText(body));
  const bounded = new Response(body as Uint8Array<ArrayBuffer>, { headers: { "content-type": typeOf(request) } });
  return bounded.formData().catch(() => Promise.reject(malformed("The request's body is not a form.")));
}

export const readMessage = async (request: Request, mostBytes: number): Promise<{ form: Form } | { url: string }> =>
  request.method === "POST" ? { form: await readForm(request, mostBytes) } : { url: request.url };
