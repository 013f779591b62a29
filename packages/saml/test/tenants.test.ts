import { readUntrustedIssuer } from "@lacre/saml";
import { createSamlHandler } from "@lacre/saml/http";
import { createTestIdentityProvider } from "@lacre/saml/testing";
import { describe, expect, it } from "vitest";
import { browser, otherIdp, outcome, providerAt, SITE, secret, testIdp } from "./browser.ts";
import { assertion, IDP, ISSUER, otherKey, response, swap } from "./support.ts";

const idps = { a: testIdp, b: otherIdp };
const urlOf = (request) => new URL(request.url);
const LAYOUTS = {
  host: { base: (name) => `https://${name}.example.org/saml`, nameIn: ({ request }) => urlOf(request).host[0] },
  path: { base: (name) => `${SITE}/${name}/saml`, nameIn: ({ params }) => params.tenant, basePath: "/:tenant/saml" },
  query: { base: () => `${SITE}/saml`, nameIn: ({ request }) => urlOf(request).searchParams.get("tenant") },
};

/** With `byIssuer`, the message chooses the provider, while onLogin still goes by the address if that names a tenant. */
function application({ base, nameIn, basePath }, { byIssuer = true, idp = idps, ...options } = {}) {
  const providers = new Map(["a", "b"].map((name) => [name, providerAt(base(name), { idp: idp[name], ...options })]));
  const nameFor = (issuer) => Object.keys(idp).find((name) => idp[name].entityId === issuer);
  const handler = createSamlHandler({
    provider: (visit) => providers.get(byIssuer && visit.issuer ? nameFor(visit.issuer) : nameIn(visit)),
    secret,
    basePath,
    onLogin: (event) => new Response(`in ${nameIn(event) ?? nameFor(event.login.issuer)}`),
    onError() {},
  });
  const person = browser(handler);
  const begin = (name) => person.visit(`${base(name)}/login?tenant=${name}`);
  return { providers, person, begin, acsOf: (name) => `${base(name)}/acs` };
}

describe.each(Object.entries(LAYOUTS))("tenants told apart by %s", (kind, layout) => {
  it("each log in through their own identity provider, and a stranger is not found", async () => {
    const { providers, person, begin } = application(layout);
    for (const [name, sp] of providers) {
      const answer = await idps[name].createLoginResponse(sp, { request: await begin(name) });
      expect(await outcome(person.carry(answer))).toBe(`200 in ${name}`);
    }
    expect(await outcome(begin("c"))).toBe("404 saml-unknown-provider");
  });

  it("never let one's identity provider log in to the other, whatever it addresses and wherever it posts", async () => {
    const impostor = await createTestIdentityProvider({ entityId: testIdp.entityId, signingKey: otherKey });
    const outcomes = new Set();
    for (const [byIssuer, b] of [true, false].flatMap((each) => [
      [each, otherIdp],
      [each, impostor],
    ])) {
      const { providers, person, begin, acsOf } = application(layout, {
        byIssuer,
        idp: { ...idps, b },
        allowUnsolicited: true,
      });
      for (const begunAt of ["a", "b", undefined]) {
        for (const [sp, postedTo] of [...providers.values()].flatMap((each) => [
          [each, "a"],
          [each, "b"],
        ])) {
          const answer = await b.createLoginResponse(sp, { request: begunAt && (await begin(begunAt)) });
          outcomes.add(
            await outcome(person.carry(answer, acsOf(postedTo) + (kind === "query" ? `?tenant=${postedTo}` : ""))),
          );
        }
      }
    }
    expect(outcomes).toContain("200 in b");
    expect(outcomes).not.toContain("200 in a");
  });
});

it("a tenant's ACS may lie outside the base path, beside the application's own forms", async () => {
  const sp = providerAt(`${SITE}/sso/a`);
  const provider = ({ request }) => (/comments/.test(request.url) ? Promise.reject(new Error("No tenant")) : sp);
  const person = browser(createSamlHandler({ provider, secret, onLogin() {} }));
  const answer = await testIdp.createLoginResponse(sp, { request: await person.visit("/saml/login") });
  expect(await outcome(person.carry(answer))).toBe("/");
  for (const path of ["/comments", "/orders"]) expect(await person.post(path, { a: "b" })).toBeUndefined();
});

it("the untrusted issuer is the response's, or else its assertion's", () => {
  const xml = response(assertion());
  const anonymous = swap(xml, ISSUER, "");
  const issuers = [btoa(xml), anonymous, assertion(), swap(anonymous, ISSUER, "")].map((each) =>
    readUntrustedIssuer(each),
  );
  expect(issuers).toEqual([IDP, IDP, IDP, undefined]);
  expect(() => readUntrustedIssuer("<a")).toThrow(expect.objectContaining({ code: "malformed-xml" }));
});

it("a message at another address is refused if the finder cannot tell whose address that is", async () => {
  const sp = providerAt(undefined, { allowUnsolicited: true });
  const provider = ({ issuer }) => (issuer ? sp : Promise.reject(new Error("The database is down.")));
  const person = browser(createSamlHandler({ provider, secret, onLogin() {}, onError() {} }));
  const answer = await testIdp.createLoginResponse(sp);
  expect(await outcome(person.carry(answer, "https://a.example.org/saml/acs"))).toBe("500 internal-error");
  expect(await outcome(person.carry(answer))).toBe("/");
});
