import { parseMetadata } from "@lacre/saml";
import { expect, it } from "vitest";
import { browser, outcome, providerAt, SITE, testIdp } from "./browser.ts";
import { refused, spKey } from "./support.ts";

const attempt = async (sp, options) => {
  const request = await sp.createLoginRequest();
  const { fields } = await testIdp.createLoginResponse(sp, { request, ...options });
  return sp.validateResponse(fields.SAMLResponse, { requestId: request.id });
};

it("the test identity provider signs and encrypts as asked, and its metadata describes it", async () => {
  const [idp] = (await parseMetadata(testIdp.metadata)).entities;
  const sp = providerAt(undefined, { idp, decryptionKeys: [spKey] });
  const login = await attempt(sp, { nameId: "<ñ>", attributes: { mail: "a@b.test", groups: ["x", "y"] } });
  expect(login).toMatchObject({
    nameId: "<ñ>",
    signed: "both",
    encrypted: true,
    profile: { email: "a@b.test", groups: ["x", "y"] },
  });
  expect(await attempt(sp, { sign: "response", encrypt: false })).toMatchObject({
    signed: "response",
    encrypted: false,
  });
  await refused(attempt(providerAt(), { encrypt: true }), "invalid-option");
});

it.each([
  ["unsigned", "saml-unsigned"],
  ["wrong-key", "no-matching-key"],
  ["altered", "digest-mismatch"],
  ["wrapped", "saml-malformed"],
  ["expired", "saml-expired"],
  ["not-yet-valid", "saml-not-yet-valid"],
  ["wrong-issuer", "saml-wrong-issuer"],
  ["wrong-audience", "saml-wrong-audience"],
  ["wrong-destination", "saml-wrong-destination"],
  ["wrong-recipient", "saml-wrong-recipient"],
  ["wrong-request", "saml-unknown-request"],
  ["no-name-id", "saml-no-name-id"],
  ["denied", "saml-status"],
])("its fault %s is refused with %s", (fault, code) => refused(attempt(providerAt(), { fault }), code));

it("its pages answer only to the application that they were made for", async () => {
  const person = browser(testIdp.createHandler(providerAt()), testIdp.ssoUrl);
  const stranger = await providerAt("https://evil.test").createLoginRequest({ relayState: '"><b>' });
  expect(await outcome(person.carry(stranger))).not.toMatch(/<b>|evil/);
  expect(await outcome(person.post("/sso", { email: "ana", request: stranger.id }))).toContain(
    `action="${SITE}/saml/acs"`,
  );
});
