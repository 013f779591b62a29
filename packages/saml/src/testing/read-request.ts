import { attributeOf, rootElement } from "@lacre/xml";
import { type BrowserMessage, peek } from "../bindings/receive.ts";
import { asResponse } from "../http/responses.ts";
import { invalid } from "../option-checks.ts";
import { requireAttribute, tokenOf } from "../read.ts";
import { MESSAGE_LIMITS } from "../settings.ts";
import type { SentRequest } from "./options.ts";

export interface Asked {
  readonly id?: string;
  readonly relayState?: string;
  readonly acsUrl?: string;
}

export async function readRequest(message: BrowserMessage): Promise<Asked> {
  const { root, relayState } = await peek(message, MESSAGE_LIMITS);
  return { id: requireAttribute(root, "ID"), relayState, acsUrl: tokenOf(root, "AssertionConsumerServiceURL") };
}

export async function readSent(request: SentRequest | undefined): Promise<Asked> {
  if (request === undefined) return {};
  if (typeof request === "string" || request instanceof URL) return readRequest({ url: String(request) });
  if ("binding" in request)
    return readRequest(request.binding === "post" ? { form: request.fields } : { url: request.url });
  const response = asResponse(request);
  const url = response?.headers.get("location");
  if (url) return readRequest({ url });
  const inputs = (await response?.clone().text())?.match(/<input type="hidden" name="[^"]*" value="[^"]*"/g);
  if (!inputs) throw invalid('`request` is neither a redirect nor a form. With fetch, pass redirect: "manual".');
  const fields = inputs.map((tag) => ["name", "value"].map((name) => attributeOf(rootElement(`${tag}/>`), name)));
  return readRequest({ form: Object.fromEntries(fields) });
}
