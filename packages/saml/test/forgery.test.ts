import { ALL_OPT_INS } from "@lacre/core";
import { describe, expect, it } from "vitest";
import {
  ACS,
  assertion,
  encrypted,
  ISSUER,
  idp,
  idpKey,
  login,
  message,
  NAME_ID,
  otherKey,
  provider,
  refused,
  response,
  SIGNATURE,
  SUCCESS,
  signed,
  swap,
} from "./support.ts";

const genuine = await signed(assertion({ id: "_genuine" }));
const [signature] = SIGNATURE.exec(genuine);
const forged = (id = "_forged") => assertion({ id, name: "<saml:NameID>admin@example.org</saml:NameID>" });
const inside = (outer, inner) =>
  swap(outer, "</saml:Conditions>", `</saml:Conditions><saml:Advice>${inner}</saml:Advice>`);
const withSignature = (xml, text = signature) => swap(xml, ISSUER, ISSUER + text);
const inObject = (xml) => swap(signature, "</ds:Signature>", `<ds:Object>${xml}</ds:Object></ds:Signature>`);
const extensions = (xml) => `<samlp:Extensions>${xml}</samlp:Extensions>`;

describe("signature wrapping", () => {
  it("accepts the assertion that the forgeries are made from", async () => {
    expect((await login(response(genuine))).nameId).toBe("user@example.org");
  });

  it.each([
    ["an unsigned assertion before the signed one", forged() + genuine, "saml-malformed"],
    ["an unsigned assertion after the signed one", genuine + forged(), "saml-malformed"],
    ["an unsigned assertion around the signed one", inside(forged(), genuine), "saml-unsigned"],
    ["an unsigned assertion in Extensions", extensions(forged()) + genuine, "saml-malformed"],
    ["an unsigned assertion in the signature", swap(genuine, signature, inObject(forged())), "saml-malformed"],
    ["the signed assertion moved to Extensions", extensions(genuine), "saml-malformed"],
    ["the signed assertion moved aside for another", extensions(genuine) + forged(), "saml-malformed"],
    [
      "the signature moved to another assertion",
      withSignature(forged(), inObject(genuine.replace(signature, ""))),
      "saml-malformed",
    ],
    ["the signature on another assertion with its ID", withSignature(forged("_genuine")), "digest-mismatch"],
    ["two assertions with one ID", forged("_genuine") + genuine, "duplicate-id"],
    ["the assertion's ID on another element", extensions('<x Id="_genuine"/>') + genuine, "duplicate-id"],
    ["a duplicate ID that no signature names", extensions('<x ID="a"/><x ID="a"/>') + genuine, "duplicate-id"],
    ["a stripped signature", swap(genuine, signature, ""), "saml-unsigned"],
    ["two signatures", withSignature(genuine), "saml-malformed"],
    ["a changed NameID", swap(genuine, "user@", "admin@"), "digest-mismatch"],
    ["a NameID cut by a processing instruction", swap(genuine, "user@", "<?x user?>@"), "digest-mismatch"],
    ["no assertion", "", "saml-malformed"],
  ])("refuses %s", (_, content, code) => refused(login(response(content)), code));

  it("refuses a signed response inside a forged one", async () => {
    const original = await signed(response(assertion()));
    await refused(login(response(extensions(original) + forged())), "saml-malformed");
  });

  it("refuses an assertion added to a signed response that had none", async () => {
    const empty = await signed(response(""));
    await refused(login(swap(empty, SUCCESS, SUCCESS + forged())), "digest-mismatch");
    await refused(
      login(swap(empty, "</ds:Signature>", `<ds:Object>${forged()}</ds:Object></ds:Signature>`)),
      "saml-malformed",
    );
  });

  it("refuses a signed logout message as a login", async () => {
    await refused(
      login(await signed(message("LogoutResponse", `Destination="${ACS}"`, SUCCESS + forged()))),
      "saml-malformed",
    );
  });

  it("reads nothing from an assertion in signed Advice", async () => {
    expect((await login(response(await signed(inside(assertion(), forged()))))).nameId).toBe("user@example.org");
  });

  it.each(["<!-- -->", "<![CDATA[]]>"])("reads a NameID whole when %s cuts it", async (cut) => {
    const xml = await signed(assertion({ name: NAME_ID.replace(".org", ".org.example.net") }));
    expect((await login(response(swap(xml, ".org.example", `.org${cut}.example`)))).nameId).toBe(
      "user@example.org.example.net",
    );
  });
});

describe("keys and signatures", () => {
  it("refuses another key, whatever KeyInfo holds", async () => {
    const xml = response(await signed(forged(), otherKey));
    await refused(login(xml), "no-matching-key");
    const [theirs, ours] = [otherKey, idpKey].map(({ certificate }) => certificate.raw.toString("base64"));
    await refused(login(swap(xml, theirs, ours)), "bad-signature");
  });

  it("refuses an HMAC keyed with the certificate", async () => {
    const options = { privateKey: undefined, certificate: undefined, secret: idpKey.certificate.toString() };
    await refused(login(response(await signed(forged(), options))), "no-matching-key");
  });

  it("requires every signature that is present to hold", async () => {
    await refused(login(await signed(response(await signed(assertion(), otherKey)))), "no-matching-key");
    await refused(login(await signed(response(genuine), otherKey)), "no-matching-key");
  });

  it("refuses an encrypted assertion that nobody signed", async () => {
    await refused(login(response(await encrypted("EncryptedAssertion", forged()))), "decryption-failed");
  });

  it("refuses XPath transforms and a DOCTYPE, whatever is allowed", async () => {
    const reference = { transforms: ["enveloped-signature", { xpath: "true()" }, "exc-c14n"] };
    const xml = response(await signed(assertion(), { reference, allow: ["xpath"] }));
    await refused(login(xml, { allow: ALL_OPT_INS }), "saml-malformed");
    await refused(login(`<!DOCTYPE a>${response(genuine)}`, { allow: ALL_OPT_INS }), "saml-malformed");
  });

  it("refuses a canonicalization before the enveloped transform, which plain verifying accepts", async () => {
    const reference = { transforms: ["exc-c14n", "enveloped-signature"] };
    await refused(login(response(await signed(assertion(), { reference }))), "unexpected-structure");
  });

  it("refuses a second reference, and an empty URI below the root", async () => {
    const twice = [{ uri: "#_a" }, { uri: "#_a" }];
    await refused(login(response(await signed(assertion({ id: "_a" }), { references: twice }))), "saml-malformed");
    await refused(
      login(await signed(response(assertion()), { name: "Assertion", references: [{}] })),
      "saml-malformed",
    );
    expect((await login(await signed(response(assertion()), { references: [{}] }))).signed).toBe("response");
  });

  it("names the opt-in that SHA-1 needs", async () => {
    const xml = response(await signed(assertion(), { algorithm: "rsa-sha1", allow: ["sha1"] }));
    await expect(login(xml)).rejects.toMatchObject({ code: "opt-in-required", optIn: "sha1" });
    await login(xml, { allow: ["sha1"] });
  });

  it("takes new certificates while running, and says which one matched", async () => {
    const sp = provider();
    const xml = response(await signed(assertion(), otherKey));
    const validate = () => sp.validateResponse(xml, { requestId: "_request" });
    await refused(validate(), "no-matching-key");
    sp.setIdentityProvider({ ...idp, certificates: [idpKey.certificate, otherKey.certificate.toString()] });
    expect(() => sp.setIdentityProvider({ ...idp, certificates: [] })).toThrow(/at least one/);
    expect((await validate()).certificate.subject).toBe("CN=other");
    sp.setIdentityProvider({ ...idp, certificates: [otherKey.certificate] });
    await refused(validate(), "saml-replay");
  });

  it("enforces the stricter settings", async () => {
    const strict = { requireSignedResponse: true, requireSignedAssertion: true };
    await refused(login(response(genuine), strict), "saml-unsigned");
    await refused(login(await signed(response(assertion())), strict), "saml-unsigned");
    await refused(provider(strict).validateAssertion(genuine), "saml-unsigned");
    expect((await login(await signed(response(genuine)), strict)).signed).toBe("both");
    await refused(login(response(genuine), { requireEncryptedAssertion: true }), "saml-weak-encryption");
  });
});
