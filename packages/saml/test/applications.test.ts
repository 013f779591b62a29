import { createServiceProviderMetadata, parseMetadata } from "@lacre/saml";
import { describe, expect, it } from "vitest";
import { providerAt, testIdp } from "./browser.ts";
import {
  ACS,
  assertion,
  attribute,
  END,
  IDP,
  idp,
  login,
  message,
  NAME_ID,
  provider,
  refused,
  response,
  SLO,
  SP,
  SUCCESS,
  signed,
  spKey,
  swap,
  URN,
} from "./support.ts";

const throughJson = (value) => JSON.parse(JSON.stringify(value));
const loginWith = async (parts, options) => login(response(await signed(assertion(parts))), options);

describe("JSON and database rows", () => {
  it("keep a login, whole, spread or in parts", async () => {
    const user = await loginWith({ attributes: attribute("role", "a", "b") + attribute("__proto__", "x") });
    const attributes = JSON.parse('{ "role": ["a", "b"], "__proto__": ["x"] }');
    expect(user.attributes).toEqual(new Map(Object.entries(attributes)));
    expect(Object.entries(throughJson({ attributes: user.attributes }).attributes)).toEqual(Object.entries(attributes));
    const kept = {
      nameId: "user@example.org",
      issuer: IDP,
      profile: { roles: ["a", "b"] },
      attributes: { role: ["a", "b"] },
    };
    expect(throughJson({ ...user, own: 1 })).toMatchObject({ ...kept, own: 1 });
    expect(throughJson(user)).toMatchObject(kept);
    expect(JSON.stringify(user).length).toBeLessThan(1000);
    expect((await provider().createLogoutRequest(throughJson(user))).xml).toMatch(/>user@example.org<.*>_session</);
  });

  it("keep an entity, with its certificates and its expiry", async () => {
    const xml = swap(testIdp.metadata, `entityID="${testIdp.entityId}"`, `entityID="${IDP}" validUntil="${END}"`);
    const [entity] = throughJson((await parseMetadata(xml)).entities);
    expect((await loginWith({}, { idp: entity })).issuer).toBe(IDP);
    await refused(loginWith({}, { idp: entity, clock: () => new Date(END) }), "saml-metadata-expired");
    for (const validUntil of ["", "soon", "1"])
      expect(() => provider({ idp: { ...entity, validUntil } })).toThrow(/validUntil/);
  });

  it("may have null for whatever is missing", async () => {
    const row = { ...idp, ssoUrl: null, ssoPostUrl: IDP, sloResponseUrl: null, validUntil: null, scopes: null };
    const sp = provider({ idp: row, sloUrl: null, store: null, allow: null, decryptionKeys: null, onDiagnostic: null });
    expect((await sp.createLoginRequest({ binding: null, relayState: null, authnContexts: null })).binding).toBe(
      "post",
    );
    const { xml } = await sp.createLogoutRequest({ nameId: "a", nameIdFormat: null, sessionIndex: null });
    expect(xml).toMatch(/<saml:NameID>a<\/saml:NameID><\/samlp:LogoutRequest>$/);
    expect((await sp.createLogoutResponse({ id: "_a", relayState: null })).url).not.toContain("RelayState");
  });
});

it("a login may lack a NameID when that is allowed, and then cannot be logged out", async () => {
  for (const name of ["", "<saml:NameID> </saml:NameID>"]) {
    const user = await loginWith({ name }, { allowMissingNameId: true });
    expect([user.nameId, user.profile.roles]).toEqual([undefined, ["reader"]]);
    await refused(provider().createLogoutRequest(user), "invalid-option");
  }
  const form = { SAMLRequest: btoa(await signed(message("LogoutRequest", `Destination="${SLO}"`, ""))) };
  await refused(provider({ allowMissingNameId: true }).validateLogout({ form }), "saml-no-name-id");
});

describe("a profile", () => {
  const CLAIMS = "http://schemas.xmlsoap.org/ws/2005/05/identity/claims/";
  it.each([
    [
      "OIDs",
      ["0.9.2342.19200300.100.1.3", "2.5.4.42", "2.5.4.4", "1.3.6.1.4.1.5923.1.5.1.1"].map((oid) => `urn:oid:${oid}`),
    ],
    [
      "claims",
      [
        `${CLAIMS}emailaddress`,
        `${CLAIMS}givenname`,
        `${CLAIMS}surname`,
        "http://schemas.microsoft.com/ws/2008/06/identity/claims/groups",
      ],
    ],
    ["plain names", ["Email", "firstName", "last_name", "memberOf"]],
  ])("is the same from %s", async (_, names) => {
    const values = [["", " ana@example.org\n"], ["Ana"], ["Ñuflo"], ["a", "b", "a"]];
    const { profile } = await loginWith({
      attributes: names.map((name, index) => attribute(name, ...values[index])).join(""),
    });
    expect(profile).toEqual({
      email: "ana@example.org",
      givenName: "Ana",
      familyName: "Ñuflo",
      groups: ["a", "b"],
      roles: [],
    });
  });

  it("takes no e-mail address from a FriendlyName, or from a NameID of another format", async () => {
    const attributes = swap(attribute("urn:own", "x@example.org"), " Name", ' FriendlyName="mail" Name');
    expect((await loginWith({ attributes })).profile.email).toBeUndefined();
    const name = swap(NAME_ID, ">", ' Format="urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress">');
    expect((await loginWith({ attributes, name })).profile.email).toBe("user@example.org");
  });
});

describe("a login request", () => {
  const OTHER = `${SP}/other`;
  const sp = provider({ additionalAcsUrls: [OTHER], signingKey: spKey });

  it.each([
    [{}, '<samlp:NameIDPolicy AllowCreate="true"/>', "Subject"],
    [
      { nameIdFormat: `${URN}:nameid-format:transient`, nameIdPolicy: { allowCreate: true } },
      'transient"/>',
      "AllowCreate",
    ],
    [{ nameIdPolicy: false, subject: "a<b" }, "<saml:Subject><saml:NameID>a&lt;b<", "NameIDPolicy"],
    [{ acsIndex: 0 }, 'AssertionConsumerServiceIndex="0"', /ProtocolBinding|ServiceURL/],
    [{ acsUrl: OTHER }, `AssertionConsumerServiceURL="${OTHER}"`, "ServiceIndex"],
    [{ acsUrl: false }, "AuthnRequest", "AssertionConsumer"],
    [
      { scoping: { proxyCount: 0, identityProviders: ["urn:a"] } },
      '"0"><samlp:IDPList><samlp:IDPEntry ProviderID="urn:a"/>',
      "Requester",
    ],
    [{ extensions: ['<a xmlns="urn:a">1</a>'] }, '<a xmlns="urn:a">1</a></samlp:Extensions>', "Scoping"],
  ])("writes %j", async (options, present, absent) => {
    const { xml } = await sp.createLoginRequest(options);
    expect(xml).toContain(present);
    expect(xml).not.toMatch(absent);
  });

  it("puts hints and parameters after the signature, or in the form, as text", async () => {
    const options = { loginHint: "a+b@c", parameters: { 'w"x': "&<y>" }, nonce: '"n' };
    expect((await sp.createLoginRequest(options)).url).toMatch(
      /&Signature=[^&]+&login_hint=a%2Bb%40c&w%22x=%26%3Cy%3E$/,
    );
    const { html, fields } = await sp.createLoginRequest({ ...options, binding: "post" });
    expect(fields).toMatchObject({ login_hint: "a+b@c", 'w"x': "&<y>" });
    expect(html).toMatch(/name="w&quot;x" value="&amp;&lt;y.*<script nonce="&quot;n">/s);
  });

  it.each([
    { acsUrl: "https://evil.test" },
    { acsUrl: ACS, acsIndex: 1 },
    { acsIndex: -1 },
    { parameters: { RelayState: "x" } },
    { parameters: { a: ["b"] } },
    { extensions: ["<a/>"] },
    { nameIdPolicy: false, nameIdFormat: "urn:a" },
    { subject: {} },
  ])("refuses %j", (options) => refused(sp.createLoginRequest(options), "invalid-option"));

  it("is answered at any of the ACS URLs, if Destination and Recipient agree", async () => {
    const elsewhere = await signed(swap(assertion(), ACS, OTHER));
    await refused(sp.validateResponse(response(elsewhere), { requestId: "_request" }), "saml-wrong-recipient");
    await sp.validateResponse(swap(response(elsewhere), ACS, OTHER), { requestId: "_request" });
  });
});

describe("metadata before any identity provider is known", () => {
  const own = { entityId: SP, acsUrl: ACS, sloUrl: SLO, requireGcm: true };

  it("is what the service provider will give, also from certificates alone", async () => {
    const keys = { signingKey: spKey, decryptionKeys: [spKey] };
    const described = { contacts: [{ type: "support", email: "a@b.test" }], requestedAttributes: ["mail"] };
    const xml = await provider({ ...own, ...keys }).createMetadata(described);
    expect(xml).toMatch(/<md:RequestedAttribute Name="mail"\/>.*>mailto:a@b.test</s);
    expect(await createServiceProviderMetadata({ ...own, ...keys, ...described })).toBe(xml);
    const certificates = { signingCertificates: [spKey.certificate], encryptionCertificates: [spKey.certificate] };
    expect(await createServiceProviderMetadata({ ...own, ...certificates, ...described })).toBe(xml);
  });

  it.each([
    { organization: { name: "a" } },
    { contacts: [{ email: "a@b.test" }] },
    { uiInfo: { displayName: { "not a tag": "a" } } },
    { uiInfo: { informationUrl: "javascript:1" } },
    { uiInfo: { logos: [{ url: SP }] } },
  ])("refuses %j, which the schemas would", (options) =>
    refused(createServiceProviderMetadata({ ...own, ...options }), "invalid-option"),
  );
});

describe("logout", () => {
  it("may have unsigned responses while requests must be signed, and takes a FormData", async () => {
    const sp = providerAt(undefined, { allowUnsignedLogoutResponse: true });
    const how = { binding: "post", fault: "unsigned" };
    const post = async (pending) =>
      sp.validateLogout({ form: await new Response(new URLSearchParams((await pending).fields)).formData() });
    const request = await sp.createLogoutRequest({ nameId: "a" });
    await refused(post(testIdp.createLogoutResponse(sp, { ...how, inResponseTo: "_other" })), "saml-unknown-request");
    expect(await post(testIdp.createLogoutResponse(sp, { ...how, request }))).toMatchObject({ verified: false });
    await refused(post(testIdp.createLogoutRequest(sp, { nameId: "a" }, how)), "saml-unsigned");
  });

  it.each(["Responder", "Requester"])("is partial under %s, with which a login still fails", async (top) => {
    const inner = `${top}"><samlp:StatusCode Value="${URN}:status:PartialLogout"/></samlp:StatusCode>`;
    const status = swap(SUCCESS, 'Success"/>', inner);
    const xml = await signed(message("LogoutResponse", `Destination="${SLO}" InResponseTo="_a"`, status));
    expect((await provider().validateLogout({ form: { SAMLResponse: btoa(xml) } }, { requestId: "_a" })).partial).toBe(
      true,
    );
    await refused(login(swap(response(await signed(assertion())), SUCCESS, status)), "saml-status");
  });
});
