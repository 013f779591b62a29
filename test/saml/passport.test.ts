import { inflateRawSync } from "node:zlib";
import { Strategy } from "@lacre/saml/passport";
import { SAML } from "@node-saml/node-saml";
import express from "express";
import session from "express-session";
import { Passport } from "passport";
import { expect, it } from "vitest";
import { browser, otherIdp, outcome, providerAt, secret, testIdp } from "../../packages/saml/test/browser.ts";
import {
  ACS,
  assertion,
  attribute,
  idp,
  idpKey,
  NAME_ID,
  provider,
  response,
  SP,
  signed,
} from "../../packages/saml/test/support.ts";
import { serve } from "./applications.ts";

const xmlIn = (url, name) => inflateRawSync(Buffer.from(new URL(url).searchParams.get(name), "base64")).toString();

async function setUp(options = {}, verify = (profile, done) => done(null, profile), verifyLogout = undefined) {
  let sp;
  const origin = await serve((own) => {
    sp = providerAt(`${own}/saml`);
    const strategy = new Strategy({ provider: sp, secret, onError() {}, ...options }, verify, verifyLogout);
    const passport = new Passport().use(strategy);
    passport.serializeUser((user, done) => done(null, user));
    passport.deserializeUser((user, done) => done(null, user));
    const sessions = session({ secret, resave: false, saveUninitialized: false });
    return express()
      .use(express.urlencoded(), sessions, passport.session())
      .get("/", (req, res) => res.send(req.user?.nameID ?? req.user?.id ?? "nobody"))
      .get("/login", passport.authenticate("saml", { additionalParams: { whr: "example.org" } }))
      .post("/logout", passport.authenticate("saml", { samlFallback: "logout-request" }))
      .post("/old-logout", (req, res) => strategy.logout(req, (_, url) => req.logout(() => res.redirect(url))))
      .all(
        ["/saml/acs", "/saml/slo", "/acs"],
        passport.authenticate("saml", { failureRedirect: "/failed" }),
        (req, res) => res.redirect(req.authInfo.returnTo),
      )
      .use((error, _req, res, _next) => res.status(500).send(error.message));
  });
  const person = browser(fetch, origin);
  const begin = async (answer = {}, query = "") =>
    testIdp.createLoginResponse(sp, {
      request: await person.visit(`/login${query}`),
      nameId: "ana",
      sessionIndex: "_1",
      ...answer,
    });
  return { sp, origin, person, begin, who: () => outcome(person.visit("/")) };
}

it("logs in from two tabs, to paths on this site only, and not from another browser", async () => {
  const { origin, person, begin, who } = await setUp();
  expect(await outcome(person.visit("/login"))).toMatch(/&whr=example.org$/);
  const tabs = [await begin({}, "?returnTo=/a"), await begin({}, "?RelayState=//evil.test")];
  expect(await outcome(browser(fetch, origin).carry(tabs[0]))).toBe("/failed");
  expect([await outcome(person.carry(await begin({ fault: "altered" }))), await who()]).toEqual([
    "/failed",
    "200 nobody",
  ]);
  expect([await outcome(person.carry(tabs[0])), await outcome(person.carry(tabs[1])), await who()]).toEqual([
    "/a",
    "/",
    "200 ana",
  ]);
});

it("lets the verify callback take the request, refuse, fail or throw", async () => {
  const answers = [(done) => done(null, false), (done) => done(new Error("a")), () => Promise.reject(new Error("b"))];
  const verify = (req, profile, done) => answers.shift()?.(done) ?? done(null, { id: req.path + profile.nameID });
  const { person, begin, who } = await setUp({ passReqToCallback: true, binding: "post" }, verify);
  for (const shown of ["/failed", "500 a", "500 b", "/"])
    expect(await outcome(person.carry(await begin()))).toBe(shown);
  expect(await who()).toBe("200 /saml/acsana");
});

it.each(["/logout", "/old-logout"])("logs out of both through %s", async (path) => {
  const { sp, person, begin, who } = await setUp();
  await person.carry(await begin());
  const request = await outcome(person.post(`${path}?returnTo=/bye`));
  expect(xmlIn(request, "SAMLRequest")).toMatch(/>ana<.*>_1</);
  expect([await outcome(person.carry(await testIdp.createLogoutResponse(sp, { request }))), await who()]).toEqual([
    "/bye",
    "200 nobody",
  ]);
});

it("ends the session that the identity provider names, and reports a failure when it cannot reach it", async () => {
  const asked = [];
  const { sp, origin, person, begin, who } = await setUp({}, undefined, (profile, done) =>
    done(null, void asked.push(profile)),
  );
  await person.carry(await begin());
  const ask = async (from, nameId, binding) => {
    const request = await testIdp.createLogoutRequest(sp, { nameId, sessionIndex: "_1" }, { binding });
    return [/status:(\w+)/.exec(xmlIn(await outcome(from.carry(request)), "SAMLResponse"))[1], await who()];
  };
  expect(await ask(person, "bea", "redirect")).toEqual(["Responder", "200 ana"]);
  expect(await ask(browser(fetch, origin), "ana", "post")).toEqual(["Responder", "200 ana"]);
  expect(await ask(person, "ana", "redirect")).toEqual(["Success", "200 nobody"]);
  expect(asked[2]).toMatchObject({ issuer: testIdp.entityId, nameID: "ana", sessionIndex: "_1" });
});

it("finds a tenant by the request or by the issuer", async () => {
  const find = ({ request, issuer }) =>
    providerAt(`${origin}/saml`, {
      idp: issuer === otherIdp.entityId || request.url.endsWith("?b") ? otherIdp : testIdp,
    });
  const { sp, origin, person } = await setUp({ provider: find });
  const logIn = async (query) =>
    outcome(person.carry(await otherIdp.createLoginResponse(sp, { request: await person.visit(`/login${query}`) })));
  expect([await logIn("?a"), await logIn("?b")]).toEqual(["/failed", "/"]);
});

async function profileOf(xml, options) {
  let profile;
  const sp = provider({ allowUnsolicited: true, ...options });
  const { person } = await setUp({ provider: sp }, (given, done) => {
    profile = given;
    done(null, {});
  });
  await person.post("/acs", { SAMLResponse: btoa(xml) });
  return profile;
}
const unsolicited = async (parts) =>
  response(await signed(assertion(parts).replace('InResponseTo="_request"', "")), "");

it("gives the profile that node-saml gives", async () => {
  const attributes = [
    attribute("urn:oid:0.9.2342.19200300.100.1.3", "ana@example.org"),
    attribute("groups", "a", "b"),
    attribute("issuer", "someone else"),
    attribute("empty", ""),
    attribute("none"),
    attribute("targeted", NAME_ID),
  ].join("");
  const xml = await unsolicited({
    attributes,
    name: '<saml:NameID Format="urn:f" NameQualifier="q">ana</saml:NameID>',
  });
  const options = { idpCert: idpKey.certificate.toString(), wantAuthnResponseSigned: false, acceptedClockSkewMs: -1 };
  const nodeSaml = new SAML({ ...options, issuer: SP, callbackUrl: ACS });
  const { profile: theirs } = await nodeSaml.validatePostResponseAsync({ SAMLResponse: btoa(xml) });
  const ours = await profileOf(xml);
  const plain = (profile) => JSON.parse(JSON.stringify([profile, profile.getAssertion()]));
  expect(plain(ours)).toEqual(plain(theirs));
  expect([ours.issuer, ours.email, ours.getLogin().profile.groups]).toEqual([
    idp.entityId,
    "ana@example.org",
    ["a", "b"],
  ]);
  expect(ours.getAssertionXml()).toMatch(/^<saml:Assertion .*>ana</s);
});

it("does not let an attribute stand in for a missing NameID", async () => {
  const xml = await unsolicited({ name: "", attributes: attribute("nameID", "admin") });
  const { nameID, attributes } = await profileOf(xml, { allowMissingNameId: true });
  expect([nameID, attributes]).toEqual([undefined, { nameID: "admin" }]);
});

it("names what passport-saml's options have become", () => {
  const make = (options) => () => new Strategy(options, () => {});
  expect(make({ callbackUrl: ACS, issuer: SP })).toThrow(/provider/);
  expect(make({ provider: provider(), secret, wantAuthnResponseSigned: true })).toThrow(/requireSignedResponse/);
});
