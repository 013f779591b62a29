import { hiddenInputs } from "../bindings/encode.ts";
import type { SamlMessage } from "../bindings/send.ts";
import type { SamlHandler } from "../http/handler.ts";
import { hasMessage, readForm } from "../http/incoming.ts";
import { codeOf, plainText, redirect, statusOf } from "../http/responses.ts";
import { MESSAGE_LIMITS } from "../settings.ts";
import type { TestAudience, TestIdentityProvider, TestLoginOptions } from "./options.ts";
import { readRequest } from "./read-request.ts";

const page = (html: string): Response =>
  new Response(html, { headers: { "content-type": "text/html; charset=utf-8" } });
const deliver = (message: SamlMessage): Response =>
  message.binding === "post" ? page(message.html) : redirect(message.url);

/** The identity provider as a browser meets it. It answers only to `sp`, whatever address a request names. */
export function servePages(idp: TestIdentityProvider, sp: TestAudience, options: TestLoginOptions): SamlHandler {
  const [sso, slo, metadata] = ["sso", "slo", "metadata"].map((name) => new URL(name, idp.ssoUrl).pathname);

  async function route(request: Request): Promise<Response | undefined> {
    const { pathname, searchParams } = new URL(request.url);
    if (pathname === metadata)
      return new Response(idp.metadata, { headers: { "content-type": "application/samlmetadata+xml" } });
    if (pathname !== sso && pathname !== slo) return undefined;
    const isPost = request.method === "POST";
    const form = isPost ? await readForm(request, MESSAGE_LIMITS.documentBytes) : searchParams;
    const field = (name: string): string | undefined => String(form.get(name) ?? "") || undefined;
    const asked = hasMessage(form) ? await readRequest(isPost ? { form } : { url: request.url }) : {};
    if (pathname === slo) {
      if (!form.has("SAMLRequest")) return plainText(200, "Logged out");
      return deliver(await idp.createLogoutResponse(sp, { inResponseTo: asked.id, relayState: asked.relayState }));
    }
    const nameId = isPost ? field("email") : undefined;
    if (nameId === undefined) return page(loginForm({ request: asked.id ?? "", state: asked.relayState ?? "" }));
    const answer = { nameId, inResponseTo: field("request"), relayState: field("state") };
    return deliver(
      await idp.createLoginResponse(sp, {
        ...options,
        ...answer,
        attributes: { email: nameId, ...options.attributes },
      }),
    );
  }
  return (request) => route(request).catch((error) => plainText(statusOf(error), codeOf(error)));
}

const loginForm = (fields: Record<string, string>): string => `<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><title>Test identity provider</title></head><body>
<h1>Test identity provider</h1><p>Be anyone you like.</p>
<form method="post" action="sso">${hiddenInputs(fields)}
<label>Email <input name="email" value="user@example.org" required></label> <button>Log in</button></form>
</body></html>
`;
