import { ServiceProvider } from "@lacre/saml";
import { createTestIdentityProvider } from "@lacre/saml/testing";
import { idpKey, otherKey } from "./support.ts";

export const SITE = "https://app.example.org";
export const secret = "a secret that only these tests use";
export const testIdp = await createTestIdentityProvider({ signingKey: idpKey });
export const otherIdp = await createTestIdentityProvider({ url: "https://other.test", signingKey: otherKey });

export const providerAt = (base = `${SITE}/saml`, options = {}) =>
  new ServiceProvider({ entityId: base, acsUrl: `${base}/acs`, sloUrl: `${base}/slo`, idp: testIdp, ...options });

/** Keeps cookies, and follows no redirect. Like an attacker's browser, it sends them to every host. */
export function browser(handler, origin = SITE) {
  const cookies = new Map();
  async function visit(url, init = {}) {
    const cookie = [...cookies].map((pair) => pair.join("=")).join("; ");
    const request = new Request(new URL(url, origin), {
      redirect: "manual",
      ...init,
      headers: { cookie, ...init.headers },
    });
    const response = await handler(request);
    for (const line of response?.headers.getSetCookie() ?? []) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line);
      if (/Max-Age=0/.test(line)) cookies.delete(name);
      else cookies.set(name, value);
    }
    return response;
  }
  const post = (url, fields = {}, headers = {}) =>
    visit(url, { method: "POST", body: new URLSearchParams(fields), headers });
  const carry = ({ url, fields }, to = url) => (fields ? post(to, fields) : visit(to));
  return { cookies, visit, post, carry };
}

/** Where a response leads, or its status and what it shows. */
export const outcome = async (pending) => {
  const response = await pending;
  return response && (response.headers.get("location") ?? `${response.status} ${await response.text()}`);
};
