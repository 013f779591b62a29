import { parseMetadata } from "@lacre/saml";
import { afterEach, describe, expect, it, vi } from "vitest";
import {
  ACS,
  assertion,
  attribute,
  bearer,
  END,
  IDP,
  idp,
  login,
  NAME_ID,
  NOW,
  provider,
  refused,
  response,
  SP,
  signed,
  swap,
  URN,
} from "./support.ts";

const answer = async (id) => response(await signed(assertion().replace("_request", id))).replace("_request", id);
const changed = async (from, to) => response(await signed(swap(assertion(), from, to)));

describe("a request ID", () => {
  afterEach(() => vi.restoreAllMocks());
  const warnings = () => {
    const { mock } = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    return () => mock.calls.map(([, { code }]) => code);
  };

  it("that is passed with no value gives one warning, and none when it is not passed", async () => {
    const [sp, seen] = [provider(), warnings()];
    const logIn = async (options) => sp.validateResponse(await answer((await sp.createLoginRequest()).id), options);
    await logIn({});
    expect(seen()).toEqual([]);
    for (const requestId of [undefined, null]) await logIn({ requestId });
    expect(seen()).toEqual(["LACRE_SAML_NO_REQUEST_ID"]);
  });

  it("that we made and the store lacks gives one warning, and the caller's own gives none", async () => {
    const seen = warnings();
    await login(await answer("_request"));
    expect(seen()).toEqual([]);
    const { id } = await provider().createLoginRequest();
    for (const xml of [await answer(id), await answer(id)]) await provider().validateResponse(xml, { requestId: id });
    expect(seen()).toEqual(["LACRE_SAML_REQUEST_NOT_STORED"]);
  });

  it("must be given, stored and within its lifetime under requireRequestId", async () => {
    let now = Date.parse(NOW);
    const options = { requireRequestId: true, requestLifetimeSeconds: 60, clock: () => new Date(now) };
    const sp = provider(options);
    const [{ id }, late] = [await sp.createLoginRequest(), await sp.createLoginRequest()];
    const xml = await answer(id);
    for (const given of [undefined, {}, { requestId: undefined }, { requestId: null }, { requestId: "" }]) {
      await refused(sp.validateResponse(xml, given), "saml-unknown-request");
    }
    await refused(provider(options).validateResponse(xml, { requestId: id }), "saml-unknown-request");
    await sp.validateResponse(xml, { requestId: id });
    now += 60_000;
    await refused(sp.validateResponse(await answer(late.id), { requestId: late.id }), "saml-unknown-request");
  });

  it("is not needed under requireRequestId for an unsolicited login that is allowed", async () => {
    const xml = response(
      await signed(assertion({ confirmations: bearer(`NotOnOrAfter="${END}" Recipient="${ACS}"`) })),
      "",
    );
    await refused(provider({ requireRequestId: true }).validateResponse(xml), "saml-unsolicited");
    expect((await provider({ requireRequestId: true, allowUnsolicited: true }).validateResponse(xml)).issuer).toBe(IDP);
  });
});

describe("an option that would do nothing", () => {
  it.each([
    ["requireSignedAssertions", "requireSignedAssertion"],
    ["requireGCM", "requireGcm"],
    ["requiredSignedResponse", "requireSignedResponse"],
    ["requireEncryption", "requireEncryptedAssertion"],
    ["requireRequestID", "requireRequestId"],
    ["wantAuthnResponseSigned", "requireSignedResponse"],
    ["wantAssertionsSigned", "requireSignedAssertion"],
    ["validateInResponseTo", "requireRequestId"],
    ["cacheProvider", "store"],
    ["maxAuthnAge", "maxAuthnAgeSeconds"],
  ])("is refused, naming ours: %s", (name, ours) => expect(() => provider({ [name]: true })).toThrow(ours));

  it("is refused in each call", async () => {
    const sp = provider();
    await expect(sp.validateResponse("x", { requestID: "_a" })).rejects.toThrow("requestId");
    await refused(sp.validateResponse("x", "_a"), "invalid-option");
    await expect(sp.createLoginRequest({ passive: true })).rejects.toThrow("isPassive");
    await expect(sp.createMetadata({ signMetadata: true })).rejects.toThrow(/mean sign/);
    await expect(parseMetadata("<a/>", { certificate: "x" })).rejects.toThrow("certificates");
    await refused(parseMetadata("<a/>", { certificates: null }), "invalid-option");
    expect(() => provider({ idp: { ...idp, validUntill: new Date() } })).toThrow("validUntil");
  });

  it("is refused if it is the provider's own, unless the provider has it too", async () => {
    const options = { requireSignedAssertion: true, requestId: "_request" };
    const xml = await answer("_request");
    await expect(provider().validateResponse(xml, options)).rejects.toThrow("to the ServiceProvider");
    expect((await provider(options).validateResponse(xml, options)).signed).toBe("assertion");
  });

  it("passes if it is plainly the application's own", () => {
    expect(() => provider({ requireMfa: true, requireSignup: true, port: 1, issuer: SP, ssoUrl: IDP })).not.toThrow();
    expect(() => provider({ idp: { ...idp, name: "a", scopes: "openid email" } })).not.toThrow();
  });
});

describe("how and when the person authenticated", () => {
  const MFA = "https://refeds.org/profile/mfa";
  const by = (uri) =>
    changed(
      '"_session"/>',
      `"_session"><saml:AuthnContext><saml:AuthnContextClassRef>${uri}</saml:AuthnContextClassRef></saml:AuthnContext></saml:AuthnStatement>`,
    );

  it("must be a listed context, which requests ask for", async () => {
    const options = { requireAuthnContext: ["urn:other", MFA] };
    expect((await login(await by(MFA), options)).authnContext).toBe(MFA);
    for (const xml of [await by(`${MFA}x`), await answer("_request")])
      await refused(login(xml, options), "saml-wrong-authn-context");
    expect((await provider(options).createLoginRequest()).xml).toContain(`>${MFA}<`);
  });

  it("must be recent, stated and not in the future, which requests ask for", async () => {
    const options = { maxAuthnAgeSeconds: 600 };
    const at = (time) => changed(`AuthnInstant="${NOW}"`, time && `AuthnInstant="2030-01-01T${time}Z"`);
    await login(await at("11:49:00"), options);
    for (const time of ["11:48:59", "12:01:01", ""])
      await refused(login(await at(time), options), "saml-authn-too-old");
    expect((await provider(options).createLoginRequest()).xml).toContain('ForceAuthn="true"');
  });
});

describe("scopes", async () => {
  const scope = (text, regexp) => `<Scope xmlns="urn:mace:shibboleth:metadata:1.0" regexp="${regexp}">${text}</Scope>`;
  const xml = `<EntityDescriptor xmlns="${URN}:metadata" entityID="${IDP}"><Extensions>${scope("example.org", false)}</Extensions>
    <IDPSSODescriptor protocolSupportEnumeration="${URN}:protocol"><Extensions>${scope("[a-z]+\\.uni\\.test|k\\.test", true)}${scope("a)|(.*", true)}</Extensions>
    </IDPSSODescriptor></EntityDescriptor>`;
  const [{ scopes }] = JSON.parse(JSON.stringify((await parseMetadata(xml)).entities));
  const EPPN = "urn:oid:1.3.6.1.4.1.5923.1.1.1.6";
  const attempt = async (parts, requireScope = true) =>
    login(response(await signed(assertion(parts))), { idp: { ...idp, scopes }, requireScope });

  it("allow the metadata's domains and expressions, and leave other attributes alone", async () => {
    const attributes = attribute(EPPN, "a@Example.org", "a@law.uni.test") + attribute("mail", "a@elsewhere.test");
    expect((await attempt({ attributes })).profile.username).toBe("a@Example.org");
  });

  it.each([
    "a@evil.test",
    "a@sub.example.org",
    "a@law.uni.test.evil.test",
    "a@xk.test",
    "a@evil.test@example.org",
    "admin",
    "a@\u212a.test",
  ])("refuse %s", (value) =>
    refused(attempt({ attributes: attribute(EPPN, "a@example.org", value) }), "saml-wrong-scope"),
  );

  it("cover every name of a scoped attribute, and an e-mail address wherever it comes from", async () => {
    for (const name of [
      "urn:oasis:names:tc:SAML:attribute:subject-id",
      "EDUPERSONPRINCIPALNAME",
      "urn:oid:0.9.2342.19200300.100.1.3",
    ]) {
      await refused(attempt({ attributes: attribute(name, "a@evil.test") }, ["email"]), "saml-wrong-scope");
    }
    const name =
      '<saml:NameID Format="urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress">a@evil.test</saml:NameID>';
    await refused(attempt({ name }, ["email"]), "saml-wrong-scope");
  });
});

describe("a simple value", () => {
  it.each([
    ["an Issuer", `${IDP}<`],
    ["an Audience", `${SP}<`],
    ["a NameID", "example.org</saml:NameID"],
  ])("such as %s holds no element, and is bounded", async (_, end) => {
    await refused(login(await changed(end, end.replace("<", "<b/><"))), "unexpected-structure");
    await refused(login(await changed(end, end.replace("<", `${" ".repeat(9000)}<`))), "limit-exceeded");
  });

  it("such as an ID is bounded before any signature is looked at", async () => {
    await refused(login(response(assertion({ id: "_".repeat(9000), name: NAME_ID }))), "limit-exceeded");
  });

  it("such as a certificate in metadata holds no element", async () => {
    const nested = `<KeyDescriptor><X509Certificate xmlns="http://www.w3.org/2000/09/xmldsig#"><X509Certificate/></X509Certificate></KeyDescriptor>`;
    const role = `<IDPSSODescriptor protocolSupportEnumeration="${URN}:protocol">${nested}</IDPSSODescriptor>`;
    await refused(
      parseMetadata(`<EntityDescriptor xmlns="${URN}:metadata" entityID="a">${role}</EntityDescriptor>`),
      "unexpected-structure",
    );
  });
});

it("the enveloped transform must come first, though verify takes it second", async () => {
  const xml = response(await signed(assertion()));
  const swapped = swap(xml, /(<ds:Transform [^>]*enveloped[^>]*\/>)(<ds:Transform [^>]*\/>)/, "$2$1");
  await refused(login(swapped), "unexpected-structure");
});
