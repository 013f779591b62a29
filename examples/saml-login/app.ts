import { randomUUID } from "node:crypto";
import type { Login, ServiceProvider } from "lacre/saml";
import { createSamlHandler, type SamlHandler } from "lacre/saml/http";
import { escapeText } from "lacre/xml";

const SESSION_LIFETIME = 8 * 60 * 60_000;

export function createApp(provider: ServiceProvider, origin: string, binding?: "post"): SamlHandler {
  const sessions = new Map<string, { login: Login; end: number }>();
  const [name, secure] = origin.startsWith("https:") ? ["__Host-session", "; Secure"] : ["session", ""];
  const loginOf = (request: Request): Login | undefined => {
    for (const [token, { end }] of sessions) if (end <= Date.now()) sessions.delete(token);
    const [, token = ""] = new RegExp(`(?:^|; )${name}=([^;]*)`).exec(request.headers.get("cookie") ?? "") ?? [];
    return sessions.get(token)?.login;
  };

  const saml = createSamlHandler({
    provider,
    secret: randomUUID(),
    binding,
    onLogin({ login, returnTo }) {
      const token = randomUUID();
      const end = Math.min(Date.now() + SESSION_LIFETIME, login.sessionNotOnOrAfter?.getTime() ?? Infinity);
      sessions.set(token, { login, end });
      const cookie = `${name}=${token}; Path=/; HttpOnly; SameSite=Lax${secure}`;
      return new Response(null, { status: 303, headers: { location: returnTo, "set-cookie": cookie } });
    },
    currentLogin: ({ request }) => loginOf(request),
    onLogout({ logout: { nameId, sessionIndexes } }) {
      for (const [token, { login }] of sessions) {
        const isListed = sessionIndexes.length === 0 || sessionIndexes.includes(login.sessionIndex ?? "");
        if (login.nameId === nameId && isListed) sessions.delete(token);
      }
    },
    onLoggedOut: ({ partial }) => page(partial ? "Logged out, but not everywhere" : "Logged out", LOG_IN),
  });
  return async (request) => (new URL(request.url).pathname === "/" ? home(loginOf(request)) : saml(request));
}

const LOG_IN = '<p><a href="/saml/login">Log in</a></p>';
const LOG_OUT = '<form method="post" action="/saml/logout"><p><button>Log out</button></form>';

function home(login: Login | undefined): Response {
  if (!login) return page("Not logged in", LOG_IN);
  const facts = { NameID: [login.nameId], Signed: [login.signed], Encrypted: [login.encrypted ? "yes" : "no"] };
  const rows = [...Object.entries(facts), ...login.attributes].map(
    ([name, values]) => `<tr><th>${escapeText(name)}</th><td>${escapeText(values.join(", "))}</td></tr>`,
  );
  return page("Logged in", `<table>${rows.join("")}</table>${LOG_OUT}`);
}

function page(title: string, html: string): Response {
  const style = "body{font:1rem/1.5 system-ui;max-width:44rem;margin:3rem auto}th{text-align:left;padding-right:1rem}";
  const headers = { "content-type": "text/html; charset=utf-8", "cache-control": "no-store" };
  const head = `<!DOCTYPE html><html lang="en"><title>${title}</title><style>${style}</style>`;
  return new Response(`${head}<h1>${title}</h1>${html}`, { headers });
}
