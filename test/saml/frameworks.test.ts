import { connect } from "node:net";
import { text } from "node:stream/consumers";
import formbody from "@fastify/formbody";
import { createSamlHandler, toNodeHandler } from "@lacre/saml/http";
import express from "express";
import session from "express-session";
import Fastify from "fastify";
import { describe, expect, it } from "vitest";
import { browser, otherIdp, outcome, providerAt, secret, testIdp } from "../../packages/saml/test/browser.ts";
import { serve } from "./applications.ts";

const echo = async (req, res) => res.end(req.body?.note ?? String(req.readableEnded ? req.body : await text(req)));
const onExpress =
  (...parsers) =>
  (saml) =>
    express()
      .use(...parsers, saml)
      .post("/echo", echo);
const onFastify = (mount) => async (saml) => {
  const app = Fastify().register(formbody);
  // As a session plugin does: it sets its cookie in a hook that takes a while.
  app.addHook("onSend", async (_, reply) => {
    await new Promise(setImmediate);
    reply.header("set-cookie", "hook=1");
  });
  mount(app, saml);
  await app.post("/echo", async (request) => request.body.note).ready();
  return app.routing;
};
const SERVERS = {
  "node:http": (saml) => (req, res) => (req.url === "/echo" ? saml(req, res, () => echo(req, res)) : saml(req, res)),
  Express: onExpress(),
  "Express, after its form parser": onExpress(express.urlencoded({ extended: true, limit: "5mb" })),
  "Express, after its text parser": onExpress(express.text({ type: "*/*", limit: "5mb" })),
  "Express, after its raw parser": onExpress(express.raw({ type: "*/*", limit: "5mb" })),
  "Express, with an empty body set and none read": onExpress((req, _, next) =>
    next(void Object.assign(req, { body: {} })),
  ),
  "Express, mounted at /saml": (saml) => express().use("/saml", saml).post("/echo", echo),
  "Fastify, as a hook": onFastify((app, saml) => app.addHook("onRequest", saml)),
  "Fastify, as a route after its form parser": onFastify((app, saml) => app.all("/saml/*", saml)),
};

describe.each(Object.keys(SERVERS))("the handler on %s", (name) => {
  async function setUp() {
    let sp;
    const origin = await serve((own) => {
      sp = providerAt(`${own}/saml`);
      const onLogin = ({ login, returnTo }) => {
        const headers = [
          ["set-cookie", "a=1"],
          ["set-cookie", "b=2"],
        ];
        return new Response(`${login.nameId} ${returnTo}`, { headers });
      };
      return SERVERS[name](
        toNodeHandler(createSamlHandler({ provider: sp, secret, onLogin, onLogout() {}, onError() {} })),
      );
    });
    return { sp, origin, person: browser(fetch, origin) };
  }

  it("logs in once and out, with every cookie", async () => {
    const { sp, person } = await setUp();
    const answer = await testIdp.createLoginResponse(sp, {
      request: await person.visit("/saml/login?returnTo=/a"),
      nameId: "ñ",
    });
    expect(await outcome(person.carry(answer))).toBe("200 ñ /a");
    expect([...person.cookies.keys()]).toEqual(name.startsWith("Fastify") ? ["hook", "a", "b"] : ["a", "b"]);
    expect(await outcome(person.carry(answer))).toBe("403 saml-unknown-request");
    for (const binding of ["redirect", "post"]) {
      const logout = await testIdp.createLogoutRequest(sp, { nameId: "ñ" }, { binding, relayState: "a b'" });
      expect(await outcome(person.carry(logout))).toMatch(
        /^https:\/\/idp.test\/slo\?SAMLResponse=.*RelayState=a%20b%27/,
      );
    }
  });

  it("refuses bad bodies, and leaves the application's own alone", async () => {
    const { person } = await setUp();
    expect((await person.post("/saml/acs", { SAMLResponse: "x".repeat(2_200_000) })).status).toBe(413);
    for (const fields of ["SAMLResponse=a&SAMLResponse=b", "SAMLResponse[a]=b", ""]) {
      expect(await outcome(person.post("/saml/acs", fields))).toBe("400 saml-malformed");
    }
    expect(await outcome(person.post("/echo", { note: "mine" }))).toMatch(/^200 (note=)?mine$/);
    expect((await person.visit("/saml/other")).status).toBe(404);
  });
});

it("on node:http, odd and broken requests are answered or dropped, and the server goes on", async () => {
  const origin = await serve((own) =>
    toNodeHandler(createSamlHandler({ provider: providerAt(`${own}/saml`), secret, onLogin() {}, onError() {} })),
  );
  const send = async (head, body = "") => {
    const socket = connect(new URL(origin).port, "127.0.0.1");
    socket.write(`${head}\r\nConnection: close\r\n\r\n${body}`);
    return (await text(socket)).slice(9, 12);
  };
  const chunked = "POST /saml/acs HTTP/1.1\r\nHost: a\r\nTransfer-Encoding: chunked";
  const statuses = [
    await send("TRACE /saml/login HTTP/1.1\r\nHost: a"),
    await send("OPTIONS * HTTP/1.1\r\nHost: a"),
    await send("GET //a/saml/login HTTP/1.1\r\nHost: a"),
    await send("GET /a/%2E./saml/login HTTP/1.1\r\nHost: a"),
    await send("GET /login HTTP/1.1\r\nHost: a/saml"),
    await send("GET /saml/login HTTP/1.1\r\nHost: [bad"),
    await send(chunked, "not a chunk"),
  ];
  expect(statuses).toEqual(["404", "404", "404", "404", "404", "302", "400"]);
  const body = new Blob([new Uint8Array(3_000_000)]).stream();
  expect((await fetch(`${origin}/saml/acs`, { method: "POST", body, duplex: "half" })).status).toBe(413);
});

it("an Express application with two tenants keeps logins in express-session, and logs out with what comes back", async () => {
  const idps = { a: testIdp, b: otherIdp };
  const providerOf = (tenant) => idps[tenant] && providerAt(`${origin}/${tenant}/saml`, { idp: idps[tenant] });
  const saml = createSamlHandler({
    basePath: "/:tenant/saml",
    provider: ({ params }) => providerOf(params.tenant),
    secret,
    async onLogin({ login, params, context: { req } }) {
      await new Promise((resolve) => req.session.regenerate(resolve));
      Object.assign(req.session, { login, tenant: params.tenant });
    },
    currentLogin: ({ context }) => context.req.session.login,
    onLogout: ({ context }) => new Promise((resolve) => context.req.session.destroy(resolve)),
    onError() {},
  });
  const app = express().use(session({ secret, resave: false, saveUninitialized: false }), toNodeHandler(saml));
  app.get("/", ({ session: { tenant, login } }, res) =>
    res.send(login ? `${tenant} ${login.attributes.groups}` : "nobody"),
  );
  const origin = await serve(() => app);
  const person = browser(fetch, origin);
  const logIn = async (idp, tenant) => {
    const request = await person.visit(`/${tenant}/saml/login`);
    return outcome(
      person.carry(await idp.createLoginResponse(providerOf(tenant), { request, attributes: { groups: "x" } })),
    );
  };

  expect([await logIn(otherIdp, "a"), await outcome(person.visit("/"))]).toEqual(["403 no-matching-key", "200 nobody"]);
  for (const [tenant, idp] of Object.entries(idps)) {
    expect([await logIn(idp, tenant), await outcome(person.visit("/"))]).toEqual(["/", `200 ${tenant} x`]);
    const request = await person.post(`/${tenant}/saml/logout?returnTo=/bye`);
    expect(await outcome(person.carry(await idp.createLogoutResponse(providerOf(tenant), { request })))).toBe("/bye");
    expect(await outcome(person.visit("/"))).toBe("200 nobody");
  }
});
