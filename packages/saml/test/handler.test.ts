import { inflateRawSync } from "node:zlib";
import { memoryStore } from "@lacre/saml";
import { createSamlHandler } from "@lacre/saml/http";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { browser, outcome, providerAt, SITE, secret, testIdp } from "./browser.ts";

function setUp({ sp = providerAt(), origin = SITE, ...options } = {}) {
  const [logins, errors] = [[], []];
  const handler = createSamlHandler({
    provider: sp,
    secret,
    onLogin: ({ login }) => void logins.push(login),
    onError: (error) => void errors.push(error),
    ...options,
  });
  const person = browser(handler, origin);
  const begin = async (returnTo = "/", answer = {}) => {
    const request = await person.visit(`/saml/login?${new URLSearchParams({ returnTo })}`);
    return testIdp.createLoginResponse(sp, { request, ...answer });
  };
  return { sp, handler, person, begin, logins, errors };
}
const UNKNOWN = "403 saml-unknown-request";
const xmlIn = (url, name) => inflateRawSync(Buffer.from(new URL(url).searchParams.get(name), "base64")).toString();

describe("logging in", () => {
  it("succeeds in two tabs in either order, returns each to its page, and leaves no cookie", async () => {
    const { person, begin, logins } = setUp();
    const [first, second] = [await begin("/a?x=1#y"), await begin("/ñ b")];
    expect([await outcome(person.carry(second)), await outcome(person.carry(first))]).toEqual([
      "/%C3%B1%20b",
      "/a?x=1#y",
    ]);
    expect([logins.length, person.cookies.size]).toEqual([2, 0]);
  });

  it("refuses another browser's response, which its own browser can still use", async () => {
    const { handler, person, begin, logins } = setUp();
    const response = await begin();
    const victim = browser(handler);
    expect(await outcome(victim.carry(response))).toBe(UNKNOWN);
    await victim.visit("/saml/login");
    expect([await outcome(victim.carry(response)), logins.length]).toEqual([UNKNOWN, 0]);
    expect(await outcome(person.carry(response))).toBe("/");
  });

  it("refuses a cookie that was changed, renamed or signed with another secret, and accepts an older secret", async () => {
    const { sp, person, begin } = setUp();
    const [response] = [await begin("/a"), await begin("/a")];
    const [[name, value], [, otherValue]] = person.cookies;
    const attempt = (cookie, options = {}) =>
      outcome(browser(setUp({ sp, ...options }).handler).post(response.url, response.fields, { cookie }));
    expect(await attempt(`${name}=${value.replace(".L2E.", ".L2I.")}`)).toBe(UNKNOWN);
    expect(await attempt(`${name}=9${value}`)).toBe(UNKNOWN);
    expect(await attempt(`${name}=${otherValue}`)).toBe(UNKNOWN);
    expect(await attempt(`${name.replace("__Host-", "")}=${value}`)).toBe(UNKNOWN);
    expect(await attempt(`${name}=${value}`, { secret: `new ${secret}` })).toBe(UNKNOWN);
    expect(await attempt(`${name}=${value}`, { secret: [`new ${secret}`, secret] })).toBe("/a");
  });

  it("accepts a response once, though each request gets a new provider and a new handler", async () => {
    const handler = (request) => setUp({ sp: providerAt(undefined, { allowUnsolicited: true }) }).handler(request);
    const person = browser(handler);
    const request = await person.visit("/saml/login");
    const cookie = [...person.cookies][0].join("=");
    for (const options of [{ request }, {}]) {
      const { url, fields } = await testIdp.createLoginResponse(providerAt(), options);
      const post = () => outcome(person.post(url, fields, { cookie }));
      expect([await post(), await post()]).toEqual(["/", "403 saml-replay"]);
    }
  });

  it("logs nobody in if the store is not the one that holds the request", async () => {
    const { person, begin } = setUp({ provider: () => providerAt(undefined, { store: memoryStore() }) });
    expect(await outcome(person.carry(await begin()))).toBe(UNKNOWN);
  });

  it("refuses an answer that comes after requestLifetimeSeconds", async () => {
    let now = Date.now();
    const { person, begin } = setUp({
      sp: providerAt(undefined, { requestLifetimeSeconds: 30, clock: () => new Date(now) }),
    });
    const [early, late] = [await begin(), await begin()];
    now += 29_000;
    expect(await outcome(person.carry(early))).toBe("/");
    now += 1000;
    expect(await outcome(person.carry(late))).toBe(UNKNOWN);
  });

  it("keeps abandoned logins from filling the Cookie header", async () => {
    const { person, begin } = setUp();
    for (let count = 0; count < 40; count++) await person.visit(`/saml/login?returnTo=/${"x".repeat(count * 50)}`);
    const response = await begin("/last");
    expect([...person.cookies].flat().join("").length).toBeLessThan(4200);
    expect(await outcome(person.carry(response))).toBe("/last");
  });

  it("keeps onLogin's own response and cookies, also when its headers are frozen", async () => {
    const own = [Response.redirect(`${SITE}/welcome`), new Response("Hi", { headers: { "set-cookie": "session=1" } })];
    const { person, begin } = setUp({ onLogin: () => own.shift() });
    expect(await outcome(person.carry(await begin()))).toBe(`${SITE}/welcome`);
    expect(await outcome(person.carry(await begin()))).toBe("200 Hi");
    expect([...person.cookies]).toEqual([["session", "1"]]);
  });

  it("sends a form under a policy that allows only its own script", async () => {
    const { sp, person } = setUp({ binding: "post", loginOptions: () => ({ loginHint: '"><b>' }) });
    const request = await person.visit("/saml/login");
    const [, nonce] = /script-src 'nonce-(.+?)'/.exec(request.headers.get("content-security-policy"));
    const html = await request.clone().text();
    expect(html).toContain(`<script nonce="${nonce}">`);
    expect(html).not.toContain("<b>");
    expect(await outcome(person.carry(await testIdp.createLoginResponse(sp, { request })))).toBe("/");
  });
});

describe("returnTo", () => {
  const elsewhere = ["//evil.test", "/\\evil.test", "/\t/evil.test", "/.//evil.test", "/a/..//evil.test", "evil.test"];
  it.each([
    ...elsewhere,
    "https://evil.test/",
    `${SITE}.evil.test/`,
    `${SITE}//evil.test`,
    "javascript:alert(1)",
    `/${"x".repeat(5000)}`,
  ])("is / for case %#, also as an unsolicited login's RelayState", async (target) => {
    const { sp, person, begin } = setUp({ sp: providerAt(undefined, { allowUnsolicited: true }) });
    expect(await outcome(person.carry(await begin(target)))).toBe("/");
    expect(await outcome(person.carry(await testIdp.createLoginResponse(sp, { relayState: target })))).toBe("/");
  });

  it("stays on this site and fits in a header, whatever it is made of", async () => {
    const { person, begin } = setUp();
    const part = fc.constantFrom(
      "/",
      "\\",
      ".",
      "..",
      "\t",
      "\r\n",
      "%2f",
      "%2e",
      "@",
      ":",
      "?",
      "#",
      "a.test",
      " ",
      "ñ",
    );
    const holds = async (parts) => {
      const path = await outcome(person.carry(await begin(`/${parts.join("")}`, { sign: "assertion" })));
      return /^\/[!-~]*$/.test(path) && new URL(path, SITE).origin === SITE;
    };
    await fc.assert(fc.asyncProperty(fc.array(part, { maxLength: 6 }), holds), { numRuns: 150 });
  });
});

describe("addresses", () => {
  it("works behind a proxy that changes the scheme, the host and the prefix", async () => {
    const { person, begin } = setUp({ sp: providerAt(`${SITE}/shop/saml`), origin: "http://10.0.0.1:8080" });
    const [cookie] = (await person.visit("/saml/login")).headers.getSetCookie();
    expect(cookie).toMatch(/^__Host-.*; Path=\/; Max-Age=3600; HttpOnly; Secure; SameSite=None$/);
    expect(await outcome(person.carry(await begin("/shop"), "/saml/acs"))).toBe("/shop");
  });

  it("works on http://localhost, whether or not the browser keeps Secure cookies there", async () => {
    const origin = "http://localhost:3000";
    for (const dropped of [/^__Secure-/, /^saml/]) {
      const { person, begin } = setUp({ sp: providerAt(`${origin}/saml`), origin });
      const response = await begin();
      expect(person.cookies.delete([...person.cookies.keys()].find((name) => dropped.test(name)))).toBe(true);
      expect(await outcome(person.carry(response))).toBe("/");
    }
  });

  it("asks for the response at the host that the login began on", async () => {
    const sp = providerAt(undefined, { additionalAcsUrls: ["https://app.example.net/back"] });
    const { person, begin } = setUp({ sp, origin: "https://app.example.net" });
    const response = await begin();
    expect([response.url, await outcome(person.carry(response))]).toEqual(["https://app.example.net/back", "/"]);
  });

  it("serves metadata, and leaves other requests unread", async () => {
    const { handler, person } = setUp({ basePath: "/auth/", metadataOptions: { uiInfo: { displayName: "Shop" } } });
    expect(await outcome(person.visit("/auth/metadata"))).toMatch(/^200 <\?xml.*>Shop</s);
    for (const path of ["/", "/saml/login", "/auth/other", "/saml/acs"])
      expect(await person.visit(path)).toBeUndefined();
    const request = new Request(`${SITE}/comments`, { method: "POST", body: new URLSearchParams({ a: "b" }) });
    expect([await handler(request), request.bodyUsed]).toEqual([undefined, false]);
  });
});

describe("failures", () => {
  it("show the visitor a code, and give onError the rest", async () => {
    const { person, begin, errors } = setUp();
    expect(await outcome(person.carry(await begin("/", { fault: "wrong-audience" })))).toBe("403 saml-wrong-audience");
    expect(errors[0].message).toContain("elsewhere.test");
    const twice = [
      ["SAMLResponse", "a"],
      ["SAMLResponse", "b"],
    ];
    for (const fields of [{}, twice])
      expect(await outcome(person.post("/saml/acs", fields))).toBe("400 saml-malformed");
  });

  it("of the application's own callbacks show nothing, and onError may write the page", async () => {
    const fail = () => Promise.reject(new Error("password=1"));
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    for (const [onError, shown] of [
      [fail, "500 internal-error"],
      [() => new Response("Sorry"), "200 Sorry"],
    ]) {
      const { person, begin } = setUp({ onLogin: fail, onError });
      expect(await outcome(person.carry(await begin()))).toBe(shown);
    }
    log.mockRestore();
  });

  it("include a body that never ends, of which little is read", async () => {
    let sent = 0;
    const pull = (controller) => {
      sent += 65_536;
      controller.enqueue(new Uint8Array(65_536));
    };
    const init = { method: "POST", body: new ReadableStream({ pull }), duplex: "half" };
    expect(await outcome(setUp().person.visit("/saml/acs", init))).toBe("413 limit-exceeded");
    expect(sent).toBeLessThan(2.5 * 1024 * 1024);
  });

  it.each([
    [{ secret: undefined }, /secret/],
    [{ secret: "short" }, /secret/],
    [{ provider: {} }, /ServiceProvider/],
    [{ sp: providerAt("/saml") }, /whole http or https URLs/],
    [{ onLogin: undefined }, /onLogin/],
    [{ onLogOut() {} }, /Did you mean onLogout/],
    [{ requireSignedResponse: true }, /to the ServiceProvider/],
    [{ basePath: "saml" }, /basePath/],
    [{ loginOptions: { forceAuth: true } }, /forceAuthn/],
  ])("of configuration come at once: %#", (options, message) => expect(() => setUp(options)).toThrow(message));
});

describe("logging out", () => {
  const login = { issuer: testIdp.entityId, nameId: "ana", nameQualifier: null, sessionIndex: "_1" };
  function withSession(options = {}) {
    const ended = [];
    const onLogout = ({ logout }) => {
      ended.push(logout);
      return new Response(null, { headers: { "set-cookie": "session=; Max-Age=0" } });
    };
    const made = setUp({ currentLogin: () => login, onLogout, ...options });
    made.person.cookies.set("session", "1");
    return { ...made, ended };
  }

  it("ends the session, goes to the identity provider, and comes back to returnTo", async () => {
    const { sp, person, ended } = withSession();
    const request = await person.post("/saml/logout", { returnTo: "/bye" }, { origin: SITE });
    expect(ended).toMatchObject([{ initiator: "user", nameId: "ana", sessionIndexes: ["_1"] }]);
    expect(xmlIn(request.headers.get("location"), "SAMLRequest")).toContain("<saml:NameID>ana</saml:NameID>");
    expect(await outcome(person.carry(await testIdp.createLogoutResponse(sp, { request })))).toBe("/bye");
    expect(person.cookies.size).toBe(0);
  });

  it("tells of a partial logout, also for a request that the application made itself", async () => {
    const { sp, person } = withSession({ onLoggedOut: ({ partial }) => new Response(`partial ${partial}`) });
    const answer = await testIdp.createLogoutResponse(sp, {
      request: await sp.createLogoutRequest(login),
      partial: true,
    });
    expect(await outcome(person.carry(answer))).toBe("200 partial true");
  });

  it("cannot be begun by another site, or by a GET", async () => {
    const { person, ended } = withSession();
    for (const headers of [{ origin: "https://evil.test" }, { origin: "null" }, { "sec-fetch-site": "same-site" }]) {
      expect(await outcome(person.post("/saml/logout", {}, headers))).toBe("403 saml-cross-site");
    }
    expect([(await person.visit("/saml/logout")).status, ended]).toEqual([405, []]);
  });

  it("ends the session even when the identity provider cannot be asked", async () => {
    for (const [idp, shown] of [
      [{ ...testIdp, sloUrl: null }, "/"],
      [() => Promise.reject(new Error()), "500 internal-error"],
    ]) {
      const { person } = withSession({ sp: providerAt(undefined, { idp }) });
      expect([await outcome(person.post("/saml/logout")), person.cookies.size]).toEqual([shown, 0]);
    }
  });

  it.each(["slo", "acs", "logout"])(
    "serves the identity provider's request at /saml/%s, by both bindings",
    async (path) => {
      const { sp, person, ended, begin } = withSession({
        sp: providerAt(undefined, { sloUrl: `${SITE}/saml/${path}` }),
      });
      expect(await outcome(person.carry(await begin()))).toBe("/");
      for (const binding of ["redirect", "post"]) {
        const ask = async (fault) =>
          outcome(person.carry(await testIdp.createLogoutRequest(sp, login, { binding, fault })));
        expect(await ask("unsigned")).toBe("403 saml-unsigned");
        expect(xmlIn(await ask(), "SAMLResponse")).toContain("status:Success");
      }
      expect(ended).toMatchObject(
        Array(2).fill({ initiator: "idp", issuer: login.issuer, nameId: "ana", sessionIndexes: ["_1"] }),
      );
    },
  );

  it("answers with a failure when the sessions were not ended", async () => {
    for (const onLogout of [undefined, () => Promise.reject(new Error("down"))]) {
      const { sp, person, errors } = setUp({ onLogout });
      const answer = await outcome(person.carry(await testIdp.createLogoutRequest(sp, login)));
      expect([xmlIn(answer, "SAMLResponse").includes("status:Responder"), errors.length]).toEqual([true, 1]);
    }
  });
});
